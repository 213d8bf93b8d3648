#pragma once

#include "core/game/board.h"

namespace sokosmith {

/// A row or a column, by its number.
struct Line {
    bool isColumn = false;
    int number = 0;
};

/// Inserts a line before this one, with the same walls, so that a closed level stays closed. A bond
/// across the new line is lost.
Board withLineInserted(const Board& board, Line line);
/// Without this line, what stands on it, and the modifiers on its far side.
Board withoutLine(const Board& board, Line line);

/// Without the walls that do not touch the play area, not even by a corner.
Board tidied(Board board);

/// The cells of `after` that differ from `before`, once the two are laid over each other as well as
/// a shift allows.
std::vector<Cell> changedCells(const Board& before, const Board& after);

} // namespace sokosmith
