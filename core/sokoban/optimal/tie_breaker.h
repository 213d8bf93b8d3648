#pragma once

#include "core/search/hashing.h"
#include "core/search/monitor.h"
#include "core/sokoban/space/state_packing.h"

#include <algorithm>
#include <bit>

namespace sokosmith::sokoban::optimal {

/// Ranks the nodes of equal f. For one thread.
class TieBreaker {
public:
    enum class Rule : std::uint8_t {
        /// Count-based novelty (Rosa and Lipovetzky, 2024). Depth first, one bad push that no bound
        /// detects would cost every order of the harmless pushes after it. So a push ranks worse
        /// each time that it is made again at the same stage of a solution.
        Novelty,
        /// Depth first, by the most progress on the node's path.
        Progress,
    };

    /// How far a solution has got.
    struct Stage {
        search::Cost bound; ///< f
        int progress;       ///< From the GoalFiller.
        int wasteLeft;
    };

    TieBreaker(Rule rule, int variety, search::Monitor& monitor)
        : rule_(rule), seed_(search::mixBits(monitor.seed()) + variety),
          counts_(&monitor.memory()) {}

    /// The progress that the children of a node with this rank inherit. The root's rank is 0.
    int carriedProgress(int rank) const {
        return rule_ == Rule::Progress && rank > 0 ? maxProgress + 1 - rank : 0;
    }

    /// From 1 to 255, the best first. It counts the push.
    int rank(const Stage& stage, SinglePush push) {
        constexpr int doublingCost = 2;
        const int byProgress = maxProgress + 1 - std::clamp(stage.progress, 0, maxProgress);
        if (rule_ == Rule::Progress)
            return byProgress;
        counts_.resize(1 << slotBits);
        std::uint64_t key = seed_ + stage.bound;
        for (const int part : {stage.progress << 8 | stage.wasteLeft, push.from << 16 | push.to})
            key = search::mixBits(key ^ part);
        std::uint16_t& count = counts_[static_cast<std::size_t>(key >> (64 - slotBits))];
        if (count < UINT16_MAX)
            ++count;
        return doublingCost * static_cast<int>(std::bit_width(count)) + byProgress;
    }

private:
    static constexpr int slotBits = 17;
    static constexpr int maxProgress = 200;

    Rule rule_;
    std::uint64_t seed_;
    std::pmr::vector<std::uint16_t> counts_;
};

} // namespace sokosmith::sokoban::optimal
