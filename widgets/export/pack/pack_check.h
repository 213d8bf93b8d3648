#pragma once

#include "core/design/pack/check.h"
#include "core/design/pack/testers.h"
#include "widgets/common/job.h"
#include "widgets/document/document.h"

#include <QPointer>
#include <QTimer>

namespace sokosmith::ui {

/// Checks levels in the background, and again when they are edited. The results stay with the
/// document, so that the overview and the exports share them.
class PackCheck : public QObject {
    Q_OBJECT

public:
    struct Result {
        design::LevelCheck check;
        std::vector<design::TesterOutcome> testers;
    };

    explicit PackCheck(QObject* parent);

    /// With no `levels` it checks all, and with no document none.
    void follow(Document* document, std::optional<std::vector<LevelId>> levels = {});
    Document* document() const { return document_; }
    /// Those that it follows and that are still there.
    std::vector<LevelId> levels() const;
    /// Null until it is known.
    const Result* resultFor(LevelId id) const;
    /// For each of these levels, taken as one pack.
    std::vector<std::vector<design::Flaw>> flawsOf(const std::vector<LevelId>& pack) const;

signals:
    /// A few times a second at most.
    void changed();

private:
    struct Entry;
    class Cache;

    /// Returns whether any level needs another check.
    bool renewEntries();
    void start();

    QPointer<Document> document_;
    QPointer<QObject> cache_;
    std::optional<std::vector<LevelId>> levels_;
    std::vector<std::shared_ptr<Entry>> running_;
    QTimer pause_;
    Job job_;
};

} // namespace sokosmith::ui
