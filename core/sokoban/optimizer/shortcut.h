#pragma once

#include "core/sokoban/optimizer/vicinity.h"

namespace sokosmith::sokoban::optimizer {

/// The route with a stretch replaced by the best way between its ends, among the layouts within
/// `reach` of it and of `other`, if that is given.
Route takeShortcuts(const Maze& maze, const Route& route, Stretch stretch, VicinitySize reach,
                    Metric metric, search::Monitor& monitor, const Route* other = nullptr);

/// The best of all solutions, by all counts. Nothing if that takes more than so many expansions.
std::optional<Route> findBest(const Maze& maze, const Route& route, Metric metric,
                              std::uint64_t maxExpansions, search::Monitor& monitor);

} // namespace sokosmith::sokoban::optimizer
