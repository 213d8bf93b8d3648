#pragma once

#include "core/game/board.h"

#include <span>

/// A position as bytes, for NumPy and for keys: rows, then columns, then GameTraits::arrayDepth
/// bytes for each cell. docs/python.md lists their values.
namespace sokosmith {

/// A cell holds a piece or the player exactly when its first byte is this or more.
inline constexpr std::uint8_t firstPieceCode = 3;

std::size_t arraySize(const Board& board);

/// Weights and the atoms' symbols are left out, so equal arrays play alike.
std::vector<std::uint8_t> arrayOf(const Board& position);

/// The level's array with no piece and no player in it.
std::vector<std::uint8_t> groundOf(const Board& level);

/// Nothing unless the array shows the valid level's own walls, goals, modifiers and pieces.
std::optional<Board> positionFrom(const Board& level, std::span<const std::uint8_t> array);

} // namespace sokosmith
