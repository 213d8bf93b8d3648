#pragma once

#include "core/search/monitor.h"
#include "core/sokoban/repair/plan.h"
#include "core/sokoban/solver/search_tree.h"

namespace sokosmith::sokoban {

PackedMove packed(const StepBoard& board, BoxStep step);

/// The path to a position of the tree, with each macro move expanded into single steps.
Plan planTo(const Maze& maze, const SearchTree& tree, search::StateId position,
            search::Monitor& monitor);

} // namespace sokosmith::sokoban
