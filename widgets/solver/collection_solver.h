#pragma once

#include "core/search/options.h"
#include "widgets/common/job.h"
#include "widgets/document/document.h"

namespace sokosmith::ui {

class Workspace;

/// Solves every level of the current document, one to a core. Verdicts appear as they come. The
/// document holds the solutions, and adds them as one undo at the end or on cancel.
class CollectionSolver : public QObject {
    Q_OBJECT

public:
    explicit CollectionSolver(Workspace& workspace);

    /// Unless `options` ask for an optimal solution, a stored one that works is enough.
    void start(const SolveOptions& options);
    void cancel() { job_.cancel(); }
    bool isRunning() const { return job_.isRunning(); }

signals:
    void activityChanged();
    void progressed(int done, int total);

private:
    struct Task {
        LevelId id = noLevel;
        Level level;
    };
    struct Finding {
        int task = 0;
        Verdict stored; ///< What the level's own solutions say.
        Verdict found;
        QString solvedBy; ///< Empty where the search did not finish.
    };

    void record(const Finding& finding);
    /// The better of what the search found and what the verdict has by now.
    void holdBest(const Finding& finding);
    void finish();

    Workspace& workspace_;
    Document* document_ = nullptr;
    std::shared_ptr<const std::vector<Task>> tasks_;
    std::map<LevelId, Finding> findings_;
    std::optional<Metric> metric_;
    quint64 search_ = 0;
    QMetaObject::Connection verdicts_;
    Job job_;
};

} // namespace sokosmith::ui
