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

} // namespace sokosmith::sokoban
