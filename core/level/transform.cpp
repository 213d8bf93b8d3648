#include "core/level/transform.h"

#include <algorithm>

namespace sokosmith {
namespace {

/// Sends each cell of one board to its place on another.
struct CellMapping {
    Symmetry symmetry = Symmetry::Identity;
    Area source; ///< What becomes the whole new board.

    Cell operator()(Cell cell) const {
        return transformed({cell.row - source.topLeft.row, cell.column - source.topLeft.column},
                           symmetry, source.rows, source.columns);
    }
    bool swapsAxes() const { return isHorizontal(transformed(Direction::Up, symmetry)); }
};

template <class T>
Grid<T> remapped(const Grid<T>& grid, const CellMapping& mapping) {
    const Area& area = mapping.source;
    Grid<T> result =
        mapping.swapsAxes() ? Grid<T>(area.columns, area.rows) : Grid<T>(area.rows, area.columns);
    for (const Cell cell : grid.cells())
        if (area.contains(cell))
            result[mapping(cell)] = grid[cell];
    return result;
}

Cell belowRight(Cell cell) {
    return {cell.row + 1, cell.column + 1};
}

sokobond::Board remapped(const sokobond::Board& board, const CellMapping& mapping) {
    const Area& area = mapping.source;
    sokobond::Board result;
    result.walls = remapped(board.walls, mapping);
    for (const sokobond::Atom& atom : board.atoms)
        if (area.contains(atom.cell))
            result.atoms.push_back({mapping(atom.cell), atom.element, atom.player});
    for (const sokobond::Bond& bond : board.bonds) {
        const Cell one = mapping(bond.first);
        const Cell other = mapping(bond.second);
        if (area.contains(bond.first) && area.contains(bond.second))
            result.bonds.push_back({std::min(one, other), std::max(one, other), bond.order});
    }
    for (const sokobond::Corner& corner : board.corners) {
        const Cell one = mapping(corner.cell);
        const Cell other = mapping(belowRight(corner.cell));
        if (area.contains(corner.cell) && area.contains(belowRight(corner.cell)))
            result.corners.push_back(
                {{std::min(one.row, other.row), std::min(one.column, other.column)},
                 corner.modifier});
    }
    result.sortLists();
    return result;
}

Board remappedBoard(const Board& board, const CellMapping& mapping) {
    return std::visit([&](const auto& drawn) { return Board(remapped(drawn, mapping)); }, board);
}

std::vector<Cell> drawnCells(const sokoban::Board& board) {
    return board.cellsWhere([&](Cell cell) { return board[cell] != sokoban::Square{}; });
}

std::vector<Cell> drawnCells(const sokobond::Board& board) {
    std::vector<Cell> cells = board.walls.cellsWhere([&](Cell cell) { return board.walls[cell]; });
    for (const sokobond::Atom& atom : board.atoms)
        cells.push_back(atom.cell);
    for (const sokobond::Corner& corner : board.corners)
        cells.insert(cells.end(), {corner.cell, belowRight(corner.cell)});
    return cells;
}

} // namespace

Cell transformed(Cell cell, Symmetry symmetry, int rows, int columns) {
    const int fromBottom = rows - 1 - cell.row;
    const int fromRight = columns - 1 - cell.column;
    switch (symmetry) {
    case Symmetry::Identity:
        break;
    case Symmetry::RotateRight:
        return {cell.column, fromBottom};
    case Symmetry::RotateHalf:
        return {fromBottom, fromRight};
    case Symmetry::RotateLeft:
        return {fromRight, cell.row};
    case Symmetry::FlipHorizontal:
        return {cell.row, fromRight};
    case Symmetry::FlipVertical:
        return {fromBottom, cell.column};
    case Symmetry::Transpose:
        return {cell.column, cell.row};
    case Symmetry::AntiTranspose:
        return {fromRight, fromBottom};
    }
    return cell;
}

Direction transformed(Direction direction, Symmetry symmetry) {
    // On a board of one cell, that cell stays and its neighbours go round it.
    const Cell neighbour = transformed(step(Cell{}, direction), symmetry, 1, 1);
    return *std::find_if(allDirections.begin(), allDirections.end(),
                         [&](Direction turned) { return step(Cell{}, turned) == neighbour; });
}

Board transformed(const Board& board, Symmetry symmetry) {
    return remappedBoard(board, {symmetry, {{}, rowsOf(board), columnsOf(board)}});
}

std::string transformedMoves(std::string_view lurd, Symmetry symmetry) {
    std::string turned(lurd);
    for (char& mark : turned)
        if (const std::optional<Direction> direction = directionOf(mark))
            mark = letter(transformed(*direction, symmetry), mark == letter(*direction, true));
    return turned;
}

Board cropped(const Board& board, const Area& area) {
    return remappedBoard(board, {Symmetry::Identity, area});
}

Board padded(const Board& board, int top, int right, int bottom, int left) {
    return cropped(board,
                   {{-top, -left}, rowsOf(board) + top + bottom, columnsOf(board) + left + right});
}

Area boundingArea(const std::vector<Cell>& cells) {
    if (cells.empty())
        return {};
    Cell low = cells.front();
    Cell high = low;
    for (const Cell cell : cells) {
        low = {std::min(low.row, cell.row), std::min(low.column, cell.column)};
        high = {std::max(high.row, cell.row), std::max(high.column, cell.column)};
    }
    return {low, high.row - low.row + 1, high.column - low.column + 1};
}

Area drawnArea(const Board& board) {
    return boundingArea(std::visit([](const auto& drawn) { return drawnCells(drawn); }, board));
}

Board trimmed(const Board& board) {
    return cropped(board, drawnArea(board));
}

} // namespace sokosmith
