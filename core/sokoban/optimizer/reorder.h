#pragma once

#include "core/search/monitor.h"
#include "core/sokoban/optimizer/route.h"

namespace sokosmith::sokoban::optimizer {

/// Shortens the walks by Or-opt (Or, 1976): it moves a few consecutive runs of pushes to a time
/// when the player passes nearby. On a level of many boxes that gains in milliseconds what a
/// vicinity search gains in minutes. One pass over the route; the result may be worse in other
/// counts.
Route reordered(const Maze& maze, const Route& route, search::Monitor& monitor);

} // namespace sokosmith::sokoban::optimizer
