#pragma once

#include "core/search/monitor.h"
#include "core/search/outcome.h"
#include "core/search/shortening.h"
#include "core/sokoban/rules/board.h"

namespace sokosmith::sokoban::optimizer {

/// Shortens a solution, given in plain LURD, until a limit is reached or no vicinity has a better
/// one. The outcome is always a solution that is no worse by the six counts in the metric's order.
/// Each improvement is offered to the monitor.
search::Outcome shorten(const Board& board, const Shortening& task, search::Monitor& monitor);

} // namespace sokosmith::sokoban::optimizer
