#pragma once

#include "core/sokoban/heuristics/estimator.h"

namespace sokosmith::sokoban {

/// A plain count about a position, for a formula; or `zero`. The maze must outlive it.
std::unique_ptr<Estimator> makeFeature(std::string_view name, const Maze& maze);

} // namespace sokosmith::sokoban
