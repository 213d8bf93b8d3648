#pragma once

#include "core/search/cost.h"
#include "core/search/monitor.h"
#include "core/sokoban/model/maze.h"

#include <memory>
#include <string_view>

namespace sokosmith::sokoban {

static_assert(maxFloorCells * maxBoxPathLength < search::countLimit,
              "all boxes' pushes can be added up");

/// A heuristic or a plain feature, bound to one maze.
class Estimator {
public:
    virtual ~Estimator() = default;

    /// Returns search::deadEnd where it proves that there is no solution. `prices` holds the cost
    /// of one push of each box, or is empty if every push costs 1.
    virtual search::Cost estimate(std::span<const CellIndex> boxes, CellIndex player,
                                  std::span<const int> prices) = 0;

    struct Way {
        CellIndex goal;
        search::Cost cost;
    };
    /// For each box, what estimate() counts for it. Empty for a feature, and at a dead end.
    virtual std::vector<Way> ways(std::span<const CellIndex> /*boxes*/, CellIndex /*player*/,
                                  std::span<const int> /*prices*/) {
        return {};
    }
};

/// `name` is a Sokoban heuristic or feature of the registry. The maze and the monitor must outlive
/// the result.
std::unique_ptr<Estimator> makeEstimator(std::string_view name, const Maze& maze,
                                         search::Monitor& monitor);

} // namespace sokosmith::sokoban
