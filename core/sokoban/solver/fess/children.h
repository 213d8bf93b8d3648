#pragma once

#include "core/sokoban/solver/fess/blockers.h"
#include "core/sokoban/solver/fess/flow_tables.h"
#include "core/sokoban/solver/fess/packing_order.h"
#include "core/sokoban/solver/fess/strategy.h"
#include "core/sokoban/solver/fess/trapped.h"
#include "core/sokoban/solver/search_tree.h"

namespace sokosmith::sokoban {

struct Child {
    std::int64_t score = 0;
    PackedMove move;
    FeatureSet advisors = 0; ///< The advisors that could recommend this move.
    bool hopeless = false;   ///< Some box seems to be left without a target.

    bool operator<(const Child& other) const {
        return score != other.score ? score < other.score : move < other.move;
    }
};

using Children = std::pmr::vector<Child>;

/// Lists a position's children with their scores. A child's features are computed incrementally,
/// from its parent's and the cells round the moved box, so no child is built or flood-filled.
template <int Words>
class ChildLister {
public:
    using Bits = Bitboard<Words>;

    ChildLister(FlowTables<Words>& tables, const Strategy& strategy, PackingOrder<Words> packing,
                std::pmr::memory_resource& memory)
        : bitMaze_(tables.bitMaze), strategy_(strategy), ranking_(strategy.ranking),
          packing_(std::move(packing)),
          starts_(ranking_.uses(Unmoved) ? Bits::of(bitMaze_.maze.targets(reversed(bitMaze_.flow)))
                                         : Bits{}),
          hotspots_(ranking_.uses(Hotspots) ? tables.hotspots() : nullptr), blockers_(bitMaze_),
          children_(&memory) {}

    /// `tools.assignment` must hold the position's matching. `moved` is the box that moved last.
    Children& list(const Bits& boxes, const Bits& area, CellIndex moved, ThreadTools<Words>& tools,
                   search::Probe& probe) {
        children_.clear();
        measure(boxes, area, tools, probe.monitor());
        Bits active = bitMaze_.movable(boxes, area);
        if (bitMaze_.flow == Flow::Push && features_[Connectivity] > 1) {
            const Bits worth = boxesWorthPushing(bitMaze_, boxes, area);
            if (!worth.contains(active))
                probe.counters.count(search::Prune::Corral);
            active &= worth;
        }
        // Skip the box that moved last: two macro moves of one box in a row equal a single one.
        if (strategy_.macros && !thinsMoves && moved >= 0)
            active.reset(moved);
        if (ranking_.uses(Distance) && active.any())
            tools.assignment.computeExchangeCosts();
        for (int box = 0; box < std::ssize(tools.mover.boxes()); ++box) {
            const CellIndex from = tools.mover.boxes()[box];
            if (!active.test(from))
                continue;
            if constexpr (Words > maxSmallWords)
                probe.monitor().throwIfStopped();
            const std::size_t first = children_.size();
            listMovesOf(box, boxes - Bits::only(from), area, tools, probe.counters);
            if constexpr (thinsMoves)
                thin(first);
        }
        probe.counters.generated += children_.size();
        charge(Operation::FessWord, Words * (features_[Connectivity] + active.count()));
        return children_;
    }

    /// Of the position last listed.
    const Features& features() const { return features_; }

private:
    using PackingProgress = typename PackingOrder<Words>::PackingProgress;

    /// On the largest boards a position can have millions of macro moves.
    static constexpr bool thinsMoves = Words == maxWords;

    /// Keeps one box's best children, which begin at `first`. Its single steps come first and
    /// always stay, so that no position is lost.
    void thin(std::size_t first) {
        constexpr std::size_t singleSteps = 4;
        constexpr std::size_t maxKept = 64;
        if (children_.size() <= first + maxKept)
            return;
        const std::span<Child> own = std::span(children_).subspan(first);
        std::nth_element(own.begin() + singleSteps, own.begin() + maxKept, own.end());
        children_.resize(first + maxKept);
    }

    void measure(const Bits& boxes, const Bits& area, ThreadTools<Words>& tools,
                 search::Monitor& monitor) {
        const PackingProgress progress = packing_.progressOf(boxes);
        if (ranking_.uses(Trapped)) {
            const Bits fixed = strategy_.packedTrap
                                   ? (progress.stage->placed | progress.stage->next) & boxes
                                   : Bits{};
            // While boxes are being parked, only the parking cells count as exits, not the targets.
            const Bits& next = progress.stage->next;
            const Bits exits =
                (next.intersects(bitMaze_.targets) ? bitMaze_.targets | next : next) - fixed;
            features_[Trapped] = trappedBoxes(bitMaze_, tools.mover, boxes, area, fixed, exits,
                                              strategy_.scarceExits, monitor)
                                     .count();
        }
        tools.mover.place(boxes);
        tools.mover.obstacles().lift(-1);
        measurePacking(features_, progress, boxes);
        features_[Connectivity] = 1 + bitMaze_.countRegions(bitMaze_.floor - boxes - area);
        features_[RoomConnectivity] = tools.mover.obstacles().cutLoops();
        features_[Hotspots] = hotspots_ ? hotspots_->hotBoxes(boxes).count() : 0;
        features_[Unmoved] = (boxes & starts_).count();
        features_[Distance] = tools.assignment.total();
        features_[Blockers] =
            ranking_.uses(Blockers) ? blockers_.count(*progress.stage, boxes, area) : 0;
    }

    void measurePacking(Features& features, const PackingProgress& progress,
                        const Bits& boxes) const {
        features[Unpacked] = progress.stepsLeft;
        features[OutOfPlan] = (progress.stage->stranding & boxes).count();
        features[Approach] = ranking_.uses(Approach) ? progress.stage->nearestOf(boxes) : 0;
    }

    void listMovesOf(int box, const Bits& others, const Bits& area, ThreadTools<Words>& tools,
                     search::Counters& counters) {
        const std::span<const Stop> stops = tools.mover.stopsOf(
            box, area, bitMaze_.live - others, strategy_.macros ? BoxMover::anyDistance : 1);
        const Obstacles& obstacles = tools.mover.obstacles();
        const CellIndex from = stops[0].cell;
        const PackingProgress progress = packing_.progressOf(others);
        const Bits decisive = packing_.decisiveCells(others, progress);
        const Bits hot = hotspots_ ? hotspots_->hotBoxes(others) : Bits{};
        const Bits cold = others - hot;
        Features lifted = features_;
        measurePacking(lifted, progress, others);
        lifted[Connectivity] -= stops[0].regions - 1;
        lifted[Hotspots] = hot.count();
        lifted[Unmoved] -= starts_.test(from);
        lifted[Blockers] -= blockers_.way().test(from);
        charge(Operation::FessChild, stops.size());
        charge(Operation::FessChildWord, Words * stops.size());
        if (ranking_.uses(Distance))
            tools.assignment.lift(from);

        for (const Stop& stop : stops.subspan(1)) {
            if (!hasRoom(bitMaze_, others, stop.cell) &&
                !bitMaze_.targets.contains(frozenBoxes(bitMaze_, others | Bits::only(stop.cell)))) {
                counters.count(search::Prune::Freeze);
                continue;
            }
            Features child = lifted;
            if (decisive.test(stop.cell)) {
                const Bits boxes = others | Bits::only(stop.cell);
                measurePacking(child, packing_.progressOf(boxes), boxes);
            } else {
                child[OutOfPlan] += progress.stage->stranding.test(stop.cell);
                if (ranking_.uses(Approach))
                    child[Approach] =
                        std::min<int>(child[Approach], progress.stage->approach[stop.cell]);
            }
            child[Connectivity] += stop.regions - 1;
            child[Unmoved] += starts_.test(stop.cell);
            child[Blockers] = child[Unpacked] < features_[Unpacked]
                                  ? 0
                                  : child[Blockers] + blockers_.way().test(stop.cell);
            if (ranking_.uses(RoomConnectivity))
                child[RoomConnectivity] = obstacles.cutLoops() + obstacles.loopsCutBy(stop.cell);
            if (hotspots_)
                child[Hotspots] += hotspots_->addedBy(stop.cell, others, cold);
            if (ranking_.uses(Distance))
                child[Distance] = tools.assignment.totalWith(stop.cell);
            add(child, {from, stop.cell, stop.player}, stops[0].regions > 1);
        }
    }

    void add(const Features& child, const BoxMove& move, bool movesFence) {
        const bool hopeless = child[Distance] - features_[Distance] > 4 * CostTable::longest;
        const int noise = tieBreakNoise(
            bitMaze_.maze.boxKey(move.to) + bitMaze_.maze.playerKey(move.from), strategy_.seed, 3);
        children_.push_back({ranking_.score(child) + noise, PackedMove::of(move),
                             hopeless ? FeatureSet{0} : advisorsFor(child, movesFence), hopeless});
    }

    FeatureSet advisorsFor(const Features& child, bool movesFence) const {
        if (strategy_.advisors == 0 || child[Unpacked] > features_[Unpacked])
            return 0;
        int advisors = movesFence << Trapped;
        for (int feature = 0; feature < featureCount; ++feature)
            advisors |= (child[feature] < features_[feature]) << feature;
        if (child[Connectivity] > features_[Connectivity])
            advisors &= setOf({Unpacked, Approach, Distance, Blockers});
        return static_cast<FeatureSet>(advisors & strategy_.advisors);
    }

    const BitMaze<Words>& bitMaze_;
    const Strategy& strategy_;
    const Ranking& ranking_;
    PackingOrder<Words> packing_;
    Bits starts_;
    const HotspotMap<Words>* hotspots_;
    BlockerFinder<Words> blockers_;
    Features features_{};
    Children children_;
};

} // namespace sokosmith::sokoban
