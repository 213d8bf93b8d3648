#pragma once

#include "widgets/document/jobs/job_queue.h"
#include "widgets/library/library_search.h"

#include <QTimer>

namespace sokosmith::ui {

class Workspace;

/// The folders and archives that the user has added, and the upkeep of their index.
class Library : public QObject {
    Q_OBJECT

public:
    explicit Library(Workspace& workspace);

    static QStringList roots();
    void setRoots(QStringList roots);
    LibraryFiles files() const;

    /// While anybody looks at the index, it is brought up to date every few seconds. Polling also
    /// sees a file that is written in place, or on a network drive.
    void setWatched(bool watched);
    bool isUpdating() const { return job_.isRunning(); }
    /// Each with its cause.
    const QStringList& unreadable() const { return unreadable_; }

    /// Lists the library's levels without their bare copies, after bringing the index up to date.
    JobQueue::Lister lister() const;

signals:
    /// `done` of the `total` files that have changed are in the index. Both are 0 at the end.
    void indexed(int done, int total);
    void failed(const QString& reason);

private:
    /// What brings the index up to date, on a worker.
    auto updater() const;
    void update();

    Workspace& workspace_;
    QStringList unreadable_;
    bool isWatched_ = false;
    QTimer pause_;
    Job job_;
};

} // namespace sokosmith::ui
