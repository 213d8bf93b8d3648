#include "core/game/edit.h"

#include "core/base/messages/levels.h"
#include "core/game/elements.h"
#include "core/game/rules.h"

#include <algorithm>

namespace sokosmith {
namespace {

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
        if (!rulesOf(board).apply(scratch, edit))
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
            } else if (kind == EditKind::AddAtom && area[cell]) {
                for (const Element& element : standardElements())
                    offer({kind, cell, {}, element.symbol});
            } else if (area[cell] || edit.addsModifier() || kind == EditKind::RemoveModifier ||
                       (kind == EditKind::RemoveWall && besideArea(cell))) {
                offer(edit);
            }
        }
    return edits;
}

} // namespace

std::optional<Board> edited(const Board& board, const Edit& edit) {
    Board changed = board;
    if (!rulesOf(board).apply(changed, edit))
        return std::nullopt;
    return changed;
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

std::vector<Edit> piecesToAdd(const Board& board) {
    return possibleEdits(board, {EditKind::AddPlacedBox, EditKind::AddDoubler,
                                 EditKind::AddSplitter, EditKind::AddRotator, EditKind::AddAtom});
}

std::string_view name(EditKind kind) {
    constexpr std::array names{
        "add-wall",       "remove-wall",   "move-box",          "move-goal",   "move-player",
        "move-atom",      "move-modifier", "remove-placed-box", "remove-atom", "remove-modifier",
        "add-placed-box", "add-atom",      "add-splitter",      "add-doubler", "add-rotator"};
    return names[static_cast<std::size_t>(kind)];
}

Message describe(const Edit& edit) {
    switch (edit.kind) {
    case EditKind::AddWall:
        return messages::addWall(edit.cell);
    case EditKind::RemoveWall:
        return messages::removeWall(edit.cell);
    case EditKind::MoveBox:
        return messages::moveBox(edit.cell, edit.to);
    case EditKind::MoveGoal:
        return messages::moveGoal(edit.cell, edit.to);
    case EditKind::MovePlayer:
        return messages::movePlayer(edit.cell, edit.to);
    case EditKind::MoveAtom:
        return messages::moveAtom(edit.cell, edit.to);
    case EditKind::MoveModifier:
        return messages::moveModifier(edit.cell, edit.to);
    case EditKind::RemovePlacedBox:
        return messages::removePlacedBox(edit.cell);
    case EditKind::RemoveAtom:
        return messages::removeAtom(edit.cell);
    case EditKind::AddPlacedBox:
        return messages::addPlacedBox(edit.cell);
    case EditKind::AddAtom:
        return messages::addAtom(edit.element, edit.cell);
    case EditKind::AddSplitter:
        return messages::addSplitter(edit.cell);
    case EditKind::AddDoubler:
        return messages::addDoubler(edit.cell);
    case EditKind::AddRotator:
        return messages::addRotator(edit.cell);
    case EditKind::RemoveModifier:
        break;
    }
    return messages::removeModifier(edit.cell);
}

} // namespace sokosmith
