#pragma once

#include "core/sokoban/repair/gap_repair.h"
#include "core/sokoban/solver/portfolio/shared_level.h"
#include "core/sokoban/solver/runner.h"

#include <functional>

namespace sokosmith::sokoban {

struct BridgeRecipe {
    /// Each makes a search on the gap that the earlier legs have left.
    std::vector<std::function<std::unique_ptr<Runner>(SharedLevel& gap)>> legs;
    /// So many of the first legs search the whole level instead: one, or one of each flow.
    std::size_t wholeLevelLegs = 1;
    /// The gap is repaired only if at most this share of the boxes are in it.
    int maxGapPercent = 100;
    GapRepair::Style style;
    /// It gives up after this many repairs with no smaller gap.
    std::uint64_t patience = 0;
    std::uint64_t seed = 0;
};

/// Builds a plan from each end of the level, and then closes the gap between them by a GapRepair.
/// The plans come from a series of searches called legs. When a leg gives up, the way to its best
/// position is added to the plan of its flow. The next leg treats the remaining gap as a new level,
/// with its own distances, dead cells and packing orders. An earlier leg may have made a fatal
/// move, so a leg on a gap proves nothing.
std::unique_ptr<Runner> bridge(SharedLevel& level, BridgeRecipe recipe);

} // namespace sokosmith::sokoban
