#pragma once

#include "core/sokoban/model/step_board.h"
#include "core/sokoban/model/window_bits.h"

namespace sokosmith::sokoban {

/// Eight by eight cells of a maze, so that a set of them is one word. Its outermost cells are the
/// *rim*, and the others are *inner* cells.
class Window {
public:
    static constexpr int side = 8;
    static constexpr int size = side * side;
    static constexpr Word innerCells = ~windowEdge;
    /// By direction.
    static constexpr std::array offsets{-side, 1, side, -1};

    explicit Window(const Maze& maze) : maze_(maze), bits_(maze.size(), -1) {}

    /// Puts the focus on one of the four middle cells, as far as the maze's edges allow.
    void moveTo(CellIndex focus, unsigned quarter);

    Word floor() const { return floor_; }
    /// -1 for a cell that is no floor of the window.
    int bitOf(CellIndex cell) const { return bits_[cell]; }
    /// Empty for a cell that is no floor of the window.
    Word maskOf(CellIndex cell) const { return bits_[cell] < 0 ? 0 : Word{1} << bits_[cell]; }
    CellIndex cellOf(int bit) const { return corner_ + bit / side * maze_.stride() + bit % side; }
    CellIndex lowestOf(Word cells) const { return cellOf(std::countr_zero(cells)); }
    bool isInner(CellIndex cell) const { return (maskOf(cell) & innerCells) != 0; }

    Word partOf(const StepBoard::Cells& cells) const {
        return windowOf(cells, corner_, maze_.stride()) & floor_;
    }

private:
    const Maze& maze_;
    std::vector<std::int8_t> bits_; ///< By cell.
    CellIndex corner_ = 0;
    Word floor_ = 0;
};

} // namespace sokosmith::sokoban
