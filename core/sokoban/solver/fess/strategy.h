#pragma once

#include "core/sokoban/model/maze.h"
#include "core/sokoban/model/work.h"

#include <initializer_list>
#include <limits>
#include <optional>

namespace sokosmith::sokoban {

/// What a search measures in a position. Less is always better.
enum Feature : std::uint8_t {
    Unpacked,         ///< Steps of the packing order that are still to do.
    Connectivity,     ///< Separate free regions.
    RoomConnectivity, ///< Cycles round walls that boxes cut: blocked links between rooms.
    OutOfPlan,        ///< Boxes that the packing order's next placements would strand.
    Hotspots,         ///< Boxes that stand between another box and the targets.
    Approach, ///< The distance from the nearest spare box to the packing order's next cells.
    Distance, ///< The cheapest matching of boxes to targets, in single steps.
    Trapped,  ///< Boxes left after taking off, one by one, all that can go to a target.
    Blockers, ///< Boxes in the way of the cheapest delivery to the packing order's next cells.
    Unmoved,  ///< Boxes on the cells where this flow starts them.
};
inline constexpr int featureCount = 10;

using Features = std::array<int, featureCount>;

/// A bit for each feature.
using FeatureSet = std::uint16_t;
static_assert(featureCount <= std::numeric_limits<FeatureSet>::digits);

constexpr FeatureSet setOf(std::initializer_list<Feature> features) {
    int set = 0;
    for (const Feature feature : features)
        set |= 1 << feature;
    return static_cast<FeatureSet>(set);
}

constexpr int sumOf(const Features& features, FeatureSet set) {
    int sum = 0;
    for (int feature = 0; feature < featureCount; ++feature)
        sum += (set >> feature & 1) * features[feature];
    return sum;
}

/// Combines features into one score that orders positions lexicographically.
class Ranking {
public:
    constexpr Ranking(std::initializer_list<Feature> order) {
        std::int64_t weight = 1;
        for (auto feature = std::rbegin(order); feature != std::rend(order); ++feature) {
            weights_[*feature] = weight;
            weight *= *feature == Distance ? 4096 : 64;
        }
    }

    /// Prefers boxes far from the targets, where they leave room to pack.
    constexpr Ranking spreading() const {
        Ranking reversed = *this;
        reversed.weights_[Distance] = -weights_[Distance];
        return reversed;
    }

    constexpr bool uses(Feature feature) const { return weights_[feature] != 0; }

    constexpr std::int64_t score(const Features& features) const {
        std::int64_t sum = 0;
        for (int feature = 0; feature < featureCount; ++feature)
            sum += weights_[feature] * features[feature];
        return sum;
    }

private:
    std::array<std::int64_t, featureCount> weights_{};
};

/// How a packing order is made.
struct PackingStyle {
    /// The planner removes a box at a starting cell that is at least this far from every target, or
    /// else at the farthest unused one.
    int farEnough = 100;
    bool layered = true; ///< Placements that do not hinder each other may come in any order.
    /// The planner uses up the largest area of starting cells before it turns to the next.
    /// Otherwise boxes that must cross the targets and be parked beyond them would count as ready
    /// to pack.
    bool areaByArea = false;
    Work patience = 20 * millisecond; ///< The planner stops after this much work with no gain.
};

/// Which moves cost nothing because they are novel in their feature cell.
enum class Novelty : std::uint8_t {
    None,
    Singles,    ///< The first generated move that puts a box on a given cell.
    Graded,     ///< Those and, at half cost, the first generated move that makes a given pair.
    TriedPairs, ///< The first move that makes a given pair of boxes and is not dead.
    /// The first move that puts a box on a given cell among given neighbours, and is not dead.
    Neighbours,
};

/// The settings of one feature-space search.
struct Strategy {
    Flow flow = Flow::Push;
    /// Without a packing order, `Unpacked` counts the boxes off targets, and `Approach` and
    /// `Blockers` must not be used.
    std::optional<PackingStyle> packing;
    Ranking ranking{Unpacked, Connectivity, Distance};
    FeatureSet axes = 0; ///< Of the feature space.
    /// Each advisor recommends the best move that improves its feature, and that move costs
    /// nothing. `Trapped` is too costly to compute for each child, so its advisor recommends the
    /// best move of a box in a corral's fence.
    FeatureSet advisors = 0;
    Novelty novelty = Novelty::TriedPairs;
    bool macros = true;       ///< A move takes a box any distance, not just one step.
    bool costsAddUp = false;  ///< Move costs add up along a path; else only the last counts.
    bool packedTrap = true;   ///< `Trapped` leaves the packed boxes where they are.
    bool scarceExits = false; ///< `Trapped` takes only one box off at each target.
    /// If not 0, adds noise to the last feature and to the packing order's ties.
    std::uint64_t seed = 0;
    /// The features whose sum measures how much the search has left to do.
    FeatureSet tasks = setOf({Unpacked});
    /// The search gives up after this much work in which that sum has not fallen.
    Work patience = std::numeric_limits<Work>::max();
};

/// A number below `bound` that is fixed by `key` and `seed`, and is 0 for the seed 0.
constexpr int tieBreakNoise(std::uint64_t key, std::uint64_t seed, int bound) {
    return static_cast<int>((key * seed >> 32) * bound >> 32);
}

} // namespace sokosmith::sokoban
