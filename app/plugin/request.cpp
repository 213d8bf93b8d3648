#include "app/plugin/request.h"

#include "core/base/messages/searches.h"
#include "core/game/problem.h"
#include "core/game/replay.h"

#include <charconv>
#include <cstdlib>

namespace sokosmith::plugin {
namespace {

/// What solvers get in the players' published comparisons.
constexpr int usualSeconds = 600;

/// Only the marks of the interface: a file may have more.
sokoban::Square squareOf(char mark, Cell cell) {
    const auto among = [mark](std::string_view marks) { return marks.find(mark) < marks.size(); };
    if (mark == '\0')
        throw Ending{Result::Invalid, "the board ends before " + toString(cell)};
    if (!among(" -_#.$*@+pPbB"))
        throw Ending{Result::Invalid, "the mark at " + toString(cell) + ", of code " +
                                          std::to_string(static_cast<unsigned char>(mark)) +
                                          ", is none of Sokoban's"};
    return {
        .wall = among("#"), .goal = among(".*+PB"), .box = among("$*bB"), .player = among("@+pP")};
}

} // namespace

Board readBoard(std::uint32_t width, std::uint32_t height, const char* marks) {
    if (isTooLarge(width, height))
        throw Ending{Result::PastConstraints,
                     "a board has at most " + std::to_string(maxBoardSide) + " rows and columns"};
    if (marks == nullptr || width == 0 || height == 0)
        throw Ending{Result::Invalid, "there is no board"};
    sokoban::Board board(static_cast<int>(height), static_cast<int>(width));
    for (const Cell cell : board.cells())
        board[cell] = squareOf(*marks++, cell);
    if (const std::optional<Message> why = whyInvalid(board))
        throw Ending{Result::Invalid, why->english()};
    return board;
}

std::optional<Metric> metricNamedBy(std::uint32_t flags) {
    // The optimizer always breaks ties by the other count.
    switch (flags & ~flag::solution) {
    case 0: // The host leaves the choice to us.
    case flag::moves:
    case flag::moves | flag::thenPushes:
        return Metric::MovesPushes;
    case flag::pushes:
    case flag::pushes | flag::thenMoves:
        return Metric::PushesMoves;
    default:
        return std::nullopt;
    }
}

std::string readBestSolution(const Board& board, std::string_view games, Metric metric) {
    const auto lengthOf = [metric](const Replay& played) {
        return countsPushesFirst(metric) ? std::pair(played.pushes, played.moves)
                                         : std::pair(played.moves, played.pushes);
    };
    std::optional<Replay> best;
    Message fault = messages::notASolution();
    do {
        const std::size_t end = games.find('\0');
        if (end == std::string_view::npos)
            throw Ending{Result::Invalid, "the moves do not end within their buffer"};
        Replay played = replay(board, games.substr(0, end));
        if (played.error)
            fault = played.error->message;
        else if (played.solved && (!best || lengthOf(played) < lengthOf(*best)))
            best = std::move(played);
        games.remove_prefix(end + 1);
    } while (!games.empty() && games.front() != '\0');
    if (!best)
        throw Ending{Result::Invalid, fault.english()};
    return best->lurd;
}

SolveOptions readOptions() {
    int seconds = usualSeconds;
    if (const char* given = std::getenv("SOKOSMITH_TIME_LIMIT"); given != nullptr && *given != 0) {
        const char* end = given + std::string_view(given).size();
        const auto [stop, fault] = std::from_chars(given, end, seconds);
        if (fault != std::errc() || stop != end || seconds < 1)
            throw Ending{Result::BadSettings,
                         "SOKOSMITH_TIME_LIMIT takes a whole number of seconds, from 1"};
    }
    return {.timeLimitSeconds = static_cast<double>(seconds)};
}

} // namespace sokosmith::plugin
