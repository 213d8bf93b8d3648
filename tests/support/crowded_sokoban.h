#pragma once

#include "core/sokoban/rules/board.h"

#include <cstdint>

namespace sokosmith::test {

/// A hall with pillars, whose twelve boxes must be packed into one corner. It takes a real search,
/// and may have no solution. The same for a seed everywhere.
sokoban::Board crowdedSokoban(std::uint64_t seed);

/// An open room with a chessboard of boxes and goals of this odd side, and the player in its
/// middle.
sokoban::Board chessboardSokoban(int side);

} // namespace sokosmith::test
