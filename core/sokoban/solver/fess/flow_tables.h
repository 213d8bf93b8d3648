#pragma once

#include "core/sokoban/deadlock/corral_detector.h"
#include "core/sokoban/heuristics/lane_assignment.h"
#include "core/sokoban/solver/fess/box_mover.h"
#include "core/sokoban/solver/fess/hotspots.h"
#include "core/sokoban/solver/search_tree.h"

#include <absl/container/flat_hash_map.h>

#include <memory>

namespace sokosmith::sokoban {

/// The tables for one level and one flow, shared by all threads.
template <int Words>
class FlowTables {
public:
    FlowTables(const Maze& maze, Flow flow, PlainCosts& plain, search::Monitor& monitor)
        : bitMaze(maze, flow), costs(plain), patterns(maze, monitor.memory()), monitor_(monitor) {}

    const BitMaze<Words> bitMaze;
    PlainCosts& costs;
    DeadlockPatterns<Words> patterns;

    /// Null on a level so large that the map would take seconds to build.
    const HotspotMap<Words>* hotspots() {
        const std::lock_guard lock(preparing_);
        if (!hotspots_ && bitMaze.maze.floor().size() < 1500)
            hotspots_.emplace(bitMaze, monitor_);
        return hotspots_ ? &*hotspots_ : nullptr;
    }

private:
    search::Monitor& monitor_;
    std::mutex preparing_;
    std::optional<HotspotMap<Words>> hotspots_;
};

/// One thread's scratch space and caches for one flow, lent to whichever search it is running.
template <int Words>
class ThreadTools {
public:
    using Bits = Bitboard<Words>;

    ThreadTools(FlowTables<Words>& tables, search::Monitor& monitor)
        : corrals(tables.bitMaze, tables.patterns, monitor),
          mover(tables.bitMaze.maze, tables.bitMaze.flow),
          assignment(tables.costs.get().targets(), monitor), bitMaze_(tables.bitMaze),
          plainCosts_(tables.costs.get()), monitor_(monitor),
          tableBytes_(sizeof(Lanes) * plainCosts_.width() * bitMaze_.maze.size()) {}

    CorralDetector<Words> corrals;
    BoxMover mover;
    LaneAssignment assignment;

    /// Runs the costly deadlock tests, and returns the one that fails, if any. If none does,
    /// `assignment` holds the position's minimum matching. `parentMatching` is the matching before
    /// `move`, or null at the start.
    std::optional<search::Prune> deadlockOf(const Bits& boxes, const Bits& area,
                                            const std::uint8_t* parentMatching, PackedMove move) {
        const Bits frozen = frozenBoxes(bitMaze_, boxes);
        if (!bitMaze_.targets.contains(frozen))
            return search::Prune::Freeze;
        if (parentMatching != nullptr)
            assignment.load(costsAround(frozen), parentMatching);
        if (parentMatching != nullptr ? !assignment.move(move.from, move.to)
                                      : !assignment.assign(costsAround(frozen), cellsOf(boxes)))
            return search::Prune::Matching;
        if (corrals.isDead(boxes, area))
            return search::Prune::Corral;
        return std::nullopt;
    }

    void recall(const Bits& boxes, const std::uint8_t* matching) {
        assignment.load(costsAround(frozenBoxes(bitMaze_, boxes)), matching);
    }

private:
    /// The costs with these boxes as walls, valid until the next call.
    const CostTable& costsAround(const Bits& frozen) {
        constexpr std::size_t maxTableBytes = std::size_t{512} << 10;
        if (frozen.none() || tableBytes_ > maxTableBytes)
            return plainCosts_;
        if (tables_.size() * tableBytes_ >
            std::min(monitor_.memory().limit() / 32, 64 * maxTableBytes))
            tables_.clear();
        const std::uint64_t key = bitMaze_.keyOf(frozen);
        credit_ += 2 * microsecond;
        if (const auto known = tables_.find(key);
            known != tables_.end() && Bits::of(known->second->frozen()) == frozen)
            return *known->second;
        // On a large level the frozen boxes change so often that new tables could take a third of
        // the time.
        if (spent_ > credit_)
            return plainCosts_;
        const Work before = workDone();
        auto fresh =
            std::make_unique<CostTable>(bitMaze_.maze, bitMaze_.flow, cellsOf(frozen), monitor_);
        spent_ += workDone() - before;
        const std::unique_ptr<CostTable>& table = tables_[key] = std::move(fresh);
        return *table;
    }

    const BitMaze<Words>& bitMaze_;
    const CostTable& plainCosts_;
    search::Monitor& monitor_;
    std::size_t tableBytes_;
    absl::flat_hash_map<std::uint64_t, std::unique_ptr<CostTable>> tables_;
    Work credit_ = 2 * millisecond; ///< For building tables.
    Work spent_ = 0;
};

} // namespace sokosmith::sokoban
