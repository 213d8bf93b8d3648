#pragma once

#include "core/grid/grid.h"

#include <utility>
#include <vector>

namespace sokosmith {

/// For each cell of a rectangle, the fewest steps from any of `sources` over cells that `passable`
/// accepts; -1 where there is no way.
template <class Passable>
Grid<int> floodSteps(int rows, int columns, std::vector<Cell> sources, Passable passable) {
    Grid<int> steps(rows, columns, -1);
    std::vector<Cell> queue = std::move(sources);
    for (const Cell source : queue)
        steps[source] = 0;
    for (std::size_t head = 0; head < queue.size(); ++head) {
        const Cell cell = queue[head];
        for (const Direction direction : allDirections) {
            const Cell next = step(cell, direction);
            if (steps.contains(next) && steps[next] < 0 && passable(next)) {
                steps[next] = steps[cell] + 1;
                queue.push_back(next);
            }
        }
    }
    return steps;
}

/// The cells that a flood came to.
inline Grid<bool> flooded(const Grid<int>& steps) {
    Grid<bool> reached(steps.rows(), steps.columns());
    for (const Cell cell : steps.cells())
        reached[cell] = steps[cell] >= 0;
    return reached;
}

/// From a flooded cell that is no source, the direction of one step back towards the sources.
inline Direction towardsSource(const Grid<int>& steps, Cell cell) {
    for (const Direction direction : allDirections)
        if (steps.valueOr(step(cell, direction), -1) == steps[cell] - 1)
            return direction;
    return Direction::Up;
}

} // namespace sokosmith
