#pragma once

#include "core/search/hash_index.h"
#include "core/sokoban/deadlock/corral_detector.h"
#include "core/sokoban/deadlock/matching.h"
#include "core/sokoban/solver/fess/box_mover.h"
#include "core/sokoban/solver/fess/feature_space.h"
#include "core/sokoban/solver/fess/novelty.h"
#include "core/sokoban/solver/fess/packing_order.h"
#include "core/sokoban/solver/fess/strategy.h"
#include "core/sokoban/solver/fess/unpacking.h"

namespace sokosmith::sokoban {

/// Finds a packing order by a backward search, as FESS does (Shoham and Schaeffer, 2020). It pulls
/// boxes off the solved board, and removes each box that reaches an unused starting cell. Any other
/// move parks a box. Parkings that put a box on a new cell come first, then those that make a new
/// pair of boxes.
template <int Words>
class PackingPlanner {
public:
    using Bits = Bitboard<Words>;

    /// `unpacking` is the maze of the flow opposite to the packing order's.
    PackingPlanner(const BitMaze<Words>& unpacking, const PackingStyle& style, std::uint64_t seed,
                   search::Monitor& monitor)
        : bitMaze_(unpacking), maze_(unpacking.maze), style_(style), seed_(seed), monitor_(monitor),
          packed_(Bits::of(maze_.targets(reversed(bitMaze_.flow)))),
          remoteness_(maze_, Obstacles(maze_), maze_.targets(reversed(bitMaze_.flow)),
                      reversed(bitMaze_.flow)),
          matching_(bitMaze_, monitor), mover_(maze_, bitMaze_.flow), nodes_(monitor.memory()),
          moves_(monitor.memory()), transpositions_(monitor.memory()), space_(monitor.memory()),
          seen_(maze_, monitor.memory()), ranked_(&monitor.memory()) {
        findStartAreas();
        bitMaze_.forEachStart(
            [&](CellIndex player) { visit({.boxes = packed_, .player = player}, nullptr); });
    }

    /// Expands one position; false once the packing order is as good as it will get. `corrals` is
    /// for the planner's own flow.
    bool advance(CorralDetector<Words>& corrals) {
        // 1. Stop once the board is empty, or the patience spent: a partial order still helps.
        if (nodes_[best_].boxes.none() || stalled_ > style_.patience)
            return false;
        // 2. In the feature cell whose turn it is, try moves until one gives a new position.
        const int featureCell = space_.nextFeatureCell();
        if (featureCell < 0)
            return false;
        const Work before = workDone();
        const std::int64_t bestScore = nodes_[best_].bestScore;
        while (!space_.isEmpty(featureCell) && !monitor_.stopped() &&
               !tryNext(featureCell, corrals)) {
        }
        stalled_ = nodes_[best_].bestScore < bestScore ? 0 : stalled_ + workDone() - before;
        return true;
    }

    PackingOrder<Words> packing() {
        std::vector<Move> moves;
        search::StateId root = best_;
        for (; nodes_[root].parent != search::noState; root = nodes_[root].parent)
            moves.push_back(nodes_[root].move);
        std::ranges::reverse(moves);
        Node node = nodes_[root];
        moves = ParkingTrimmer(bitMaze_, mover_, monitor_)
                    .trimmed(std::move(moves), packed_, node.player, workDone() + style_.patience);

        // Boxes that could all have left at once form one stage.
        PackingOrder<Words> packing{{{.placed = packed_}}};
        for (const Move& move : moves) {
            if (!(style_.layered && move.leaves && node.couldLeave.test(move.from))) {
                packing.stages.push_back({.stepsLeft = packing.stages.back().stepsLeft});
                if (style_.layered && move.leaves)
                    listMoves(node, bitMaze_.reach(node.boxes, node.player), 1);
            }
            node = after(node, move);
            packing.stages.back().placed = node.boxes;
            if (!node.boxes.test(move.from))
                packing.stages.back().next.set(move.from);
            ++packing.stages.back().stepsLeft;
        }
        if (node.boxes.any())
            packing.stages.push_back(
                {.next = node.boxes,
                 .stepsLeft = packing.stages.back().stepsLeft + node.boxes.count()});
        return packing;
    }

private:
    using Move = UnpackingMove;

    /// The upper bits of a queued move's rank. A move sinks to the next once it proves not to be
    /// that.
    enum class Tier : std::uint8_t { NewCell, NewPair, Plain };
    static constexpr int tierShift = 52;

    struct Node {
        Bits boxes;
        Bits used;       ///< The starting cells at which boxes have been removed.
        Bits leaving;    ///< The boxes that can leave now.
        Bits couldLeave; ///< The boxes that could have left when this layer began.
        CellIndex player = 0;
        search::StateId parent = search::noState;
        Move move{.from = -1, .to = -1, .leaves = true}; ///< That led here.
        std::uint32_t firstMove = 0;
        int parkings = 0;
        int featureCell = 0;
        std::int64_t bestScore = std::numeric_limits<std::int64_t>::max();
    };

    struct Ranked {
        std::uint64_t rank;
        Move move;
    };

    int remoteness(CellIndex cell) const { return std::min(remoteness_.from(cell), 255); }

    Node after(const Node& parent, const Move& move) const {
        Node node = parent;
        node.move = move;
        node.player = move.player;
        node.boxes.reset(move.from);
        (move.leaves ? node.used : node.boxes).set(move.to);
        node.parkings += !move.leaves;
        if (!(style_.layered && move.leaves && parent.couldLeave.test(move.from)))
            node.couldLeave = move.leaves ? parent.leaving : Bits{};
        return node;
    }

    /// Makes the feature cell's first move. False where that gave no new position.
    bool tryNext(int featureCell, CorralDetector<Words>& corrals) {
        charge(Operation::PlannerMove);
        FeatureSpace::Entry entry = space_.pop(featureCell);
        const Node& parent = nodes_[entry.node];
        const Move& move = moves_[entry.move];
        const PackedMove parking = PackedMove::of({move.from, move.to, move.player});
        const auto tier = static_cast<Tier>(entry.rank >> tierShift);
        // A node's first move is advised if it takes a box off the targets.
        const bool isAdvised = move.leaves || (entry.move == parent.firstMove &&
                                               packed_.test(move.from) > packed_.test(move.to));
        if (!isAdvised && tier != Tier::Plain &&
            !(tier == Tier::NewCell ? seen_.isNewCell(featureCell, parking)
                                    : seen_.isNewPair(featureCell, parent.boxes, parking))) {
            entry.rank += std::uint64_t{1} << tierShift;
            space_.push(featureCell, entry);
            return false;
        }
        Node node = after(parent, move);
        node.parent = entry.node;
        if ((!move.leaves && freezesOffTarget(bitMaze_, node.boxes, move.to)) ||
            !visit(node, &corrals))
            return false;
        if (!move.leaves) {
            seen_.noteCell(featureCell, parking);
            seen_.notePairs(featureCell, parent.boxes, parking);
        }
        return true;
    }

    bool hasMatching(const Bits& boxes, const Bits& used) {
        charge(Operation::PlannerBox, boxes.count() * (2 + Words / 4));
        return matching_.exists(boxes, used);
    }

    /// A root is not tested for deadlocks, and has no `corrals`.
    bool visit(Node fresh, CorralDetector<Words>* corrals) {
        charge(Operation::FessWord, 2 * Words);
        const Bits area = bitMaze_.reach(fresh.boxes, fresh.player);
        fresh.player = area.lowest();
        const std::uint64_t key = bitMaze_.keyOf(fresh.boxes) ^ maze_.playerKey(fresh.player);
        const auto same = [&](search::StateId id) {
            return nodes_[id].boxes == fresh.boxes && nodes_[id].player == fresh.player;
        };
        if (transpositions_.find(key, same) != search::noState)
            return false;
        if (corrals != nullptr && !fresh.move.leaves &&
            (!hasMatching(fresh.boxes, fresh.used) || corrals->isDead(fresh.boxes, area)))
            return false;
        fresh.firstMove = static_cast<std::uint32_t>(moves_.size());
        const auto id = static_cast<search::StateId>(nodes_.size());
        transpositions_.add(key, id);
        Node& node = nodes_.append(fresh);

        const int regions = bitMaze_.countRegions(bitMaze_.floor - node.boxes);
        const std::int64_t score =
            (std::int64_t{node.boxes.count()} << 14 | (node.boxes & packed_).count()) << 14 |
            regions;
        if (score < node.bestScore) {
            node.bestScore = score;
            node.featureCell = space_.featureCellAt(score, score);
            if (std::pair(score, node.parkings) <
                std::pair(nodes_[best_].bestScore, nodes_[best_].parkings))
                best_ = id;
        }
        listMoves(node, area, regions);
        charge(Operation::PlannerMove, ranked_.size());
        for (const Ranked& ranked : ranked_) {
            space_.push(node.featureCell,
                        {ranked.rank, id, static_cast<std::uint32_t>(moves_.size())});
            moves_.append(ranked.move);
        }
        return true;
    }

    void findStartAreas() {
        Bits open;
        for (const CellIndex cell : bitMaze_.live - packed_)
            if (style_.areaByArea && remoteness_.reaches(cell))
                open.set(cell);
        bitMaze_.forEachRegion(open, [&](CellIndex first) {
            startAreas_.push_back(flood(Bits::only(first), open, bitMaze_.stride) &
                                  bitMaze_.targets);
        });
        std::ranges::stable_sort(startAreas_, std::greater{}, &Bits::count);
        startAreas_.push_back(bitMaze_.targets);
    }

    Bits exitsFor(const Node& node) const {
        Bits unused;
        for (auto area = startAreas_.begin(); area != startAreas_.end() && unused.none(); ++area)
            unused = *area - node.used;
        int farthest = 0;
        for (const CellIndex start : unused)
            farthest = std::max(farthest, remoteness(start));
        Bits exits;
        for (const CellIndex start : unused)
            if (remoteness(start) >= std::min(farthest, style_.farEnough))
                exits.set(start);
        return exits;
    }

    void listMoves(Node& node, const Bits& area, int regions) {
        ranked_.clear();
        node.leaving = {};
        const Bits exits = exitsFor(node);
        Bits active = bitMaze_.movable(node.boxes, area);
        if (bitMaze_.flow == Flow::Push && regions > 1)
            active &= boxesWorthPushing(bitMaze_, node.boxes, area, false);
        active |= exits & node.boxes;
        mover_.place(node.boxes);
        for (int box = 0; box < std::ssize(mover_.boxes()); ++box) {
            const CellIndex from = mover_.boxes()[box];
            if (!active.test(from))
                continue;
            monitor_.throwIfStopped();
            const Bits others = node.boxes - Bits::only(from);
            const std::span<const Stop> stops =
                mover_.stopsOf(box, area, bitMaze_.live - others, BoxMover::anyDistance);
            charge(Operation::FessChild, stops.size() / 2);
            const int regionsWithout = regions + 1 - stops[0].regions;
            if (const Stop* exit = bestExit(stops, exits, others, node.used))
                addLeaving(node, stops, *exit, regionsWithout);
            else if (node.move.leaves || from != node.move.to)
                addParkings(stops, regionsWithout);
            if constexpr (Words == maxWords)
                keepBestMoves();
        }
        keepBestMoves();
    }

    void keepBestMoves() {
        constexpr std::size_t maxMoves = 160;
        const auto kept =
            ranked_.begin() + static_cast<std::ptrdiff_t>(std::min(ranked_.size(), maxMoves));
        // Ties are broken in full, so that every standard library keeps the same moves.
        const auto isBefore = [](const Ranked& one, const Ranked& other) {
            return std::tie(one.rank, one.move.from, one.move.to, one.move.player) <
                   std::tie(other.rank, other.move.from, other.move.to, other.move.player);
        };
        std::nth_element(ranked_.begin(), kept, ranked_.end(), isBefore);
        std::sort(ranked_.begin(), kept, isBefore);
        ranked_.erase(kept, ranked_.end());
    }

    /// A lexicographic rank of the arguments.
    static std::uint64_t rankOf(std::size_t boxes, int setback, int regions, int cutLoops,
                                int last) {
        const std::uint64_t major =
            (std::uint64_t{boxes} << 12 | std::min(setback, 4095)) << 8 | std::min(regions, 255);
        return (major << 18) + (std::min(cutLoops, 255) << 9) + last;
    }

    void addLeaving(Node& node, std::span<const Stop> stops, const Stop& exit, int regions) {
        const CellIndex from = stops[0].cell;
        node.leaving.set(from);
        const bool startsLayer = style_.layered && !node.couldLeave.test(from);
        ranked_.push_back(
            {rankOf(mover_.boxes().size() - 1, startsLayer, regions, mover_.obstacles().cutLoops(),
                    std::min(stepsOut(stops), 511) +
                        tieBreakNoise(maze_.boxKey(from), seed_, 1024)),
             {from, exit.cell, exit.steps == 0 ? node.player : exit.player, true}});
    }

    void addParkings(std::span<const Stop> stops, int regionsWithout) {
        const Obstacles& obstacles = mover_.obstacles();
        const CellIndex from = stops[0].cell;
        const auto stillPacked = static_cast<int>(std::ranges::count_if(
            mover_.boxes(), [&](CellIndex box) { return box != from && packed_.test(box); }));
        for (const Stop& stop : stops.subspan(1))
            ranked_.push_back(
                {rankOf(
                     mover_.boxes().size(), stillPacked + packed_.test(stop.cell),
                     regionsWithout + stop.regions - 1,
                     obstacles.cutLoops() + obstacles.loopsCutBy(stop.cell),
                     255 + remoteness(from) - remoteness(stop.cell) +
                         tieBreakNoise(maze_.boxKey(from) + maze_.playerKey(stop.cell), seed_, 16)),
                 {from, stop.cell, stop.player, false}});
    }

    /// How far the box has to go to leave the target area.
    int stepsOut(std::span<const Stop> stops) const {
        for (const Stop& stop : stops)
            if (remoteness(stop.cell) >= 2)
                return stop.steps;
        return 511;
    }

    /// The farthest exit that still leaves an exit for each other box, since far boxes are packed
    /// last.
    const Stop* bestExit(std::span<const Stop> stops, const Bits& exits, const Bits& others,
                         const Bits& used) {
        exits_.clear();
        for (const Stop& stop : stops)
            if (exits.test(stop.cell))
                exits_.push_back(&stop);
        while (!exits_.empty()) {
            const auto exit = std::ranges::max_element(
                exits_, {}, [&](const Stop* stop) { return remoteness(stop->cell); });
            monitor_.throwIfStopped();
            if (hasMatching(others, used | Bits::only((*exit)->cell)))
                return *exit;
            exits_.erase(exit);
        }
        return nullptr;
    }

    const BitMaze<Words>& bitMaze_;
    const Maze& maze_;
    PackingStyle style_;
    std::uint64_t seed_;
    search::Monitor& monitor_;
    Bits packed_;
    std::vector<Bits> startAreas_; ///< The starting cells, in the groups in which they are used.
    Distances remoteness_;
    TargetMatching<Words> matching_;
    BoxMover mover_;
    search::ChunkedArray<Node> nodes_;
    search::ChunkedArray<Move> moves_;
    search::HashIndex transpositions_;
    FeatureSpace space_;
    NoveltyTable<Words> seen_;
    std::pmr::vector<Ranked> ranked_;
    std::vector<const Stop*> exits_;
    search::StateId best_ = 0;
    Work stalled_ = 0;
};

} // namespace sokosmith::sokoban
