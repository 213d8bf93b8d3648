#pragma once

#include "core/search/hashing.h"
#include "core/search/monitor.h"
#include "core/sokoban/space/state_packing.h"

#include <algorithm>
#include <bit>

namespace sokosmith::sokoban::optimal {

/// Ranks the nodes of equal f by count-based novelty (Rosa and Lipovetzky, 2024). Depth first, one
/// bad push that no bound detects would cost every order of the harmless pushes after it. So a push
/// ranks worse each time that it is made again at the same stage of a solution. For one thread.
class TieBreaker {
public:
    /// How far a solution has got.
    struct Stage {
        search::Cost bound; ///< f
        int progress;       ///< From the GoalFiller.
        int wasteLeft;
    };

    explicit TieBreaker(search::Monitor& monitor)
        : seed_(search::mixBits(monitor.seed())), counts_(1 << slotBits, &monitor.memory()) {}

    /// From 0 to 255, the best first. It counts the push.
    int rank(const Stage& stage, SinglePush push) {
        constexpr int doublingCost = 2;
        constexpr int maxProgress = 200;
        std::uint64_t key = seed_ + stage.bound;
        for (const int part : {stage.progress << 8 | stage.wasteLeft, push.from << 16 | push.to})
            key = search::mixBits(key ^ part);
        std::uint16_t& count = counts_[static_cast<std::size_t>(key >> (64 - slotBits))];
        if (count < UINT16_MAX)
            ++count;
        return doublingCost * static_cast<int>(std::bit_width(count)) + maxProgress -
               std::clamp(stage.progress, 0, maxProgress);
    }

private:
    static constexpr int slotBits = 17;

    std::uint64_t seed_;
    std::pmr::vector<std::uint16_t> counts_;
};

} // namespace sokosmith::sokoban::optimal
