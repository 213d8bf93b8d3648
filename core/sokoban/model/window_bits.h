#pragma once

#include "core/grid/bitboard.h"

namespace sokosmith::sokoban {

// A window is 8 by 8 cells in one word.

inline constexpr Word leftColumn = 0x0101010101010101;
inline constexpr Word rightColumn = leftColumn << 7;
inline constexpr Word windowEdge = leftColumn | rightColumn | 0xff000000000000ff;

constexpr Word besideInWindow(Word cells) {
    return cells << 8 | cells >> 8 | (cells & ~rightColumn) << 1 | (cells & ~leftColumn) >> 1;
}

constexpr Word floodWindow(Word cells, Word through) {
    for (Word before = 0; before != cells;) {
        before = cells;
        cells |= besideInWindow(cells) & through;
        cells |= besideInWindow(cells) & through;
    }
    return cells;
}

/// The window of a board's cells whose top left is `corner`.
template <class Cells>
Word windowOf(const Cells& cells, int corner, int stride) {
    Word rows = 0;
#pragma GCC unroll 8
    for (int row = 0; row < 8; ++row)
        rows |= (cells.wordFrom(corner + row * stride) & 0xff) << 8 * row;
    return rows;
}

/// A window has the cell of interest in its fourth row and column.
inline constexpr int windowCentre = 27;

/// Indexed by the free cells among the eight round a box, in reading order. True where those cells
/// do not connect all the free sides of the box, so that the box may split the player's area.
inline constexpr std::array<bool, 256> splitsNeighbours = [] {
    std::array<bool, 256> parts{};
    for (Word ring = 0; ring < parts.size(); ++ring) {
        const Word free =
            (ring & 7) << 18 | (ring & 8) << 23 | (ring & 16) << 24 | (ring >> 5) << 34;
        const Word sides = besideInWindow(Word{1} << windowCentre) & free;
        parts[static_cast<std::size_t>(ring)] = (sides & ~floodWindow(sides & -sides, free)) != 0;
    }
    return parts;
}();

/// Whether a box on `cell` may split the free floor. `freeFrom(first)` gives at least three bits:
/// which of the cells from `first` on are free.
template <class FreeFrom>
bool maySplit(int cell, int stride, const FreeFrom& freeFrom) {
    const Word middle = freeFrom(cell - 1);
    return splitsNeighbours[(freeFrom(cell - stride - 1) & 7) | (middle & 1) << 3 |
                            (middle & 4) << 2 | (freeFrom(cell + stride - 1) & 7) << 5];
}

} // namespace sokosmith::sokoban
