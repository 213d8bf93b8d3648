#include "core/game/sokoban/position_array.h"

#include <array>

namespace sokosmith::sokoban {
namespace {

/// The numbers of gym-sokoban and RAGEN. A wall is 0.
constexpr std::uint8_t floorCode = 1;
constexpr std::uint8_t goalCode = 2;
constexpr std::uint8_t placedBoxCode = 3;
constexpr std::uint8_t boxCode = 4;
constexpr std::uint8_t playerCode = 5;
constexpr std::uint8_t playerOnGoalCode = 6;

} // namespace

void writeArray(const Board& board, std::span<std::uint8_t> array) {
    // By the bits goal, box and player.
    static constexpr std::array<std::uint8_t, 8> codes{floorCode,     goalCode,   boxCode,
                                                       placedBoxCode, playerCode, playerOnGoalCode};
    std::uint8_t* next = array.data();
    const int columns = board.columns();
    for (int row = 0; row < board.rows(); ++row) {
        for (int column = 0; column < columns; ++column) {
            const Square square = board[{row, column}];
            *next++ = square.wall ? 0 : codes[square.goal + 2 * square.box + 4 * square.player];
        }
    }
}

Board withPieces(Board level, std::span<const std::uint8_t> array) {
    for (std::size_t at = 0; const Cell cell : level.cells()) {
        const std::uint8_t code = array[at++];
        if (Square& square = level[cell]; !square.wall)
            square = {.goal = square.goal,
                      .box = code == boxCode || code == placedBoxCode,
                      .player = code == playerCode || code == playerOnGoalCode};
    }
    return level;
}

} // namespace sokosmith::sokoban
