#include "tests/app/plugin/host.h"

#include <algorithm>
#include <cstring>

namespace sokosmith::test {
namespace {

/// A callback has no argument to say whose it is.
Host* called = nullptr;

std::int32_t YASC_CALL askHost() {
    return called->wantsStop() ? yasc::Unsolved : yasc::Success;
}

bool isAmong(char mark, std::string_view marks) {
    return marks.find(mark) < marks.size();
}

void put(char& mark, char onFloor, char onGoal) {
    mark = isAmong(mark, ".+*") ? onGoal : onFloor;
}

} // namespace

Host::Host(const sokoban::Board& board) : width(board.columns()), height(board.rows()) {
    for (const Cell cell : board.cells()) {
        const sokoban::Square square = board[cell];
        marks += square.wall ? '#' : (square.player ? "@+" : square.box ? "$*" : " .")[square.goal];
    }
}

yasc::Code Host::solve() {
    return call(pluginFunctions().solve, 0);
}

yasc::Code Host::optimize(std::string games, std::uint32_t flags) {
    games += "||";
    std::ranges::replace_copy(games, buffer.begin(), '|', '\0');
    return call(pluginFunctions().optimize, flags);
}

std::string Host::moves() const {
    return buffer.substr(0, buffer.find_first_of({'\0', ' '}));
}

Played Host::play(std::string_view game) const {
    Played played{.marks = marks};
    const int columns = static_cast<int>(width);
    const int start = static_cast<int>(marks.find_first_of("@+"));
    Cell player{start / columns, start % columns};
    char edge = '#';
    const auto markAt = [&](Cell cell) -> char& {
        const bool isInside = cell.row >= 0 && cell.row < static_cast<int>(height) &&
                              cell.column >= 0 && cell.column < columns;
        return isInside ? played.marks[cell.row * columns + cell.column] : edge;
    };
    for (const char move : game) {
        const int down = isAmong(move, "dD") - isAmong(move, "uU");
        const int across = isAmong(move, "rR") - isAmong(move, "lL");
        const Cell next{player.row + down, player.column + across};
        char& beyond = markAt({next.row + down, next.column + across});
        const bool pushes = isAmong(move, "LURD");
        if (!isAmong(markAt(next), pushes ? "$*" : " .") || (pushes && !isAmong(beyond, " .")))
            return {.isLegal = false};
        if (pushes)
            put(beyond, '$', '*');
        put(markAt(player), ' ', '.');
        put(markAt(next), '@', '+');
        player = next;
        ++played.moves;
        played.pushes += pushes;
    }
    played.isSolved = !isAmong('$', played.marks);
    return played;
}

yasc::Code Host::call(yasc::Search* search, std::uint32_t flags) {
    std::memset(&status, 0, std::min<std::size_t>(statusSize, sizeof status));
    status.bytes = statusSize;
    status.flags = flags;
    called = this;
    return search(width, height, marks.c_str(), buffer.data(), bufferSize, &status, askHost);
}

} // namespace sokosmith::test
