#pragma once

#include <QHash>
#include <QLockFile>
#include <QObject>
#include <QSet>
#include <QThreadPool>
#include <QTimer>

#include <atomic>

namespace sokosmith::ui {

class Document;
class NoticeBar;
class Workspace;

/// Keeps a copy of each modified document in a locked folder of its own, which goes when the
/// window closes. A folder whose lock is stale was left by a crash.
class Recovery : public QObject {
    Q_OBJECT

public:
    explicit Recovery(Workspace& workspace);
    ~Recovery() override;

    /// Opens what crashed runs left, as modified documents, and returns how many.
    int recover();
    /// Whether recover() found that a run had crashed, with or without unsaved work.
    bool foundCrash() const { return foundCrash_; }
    /// Brings the copies up to date now, and returns whether all were written.
    bool flush();
    QString folder() const { return folder_; }

private:
    void watch(Document* document);
    void keepCopies();
    void noteOutcome(const QString& failure);
    void dropCopy(Document* document);
    bool reopen(const QString& stem);

    Workspace& workspace_;
    NoticeBar* notice_;
    QString folder_;
    QLockFile lock_;
    QTimer timer_;
    QHash<Document*, QString> stems_;
    QSet<Document*> changed_;
    int nextNumber_ = 1;
    std::atomic<int> failures_ = 0;
    bool foundCrash_ = false;
    bool warned_ = false; ///< Since the last copy that was written.
    QThreadPool writer_;  ///< One thread, so that writes and removals keep their order.
};

} // namespace sokosmith::ui
