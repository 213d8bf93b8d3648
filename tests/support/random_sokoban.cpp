#include "tests/support/random_sokoban.h"

#include "core/sokoban/rules/layout.h"
#include "core/sokoban/rules/steps.h"

#include <absl/container/flat_hash_set.h>

#include <random>

namespace sokosmith::test {
namespace {

using Random = std::mt19937_64;

/// The standard distributions differ between libraries; the generator itself does not.
std::vector<Cell> shuffled(std::vector<Cell> cells, Random& random) {
    for (std::size_t count = cells.size(); count > 1; --count)
        std::swap(cells[count - 1], cells[random() % count]);
    return cells;
}

sokoban::Board emptyRoom(int rows, int columns, Random& random) {
    sokoban::Board board(rows + 2, columns + 2);
    for (const Cell cell : board.cells())
        board[cell].wall = board.isOnRim(cell) || random() % 6 == 0;
    const Cell player{1 + static_cast<int>(random() % rows),
                      1 + static_cast<int>(random() % columns)};
    board[player] = {.player = true};
    const Grid<bool> inside = sokoban::insideCells(board);
    for (const Cell cell : board.cells())
        board[cell].wall = !inside[cell];
    return board;
}

} // namespace

sokoban::Board randomSokoban(std::uint64_t seed, int rows, int columns, int boxes) {
    Random random(seed);
    sokoban::Board board;
    std::vector<Cell> floor;
    while (static_cast<int>(floor.size()) < std::max(boxes, rows * columns / 2)) {
        board = emptyRoom(rows, columns, random);
        floor = board.cells();
        std::erase_if(floor, [&](Cell cell) { return board[cell].wall || board[cell].player; });
    }

    const bool pulled = seed % 4 != 0;
    const std::vector<Cell> goals = shuffled(floor, random);
    const std::vector<Cell> starts = pulled ? goals : shuffled(floor, random);
    for (int box = 0; box < boxes; ++box) {
        board[goals[box]].goal = true;
        board[starts[box]].box = true;
    }
    Cell player = sokoban::findPlayer(board).value();
    for (int step = 0; pulled && step < 20 * rows * columns; ++step) {
        const Direction direction = allDirections[random() % 4];
        sokoban::pullStep(board, player, direction, random() % 4 != 0);
    }
    return board;
}

sokoban::Board tangledSokoban(std::uint64_t seed, int rows, int columns, int boxes) {
    sokoban::Board board = randomSokoban(seed, rows, columns, boxes);
    const auto bit = [](Cell cell) { return std::uint64_t{1} << (cell.row * 8 + cell.column); };
    std::uint64_t goals = 0;
    for (const Cell goal : sokoban::findGoals(board))
        goals |= bit(goal);

    std::vector<std::pair<std::uint64_t, Cell>> queue;
    absl::flat_hash_set<std::pair<std::uint64_t, std::uint64_t>> seen;
    const auto visit = [&](std::uint64_t layout, Cell player) {
        if (!board[player].wall && seen.emplace(layout, bit(player)).second)
            queue.emplace_back(layout, player);
    };
    for (const Cell cell : board.cells())
        if (!board[cell].goal)
            visit(goals, cell);
    for (std::size_t at = 0; at < queue.size() && at < 20'000; ++at)
        for (const Direction direction : allDirections) {
            const auto [layout, player] = queue[at];
            const Cell next = step(player, direction);
            if ((layout & bit(next)) != 0)
                continue;
            visit(layout, next);
            if (const std::uint64_t pulled = layout & bit(step(player, opposite(direction))))
                visit(layout ^ pulled ^ bit(player), next);
        }

    for (const Cell cell : board.cells()) {
        board[cell].box = (queue.back().first & bit(cell)) != 0;
        board[cell].player = cell == queue.back().second;
    }
    return board;
}

std::string describe(const sokoban::Board& board) {
    std::string text;
    for (const Cell cell : board.cells()) {
        const sokoban::Square square = board[cell];
        if (cell.column == 0)
            text += '\n';
        text += square.wall ? '#' : " $@.*+"[square.goal * 3 + square.player * 2 + square.box];
    }
    return text;
}

} // namespace sokosmith::test
