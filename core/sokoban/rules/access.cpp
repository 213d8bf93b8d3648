#include "core/sokoban/rules/access.h"

#include "core/grid/flood_steps.h"
#include "core/sokoban/rules/layout.h"

namespace sokosmith::sokoban {
namespace {

Grid<int> walkingSteps(const Board& board, Cell from) {
    return floodSteps(board.rows(), board.columns(), {from},
                      [&](Cell cell) { return !board[cell].wall && !board[cell].box; });
}

} // namespace

Grid<bool> accessArea(const Board& board) {
    const std::optional<Cell> player = findPlayer(board);
    return player ? accessArea(board, *player) : Grid<bool>(board.rows(), board.columns());
}

Grid<bool> accessArea(const Board& board, Cell from) {
    if (!isFree(board, from))
        return {board.rows(), board.columns()};
    return flooded(walkingSteps(board, from));
}

std::optional<std::string> shortestWalk(const Board& board, Cell to) {
    const std::optional<Cell> player = findPlayer(board);
    return player ? shortestWalk(board, *player, to) : std::nullopt;
}

std::optional<std::string> shortestWalk(const Board& board, Cell from, Cell to) {
    if (!isFree(board, from) || !isFree(board, to))
        return std::nullopt;
    std::string walk;
    if (from == to)
        return walk;
    const Grid<int> steps = walkingSteps(board, to);
    if (steps[from] < 0)
        return std::nullopt;
    for (Cell cell = from; cell != to;) {
        const Direction direction = towardsSource(steps, cell);
        walk += letter(direction);
        cell = step(cell, direction);
    }
    return walk;
}

} // namespace sokosmith::sokoban
