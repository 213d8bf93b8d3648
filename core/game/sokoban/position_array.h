#pragma once

#include "core/sokoban/rules/board.h"

#include <span>

// See core/game/position_array.h.
namespace sokosmith::sokoban {

inline constexpr int arrayDepth = 1;

void writeArray(const Board& board, std::span<std::uint8_t> array);
Board withPieces(Board level, std::span<const std::uint8_t> array);

} // namespace sokosmith::sokoban
