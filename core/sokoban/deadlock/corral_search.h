#pragma once

#include "core/search/monitor.h"
#include "core/sokoban/deadlock/freeze.h"
#include "core/sokoban/deadlock/patterns.h"
#include "core/sokoban/deadlock/pi_corral.h"
#include "core/sokoban/model/work.h"

namespace sokosmith::sokoban {

enum class CorralResult : std::uint8_t { Opens, Dead, Unknown };

/// Searches for a way to open a corral, with only the corral's own boxes on the board. A box that
/// no longer fences anything is removed too. Removing boxes only makes a level easier, so a search
/// that runs out of moves proves a deadlock.
template <int Words>
class CorralSearch {
public:
    using Bits = Bitboard<Words>;

    CorralSearch(const BitMaze<Words>& bitMaze, const DeadlockPatterns<Words>& patterns,
                 search::Monitor& monitor)
        : bitMaze_(bitMaze), patterns_(patterns), monitor_(monitor), states_(monitor.memory()),
          slots_(&monitor.memory()) {}

    /// Looks at no more than about `budget` positions.
    CorralResult run(const Bits& boxes, CellIndex player, int budget) {
        states_.truncate(0);
        open_.clear();
        slots_.assign(std::bit_ceil(static_cast<unsigned>(budget) * 2), 0);
        if (opensWith(boxes, player))
            return CorralResult::Opens;
        while (!open_.empty()) {
            std::ranges::pop_heap(open_);
            const State& state = states_[open_.back().state];
            open_.pop_back();
            const Bits worth = bitMaze_.flow == Flow::Push
                                   ? boxesWorthPushing(bitMaze_, state.boxes, state.area, false)
                                   : state.boxes;
            for (const Direction direction : allDirections)
                for (const CellIndex box :
                     bitMaze_.movable(state.boxes, state.area, direction) & worth) {
                    if (size() >= budget || (moves_ % 64 == 0 && monitor_.stopped()))
                        return CorralResult::Unknown;
                    if (opensByMoving(state.boxes, box, bitMaze_.maze.offset(direction)))
                        return CorralResult::Opens;
                }
        }
        return CorralResult::Dead;
    }

    /// How many positions the last run stored.
    int size() const { return static_cast<int>(states_.size()); }

private:
    struct State {
        Bits boxes;
        Bits area;
    };

    struct Waiting {
        int priority;
        std::uint32_t state;

        friend auto operator<=>(const Waiting&, const Waiting&) = default;
    };

    bool opensByMoving(const Bits& before, CellIndex box, int offset) {
        ++moves_;
        charge(Operation::CorralMove, 1 + Words / 8);
        const CellIndex to = box + offset;
        const CellIndex player = bitMaze_.flow == Flow::Push ? box : to + offset;
        const Bits boxes = before ^ Bits::only(box) ^ Bits::only(to);
        if (freezesOffTarget(bitMaze_, boxes, to) || patterns_.find(boxes, player, to) != nullptr)
            return false;
        return opensWith(boxes, player);
    }

    /// Returns whether the corral is open in this position. If not, queues the position unless it
    /// is known.
    bool opensWith(Bits boxes, CellIndex player) {
        Bits area = bitMaze_.reach(boxes, player);
        const Bits inside = bitMaze_.floor - boxes - area;
        if (inside.none())
            return true;
        if (const Bits loose = bitMaze_.movable(boxes, area) - bitMaze_.beside(inside);
            loose.any()) {
            boxes -= loose;
            area |= loose;
        }
        if (bitMaze_.targets.contains(boxes))
            return true;
        const std::size_t mask = slots_.size() - 1;
        std::size_t slot = static_cast<std::size_t>(bitMaze_.keyOf(boxes) ^
                                                    bitMaze_.maze.playerKey(area.lowest())) &
                           mask;
        for (; slots_[slot] != 0; slot = (slot + 1) & mask)
            if (const State& known = states_[slots_[slot] - 1];
                known.boxes == boxes && known.area == area)
                return false;
        const int priority =
            -(boxes - bitMaze_.targets).count() * 8 - boxes.count() * 8 - inside.count();
        open_.push_back({priority, static_cast<std::uint32_t>(states_.size())});
        std::ranges::push_heap(open_);
        states_.append({boxes, area});
        slots_[slot] = static_cast<std::uint32_t>(states_.size());
        return false;
    }

    const BitMaze<Words>& bitMaze_;
    const DeadlockPatterns<Words>& patterns_;
    search::Monitor& monitor_;
    search::ChunkedArray<State> states_;
    std::pmr::vector<std::uint32_t> slots_; ///< A hash table of state indices plus one.
    std::vector<Waiting> open_;
    std::uint64_t moves_ = 0;
};

} // namespace sokosmith::sokoban
