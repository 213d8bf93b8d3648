#include "core/game/sokobond/edits.h"

#include "core/grid/area.h"
#include "core/sokobond/rules/elements.h"
#include "core/sokobond/rules/steps.h"

namespace sokosmith::sokobond {
namespace {

Cell belowRight(Cell cell) {
    return {cell.row + 1, cell.column + 1};
}

bool isVacant(const Board& board, Cell cell) {
    return !board.walls.valueOr(cell, true) && !atomAt(board, cell);
}

/// An atom that is moved or removed loses the bonds that were drawn to it.
bool editAtom(Board& board, const Edit& edit) {
    const std::optional<int> atom = atomAt(board, edit.cell);
    if (!atom || (edit.moves() ? !isVacant(board, edit.to) : board.atoms[*atom].player))
        return false;
    std::erase_if(board.bonds, [&](const Bond& bond) {
        return bond.first == edit.cell || bond.second == edit.cell;
    });
    if (edit.moves())
        board.atoms[*atom].cell = edit.to;
    else
        board.atoms.erase(board.atoms.begin() + *atom);
    board.sortLists();
    return true;
}

bool editModifier(Board& board, const Edit& edit) {
    const auto cornerAt = [&](Cell cell) {
        return std::find_if(board.corners.begin(), board.corners.end(),
                            [cell](const Corner& corner) { return corner.cell == cell; });
    };
    const auto corner = cornerAt(edit.cell);
    if (corner == board.corners.end())
        return false;
    if (!edit.moves()) {
        board.corners.erase(corner);
        return true;
    }
    if (!board.walls.contains(edit.to) ||
        !board.walls.contains({edit.to.row + 1, edit.to.column + 1}) ||
        cornerAt(edit.to) != board.corners.end())
        return false;
    corner->cell = edit.to;
    board.sortLists();
    return true;
}

bool addAtom(Board& board, const Edit& edit) {
    const std::optional<Element> element = standardElement(edit.element);
    if (!element || !isVacant(board, edit.cell))
        return false;
    board.atoms.push_back({edit.cell, *element});
    board.sortLists();
    return true;
}

/// Only on a corner that a bond can sweep, which takes three cells of floor round it.
bool addModifier(Board& board, const Edit& edit) {
    int floor = 0;
    for (const Cell cell : cellsOf({edit.cell, 2, 2}))
        floor += !board.walls.valueOr(cell, true);
    if (floor < 3 || std::ranges::count(board.corners, edit.cell, &Corner::cell) > 0)
        return false;
    board.corners.push_back({edit.cell, edit.kind == EditKind::AddSplitter  ? Modifier::Splitter
                                        : edit.kind == EditKind::AddDoubler ? Modifier::Doubler
                                                                            : Modifier::Rotator});
    board.sortLists();
    return true;
}

} // namespace

bool applyEdit(Board& board, const Edit& edit) {
    if (edit.kind == EditKind::AddAtom)
        return addAtom(board, edit);
    if (edit.addsModifier())
        return addModifier(board, edit);
    if (edit.kind == EditKind::MoveAtom || edit.kind == EditKind::RemoveAtom)
        return editAtom(board, edit);
    if (edit.kind == EditKind::MoveModifier || edit.kind == EditKind::RemoveModifier)
        return editModifier(board, edit);
    const bool adds = edit.kind == EditKind::AddWall && isVacant(board, edit.cell);
    const bool removes = edit.kind == EditKind::RemoveWall && board.walls.valueOr(edit.cell, false);
    if (adds || removes)
        board.walls[edit.cell] = adds;
    return adds || removes;
}

Board remapped(const Board& board, const CellMapping& mapping) {
    const Area& area = mapping.source;
    Board result;
    result.walls = sokosmith::remapped(board.walls, mapping);
    for (const Atom& atom : board.atoms)
        if (area.contains(atom.cell))
            result.atoms.push_back({mapping(atom.cell), atom.element, atom.player});
    for (const Bond& bond : board.bonds) {
        const Cell one = mapping(bond.first);
        const Cell other = mapping(bond.second);
        if (area.contains(bond.first) && area.contains(bond.second))
            result.bonds.push_back({std::min(one, other), std::max(one, other), bond.order});
    }
    for (const Corner& corner : board.corners) {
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

std::vector<Cell> drawnCells(const Board& board) {
    std::vector<Cell> cells = board.walls.cellsWhere([&](Cell cell) { return board.walls[cell]; });
    for (const Atom& atom : board.atoms)
        cells.push_back(atom.cell);
    for (const Corner& corner : board.corners)
        cells.insert(cells.end(), {corner.cell, belowRight(corner.cell)});
    return cells;
}

} // namespace sokosmith::sokobond
