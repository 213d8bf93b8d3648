#pragma once

#include "core/search/options.h"

#include <limits>

namespace sokosmith::search {

/// A count of pushes or moves or, where a metric has both, first * firstCountUnit + second.
using Cost = std::int64_t;
inline constexpr Cost firstCountUnit = Cost{1} << 32;
/// The estimate of a position that is proved to have no solution.
inline constexpr Cost deadEnd = Cost{1} << 62;

/// Every count in the cost of a path, a step or an estimate stays below this.
inline constexpr int countLimit = 1 << 29;
static_assert(2 * Cost{countLimit} * firstCountUnit <= deadEnd,
              "a path and its estimate never add up to a dead end");
static_assert(2 * Cost{countLimit} <= std::numeric_limits<int>::max(),
              "nor does a count of theirs outgrow an int, or carry into the other");

/// Thrown where a path outgrows countLimit. runGuarded() then gives up, since a search that went on
/// without that path could prove nothing.
struct OutOfRange {};

/// The cost of a path after one more step.
constexpr Cost extended(Cost path, Cost step) {
    constexpr Cost inRange = (countLimit - 1) * (firstCountUnit + 1);
    const Cost cost = path + step;
    if ((cost & ~inRange) != 0)
        throw OutOfRange{};
    return cost;
}

constexpr bool hasTwoCounts(Metric metric) {
    return countsIn(metric).size() == 2;
}

constexpr Cost costOf(Metric metric, const Counts& counts) {
    Cost cost = 0;
    for (const Count count : countsIn(metric))
        cost = cost * firstCountUnit + counts[count];
    return cost;
}

constexpr int firstCount(Cost cost, Metric metric) {
    return static_cast<int>(hasTwoCounts(metric) ? cost / firstCountUnit : cost);
}

} // namespace sokosmith::search
