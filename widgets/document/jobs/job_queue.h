#pragma once

#include "widgets/common/job.h"
#include "widgets/document/document.h"
#include "widgets/document/jobs/queued_job.h"

#include <QLockFile>
#include <QPointer>

#include <list>

namespace sokosmith::ui {

class Records;

/// Solves and optimizes many levels in the background, one to a core. It runs the newest job that
/// is neither paused nor finished. Each result is stored as it comes, so a job goes on after a
/// restart or a kill. A job belongs to one window at a time.
class JobQueue : public QObject {
    Q_OBJECT

public:
    /// Called on a worker.
    using Lister = std::function<std::vector<JobTask>(const std::stop_token&)>;

    struct Entry : QueuedJob {
        Lister list;
        QPointer<Document> document;
        std::shared_ptr<QLockFile> lock;
    };

    struct Activity {
        int done = 0;
        int total = 0;
        bool isSecondPass = false;
    };

    explicit JobQueue(Records& records);

    /// Takes over the stored jobs that no other window has.
    void restore();

    /// Returns the job's id.
    QString add(JobPlan plan, Lister list);
    /// The document gets each verdict as it comes, and the solutions as one undo when the job
    /// rests.
    void add(JobPlan plan, Document& document, const std::vector<LevelId>& levels);
    void setPaused(const QString& id, bool paused);
    void pauseAll();
    /// What it has found stays in the records.
    void remove(const QString& id);

    /// The newest first.
    const std::list<Entry>& jobs() const { return jobs_; }
    bool isBusy() const { return worker_.isRunning(); }
    bool isRunning(const QString& id) const { return isBusy() && id == running_; }
    bool worksOn(const Document* document) const;
    /// Of the running job's present pass.
    const Activity& activity() const { return activity_; }

signals:
    /// A job has come, gone, started or stopped.
    void changed();
    void progressed();
    void found(const QString& id, int task, const sokosmith::ui::Finding& finding);
    /// The job has finished, or has stopped for now.
    void rested(const QString& id);
    void finished(const QString& id);
    /// A job could not go on, and is paused.
    void failed(const QString& reason);
    /// As Store::failed(), from a worker.
    void troubled(const QString& reason);

private:
    Entry* find(const QString& id);
    Entry* next();
    void schedule();
    void listTasks(Entry& job);
    void startPass(const Entry& job);
    void record(const QString& id, int task, const TaskResult& result);
    void endWork();
    void forgetOldJobs();

    Records& records_;
    std::list<Entry> jobs_;
    QString running_;
    std::vector<int> pending_; ///< The tasks of the worker's items.
    Activity activity_;
    Job restorer_;
    Job worker_;
};

} // namespace sokosmith::ui
