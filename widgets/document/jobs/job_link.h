#pragma once

#include "widgets/document/document.h"
#include "widgets/document/jobs/queued_job.h"

namespace sokosmith::ui {

class JobQueue;

/// Brings a job's findings into the document from which its levels came, and ends with either.
class JobLink : public QObject {
    Q_OBJECT

public:
    JobLink(JobQueue& queue, const QString& job, std::optional<Metric> metric, Document& document,
            const std::vector<LevelId>& levels);

private:
    void take(int task, const Finding& finding);
    /// The better of what the job found and what the verdict has by now.
    void holdBest(int task, const Finding& finding);

    Document& document_;
    std::optional<Metric> metric_;
    std::vector<std::pair<LevelId, Board>> levels_; ///< By task.
    std::map<LevelId, std::pair<int, Finding>>
        findings_; ///< Since the job last rested, each with its task.
    quint64 search_ = newGesture();
};

} // namespace sokosmith::ui
