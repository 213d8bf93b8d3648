#pragma once

#include "core/sokobond/rules/board.h"

#include <span>

// See core/game/position_array.h.
namespace sokosmith::sokobond {

inline constexpr int arrayDepth = 5;

void writeArray(const Board& board, std::span<std::uint8_t> array);
Board withPieces(Board level, std::span<const std::uint8_t> array);

} // namespace sokosmith::sokobond
