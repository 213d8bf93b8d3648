#include "core/game/sokoban/edits.h"

#include "core/sokoban/rules/layout.h"

namespace sokosmith::sokoban {

bool applyEdit(Board& board, const Edit& edit) {
    if (!board.contains(edit.cell) || (edit.moves() && !isFloor(board, edit.to)))
        return false;
    Square& from = board[edit.cell];
    Square& to = board[edit.moves() ? edit.to : edit.cell];
    const bool taken = to.box || to.player;
    if (edit.kind == EditKind::AddWall && from == Square{}) {
        from.wall = true;
    } else if (edit.kind == EditKind::RemoveWall && from.wall) {
        from.wall = false;
    } else if (edit.kind == EditKind::RemovePlacedBox && from.box && from.goal) {
        from = {};
    } else if (edit.kind == EditKind::AddPlacedBox && from == Square{}) {
        from.box = from.goal = true;
    } else if (edit.kind == EditKind::MoveBox && from.box && !taken) {
        shiftBox(from, to);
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

} // namespace sokosmith::sokoban
