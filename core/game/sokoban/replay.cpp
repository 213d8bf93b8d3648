#include "core/game/sokoban/replay.h"

#include "core/base/messages/moves.h"
#include "core/game/sokoban/reverse_play.h"
#include "core/sokoban/rules/access.h"
#include "core/sokoban/rules/layout.h"
#include "core/sokoban/rules/steps.h"

namespace sokosmith::sokoban {
namespace {

ReplayError refusedStep(StepKind kind, std::size_t at, Direction direction, Cell player) {
    const Cell ahead = step(player, direction);
    if (kind == StepKind::IntoWall)
        return illegalStep(ReplayFault::IntoWall, at, direction, ahead,
                           messages::walksIntoWall(ahead));
    if (kind == StepKind::IntoBox)
        return illegalStep(ReplayFault::IntoBox, at, direction, ahead,
                           messages::walksIntoBox(ahead));
    const Cell beyond = step(ahead, direction);
    const bool wall = kind == StepKind::BoxIntoWall;
    return illegalStep(wall ? ReplayFault::BoxIntoWall : ReplayFault::BoxIntoBox, at, direction,
                       beyond,
                       (wall ? messages::pushedIntoWall : messages::pushedIntoBox)(ahead, beyond));
}

/// Takes the player to the side from which a macro step pushes its box.
std::optional<ReplayError> walkToPush(Board& board, Cell& player, const MoveList& list,
                                      std::size_t at, std::string& lurd) {
    const Cell box = list.boxes[at];
    const Direction direction = list.directions[at];
    if (!board.contains(box) || !board[box].box)
        return illegalStep(ReplayFault::NoBoxThere, at, direction, box, messages::noBoxThere(box));
    const Cell side = step(box, opposite(direction));
    const std::optional<std::string> walk = shortestWalk(board, player, side);
    if (!walk)
        return illegalStep(ReplayFault::NoWayToBox, at, direction, side,
                           messages::noWayToBox(side, box));
    if (lurd.size() + walk->size() >= maxSolutionMoves)
        return illegalStep(ReplayFault::Unreadable, at, direction, box,
                           messages::tooManyMoves(maxSolutionMoves));
    lurd += *walk;
    board[player].player = false;
    board[side].player = true;
    player = side;
    return std::nullopt;
}

void playAll(Board& board, const MoveList& list, const Checkpoint& checkpoint, Replay& played) {
    Cell player = findPlayer(board).value();
    for (std::size_t at = 0; at < list.directions.size(); ++at) {
        if ((at + 1) % stepsPerCheckpoint == 0)
            checkpoint();
        if (list.notation == Notation::Macro)
            played.error = walkToPush(board, player, list, at, played.lurd);
        if (played.error)
            return;
        const Direction direction = list.directions[at];
        const StepKind kind = pushStep(board, player, direction);
        if (!isLegal(kind)) {
            played.error = refusedStep(kind, at, direction, player);
            return;
        }
        if (kind == StepKind::Push) {
            ++played.pushes;
            played.cost += board[step(player, direction)].weight;
        }
        played.lurd += letter(direction, kind == StepKind::Push);
    }
}

/// Puts a box on each goal and the player where the jump ends.
std::optional<ReplayError> startReverse(Board& board, Cell& player, Cell jump) {
    const Cell start{player.row + jump.row, player.column + jump.column};
    if (!insideCells(board).valueOr(start, false) || board[start].goal)
        return ReplayError{ReplayFault::BadJump, 0, start, messages::badJump(start)};
    for (const Cell cell : board.cells())
        board[cell] = {board[cell].wall, board[cell].goal, board[cell].goal, cell == start};
    player = start;
    return std::nullopt;
}

void playReverse(const Board& level, const MoveList& list, const Checkpoint& checkpoint,
                 Replay& played) {
    auto& board = std::get<Board>(played.board);
    Cell player = findPlayer(board).value();
    played.error = startReverse(board, player, list.jump);
    std::string pulls;
    for (std::size_t at = 0; at < list.directions.size() && !played.error; ++at) {
        if ((at + 1) % stepsPerCheckpoint == 0)
            checkpoint();
        const Direction direction = list.directions[at];
        const StepKind kind = pullStep(board, player, direction, list.pulls[at]);
        if (isLegal(kind))
            pulls += letter(direction, kind == StepKind::Pull);
        else
            played.error = refusedStep(kind, at, direction, player);
        played.pushes += kind == StepKind::Pull;
    }
    played.moves = static_cast<int>(pulls.size());
    if (played.error || findBoxes(board) != findBoxes(level))
        return;
    if (const std::optional<std::string> solution = undoing(level, player, pulls)) {
        played = replay(level, *solution, checkpoint);
        played.reverse = true;
    }
}

} // namespace

void play(const Board& drawn, const MoveList& list, const Checkpoint& checkpoint, Replay& played) {
    if (list.reverse)
        playReverse(drawn, list, checkpoint, played);
    else
        playAll(std::get<Board>(played.board), list, checkpoint, played);
}

} // namespace sokosmith::sokoban
