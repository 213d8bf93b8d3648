#pragma once

#include "core/design/must_judge.h"

namespace sokosmith::design {

struct FoundMust {
    Must must;
    int surprise = 0;       ///< From 0, for what a glance at the board shows, to 100.
    bool contested = false; ///< As in a MustVerdict.
};

struct FoundMusts {
    /// Status::Solved where the level has a solution; else there are no musts.
    Status status = Status::GaveUp;
    std::vector<FoundMust> holding; ///< The least expected first.
    int unknown = 0; ///< Musts that no known solution cooks, but that are not proved.
};

/// What the level makes a player do. `onFound` gets what is known so far whenever a must is proved,
/// on any of the threads but never twice at once.
FoundMusts findMusts(const Level& level, const Effort& effort = {},
                     const std::function<void(const FoundMusts&)>& onFound = {});

} // namespace sokosmith::design
