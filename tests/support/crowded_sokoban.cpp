#include "tests/support/crowded_sokoban.h"

#include <random>

namespace sokosmith::test {

sokoban::Board crowdedSokoban(std::uint64_t seed) {
    constexpr int rows = 12;
    constexpr int columns = 15;
    sokoban::Board board(rows, columns);
    for (const Cell cell : board.cells()) {
        board[cell].wall = board.isOnRim(cell);
        board[cell].goal = !board[cell].wall && cell.row <= 3 && cell.column <= 4;
    }
    std::mt19937_64 random(seed);
    const auto scatter = [&](sokoban::Square piece, int count) {
        while (count > 0) {
            const Cell cell{2 + static_cast<int>(random() % (rows - 4)),
                            2 + static_cast<int>(random() % (columns - 4))};
            // On one colour of a chessboard, no box starts frozen.
            if (board[cell] == sokoban::Square{} && (cell.row + cell.column) % 2 == 0) {
                board[cell] = piece;
                --count;
            }
        }
    };
    scatter({.wall = true}, 14);
    scatter({.box = true}, 12);
    board[{1, 1}].player = true;
    return board;
}

} // namespace sokosmith::test
