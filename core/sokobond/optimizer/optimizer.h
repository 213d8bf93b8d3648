#pragma once

#include "core/search/monitor.h"
#include "core/search/outcome.h"
#include "core/sokobond/model/maze.h"

namespace sokosmith::sokobond {

/// Shortens a solution, in plain LURD, until a limit is reached or no vicinity has a shorter one.
/// However it ends, the outcome is solved and no longer, and has no contested bond unless the given
/// one has. It offers each gain to the monitor.
search::Outcome shorten(const Maze& maze, std::string moves, search::Monitor& monitor);

} // namespace sokosmith::sokobond
