#pragma once

#include "core/game/board.h"

#include <string_view>

namespace sokosmith {

/// The smallest Sokoban level that these moves solve: it has just the floor that they use. Capitals
/// must mark the pushes. Nothing where there is no push, or the moves contradict themselves.
std::optional<Board> smallestLevelSolvedBy(std::string_view lurd);

} // namespace sokosmith
