#pragma once

#include "core/batch/results.h"

namespace sokosmith::io {

/// A comparison as one page that needs no other file and runs no script: totals, charts of time,
/// nodes and length, the runs side by side, and every answer.
std::string htmlReport(const std::vector<ResultRow>& rows);

} // namespace sokosmith::io
