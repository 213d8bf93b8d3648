#include "core/level/replay.h"

#include "core/level/problem.h"
#include "core/sokoban/rules/access.h"
#include "core/sokoban/rules/layout.h"
#include "core/sokoban/rules/steps.h"
#include "core/sokobond/rules.h"

namespace sokosmith {
namespace {

constexpr std::size_t stepsPerCheckpoint = 256;

ReplayError illegalStep(ReplayFault fault, std::size_t at, Direction direction, Cell cell,
                        const std::string& cause) {
    const int number = static_cast<int>(at) + 1;
    return {fault, number, cell,
            "step " + std::to_string(number) + " (" + std::string(name(direction)) + "): " + cause};
}

ReplayError refusedPush(sokoban::StepKind kind, std::size_t at, Direction direction, Cell player) {
    const Cell ahead = step(player, direction);
    if (kind == sokoban::StepKind::IntoWall)
        return illegalStep(ReplayFault::IntoWall, at, direction, ahead,
                           "the player walks into the wall at " + toString(ahead));
    const Cell beyond = step(ahead, direction);
    const bool wall = kind == sokoban::StepKind::BoxIntoWall;
    return illegalStep(wall ? ReplayFault::BoxIntoWall : ReplayFault::BoxIntoBox, at, direction,
                       beyond,
                       "the box at " + toString(ahead) + " is pushed into the " +
                           (wall ? "wall" : "box") + " at " + toString(beyond));
}

/// Takes the player to the side from which a macro step pushes its box.
std::optional<ReplayError> walkToPush(sokoban::Board& board, Cell& player, const MoveList& list,
                                      std::size_t at, std::string& lurd) {
    const Cell box = list.boxes[at];
    const Direction direction = list.directions[at];
    if (!board.contains(box) || !board[box].box)
        return illegalStep(ReplayFault::NoBoxThere, at, direction, box,
                           "there is no box at " + toString(box));
    const Cell side = step(box, opposite(direction));
    const std::optional<std::string> walk = sokoban::shortestWalk(board, player, side);
    if (!walk)
        return illegalStep(ReplayFault::NoWayToBox, at, direction, side,
                           "the player cannot reach " + toString(side) + " to push the box at " +
                               toString(box));
    if (lurd.size() + walk->size() >= maxSolutionMoves)
        return illegalStep(ReplayFault::Unreadable, at, direction, box,
                           "there are more than " + std::to_string(maxSolutionMoves) + " moves");
    lurd += *walk;
    board[player].player = false;
    board[side].player = true;
    player = side;
    return std::nullopt;
}

void playAll(sokoban::Board& board, const MoveList& list, const Checkpoint& checkpoint,
             Replay& played) {
    Cell player = sokoban::findPlayer(board).value();
    for (std::size_t at = 0; at < list.directions.size(); ++at) {
        if ((at + 1) % stepsPerCheckpoint == 0)
            checkpoint();
        if (list.notation == Notation::Macro)
            played.error = walkToPush(board, player, list, at, played.lurd);
        if (played.error)
            return;
        const Direction direction = list.directions[at];
        const sokoban::StepKind kind = sokoban::pushStep(board, player, direction);
        if (!sokoban::isLegal(kind)) {
            played.error = refusedPush(kind, at, direction, player);
            return;
        }
        played.pushes += kind == sokoban::StepKind::Push;
        played.lurd += letter(direction, kind == sokoban::StepKind::Push);
    }
}

const char* blockedCause(sokobond::Blocked blocked) {
    if (blocked == sokobond::Blocked::Collision)
        return "two atoms would share the cell ";
    return blocked == sokobond::Blocked::TornBond ? "a bond would tear at "
                                                  : "an atom would hit the wall at ";
}

void playAll(sokobond::Board& board, const MoveList& list, const Checkpoint& checkpoint,
             Replay& played) {
    if (list.notation == Notation::Macro) {
        played.error = {ReplayFault::Unreadable, 0, {}, "Sokobond has no boxes for pushes to name"};
        return;
    }
    for (std::size_t at = 0; at < list.directions.size(); ++at) {
        if ((at + 1) % stepsPerCheckpoint == 0)
            checkpoint();
        const Direction direction = list.directions[at];
        const sokobond::MoveOutcome outcome = sokobond::applyMove(board, direction);
        if (outcome.blocked) {
            played.error = illegalStep(ReplayFault::Blocked, at, direction, outcome.obstacle,
                                       blockedCause(*outcome.blocked) + toString(outcome.obstacle));
            return;
        }
        played.contested = played.contested || outcome.contested;
        played.lurd += letter(direction);
    }
}

} // namespace

Board startingPosition(const Board& drawn) {
    if (const auto* atoms = std::get_if<sokobond::Board>(&drawn))
        return sokobond::startingPosition(*atoms);
    return drawn;
}

StepOutcome playStep(Board& position, Direction direction) {
    if (auto* atoms = std::get_if<sokobond::Board>(&position)) {
        const sokobond::MoveOutcome outcome = sokobond::applyMove(*atoms, direction);
        return {.moved = !outcome.blocked, .contested = outcome.contested};
    }
    auto& board = std::get<sokoban::Board>(position);
    std::optional<Cell> player = sokoban::findPlayer(board);
    if (!player)
        return {};
    const sokoban::StepKind kind = sokoban::pushStep(board, *player, direction);
    return {.moved = sokoban::isLegal(kind), .pushed = kind == sokoban::StepKind::Push};
}

bool isSolved(const Board& position) {
    if (const auto* atoms = std::get_if<sokobond::Board>(&position))
        return sokobond::isSolved(*atoms);
    return sokoban::isSolved(std::get<sokoban::Board>(position));
}

Replay replay(const Board& drawn, std::string_view moves, const Checkpoint& checkpoint) {
    Replay played{.board = drawn};
    if (const std::optional<std::string> why = whyInvalid(drawn)) {
        played.error = {ReplayFault::InvalidLevel, 0, {}, *why};
        return played;
    }
    if (auto* atoms = std::get_if<sokobond::Board>(&played.board))
        played.contested = sokobond::bondNeighbours(*atoms);
    const MoveList list = readMoves(moves);
    played.lurd.reserve(list.directions.size());
    if (!list.error.empty())
        played.error = {ReplayFault::Unreadable, 0, {}, list.error};
    else if (list.reverse)
        played.error = {
            ReplayFault::ReverseGame, 0, {}, "a reverse game cannot be played forwards"};
    else
        std::visit([&](auto& board) { playAll(board, list, checkpoint, played); }, played.board);
    played.moves = static_cast<int>(played.lurd.size());
    played.mark = list.mark;
    played.solved = !played.error && isSolved(played.board);
    return played;
}

std::string writeMoves(const Board& drawn, std::string_view moves, Notation notation) {
    std::string lurd = replay(drawn, moves).lurd;
    if (notation == Notation::Lurd || lurd.empty())
        return lurd;
    const auto* warehouse = std::get_if<sokoban::Board>(&drawn);
    const bool macro = notation == Notation::Macro && warehouse != nullptr;
    Cell player = macro ? sokoban::findPlayer(*warehouse).value() : Cell{};
    std::string text;
    for (const char mark : lurd) {
        const Direction direction = directionOf(mark).value();
        player = step(player, direction);
        if (macro && mark != letter(direction, true))
            continue;
        if (!text.empty())
            text += ", ";
        const std::string word(name(direction));
        text += macro ? "(" + toString(player) + ", " + word + ")" : word;
    }
    return text;
}

} // namespace sokosmith
