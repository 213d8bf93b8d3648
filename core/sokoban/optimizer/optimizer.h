#pragma once

#include "core/search/monitor.h"
#include "core/search/outcome.h"
#include "core/sokoban/rules/board.h"

namespace sokosmith::sokoban::optimizer {

/// Shortens a solution, in plain LURD, until a limit is reached or no vicinity has a shorter one.
/// However it ends, the outcome is solved and no longer. A metric of one count has its ties broken
/// by the other. It offers each gain to the monitor.
search::Outcome shorten(const Board& board, const std::string& moves, Metric metric,
                        search::Monitor& monitor);

} // namespace sokosmith::sokoban::optimizer
