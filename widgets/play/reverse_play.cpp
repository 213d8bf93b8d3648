#include "widgets/play/reverse_play.h"

#include "core/level/moves.h"
#include "core/sokoban/rules/access.h"
#include "core/sokoban/rules/layout.h"
#include "core/sokoban/rules/steps.h"

#include <cstdlib>

namespace sokosmith::ui::reverse {
namespace {

/// The moves that take these back: pushes for pulls, and pulls for pushes.
std::string undoing(std::string_view moves) {
    std::string undone;
    for (auto move = moves.rbegin(); move != moves.rend(); ++move)
        undone += letter(opposite(directionOf(*move).value_or(Direction::Up)), *move < 'a');
    return undone;
}

sokoban::Board withGoalsAt(sokoban::Board board, const sokoban::Board& boxes) {
    for (const Cell cell : board.cells())
        board[cell].goal = boxes[cell].box;
    return board;
}

/// Plain LURD with its counts expanded and, unlike readMoves(), with its capitals.
std::optional<SavedGame> expanded(std::string_view text) {
    std::string cases(text);
    for (char& mark : cases)
        if (directionOf(mark))
            mark = letter(mark < 'a' ? Direction::Up : Direction::Down);
    const MoveList list = readMoves(text);
    const MoveList capitals = readMoves(cases);
    if (!list.error.empty() || list.reverse || capitals.directions.size() != list.directions.size())
        return std::nullopt;
    SavedGame game{.mark = list.mark};
    for (std::size_t at = 0; at < list.directions.size(); ++at)
        game.moves += letter(list.directions[at], capitals.directions[at] == Direction::Up);
    return game;
}

Cell playerAfter(const sokoban::Board& board, std::string_view moves) {
    Cell cell = sokoban::findPlayer(board).value_or(Cell{});
    for (const char move : moves)
        cell = step(cell, directionOf(move).value_or(Direction::Up));
    return cell;
}

} // namespace

sokoban::Board start(const sokoban::Board& level) {
    return withGoalsAt(sokoban::solvedPosition(level), level);
}

std::optional<sokoban::Board> startOn(const sokoban::Board& level, Cell cell) {
    sokoban::Board board = start(level);
    if (!sokoban::isFree(board, cell) || !sokoban::insideCells(level)[cell])
        return std::nullopt;
    board[sokoban::findPlayer(board).value_or(cell)].player = false;
    board[cell].player = true;
    return board;
}

bool isSavedGame(std::string_view text) {
    return readMoves(text).reverse;
}

std::optional<SavedGame> readGame(const sokoban::Board& level, std::string_view text) {
    const std::size_t open = text.find('[');
    const std::size_t close = text.find(']', open);
    if (close == std::string_view::npos)
        return std::nullopt;
    const std::optional<SavedGame> jump = expanded(text.substr(open + 1, close - open - 1));
    std::optional<SavedGame> game = expanded(text.substr(close + 1));
    const auto board = jump ? startOn(level, playerAfter(level, jump->moves)) : std::nullopt;
    if (!game || !board)
        return std::nullopt;
    game->start = *board;
    return game;
}

std::string writeGame(const sokoban::Board& level, const SavedGame& game) {
    const Cell from = playerAfter(level, {});
    const Cell to = playerAfter(game.start, {});
    std::string moves = game.moves;
    if (game.mark)
        moves.insert(*game.mark, "*");
    return '[' + std::string(std::abs(to.row - from.row), to.row < from.row ? 'u' : 'd') +
           std::string(std::abs(to.column - from.column), to.column < from.column ? 'l' : 'r') +
           ']' + moves;
}

std::optional<std::string> solution(const sokoban::Board& level, const sokoban::Board& position,
                                    std::string_view pulls) {
    if (!sokoban::isSolved(position))
        return std::nullopt;
    const auto walk = sokoban::shortestWalk(level, sokoban::findPlayer(position).value_or(Cell{}));
    if (!walk)
        return std::nullopt;
    std::string moves = *walk + undoing(pulls);
    moves.erase(moves.find_last_of("URDL") + 1);
    return moves;
}

sokoban::Board remainder(const sokoban::Board& level, const sokoban::Board& position) {
    return withGoalsAt(level, position);
}

std::optional<std::string> completion(const sokoban::Board& level, const sokoban::Board& position,
                                      std::string_view remainderSolution) {
    const auto walk = sokoban::shortestWalk(position, playerAfter(level, remainderSolution));
    if (!walk)
        return std::nullopt;
    std::string moves = *walk + undoing(remainderSolution);
    moves.erase(moves.find_last_of("URDL") + 1);
    return moves;
}

} // namespace sokosmith::ui::reverse
