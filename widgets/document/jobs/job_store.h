#pragma once

#include "widgets/document/jobs/queued_job.h"
#include "widgets/document/store.h"

/// The queue's tables in the file of the Records.
namespace sokosmith::ui {

void storeJob(Store& store, const QueuedJob& job);
void storeResult(Store& store, const QString& job, int task, const TaskResult& result);
void storePaused(Store& store, const QueuedJob& job);
void dropJob(Store& store, const QString& job);

/// The oldest first.
QStringList storedJobIds(Store& store);
/// A task that is done has only an empty board of its game.
std::optional<QueuedJob> loadJob(Store& store, const QString& id);

} // namespace sokosmith::ui
