#pragma once

#include "core/batch/result_lines.h"

namespace sokosmith::cli {

/// A sentence for each shard that is missing or unfinished, and for each file with levels that have
/// no result. Only a shard's results say how large their batch was; of others, just the gaps show.
std::vector<std::string> describeMissing(const std::vector<io::ResultLine>& lines);

} // namespace sokosmith::cli
