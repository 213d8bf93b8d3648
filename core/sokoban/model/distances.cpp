#include "core/sokoban/model/distances.h"

#include "core/base/check.h"
#include "core/sokoban/model/work.h"

namespace sokosmith::sokoban {

void Distances::measure(const Maze& maze, const Obstacles& obstacles,
                        std::span<const CellIndex> targets, Flow flow) {
    reset(maze);
    for (const CellIndex target : targets) {
        steps_[target].fill(0);
        queue_.push_back({target, obstacles.around(target).open, 0});
    }
    spread(maze, obstacles, flow);
}

void Distances::measure(const Maze& maze, const Obstacles& obstacles, CellIndex target, Sides sides,
                        Flow flow) {
    reset(maze);
    arrive(target, sides, 0);
    spread(maze, obstacles, flow);
}

void Distances::reset(const Maze& maze) {
    steps_.assign(maze.size(), {unreachable, unreachable, unreachable, unreachable});
    queue_.clear();
}

inline void Distances::arrive(CellIndex cell, Sides sides, std::uint16_t steps) {
    for (int side = 0; side < 4; ++side)
        if ((sides >> side & 1) != 0)
            steps_[cell][side] = steps;
    queue_.push_back({cell, sides, steps});
}

// Moves are undone outwards from the targets: a pull undoes a push, and a push a pull.
void Distances::spread(const Maze& maze, const Obstacles& obstacles, Flow flow) {
    for (std::size_t i = 0; i < queue_.size(); ++i) {
        const Visit visit = queue_[i];
        SOKOSMITH_CHECK(visit.steps <= maxBoxPathLength);
        for (Sides rest = visit.sides; rest != 0; rest &= rest - 1) {
            const int side = std::countr_zero(rest);
            const int toPlayer = maze.offset(allDirections[side]);
            const CellIndex next =
                flow == Flow::Push ? visit.cell + toPlayer : visit.cell - toPlayer;
            if (!obstacles.isOpen(next) || steps_[next][side] != unreachable ||
                !obstacles.isOpen(next + toPlayer))
                continue;
            arrive(next, obstacles.around(next).joined[side],
                   static_cast<std::uint16_t>(visit.steps + 1));
        }
    }
    charge(Operation::DistanceState, queue_.size());
}

std::optional<std::vector<Direction>> Distances::route(const Maze& maze, const Obstacles& obstacles,
                                                       CellIndex cell, Sides sides,
                                                       Flow flow) const {
    if (sides == 0)
        return std::nullopt;
    Direction side = allDirections[std::countr_zero(sides)];
    if (from(cell, side) == unreachable)
        return std::nullopt;
    std::vector<Direction> way;
    for (int left = from(cell, side); left > 0; side = clockwise(side)) {
        const Direction heading = flow == Flow::Push ? opposite(side) : side;
        for (CellIndex next = cell + maze.offset(heading);
             left > 0 && (sides & sideBit(side)) != 0 && obstacles.isOpen(next) &&
             obstacles.isOpen(next + maze.offset(side)) && from(next, side) == left - 1;
             next += maze.offset(heading), --left) {
            way.push_back(heading);
            cell = next;
            sides = obstacles.around(cell).joined[index(side)];
        }
    }
    return way;
}

} // namespace sokosmith::sokoban
