#pragma once

#include "core/grid/direction.h"

#include <compare>
#include <string>

namespace sokosmith {

/// A place on a board, from 0 at the top left. Cells sort in reading order.
struct Cell {
    int row = 0;
    int column = 0;

    friend constexpr auto operator<=>(const Cell&, const Cell&) = default;
};

constexpr Cell operator+(Cell a, Cell b) {
    return {a.row + b.row, a.column + b.column};
}

constexpr Cell operator-(Cell a, Cell b) {
    return {a.row - b.row, a.column - b.column};
}

constexpr Cell step(Cell cell, Direction direction) {
    constexpr std::array<Cell, 4> offsets{{{-1, 0}, {0, 1}, {1, 0}, {0, -1}}};
    return cell + offsets[index(direction)];
}

/// "(3, 4)", as messages name a cell.
inline std::string toString(Cell cell) {
    return "(" + std::to_string(cell.row) + ", " + std::to_string(cell.column) + ")";
}

constexpr int squaredDistance(Cell one, Cell other) {
    return (one.row - other.row) * (one.row - other.row) +
           (one.column - other.column) * (one.column - other.column);
}

} // namespace sokosmith
