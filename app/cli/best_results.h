#pragma once

#include "core/batch/result_lines.h"

namespace sokosmith::cli {

/// Of results for one board and run, those that say something which the others do not. Bounds from
/// several are joined in one.
std::vector<io::ResultLine> bestResults(const std::vector<io::ResultLine>& lines);

[[noreturn]] void refuseDisagreement(const io::ResultKey& key);

} // namespace sokosmith::cli
