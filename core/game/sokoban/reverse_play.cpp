#include "core/game/sokoban/reverse_play.h"

#include "core/sokoban/rules/access.h"
#include "core/sokoban/rules/layout.h"
#include "core/sokoban/rules/steps.h"

namespace sokosmith::sokoban {
namespace {

using AnyBoard = sokosmith::Board;

Board withGoalsAt(Board board, const Board& boxes) {
    for (const Cell cell : board.cells())
        board[cell].goal = boxes[cell].box;
    return board;
}

class Pulling final : public ReversePlay {
public:
    AnyBoard start(const AnyBoard& level) const override {
        return withGoalsAt(solvedPosition(own(level)), own(level));
    }

    std::optional<AnyBoard> startOn(const AnyBoard& level, Cell cell) const override {
        Board board = own(start(level));
        if (!isFree(board, cell) || !insideCells(own(level))[cell])
            return std::nullopt;
        board[findPlayer(board).value_or(cell)].player = false;
        board[cell].player = true;
        return board;
    }

    StepOutcome step(AnyBoard& position, Cell& player, Direction direction,
                     bool pull) const override {
        const StepKind kind = pullStep(std::get<Board>(position), player, direction, pull);
        return {.moved = isLegal(kind), .pushed = kind == StepKind::Pull};
    }

    std::optional<std::string> solution(const AnyBoard& level, const AnyBoard& position,
                                        std::string_view pulls) const override {
        if (!isSolved(own(position)))
            return std::nullopt;
        return undoing(own(level), playerCell(position).value(), pulls);
    }

    AnyBoard levelFrom(const AnyBoard& level, const AnyBoard& position) const override {
        return withGoalsAt(own(position), solvedPosition(own(level)));
    }

    AnyBoard remainder(const AnyBoard& level, const AnyBoard& position) const override {
        return withGoalsAt(own(level), own(position));
    }

    std::optional<std::string> completion(const AnyBoard& level, const AnyBoard& position,
                                          std::string_view remainderSolution) const override {
        Cell end = playerCell(level).value();
        for (const char move : remainderSolution)
            end = sokosmith::step(end, directionOf(move).value());
        return undoing(own(position), end, remainderSolution);
    }

private:
    static const Board& own(const AnyBoard& board) { return std::get<Board>(board); }
};

} // namespace

const ReversePlay& reversePlay() {
    static const Pulling pulling;
    return pulling;
}

std::optional<std::string> undoing(const Board& board, Cell end, std::string_view moves) {
    std::optional<std::string> undone = shortestWalk(board, end);
    if (!undone)
        return std::nullopt;
    for (auto move = moves.rbegin(); move != moves.rend(); ++move) {
        const Direction direction = directionOf(*move).value();
        *undone += letter(opposite(direction), *move == letter(direction, true));
    }
    undone->erase(undone->find_last_of("URDL") + 1);
    return undone;
}

} // namespace sokosmith::sokoban
