#pragma once

#include "core/sokoban/rules/board.h"
#include "tests/app/plugin/yasc.h"

#include <functional>
#include <string>

namespace sokosmith::test {

struct PluginFunctions {
    yasc::Search* solve;
    yasc::Search* optimize;
    yasc::Supports* supports;
    yasc::GetName* name;
    yasc::GetLimits* constraints;
    yasc::Stop* terminate;
};

/// On Windows from the DLL, which it loads; elsewhere as they are linked in.
const PluginFunctions& pluginFunctions();

/// Where a game leads.
struct Played {
    bool isLegal = true; ///< With capitals on the pushes and on nothing else.
    bool isSolved = false;
    int moves = 0;
    int pushes = 0;
    std::string marks;
};

/// Calls the plug-in as YASC does.
class Host {
public:
    explicit Host(const sokoban::Board& board);

    yasc::Code solve();
    /// The games are parted by `|`.
    yasc::Code optimize(std::string games, std::uint32_t flags);

    /// The buffer's first game, which for YASC also ends at a space.
    std::string moves() const;
    /// By YASC's rules, in which the edge of the board is a wall.
    Played play(std::string_view game) const;
    bool hasSolution() const { return play(moves()).isSolved; }
    std::string text() const { return status.line; }

    std::uint32_t width;
    std::uint32_t height;
    std::string marks;
    /// YASC does not clear it.
    std::string buffer = std::string(yasc::gameBufferSize, '?');
    std::uint32_t bufferSize = yasc::gameBufferSize; ///< What the plug-in is told.
    yasc::Report status{};
    std::uint32_t statusSize = sizeof status; ///< Likewise.
    std::function<bool()> wantsStop = [] { return false; };

private:
    yasc::Code call(yasc::Search* search, std::uint32_t flags);
};

} // namespace sokosmith::test
