#pragma once

#include "core/search/hash_index.h"
#include "core/sokoban/deadlock/corral_search.h"

namespace sokosmith::sokoban {

/// Corral deadlock detection: finds the corrals of a position that can never be opened, and learns
/// each as a deadlock pattern (compare the pattern searches of Junghanns and Schaeffer, 2001). It
/// caches its answers, and gives an undecided corral a larger budget the more often it recurs.
template <int Words>
class CorralDetector {
public:
    using Bits = Bitboard<Words>;

    CorralDetector(const BitMaze<Words>& bitMaze, DeadlockPatterns<Words>& patterns,
                   search::Monitor& monitor)
        : bitMaze_(bitMaze), patterns_(patterns), search_(bitMaze, patterns, monitor),
          cases_(monitor.memory()), index_(monitor.memory()) {}

    bool isDead(const Bits& boxes, const Bits& area) {
        const Bits closed = bitMaze_.floor - boxes - area;
        if (closed.none())
            return false;
        const CellIndex player = area.lowest();
        const Bits stuck = boxes - bitMaze_.movable(boxes, area);
        int corrals = 0;
        for (Bits unseen = closed; unseen.any(); ++corrals) {
            const Bits inside = flood(Bits::only(unseen.lowest()), unseen, bitMaze_.stride);
            unseen -= inside;
            if (isDeadAlone(fenceOf(inside, boxes, stuck), player))
                return true;
        }
        if (corrals == 1)
            return false;
        // Test adjacent corrals together too, since opening one may close another for good.
        const Bits fences = fenceOf(closed, boxes, stuck);
        for (Bits unseen = closed; unseen.any();) {
            const Bits group = flood(Bits::only(unseen.lowest()), closed | fences, bitMaze_.stride);
            unseen -= group;
            if (isDeadAlone(group & boxes, player))
                return true;
        }
        return false;
    }

private:
    static constexpr int firstBudget = 40;
    static constexpr int lastBudget = 40 << 10;

    /// A cache entry. A collision of keys can only hide a deadlock, since the pattern is checked
    /// against the position before it is used.
    struct CacheEntry {
        std::uint64_t key = 0;
        const DeadlockPattern<Words>* proof = nullptr;
        int requests = 0;
        int budget = 0; ///< Of the last search; above lastBudget if no more are worth making.
    };

    Bits fenceOf(const Bits& inside, const Bits& boxes, const Bits& stuck) const {
        const Bits fence = bitMaze_.beside(inside) & boxes;
        return flood(fence, fence | stuck, bitMaze_.stride);
    }

    bool isDeadAlone(const Bits& boxes, CellIndex player) {
        if (bitMaze_.targets.contains(boxes))
            return false;
        CacheEntry& known = caseOf(boxes, player);
        if (known.proof != nullptr)
            return known.proof->matches(boxes, player);
        // A large corral is costly to search and seldom recurs, so wait until it comes up a second
        // time.
        if (known.budget == 0 && known.requests++ == 0 && boxes.count() > 12)
            return false;
        if (known.budget >= lastBudget || ++known.requests * 4 <= known.budget)
            return false;
        known.budget = std::max(firstBudget, known.budget * 4);
        for (const CellIndex box : boxes)
            if ((known.proof = patterns_.find(boxes, player, box)) != nullptr)
                return true;
        const CorralResult result = search_.run(boxes, player, known.budget);
        if (result == CorralResult::Opens)
            known.budget = lastBudget;
        if (result == CorralResult::Dead)
            known.proof = patterns_.add(minimizedPattern(boxes, player));
        return result == CorralResult::Dead;
    }

    CacheEntry& caseOf(const Bits& boxes, CellIndex player) {
        const std::uint64_t key =
            bitMaze_.keyOf(boxes) ^ bitMaze_.maze.playerKey(bitMaze_.reach(boxes, player).lowest());
        const search::StateId id =
            index_.find(key, [&](search::StateId other) { return cases_[other].key == key; });
        if (id != search::noState)
            return cases_[id];
        index_.add(key, static_cast<search::StateId>(cases_.size()));
        return cases_.append({.key = key});
    }

    /// Minimizes the pattern: drops each box without which the rest are still deadlocked.
    DeadlockPattern<Words> minimizedPattern(const Bits& all, CellIndex player) {
        const int budget = search_.size() * 2 + 8;
        Bits needed = all;
        for (const CellIndex box : all)
            if (const Bits rest = needed - Bits::only(box);
                search_.run(rest, player, budget) == CorralResult::Dead)
                needed = rest;
        return {needed, bitMaze_.reach(needed, player)};
    }

    const BitMaze<Words>& bitMaze_;
    DeadlockPatterns<Words>& patterns_;
    CorralSearch<Words> search_;
    search::ChunkedArray<CacheEntry> cases_;
    search::HashIndex index_;
};

} // namespace sokosmith::sokoban
