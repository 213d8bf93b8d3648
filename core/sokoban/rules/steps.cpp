#include "core/sokoban/rules/steps.h"

#include "core/sokoban/rules/layout.h"

#include <algorithm>

namespace sokosmith::sokoban {
namespace {

void shiftPlayer(Board& board, Cell& player, Cell to) {
    board[player].player = false;
    board[to].player = true;
    player = to;
}

} // namespace

StepKind pushStep(Board& board, Cell& player, Direction direction) {
    const Cell ahead = step(player, direction);
    if (!isFloor(board, ahead))
        return StepKind::IntoWall;
    const bool pushes = board[ahead].box;
    if (pushes) {
        const Cell beyond = step(ahead, direction);
        if (!isFloor(board, beyond))
            return StepKind::BoxIntoWall;
        if (board[beyond].box)
            return StepKind::BoxIntoBox;
        shiftBox(board[ahead], board[beyond]);
    }
    shiftPlayer(board, player, ahead);
    return pushes ? StepKind::Push : StepKind::Walk;
}

StepKind pullStep(Board& board, Cell& player, Direction direction, bool pull) {
    const Cell ahead = step(player, direction);
    if (!isFloor(board, ahead))
        return StepKind::IntoWall;
    if (board[ahead].box)
        return StepKind::IntoBox;
    const Cell behind = step(player, opposite(direction));
    const bool pulls = pull && board.contains(behind) && board[behind].box;
    if (pulls)
        shiftBox(board[behind], board[player]);
    shiftPlayer(board, player, ahead);
    return pulls ? StepKind::Pull : StepKind::Walk;
}

bool isSolved(const Board& board) {
    const std::vector<Cell> boxes = findBoxes(board);
    return std::all_of(boxes.begin(), boxes.end(), [&](Cell box) { return board[box].goal; });
}

Board solvedPosition(const Board& board) {
    Board solved = board;
    for (const Cell cell : board.cells()) {
        solved[cell].box = board[cell].goal;
        solved[cell].weight = 0;
    }
    std::optional<Cell> player = findPlayer(board);
    if (!player || !board[*player].goal)
        return solved;
    const Grid<int> steps = floodFloor(board, {*player});
    std::optional<Cell> nearest;
    for (const Cell cell : board.cells())
        if (steps[cell] > 0 && !board[cell].goal && (!nearest || steps[cell] < steps[*nearest]))
            nearest = cell;
    if (nearest)
        shiftPlayer(solved, *player, *nearest);
    else
        solved[*player].player = false;
    return solved;
}

} // namespace sokosmith::sokoban
