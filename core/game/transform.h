#pragma once

#include "core/game/board.h"
#include "core/grid/symmetry.h"

#include <string>
#include <string_view>

namespace sokosmith {

Board transformed(const Board& board, Symmetry symmetry);

/// The symmetry that undoes this one.
constexpr Symmetry inverse(Symmetry symmetry) {
    return symmetry == Symmetry::RotateRight  ? Symmetry::RotateLeft
           : symmetry == Symmetry::RotateLeft ? Symmetry::RotateRight
                                              : symmetry;
}

/// Turns each LURD letter, keeping its case, and leaves counts, marks and spaces as they are.
std::string transformedMoves(std::string_view lurd, Symmetry symmetry);

/// The part of the board in `area`, with floor wherever that reaches past the board.
Board cropped(const Board& board, const Area& area);

/// Adds rows and columns of floor.
Board padded(const Board& board, int top, int right, int bottom, int left);

/// The smallest area that holds all that is drawn; it has no cells where nothing is.
Area drawnArea(const Board& board);

/// The board cropped to drawnArea().
Board trimmed(const Board& board);

} // namespace sokosmith
