#pragma once

#include "core/sokoban/space/maze_space.h"

namespace sokosmith::sokoban {

/// A space that counts moves, with the weight of the box added to each push. Boxes of one weight
/// stay interchangeable.
std::unique_ptr<search::Space> withWeights(std::unique_ptr<MazeSpace> plain, const Board& level,
                                           search::Monitor& monitor);

} // namespace sokosmith::sokoban
