#pragma once

#include "core/game/level.h"
#include "core/game/replay.h"

namespace sokosmith::design {

/// How one tester fared on a level.
struct TesterOutcome {
    /// A tester with several runs gets the last of these that applies.
    enum class Kind : std::uint8_t { Outdated, GaveUp, Helped, Solved, Shortcut, Cooked };

    std::string tester;
    Kind kind = Kind::Outdated;
    Message sentence;
    std::string moves; ///< That show it.

    bool hasSolved() const { return kind > Kind::GaveUp; }
};

/// From the testers' moves that are stored with the level, by replaying them.
std::vector<TesterOutcome> testerOutcomes(const Level& level, const Enough& enough);

} // namespace sokosmith::design
