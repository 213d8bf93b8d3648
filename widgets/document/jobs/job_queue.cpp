#include "widgets/document/jobs/job_queue.h"

#include "widgets/document/jobs/job_link.h"
#include "widgets/document/jobs/job_pass.h"
#include "widgets/document/jobs/job_store.h"
#include "widgets/document/records.h"

#include <QUuid>

namespace sokosmith::ui {
namespace {

constexpr int finishedJobsKept = 10;

/// Null where a living process has the job.
std::shared_ptr<QLockFile> lockOf(const QString& recordsPath, const QString& id) {
    auto lock = std::make_shared<QLockFile>(recordsPath + '.' + id + ".lock");
    lock->setStaleLockTime(0);
    return lock->tryLock() ? lock : nullptr;
}

void reportFaults(Records& records, JobQueue* queue, const JobContext& context) {
    QObject::connect(&records.store(), &Store::failed, [queue, &context](const QString& reason) {
        context.post([queue, reason] { emit queue->troubled(reason); });
    });
}

} // namespace

JobQueue::JobQueue(Records& records) : records_(records) {
    connect(&worker_, &Job::finished, this, &JobQueue::endWork);
    connect(&worker_, &Job::failed, this, [this](const QString& reason, int item) {
        if (Entry* job = find(running_); job && item >= 0) {
            TaskResult result = job->results[pending_[item]];
            ++result.passes;
            result.status = Status::Failed;
            result.isLeft = false;
            storeResult(records_.store(), running_, pending_[item], result);
            record(running_, pending_[item], result);
        } else if (job) {
            job->isPaused = true;
            emit failed(reason);
        }
    });
}

void JobQueue::restore() {
    const QStringList ids = storedJobIds(records_.store());
    restorer_.start([this, ids, path = records_.store().path()](const JobContext& context) {
        Records records(path);
        for (auto id = ids.rbegin(); id != ids.rend() && !context.stop.stop_requested(); ++id)
            if (const auto lock = lockOf(path, *id))
                if (const std::optional<QueuedJob> job = loadJob(records.store(), *id))
                    context.post([this, entry = Entry{*job, {}, {}, lock}] {
                        jobs_.push_back(entry);
                        schedule();
                    });
    });
}

QString JobQueue::add(JobPlan plan, Lister list) {
    // The file must exist before two workers open it at once.
    if (!records_.store().isOpen())
        records_.store().open();
    QString id = QUuid::createUuid().toString(QUuid::Id128);
    jobs_.push_front(
        {{id, std::move(plan)}, std::move(list), {}, lockOf(records_.store().path(), id)});
    forgetOldJobs();
    schedule();
    return id;
}

void JobQueue::add(JobPlan plan, Document& document, const std::vector<LevelId>& levels) {
    auto tasks = std::make_shared<std::vector<JobTask>>();
    for (const LevelId id : levels)
        tasks->push_back(
            {document.displayName(), document.titleAt(document.rowOf(id)), *document.level(id)});
    const std::optional<Metric> metric = plan.metric();
    const QString id = add(std::move(plan), [tasks](const std::stop_token&) { return *tasks; });
    jobs_.front().document = &document;
    new JobLink(*this, id, metric, document, levels);
    emit changed();
}

JobQueue::Entry* JobQueue::find(const QString& id) {
    const auto found = std::ranges::find(jobs_, id, &Entry::id);
    return found == jobs_.end() ? nullptr : &*found;
}

void JobQueue::setPaused(const QString& id, bool paused) {
    if (Entry* job = find(id); job && !job->isFinished()) {
        job->isPaused = paused;
        storePaused(records_.store(), *job);
        schedule();
    }
}

void JobQueue::pauseAll() {
    for (Entry& job : jobs_)
        if (!job.isFinished() && !std::exchange(job.isPaused, true))
            storePaused(records_.store(), job);
    schedule();
}

void JobQueue::remove(const QString& id) {
    jobs_.remove_if([&](const Entry& job) { return job.id == id; });
    // A worker may still be storing it.
    if (!isRunning(id))
        dropJob(records_.store(), id);
    schedule();
}

void JobQueue::forgetOldJobs() {
    int kept = 0;
    jobs_.remove_if([&](const Entry& job) {
        const bool isOld = job.isFinished() && ++kept > finishedJobsKept;
        if (isOld)
            dropJob(records_.store(), job.id);
        return isOld;
    });
}

bool JobQueue::worksOn(const Document* document) const {
    return std::ranges::any_of(jobs_, [&](const Entry& job) {
        return job.document == document &&
               (isRunning(job.id) || (!job.isPaused && !job.isFinished()));
    });
}

JobQueue::Entry* JobQueue::next() {
    const auto found = std::ranges::find_if(
        jobs_, [](const Entry& job) { return !job.isPaused && !job.isFinished(); });
    return found == jobs_.end() ? nullptr : &*found;
}

void JobQueue::schedule() {
    Entry* job = next();
    if (!isBusy() && job) {
        running_ = job->id;
        job->tasks ? startPass(*job) : listTasks(*job);
    } else if (isBusy() && (!job || job->id != running_)) {
        worker_.cancel();
    }
    emit changed();
}

void JobQueue::listTasks(Entry& job) {
    activity_ = {};
    worker_.start([this, bare = QueuedJob(job), list = job.list,
                   path = records_.store().path()](const JobContext& context) {
        QueuedJob listed = bare;
        listed.tasks = std::make_shared<const std::vector<JobTask>>(list(context.stop));
        if (context.stop.stop_requested())
            return;
        Records records(path);
        reportFaults(records, this, context);
        storeJob(records.store(), listed);
        context.post([this, id = listed.id, tasks = listed.tasks] {
            if (Entry* entry = find(id)) {
                entry->tasks = tasks;
                entry->results.resize(tasks->size());
                entry->list = {};
                if (entry->isPaused)
                    storePaused(records_.store(), *entry);
            }
        });
    });
}

void JobQueue::startPass(const Entry& job) {
    pending_ = job.pending();
    const bool isSecondPass = job.results[pending_.front()].passes > 0;
    const auto done = static_cast<int>(std::ranges::count_if(
        job.results, [&](const TaskResult& result) { return result.passes > isSecondPass; }));
    activity_ = {done, done + static_cast<int>(pending_.size()), isSecondPass};
    const auto was = std::make_shared<const QueuedJob>(job);
    worker_.startBatch(static_cast<int>(pending_.size()), [this, was, numbers = pending_,
                                                           path = records_.store().path()](
                                                              int item, const JobContext& context) {
        const int task = numbers[item];
        Records records(path);
        reportFaults(records, this, context);
        TaskResult result = was->results[task];
        const auto keep = [&] { storeResult(records.store(), was->id, task, result); };
        const Finding finding =
            runPass(was->plan, (*was->tasks)[task], records, result, keep, context.stop);
        context.post([this, id = was->id, task, result, finding] {
            emit found(id, task, finding);
            record(id, task, result);
        });
    });
}

void JobQueue::record(const QString& id, int task, const TaskResult& result) {
    if (Entry* job = find(id)) {
        activity_.done += result.passes > job->results[task].passes;
        job->results[task] = result;
        emit progressed();
    }
}

void JobQueue::endWork() {
    const QString id = running_;
    const Entry* job = find(id);
    if (!job)
        dropJob(records_.store(), id);
    const bool isFinished = job && job->isFinished();
    if (!job || job != next())
        emit rested(id);
    schedule();
    emit records_.changed();
    if (isFinished)
        emit finished(id);
}

} // namespace sokosmith::ui
