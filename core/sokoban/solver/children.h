#pragma once

#include "core/sokoban/solver/knowledge.h"
#include "core/sokoban/solver/plan.h"
#include "core/sokoban/solver/strategy.h"
#include "core/sokoban/solver/trail.h"
#include "core/sokoban/solver/trapped.h"

namespace sokosmith::sokoban {

struct Child {
    std::int64_t score = 0;
    PackedMove move;
    FeatureSet admirers = 0; ///< The advisors that could name this move.
    bool hopeless = false;   ///< It seems to leave some box no target.

    bool operator<(const Child& other) const {
        return score != other.score ? score < other.score : move < other.move;
    }
};

using Children = std::pmr::vector<Child>;

/// Lists a position's children with their scores. A child's features follow from its parent's and
/// from the spots around the moved box, so none is built or flooded.
template <int Words>
class ChildLister {
public:
    using Bits = Bitboard<Words>;

    ChildLister(Knowledge<Words>& knowledge, const Strategy& strategy, Plan<Words> plan,
                std::pmr::memory_resource& memory)
        : terrain_(knowledge.terrain), strategy_(strategy), ranking_(strategy.ranking),
          plan_(std::move(plan)),
          hotspots_(ranking_.uses(Hotspots) ? knowledge.hotspots() : nullptr), children_(&memory) {}

    /// `toolkit.prices` must hold the position's matching. `moved` is the box that moved last.
    Children& list(const Bits& boxes, const Bits& area, Spot moved, Toolkit<Words>& toolkit,
                   search::Probe& probe) {
        children_.clear();
        measure(boxes, area, toolkit, probe.monitor());
        Bits active = terrain_.movable(boxes, area);
        if (terrain_.flow == Flow::Push && features_[Regions] > 1) {
            const Bits worth = boxesWorthPushing(terrain_, boxes, area);
            if (!worth.contains(active))
                probe.counters.count(search::Prune::Corral);
            active &= worth;
        }
        // Wherever a macro move could take that box on to, the last one could have taken it.
        if (strategy_.macros && !thinsMoves && moved >= 0)
            active.reset(moved);
        if (ranking_.uses(Distance) && active.any())
            toolkit.prices.priceExchanges();
        for (int box = 0; box < std::ssize(toolkit.mover.boxes()); ++box) {
            const Spot from = toolkit.mover.boxes()[box];
            if (!active.test(from))
                continue;
            if constexpr (Words > mostSmallWords)
                probe.monitor().throwIfStopped();
            const std::size_t first = children_.size();
            listMovesOf(box, boxes - Bits::only(from), area, toolkit, probe.counters);
            if constexpr (thinsMoves)
                thin(first);
        }
        probe.counters.generated += children_.size();
        work_ += children_.size() + (ranking_.uses(Trapped) ? 8 : 2) * toolkit.mover.boxes().size();
        return children_;
    }

    /// Of the position last listed.
    const Features& features() const { return features_; }
    std::uint64_t work() const { return work_; }

private:
    using Standing = typename Plan<Words>::Standing;

    /// On the largest boards a position can have millions of macro moves.
    static constexpr bool thinsMoves = Words == mostWords;

    /// Keeps one box's best children, which begin at `first`. Its single steps come first and
    /// always stay, so that no position is lost.
    void thin(std::size_t first) {
        constexpr std::size_t singleSteps = 4;
        constexpr std::size_t mostKept = 64;
        if (children_.size() <= first + mostKept)
            return;
        work_ += children_.size() - first - mostKept;
        const std::span<Child> own = std::span(children_).subspan(first);
        std::nth_element(own.begin() + singleSteps, own.begin() + mostKept, own.end());
        children_.resize(first + mostKept);
    }

    void measure(const Bits& boxes, const Bits& area, Toolkit<Words>& toolkit,
                 search::Monitor& monitor) {
        const Standing standing = plan_.standingOf(boxes);
        if (ranking_.uses(Trapped)) {
            const Bits fixed = strategy_.packedTrap
                                   ? (standing.stage->placed | standing.stage->next) & boxes
                                   : Bits{};
            // While boxes are being parked, reaching a target says nothing.
            const Bits& next = standing.stage->next;
            const Bits exits =
                (next.intersects(terrain_.targets) ? terrain_.targets | next : next) - fixed;
            features_[Trapped] =
                trappedBoxes(terrain_, toolkit.mover, boxes, area, fixed, exits, monitor).count();
        }
        toolkit.mover.place(boxes);
        toolkit.mover.obstacles().lift(-1);
        measurePlan(features_, standing, boxes);
        features_[Regions] = 1 + terrain_.countRegions(terrain_.floor - boxes - area);
        features_[CutLoops] = toolkit.mover.obstacles().cutLoops();
        features_[Hotspots] = hotspots_ ? hotspots_->hotBoxes(boxes).count() : 0;
        features_[Distance] = toolkit.prices.total();
    }

    void measurePlan(Features& features, const Standing& standing, const Bits& boxes) const {
        features[Unpacked] = standing.stepsLeft;
        features[Strays] = (standing.stage->stranding & boxes).count();
        features[Approach] = ranking_.uses(Approach) ? standing.stage->nearestOf(boxes) : 0;
    }

    void listMovesOf(int box, const Bits& others, const Bits& area, Toolkit<Words>& toolkit,
                     search::Counters& counters) {
        const std::span<const Stop> stops = toolkit.mover.stopsOf(
            box, area, terrain_.live - others, strategy_.macros ? BoxMover::anyDistance : 1);
        const Obstacles& obstacles = toolkit.mover.obstacles();
        const Spot from = stops[0].spot;
        const Standing standing = plan_.standingOf(others);
        const Bits decisive = plan_.decisiveSpots(others, standing);
        const Bits hot = hotspots_ ? hotspots_->hotBoxes(others) : Bits{};
        const Bits cold = others - hot;
        Features lifted = features_;
        measurePlan(lifted, standing, others);
        lifted[Regions] -= stops[0].regions - 1;
        lifted[Hotspots] = hot.count();
        if (ranking_.uses(Distance))
            toolkit.prices.lift(from);

        for (const Stop& stop : stops.subspan(1)) {
            if (!hasRoom(terrain_, others, stop.spot) &&
                !terrain_.targets.contains(frozenBoxes(terrain_, others | Bits::only(stop.spot)))) {
                counters.count(search::Prune::Freeze);
                continue;
            }
            Features child = lifted;
            if (decisive.test(stop.spot)) {
                const Bits boxes = others | Bits::only(stop.spot);
                measurePlan(child, plan_.standingOf(boxes), boxes);
            } else {
                child[Strays] += standing.stage->stranding.test(stop.spot);
                if (ranking_.uses(Approach))
                    child[Approach] =
                        std::min<int>(child[Approach], standing.stage->approach[stop.spot]);
            }
            child[Regions] += stop.regions - 1;
            if (ranking_.uses(CutLoops))
                child[CutLoops] = obstacles.cutLoops() + obstacles.loopsCutBy(stop.spot);
            if (hotspots_)
                child[Hotspots] += hotspots_->addedBy(stop.spot, others, cold);
            if (ranking_.uses(Distance))
                child[Distance] = toolkit.prices.totalWith(stop.spot);
            add(child, {from, stop.spot, stop.player}, stops[0].regions > 1);
        }
    }

    void add(const Features& child, const BoxMove& move, bool movesFence) {
        const bool hopeless = child[Distance] - features_[Distance] > 4 * CostTable::longest;
        const int blurring = blur(
            terrain_.maze.boxKey(move.to) + terrain_.maze.playerKey(move.from), strategy_.seed, 3);
        children_.push_back({ranking_.score(child) + blurring, PackedMove::of(move),
                             hopeless ? FeatureSet{0} : admirersOf(child, movesFence), hopeless});
    }

    FeatureSet admirersOf(const Features& child, bool movesFence) const {
        if (strategy_.advisors == 0 || child[Unpacked] > features_[Unpacked])
            return 0;
        int admirers = movesFence << Trapped;
        for (int feature = 0; feature < featureCount; ++feature)
            admirers |= (child[feature] < features_[feature]) << feature;
        if (child[Regions] > features_[Regions])
            admirers &= setOf({Unpacked, Approach, Distance});
        return static_cast<FeatureSet>(admirers & strategy_.advisors);
    }

    const Terrain<Words>& terrain_;
    const Strategy& strategy_;
    const Ranking& ranking_;
    Plan<Words> plan_;
    const HotspotMap<Words>* hotspots_;
    Features features_{};
    Children children_;
    std::uint64_t work_ = 0;
};

} // namespace sokosmith::sokoban
