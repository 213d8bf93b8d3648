#include "core/design/edit.h"

#include "core/grid/flood_steps.h"
#include "core/sokoban/rules/layout.h"
#include "core/sokobond/rules.h"

#include <algorithm>

namespace sokosmith::design {
namespace {

struct EditWords {
    std::string_view name;
    std::string_view phrase;
};

constexpr std::array<EditWords, 10> editWords{{
    {"add-wall", "add a wall at "},
    {"remove-wall", "remove the wall at "},
    {"move-box", "move the box at "},
    {"move-goal", "move the goal at "},
    {"move-player", "move the player at "},
    {"move-atom", "move the atom at "},
    {"move-modifier", "move the modifier at "},
    {"remove-placed-box", "remove the box and the goal at "},
    {"remove-atom", "remove the atom at "},
    {"remove-modifier", "remove the modifier at "},
}};

bool applyEdit(sokoban::Board& board, const Edit& edit) {
    if (!board.contains(edit.cell) || (edit.moves() && !sokoban::isFloor(board, edit.to)))
        return false;
    sokoban::Square& from = board[edit.cell];
    sokoban::Square& to = board[edit.moves() ? edit.to : edit.cell];
    const bool taken = to.box || to.player;
    if (edit.kind == EditKind::AddWall && from == sokoban::Square{}) {
        from.wall = true;
    } else if (edit.kind == EditKind::RemoveWall && from.wall) {
        from.wall = false;
    } else if (edit.kind == EditKind::RemovePlacedBox && from.box && from.goal) {
        from = {};
    } else if (edit.kind == EditKind::MoveBox && from.box && !taken) {
        from.box = false;
        to.box = true;
    } else if (edit.kind == EditKind::MovePlayer && from.player && !taken) {
        from.player = false;
        to.player = true;
    } else if (edit.kind == EditKind::MoveGoal && from.goal && !to.goal) {
        from.goal = false;
        to.goal = true;
    } else {
        return false;
    }
    return true;
}

bool isVacant(const sokobond::Board& board, Cell cell) {
    return !board.walls.valueOr(cell, true) && !sokobond::atomAt(board, cell);
}

/// An atom that is moved or removed loses the bonds that were drawn to it.
bool editAtom(sokobond::Board& board, const Edit& edit) {
    const std::optional<int> atom = sokobond::atomAt(board, edit.cell);
    if (!atom || (edit.moves() ? !isVacant(board, edit.to) : board.atoms[*atom].player))
        return false;
    std::erase_if(board.bonds, [&](const sokobond::Bond& bond) {
        return bond.first == edit.cell || bond.second == edit.cell;
    });
    if (edit.moves())
        board.atoms[*atom].cell = edit.to;
    else
        board.atoms.erase(board.atoms.begin() + *atom);
    board.sortLists();
    return true;
}

bool editModifier(sokobond::Board& board, const Edit& edit) {
    const auto cornerAt = [&](Cell cell) {
        return std::find_if(board.corners.begin(), board.corners.end(),
                            [cell](const sokobond::Corner& corner) { return corner.cell == cell; });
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

bool applyEdit(sokobond::Board& board, const Edit& edit) {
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

/// The edits of these kinds that can be made on, or next to, the play area.
std::vector<Edit> possibleEdits(const Board& board, std::initializer_list<EditKind> kinds) {
    const Grid<bool> area = playArea(board);
    const auto besideArea = [&](Cell cell) {
        return std::any_of(allDirections.begin(), allDirections.end(),
                           [&](Direction way) { return area.valueOr(step(cell, way), false); });
    };
    std::vector<Edit> edits;
    Board scratch = board;
    const auto offer = [&](const Edit& edit) {
        if (!std::visit([&](auto& drawn) { return applyEdit(drawn, edit); }, scratch))
            return;
        edits.push_back(edit);
        scratch = board;
    };
    for (const EditKind kind : kinds)
        for (const Cell cell : area.cells()) {
            const Edit edit{kind, cell, {}};
            if (edit.moves()) {
                for (const Direction way : allDirections)
                    offer({kind, cell, step(cell, way)});
            } else if (area[cell] || kind == EditKind::RemoveModifier ||
                       (kind == EditKind::RemoveWall && besideArea(cell))) {
                offer(edit);
            }
        }
    return edits;
}

} // namespace

std::optional<Board> edited(const Board& board, const Edit& edit) {
    Board changed = board;
    if (!std::visit([&](auto& drawn) { return applyEdit(drawn, edit); }, changed))
        return std::nullopt;
    return changed;
}

Grid<bool> wallsOf(const Board& board) {
    if (const auto* lab = std::get_if<sokobond::Board>(&board))
        return lab->walls;
    const auto& warehouse = std::get<sokoban::Board>(board);
    Grid<bool> walls(warehouse.rows(), warehouse.columns());
    for (const Cell cell : walls.cells())
        walls[cell] = warehouse[cell].wall;
    return walls;
}

Grid<bool> playArea(const Board& board) {
    if (const auto* warehouse = std::get_if<sokoban::Board>(&board))
        return sokoban::insideCells(*warehouse);
    const auto& lab = std::get<sokobond::Board>(board);
    std::vector<Cell> atoms;
    for (const sokobond::Atom& atom : lab.atoms)
        if (!lab.walls.valueOr(atom.cell, true))
            atoms.push_back(atom.cell);
    return flooded(
        floodSteps(lab.rows(), lab.columns(), atoms, [&](Cell cell) { return !lab.walls[cell]; }));
}

std::vector<Edit> wallsToAdd(const Board& board) {
    return possibleEdits(board, {EditKind::AddWall});
}

std::vector<Edit> wallsToRemove(const Board& board) {
    return possibleEdits(board, {EditKind::RemoveWall});
}

std::vector<Edit> piecesToMove(const Board& board) {
    return possibleEdits(board, {EditKind::MoveBox, EditKind::MoveGoal, EditKind::MovePlayer,
                                 EditKind::MoveAtom, EditKind::MoveModifier});
}

std::vector<Edit> piecesToRemove(const Board& board) {
    return possibleEdits(
        board, {EditKind::RemovePlacedBox, EditKind::RemoveAtom, EditKind::RemoveModifier});
}

std::string_view name(EditKind kind) {
    return editWords[static_cast<std::size_t>(kind)].name;
}

std::string describe(const Edit& edit) {
    return std::string(editWords[static_cast<std::size_t>(edit.kind)].phrase) +
           toString(edit.cell) + (edit.moves() ? " to " + toString(edit.to) : "");
}

} // namespace sokosmith::design
