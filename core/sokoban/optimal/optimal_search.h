#pragma once

#include "core/search/monitor.h"
#include "core/search/outcome.h"
#include "core/sokoban/rules/board.h"

namespace sokosmith::sokoban::optimal {

/// When the optimal search starts to use its costlier bounds, which easy levels should not pay for.
struct Schedule {
    /// Expansions before the other threads and the relaxations start.
    std::uint64_t plainExpansions = 2000;
    /// The most expansions that computing the PackingBound may take.
    std::uint64_t packingBoundExpansions = 40'000;
    /// A pattern database is built once the expansions, times this, reach its number of groups.
    std::uint64_t groupsPerExpansion = 4;
    /// The length of the shortest dives.
    std::uint64_t diveExpansions = 8000;
    /// A proof is checked by repeating it without each bound in turn.
    bool usesPatterns = true;
    bool usesRelaxation = true;
    /// Only a board with at most so many cells may count as small.
    int smallCells = 256;
};

/// Finds a solution that is optimal in `metric`, by A* on all threads. At a limit, the monitor
/// holds the lower bound reached. A solution that is offered to the monitor meanwhile is an upper
/// bound: it prunes the search, and ends it once the lower bound meets it.
search::Outcome findShortest(const Board& board, Metric metric, search::Monitor& monitor,
                             const Schedule& schedule = {});

} // namespace sokosmith::sokoban::optimal
