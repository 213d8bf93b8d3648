#pragma once

#include "core/search/monitor.h"
#include "core/sokoban/model/terrain.h"

namespace sokosmith::sokoban {

/// The order in which to fill the targets, with the spots where boxes must wait on the way.
template <int Words>
struct Plan {
    using Bits = Bitboard<Words>;

    static constexpr int farOff = 63;

    struct Stage {
        Bits placed; ///< The stage has begun once all of these hold boxes.
        Bits next;   ///< To fill during it, in any order.
        int stepsLeft = 0;
        Bits stranding; ///< Where a box would be of no use once `next` is filled.
        std::vector<std::uint8_t> approach; ///< By spot: the steps to `next`, up to farOff.

        int nearestOf(const Bits& boxes) const {
            int nearest = next.any() ? farOff : 0;
            for (const Spot box : boxes - placed - next)
                nearest = std::min<int>(nearest, approach[box]);
            return nearest;
        }
    };

    struct Standing {
        const Stage* stage;
        int stepsLeft;
    };

    /// All targets in any order.
    static Plan unordered(const Bits& targets) {
        return {{{.placed = targets}, {.next = targets, .stepsLeft = targets.count()}}};
    }

    /// Fills in each stage's `approach` and `stranding`.
    void survey(const Maze& maze, Flow flow, search::Monitor& monitor) {
        Distances distances;
        for (std::size_t i = 0; i < stages.size(); ++i) {
            monitor.throwIfStopped();
            Stage& stage = stages[i];
            distances.measure(maze, Obstacles(maze, spotsOf(stage.placed)), spotsOf(stage.next),
                              flow);
            stage.approach.reserve(maze.size());
            for (Spot spot = 0; spot < maze.size(); ++spot)
                stage.approach.push_back(
                    static_cast<std::uint8_t>(std::min(distances.from(spot), farOff)));
            if (i == 0 || i + 1 == stages.size())
                continue;
            Stage& earlier = stages[i + 1];
            for (const Spot spot : maze.floor())
                if (!distances.reaches(spot))
                    earlier.stranding.set(spot);
            earlier.stranding -= stage.placed | earlier.placed;
        }
    }

    /// The memory that it takes once surveyed.
    std::size_t bytes(const Maze& maze) const {
        return stages.size() * (sizeof(Stage) + maze.size());
    }

    Standing standingOf(const Bits& boxes) const {
        const Stage* stage = stages.data();
        while (!boxes.contains(stage->placed))
            ++stage;
        return {stage, stage->stepsLeft - (stage->next & boxes).count()};
    }

    /// The spots on which one more box could change the standing.
    Bits decisiveSpots(const Bits& boxes, const Standing& standing) const {
        Bits spots = standing.stage->next;
        for (const Stage* stage = stages.data(); stage != standing.stage; ++stage)
            if (const Bits missing = stage->placed - boxes; missing == Bits::only(missing.lowest()))
                spots |= missing;
        return spots;
    }

    std::vector<Stage> stages; ///< The last stage first; the first has nothing placed.
};

} // namespace sokosmith::sokoban
