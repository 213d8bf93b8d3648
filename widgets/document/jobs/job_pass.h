#pragma once

#include "widgets/document/jobs/queued_job.h"

namespace sokosmith::ui {

class Records;

/// Gives one level its next pass, on one thread, starting from all that the records have. It
/// updates `result` and the records. A pass that is stopped keeps its gains, but does not count.
/// `keep` is called whenever `result` is to be stored.
Finding runPass(const JobPlan& plan, const JobTask& task, Records& records, TaskResult& result,
                const std::function<void()>& keep, const std::stop_token& stop);

} // namespace sokosmith::ui
