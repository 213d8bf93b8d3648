#pragma once

#include "core/sokoban/model/work.h"
#include "core/sokoban/solver/fess/packing_order.h"

namespace sokosmith::sokoban {

/// The `Blockers` feature, a relaxed plan for one box (compare Hoffmann and Nebel, 2001). It finds
/// the cheapest way for any spare box to reach the stage's next cells, where placed boxes are walls
/// and the other boxes only add cost. The boxes on that way are the ones to move first.
template <int Words>
class BlockerFinder {
public:
    using Bits = Bitboard<Words>;
    using Stage = typename PackingOrder<Words>::Stage;

    /// What count() gives where no box can come at all.
    static constexpr int noWay = 30;

    explicit BlockerFinder(const BitMaze<Words>& bitMaze) : bitMaze_(bitMaze) {}

    /// A box that the player cannot get to counts as one more.
    int count(const Stage& stage, const Bits& boxes, const Bits& area) {
        way_ = {};
        if (stage.next.none())
            return 0;
        const int first = search(stage, boxes, area);
        if (first < 0)
            return noWay;
        for (int state = first; state >= 0; state = following_[state]) {
            way_.set(state / 4);
            way_.set(standFor(state));
        }
        way_.reset(originOf(first));
        return std::min(noWay, (way_ & boxes).count() + isShutOff(first, boxes, area));
    }

    /// The cells that the box and the player use on the way that count() last found.
    const Bits& way() const { return way_; }

private:
    static constexpr int boxCost = 8;

    // A state is four times a box's cell after a step, plus the side that the player is then on.
    int toPlayer(int state) const { return bitMaze_.maze.offset(allDirections[state % 4]); }
    CellIndex originOf(int state) const {
        return state / 4 + (bitMaze_.flow == Flow::Push ? 1 : -1) * toPlayer(state);
    }
    CellIndex standFor(int state) const {
        return state / 4 + (bitMaze_.flow == Flow::Push ? 2 : 1) * toPlayer(state);
    }

    bool isShutOff(int state, const Bits& boxes, const Bits& area) const {
        const CellIndex player = originOf(state) + toPlayer(state);
        return !area.test(player) && !boxes.test(player);
    }

    /// Dijkstra's algorithm, backwards from the next cells. Returns the way's first state, or -1.
    int search(const Stage& stage, const Bits& boxes, const Bits& area) {
        const std::size_t states = 4 * static_cast<std::size_t>(bitMaze_.maze.size());
        costs_.assign(states, unreached);
        following_.resize(states);
        for (std::vector<int>& bucket : buckets_)
            bucket.clear();
        waiting_ = 0;
        const Bits open = bitMaze_.floor - stage.placed;
        const Bits spare = boxes - stage.placed - stage.next;
        for (const CellIndex cell : stage.next - boxes)
            for (int state = 4 * cell; state < 4 * cell + 4; ++state)
                if (open.test(cell + toPlayer(state)))
                    offer(state, 0, -1);

        int first = -1;
        int least = unreached;
        for (int reached = 0; waiting_ > 0 && reached < least; ++reached)
            for (std::vector<int>& bucket = buckets_[reached % buckets_.size()]; !bucket.empty();
                 --waiting_) {
                const int state = bucket.back();
                bucket.pop_back();
                const CellIndex origin = originOf(state);
                if (costs_[state] != reached || !open.test(origin) || !open.test(standFor(state)))
                    continue;
                charge(Operation::BlockerState);
                const int cost = reached + 1 + boxCost * boxes.test(standFor(state));
                if (const int total = cost + boxCost * isShutOff(state, boxes, area);
                    spare.test(origin) && total < least) {
                    least = total;
                    first = state;
                }
                for (Sides rest = stage.joined[origin][state % 4]; rest != 0; rest &= rest - 1)
                    offer(4 * origin + std::countr_zero(rest), cost + boxCost * boxes.test(origin),
                          state);
            }
        return first;
    }

    void offer(int state, int cost, int following) {
        if (cost >= costs_[state])
            return;
        costs_[state] = cost;
        following_[state] = following;
        buckets_[cost % buckets_.size()].push_back(state);
        ++waiting_;
    }

    static constexpr int unreached = std::numeric_limits<int>::max();

    const BitMaze<Words>& bitMaze_;
    Bits way_;
    std::vector<int> costs_;                            ///< By state.
    std::vector<int> following_;                        ///< By state.
    std::array<std::vector<int>, 4 * boxCost> buckets_; ///< By cost, in a ring.
    int waiting_ = 0;
};

} // namespace sokosmith::sokoban
