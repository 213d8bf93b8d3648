#pragma once

#include "core/level/board.h"

#include <string>
#include <string_view>

namespace sokosmith {

/// The eight ways to turn or mirror a rectangle.
enum class Symmetry : std::uint8_t {
    Identity,
    RotateRight,
    RotateHalf,
    RotateLeft,
    FlipHorizontal, ///< Left and right change places.
    FlipVertical,
    Transpose,
    AntiTranspose,
};

inline constexpr std::array allSymmetries{Symmetry::Identity,       Symmetry::RotateRight,
                                          Symmetry::RotateHalf,     Symmetry::RotateLeft,
                                          Symmetry::FlipHorizontal, Symmetry::FlipVertical,
                                          Symmetry::Transpose,      Symmetry::AntiTranspose};

/// A rectangle of cells. It may reach past a board on any side.
struct Area {
    Cell topLeft;
    int rows = 0;
    int columns = 0;

    bool contains(Cell cell) const {
        return cell.row >= topLeft.row && cell.row < topLeft.row + rows &&
               cell.column >= topLeft.column && cell.column < topLeft.column + columns;
    }

    friend bool operator==(const Area&, const Area&) = default;
};

/// The smallest area that holds these cells; it has none where there are none.
Area boundingArea(const std::vector<Cell>& cells);

/// Where a cell of a board with this many rows and columns goes.
Cell transformed(Cell cell, Symmetry symmetry, int rows, int columns);
Direction transformed(Direction direction, Symmetry symmetry);
Board transformed(const Board& board, Symmetry symmetry);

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
