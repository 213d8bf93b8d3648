#pragma once

#include "core/batch/result_lines.h"

namespace sokosmith::cli {

struct Merged {
    std::vector<io::ResultLine> results; ///< Sorted by key.
    std::vector<bool> isStale;           ///< For each: its level file has another board there now.
    std::vector<std::string> warnings;
};

/// Keeps, for each level and run, the best of what the lines know. Two stay only where neither says
/// all that the other does, as with proofs in two metrics. It reads the level files that the lines
/// name, where it can, to tell which board is the present one.
Merged mergeResults(std::vector<io::ResultLine> lines);

} // namespace sokosmith::cli
