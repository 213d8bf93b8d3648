#pragma once

#include "core/sokoban/solver/fess/feature_space.h"
#include "core/sokoban/solver/fess/pending_moves.h"

namespace sokosmith::sokoban {

/// Feature-space search, or FESS (Shoham and Schaeffer, 2020), by pushes or by pulls. It is
/// complete: it prunes no move that a solution could need, so running out of moves proves the level
/// unsolvable.
template <int Words>
class Fess {
public:
    using Bits = Bitboard<Words>;

    Fess(FlowTables<Words>& tables, const Strategy& strategy, PackingOrder<Words> packing,
         SearchTree& tree, search::Probe& probe)
        : tables_(tables), bitMaze_(tables.bitMaze), maze_(bitMaze_.maze), strategy_(strategy),
          tree_(tree), probe_(probe), memory_(probe.monitor().memory()),
          lister_(tables, strategy, std::move(packing), memory_), nodes_(memory_),
          storedMatchings_(LaneAssignment::bytesFor(static_cast<int>(maze_.boxes().size())),
                           memory_),
          pending_(maze_, strategy.novelty, memory_), transpositions_(memory_), space_(memory_) {}

    void start(ThreadTools<Words>& tools) {
        const Bits boxes = Bits::of(maze_.targets(reversed(bitMaze_.flow)));
        bitMaze_.forEachStart([&](CellIndex player) {
            visit({.boxes = boxes, .key = bitMaze_.keyOf(boxes)},
                  {search::noState, PackedMove::of({-1, -1, player})}, tools);
        });
    }

    /// Gives one feature cell its turn; false if there is nothing left to try.
    bool advance(ThreadTools<Words>& tools) {
        const int featureCell = space_.nextFeatureCell();
        if (featureCell < 0)
            return false;
        for (int tries = 0; tries < 32 && !space_.isEmpty(featureCell); ++tries)
            if (tryNext(featureCell, tools))
                break;
        probe_.counters.frontier = space_.size();
        return true;
    }

    /// Whether the newest position ends the search.
    bool arrived() const { return arrived_; }
    search::StateId best() const { return best_; }
    int leastLeft() const { return leastLeft_; }

    /// The hashes of the positions added since the caller last cleared this list.
    std::vector<std::uint64_t> newKeys;

private:
    struct Node {
        Bits boxes;
        std::uint64_t key = 0;                                             ///< Of the boxes alone.
        std::int64_t bestScore = std::numeric_limits<std::int64_t>::max(); ///< On the path to here.
        /// The feature cell of the best position on the path, so that a worse child opens no new
        /// cell.
        int featureCell = 0;
        int cost = 0;
        int depth = 0;
        std::int16_t player = 0;
        FeatureSet followed = 0; ///< The advisors that have had a move accepted.
    };

    /// Makes the feature cell's cheapest move. False where that gave no new position.
    bool tryNext(int featureCell, ThreadTools<Words>& tools) {
        // 1. Take the move, and queue its node's next one: a node has one move queued at a time.
        const FeatureSpace::Entry entry = space_.pop(featureCell);
        const PendingMove pending = pending_[entry.move];
        Node& parent = nodes_[entry.node];
        charge(Operation::FessChild, 2);
        if (pending.kind == PendingMove::PlainThenMore)
            queueOtherMoves(entry.node, entry.move, tools);
        else if (pending.kind != PendingMove::Last)
            enqueue(entry.node, firstValid(parent, entry.move + 1));

        // 2. Skip a free move that is no longer advised or novel. It is also queued as a plain
        // move.
        if (pending_.isNoLongerFree(pending, parent.followed, featureCell, parent.boxes))
            return false;

        // 3. Make it.
        const PackedMove move = pending.move;
        Node child = parent;
        child.boxes ^= Bits::only(move.from) ^ Bits::only(move.to);
        child.key ^= maze_.boxKey(move.from) ^ maze_.boxKey(move.to);
        child.cost = costOf(parent, pending);
        child.followed = 0;
        ++child.depth;
        if (!visit(child, {entry.node, move}, tools))
            return false;

        // 4. Only a child that is not dead uses up its advisors and its novelty, so that another
        // move can take the place of a dead one.
        parent.followed |= pending.advisors;
        pending_.noteAlive(pending, featureCell, parent.boxes);
        return true;
    }

    std::uint32_t firstValid(const Node& node, std::uint32_t pending) {
        while (
            pending_.isNoLongerFree(pending_[pending], node.followed, node.featureCell, node.boxes))
            ++pending;
        return pending;
    }

    int costOf(const Node& parent, const PendingMove& pending) const {
        return (strategy_.costsAddUp ? parent.cost : 0) + pending.cost();
    }

    void enqueue(search::StateId id, std::uint32_t pending) {
        const Node& node = nodes_[id];
        const std::uint64_t cost = std::min(costOf(node, pending_[pending]), 1023);
        space_.push(node.featureCell,
                    {cost << PendingMove::scoreBits | pending_[pending].score, id, pending});
    }

    /// Stores and expands a position, unless it is known or dead.
    bool visit(Node node, const SearchTree::Link& link, ThreadTools<Words>& tools) {
        if constexpr (Words > maxSmallWords)
            probe_.monitor().throwIfStopped();
        charge(Operation::FessNode);
        charge(Operation::FessWord, 2 * Words);
        // 1. Try to prune it, cheapest test first: learned patterns, the transposition table, and
        // then the matching and the corral search.
        if (arrived_ || matchesPattern(node.boxes, link.move))
            return false;
        const Bits area = bitMaze_.reach(node.boxes, link.move.player);
        node.player = static_cast<std::int16_t>(area.lowest());
        const std::uint64_t key = node.key ^ maze_.playerKey(node.player);
        const auto same = [&](search::StateId id) {
            return nodes_[id].player == node.player && nodes_[id].boxes == node.boxes;
        };
        if (transpositions_.find(key, same) != search::noState ||
            isDead(node.boxes, area, link, tools))
            return false;
        if (!probe_.expand())
            throw search::Interrupted{};

        // 2. Store it with its matching, which its children will update incrementally.
        const auto id = static_cast<search::StateId>(nodes_.size());
        transpositions_.add(key, id);
        tree_.links.append(link);
        newKeys.push_back(key);
        tools.assignment.store(storedMatchings_.append());
        arrived_ = node.boxes == bitMaze_.targets &&
                   (bitMaze_.flow == Flow::Push || area.test(maze_.player()));

        // 3. Compute its features and its children's. It moves to a new feature cell only if it is
        // the best on its path, so that a detour stays in the feature cell where it began.
        Children& children = lister_.list(node.boxes, area, link.move.to, tools, probe_);
        if (const std::int64_t score = strategy_.ranking.score(lister_.features());
            score < node.bestScore) {
            leastLeft_ = std::min(leastLeft_, sumOf(lister_.features(), strategy_.tasks));
            if (best_ == search::noState || score < nodes_[best_].bestScore)
                best_ = id;
            node.bestScore = score;
            node.featureCell = space_.featureCellAt(coordinatesOf(lister_.features()), score);
        }
        nodes_.append(node);
        report(node, link.move, tools);

        // 4. List its moves, the free ones first, and queue the first of them.
        const std::uint32_t first = pending_.size();
        pending_.addFree(children, node.featureCell, node.boxes);
        if (!children.empty()) {
            pending_.addPlain(children);
            enqueue(id, first);
        }
        return true;
    }

    bool matchesPattern(const Bits& boxes, PackedMove move) {
        if (move.to < 0 || tables_.patterns.find(boxes, move.player, move.to) == nullptr)
            return false;
        probe_.counters.count(search::Prune::Pattern);
        return true;
    }

    bool isDead(const Bits& boxes, const Bits& area, const SearchTree::Link& link,
                ThreadTools<Words>& tools) {
        const std::optional<search::Prune> deadlock = tools.deadlockOf(
            boxes, area, link.parent != search::noState ? storedMatchings_[link.parent] : nullptr,
            link.move);
        if (deadlock)
            probe_.counters.count(*deadlock);
        return deadlock.has_value();
    }

    std::uint64_t coordinatesOf(Features features) const {
        features[Distance] /= 4;
        std::uint64_t coordinates = 0;
        for (int feature = 0; feature < featureCount; ++feature)
            if ((strategy_.axes >> feature & 1) != 0)
                coordinates = coordinates * 4099 + features[feature];
        return coordinates;
    }

    void queueOtherMoves(search::StateId id, std::uint32_t last, ThreadTools<Words>& tools) {
        const Node& node = nodes_[id];
        tools.recall(node.boxes, storedMatchings_[id]);
        Children& children = lister_.list(node.boxes, bitMaze_.reach(node.boxes, node.player),
                                          tree_.links[id].move.to, tools, probe_);
        const std::uint32_t first = pending_.size();
        pending_.addRest(children, last);
        enqueue(id, first);
    }

    void report(const Node& node, PackedMove move, ThreadTools<Words>& tools) {
        probe_.counters.depth = std::max(probe_.counters.depth, node.depth);
        if (move.to >= 0 && probe_.wantsSample())
            probe_.sample(maze_.cellOf(move.to));
        if (const int distance = lister_.features()[Distance]; bitMaze_.flow == Flow::Push &&
                                                               !maze_.isSubproblem() &&
                                                               probe_.monitor().wantsBest(distance))
            probe_.monitor().offerBest(distance, maze_.boardWith(tools.mover.boxes(), move.player));
    }

    FlowTables<Words>& tables_;
    const BitMaze<Words>& bitMaze_;
    const Maze& maze_;
    const Strategy& strategy_;
    SearchTree& tree_;
    search::Probe& probe_;
    std::pmr::memory_resource& memory_;
    ChildLister<Words> lister_;
    search::ChunkedArray<Node> nodes_;
    search::RecordArray storedMatchings_; ///< By node.
    PendingMoves<Words> pending_;
    search::HashIndex transpositions_;
    FeatureSpace space_;
    int leastLeft_ = std::numeric_limits<int>::max();
    search::StateId best_ = search::noState;
    bool arrived_ = false;
};

} // namespace sokosmith::sokoban
