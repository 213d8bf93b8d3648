#include "core/game/smallest_level.h"

#include "core/game/replay.h"
#include "core/game/reshape.h"
#include "core/game/transform.h"

namespace sokosmith {

std::optional<Board> smallestLevelSolvedBy(std::string_view lurd) {
    // The player starts in the middle of solid rock. Until the end, a goal marks where a box is
    // now.
    sokoban::Board rock(2 * maxBoardSide + 1, 2 * maxBoardSide + 1, {.wall = true});
    Cell player{maxBoardSide, maxBoardSide};
    rock[player] = {.player = true};
    Cell least = player;
    Cell most = player;
    const auto dig = [&](Cell cell) {
        least = {std::min(least.row, cell.row), std::min(least.column, cell.column)};
        most = {std::max(most.row, cell.row), std::max(most.column, cell.column)};
        if (std::max(most.row - least.row, most.column - least.column) + 3 > maxBoardSide)
            return false;
        rock[cell].wall = false;
        return !rock[cell].goal;
    };
    const MoveList moves = readMoves(lurd);
    std::string letters(lurd);
    std::erase_if(letters, [](char mark) { return !directionOf(mark); });
    if (!moves.error.empty() || moves.reverse || moves.notation != Notation::Lurd ||
        moves.directions.size() != letters.size())
        return std::nullopt;
    for (const char move : letters) {
        const Direction direction = directionOf(move).value();
        player = step(player, direction);
        if (move == letter(direction, true)) {
            if ((!rock[player].wall && !rock[player].goal) || !dig(step(player, direction)))
                return std::nullopt;
            rock[player].box = rock[player].box || rock[player].wall;
            rock[player].goal = false;
            rock[step(player, direction)].goal = true;
        }
        if (!dig(player))
            return std::nullopt;
    }
    const Board level = tidied(cropped(
        rock, {least - Cell{1, 1}, most.row - least.row + 3, most.column - least.column + 3}));
    return replay(level, letters).solved ? std::optional(level) : std::nullopt;
}

} // namespace sokosmith
