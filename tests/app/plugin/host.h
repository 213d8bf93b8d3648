#pragma once

#include "app/plugin/interface.h"
#include "core/game/board.h"

#include <functional>

namespace sokosmith::test {

struct PluginFunctions {
    decltype(&plugin::SolveEx) solve;
    decltype(&plugin::Optimize) optimize;
    decltype(&plugin::IsSupportedOptimization) supports;
    decltype(&plugin::GetPluginName) name;
    decltype(&plugin::GetConstraints) constraints;
    decltype(&plugin::Terminate) terminate;
};

/// On Windows from the DLL, which it loads; elsewhere as they are linked in.
const PluginFunctions& pluginFunctions();

/// Calls the plug-in as a player's program does.
class Host {
public:
    explicit Host(const sokoban::Board& board);

    plugin::Result solve();
    /// The games are parted by `|`.
    plugin::Result optimize(std::string games, std::uint32_t flags);

    /// The buffer's first game.
    std::string moves() const { return buffer.c_str(); }
    bool hasSolution() const;
    std::string text() const { return status.text; }

    std::uint32_t width;
    std::uint32_t height;
    std::string marks;
    std::string buffer = std::string(1 << 20, '?');
    std::uint32_t bufferSize = 1 << 20; ///< What the plug-in is told.
    plugin::PluginStatus status;
    std::function<bool()> wantsStop; ///< With none, the plug-in gets no callback.

private:
    plugin::Callback* callback();

    Board board_;
};

} // namespace sokosmith::test
