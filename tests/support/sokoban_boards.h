#pragma once

#include "core/formats/board_text.h"

#include <QString>

#include <algorithm>

namespace sokosmith::test {

/// A Sokoban board exactly as written, with `|` between its rows; it need not be a level.
inline sokoban::Board warehouse(std::string_view rows) {
    int height = 1;
    int width = 0;
    for (int column = 0; const char mark : rows) {
        column = mark == '|' ? 0 : column + 1;
        height += mark == '|';
        width = std::max(width, column);
    }
    sokoban::Board board(height, width);
    for (Cell cell; const char mark : rows) {
        const auto among = [mark](std::string_view marks) {
            return marks.find(mark) < marks.size();
        };
        if (mark == '|') {
            cell = {cell.row + 1, 0};
            continue;
        }
        board[cell] = {among("#"), among(".*+"), among("$*"), among("@+")};
        ++cell.column;
    }
    return board;
}

/// A Sokobond board in the plain or the spaced grid, with `|` between its rows.
inline sokobond::Board laboratory(std::string rows) {
    std::replace(rows.begin(), rows.end(), '|', '\n');
    return std::get<sokobond::Board>(io::boardFromText(rows).value());
}

/// A map as rows with `|` between them, each cell being what `mark` makes of its value.
template <class T, class Mark>
QString picture(const Grid<T>& grid, Mark mark) {
    QString text;
    for (const Cell cell : grid.cells()) {
        if (cell.column == 0 && cell.row > 0)
            text += '|';
        text += QChar(mark(grid[cell]));
    }
    return text;
}

inline QString picture(const Grid<bool>& grid) {
    return picture(grid, [](bool set) { return set ? 'o' : '-'; });
}

inline QString picture(const Grid<int>& grid) {
    return picture(grid,
                   [](int value) { return value < 0 ? '-' : static_cast<char>('0' + value); });
}

} // namespace sokosmith::test
