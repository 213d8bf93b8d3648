#include "core/sokoban/heuristics/cost_table.h"

#include "core/sokoban/model/distances.h"
#include "core/sokoban/model/work.h"

namespace sokosmith::sokoban {

CostTable::CostTable(const Maze& maze, search::Monitor& monitor)
    : targets_(static_cast<int>(maze.goals().size())),
      width_((targets_ + laneCount - 1) / laneCount), costs_(&monitor.memory()) {
    costs_.reserve(maze.size() * width_);
    for (CellIndex cell = 0; cell < maze.size(); ++cell) {
        if (cell % 1024 == 0)
            monitor.throwIfStopped();
        costs_.insert(costs_.end(), width_, Lanes{} + never);
    }
    charge(Operation::CostCell, std::size_t{1} * maze.size() * targets_);
}

CostTable::CostTable(const Maze& maze, Flow flow, std::vector<CellIndex> frozen,
                     search::Monitor& monitor)
    : CostTable(maze, monitor) {
    frozen_ = std::move(frozen);
    for (const CellIndex box : frozen_)
        key_ ^= maze.boxKey(box);
    const Obstacles obstacles(maze, frozen_);
    Distances distances;
    for (int target = 0; target < targets_; ++target) {
        const CellIndex home = maze.targets(flow)[target];
        set(home, target, 0);
        if (!obstacles.isOpen(home))
            continue;
        monitor.throwIfStopped();
        distances.measure(maze, obstacles, std::array{home}, flow);
        for (const CellIndex cell : maze.floor())
            if (distances.reaches(cell))
                set(cell, target, distances.from(cell));
    }
}

} // namespace sokosmith::sokoban
