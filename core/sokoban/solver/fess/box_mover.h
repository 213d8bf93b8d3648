#pragma once

#include "core/sokoban/model/bit_maze.h"
#include "core/sokoban/model/work.h"

namespace sokosmith::sokoban {

/// Where a box can be left, and with the player on which of its sides.
struct Stop {
    CellIndex cell;
    CellIndex player;
    Sides sides;
    std::int8_t regions; ///< Into how many regions the box splits the floor around it.
    std::int16_t steps;
};

/// Lists macro moves: everywhere that one box can go while the others stand still.
class BoxMover {
public:
    static constexpr int anyDistance = maxBoxPathLength + 1;
    static_assert(anyDistance <= std::numeric_limits<decltype(Stop::steps)>::max());

    BoxMover(const Maze& maze, Flow flow) : flow_(flow), obstacles_(maze), seen_(maze.size()) {
        for (const Direction direction : allDirections)
            offsets_[index(direction)] = maze.offset(direction);
    }

    template <int Words>
    void place(const Bitboard<Words>& boxes) {
        boxes_.clear();
        for (const CellIndex box : boxes)
            boxes_.push_back(box);
        obstacles_.place(boxes_);
    }

    const std::vector<CellIndex>& boxes() const { return boxes_; }
    Obstacles& obstacles() { return obstacles_; }

    /// Lifts the box with this index and lists its stops, nearest first, starting with its own
    /// cell. The listing stops early at any cell of `enough`.
    template <int Words>
    std::span<const Stop> stopsOf(int box, const Bitboard<Words>& area,
                                  const Bitboard<Words>& allowed, int maxSteps,
                                  const Bitboard<Words>* enough = nullptr) {
        obstacles_.lift(box);
        const CellIndex from = boxes_[box];
        Sides reached = 0;
        for (int side = 0; side < 4; ++side)
            reached |= static_cast<Sides>(area.test(from + offsets_[side]) << side);
        stops_.assign(1, {from, from, reached, obstacles_.around(from).regions, 0});
        seen_[from] = reached;
        for (std::size_t i = 0; i < stops_.size() && stops_[i].steps < maxSteps; ++i) {
            const Stop stop = stops_[i];
            for (Sides rest = stop.sides; rest != 0; rest &= rest - 1) {
                const int side = std::countr_zero(rest);
                const int toPlayer = offsets_[side];
                const CellIndex next =
                    flow_ == Flow::Push ? stop.cell - toPlayer : stop.cell + toPlayer;
                if ((seen_[next] >> side & 1) != 0 || !allowed.test(next) ||
                    !obstacles_.isOpen(next + toPlayer))
                    continue;
                const Surroundings& around = obstacles_.around(next);
                seen_[next] |= around.joined[side];
                stops_.push_back({next, next + toPlayer, around.joined[side], around.regions,
                                  static_cast<std::int16_t>(stop.steps + 1)});
                if (enough != nullptr && enough->test(next)) {
                    maxSteps = 0;
                    break;
                }
            }
        }
        for (const Stop& stop : stops_)
            seen_[stop.cell] = 0;
        charge(Operation::Stop, 2 + stops_.size());
        return stops_;
    }

private:
    Flow flow_;
    std::array<int, 4> offsets_{};
    Obstacles obstacles_;
    std::vector<CellIndex> boxes_;
    std::vector<Sides> seen_;
    std::vector<Stop> stops_;
};

} // namespace sokosmith::sokoban
