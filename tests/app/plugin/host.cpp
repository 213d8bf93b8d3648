#include "tests/app/plugin/host.h"

#include "core/game/replay.h"

#include <algorithm>

namespace sokosmith::test {
namespace {

/// A callback has no argument to say whose it is.
Host* called = nullptr;

int SOKOSMITH_STDCALL askHost() {
    return called->wantsStop() ? 1 : 0;
}

} // namespace

Host::Host(const sokoban::Board& board)
    : width(board.columns()), height(board.rows()), board_(board) {
    for (const Cell cell : board.cells()) {
        const sokoban::Square square = board[cell];
        marks += square.wall ? '#' : (square.player ? "@+" : square.box ? "$*" : " .")[square.goal];
    }
}

plugin::Result Host::solve() {
    return pluginFunctions().solve(width, height, marks.c_str(), buffer.data(), bufferSize, &status,
                                   callback());
}

plugin::Result Host::optimize(std::string games, std::uint32_t flags) {
    games += "||";
    std::ranges::replace_copy(games, buffer.begin(), '|', '\0');
    status.flags = flags;
    return pluginFunctions().optimize(width, height, marks.c_str(), buffer.data(), bufferSize,
                                      &status, callback());
}

bool Host::hasSolution() const {
    const Replay played = replay(board_, moves());
    // Hosts take a push from its capital.
    return played.solved && played.lurd == moves();
}

plugin::Callback* Host::callback() {
    if (!wantsStop)
        return nullptr;
    called = this;
    return askHost;
}

} // namespace sokosmith::test
