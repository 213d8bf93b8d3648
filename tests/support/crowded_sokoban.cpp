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

sokoban::Board chessboardSokoban(int side) {
    sokoban::Board board(side + 4, side + 4);
    for (const Cell cell : board.cells()) {
        const int ring = std::max(std::abs(cell.row - board.rows() / 2),
                                  std::abs(cell.column - board.columns() / 2));
        const bool isOdd = (cell.row + cell.column) % 2 != 0;
        const bool isPiece = ring > 0 && ring <= side / 2;
        board[cell] = {.wall = board.isOnRim(cell),
                       .goal = isPiece && !isOdd,
                       .box = isPiece && isOdd,
                       .player = ring == 0};
    }
    return board;
}

} // namespace sokosmith::test
