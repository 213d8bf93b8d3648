#pragma once

#include "core/search/monitor.h"
#include "core/sokoban/model/maze.h"

namespace sokosmith::sokoban {

/// A SIMD vector of eight 16-bit lanes.
using Lanes [[gnu::vector_size(16)]] = std::int16_t;
inline constexpr int laneCount = 8;

inline Lanes lesser(Lanes a, Lanes b) {
    return a < b ? a : b;
}

inline int leastOf(Lanes lanes) {
    lanes = lesser(lanes, __builtin_shufflevector(lanes, lanes, 4, 5, 6, 7, 0, 1, 2, 3));
    lanes = lesser(lanes, __builtin_shufflevector(lanes, lanes, 2, 3, 0, 1, 6, 7, 4, 5));
    return std::min(lanes[0], lanes[1]);
}

/// The steps that a lone box needs from each cell to each target.
class CostTable {
public:
    /// Longer distances are capped at this, so that sums fit in a lane.
    static constexpr std::int16_t longest = 1000;
    static constexpr std::int16_t never = 12000;

    /// `frozen` are boxes that stay on their targets, and so act as walls for the others.
    CostTable(const Maze& maze, Flow flow, std::vector<CellIndex> frozen, search::Monitor& monitor);

    /// A table whose every cost is `never`, until set().
    CostTable(const Maze& maze, search::Monitor& monitor);
    void set(CellIndex cell, int target, int steps) {
        costs_[cell * width_ + target / laneCount][target % laneCount] =
            static_cast<std::int16_t>(std::min<int>(steps, longest));
    }

    int targets() const { return targets_; }
    /// How many Lanes a row has. The lanes past the last target hold `never`.
    int width() const { return width_; }
    const Lanes* row(CellIndex cell) const { return &costs_[cell * width_]; }
    int cost(CellIndex cell, int target) const {
        return row(cell)[target / laneCount][target % laneCount];
    }
    const std::vector<CellIndex>& frozen() const { return frozen_; }
    /// Tells the tables of one maze and flow apart.
    std::uint64_t key() const { return key_; }

private:
    int targets_;
    int width_;
    std::vector<CellIndex> frozen_;
    std::uint64_t key_ = 0;
    std::pmr::vector<Lanes> costs_;
};

/// A maze's CostTable for one flow with no box frozen, built on first use by any thread.
class PlainCosts {
public:
    PlainCosts(const Maze& maze, Flow flow, search::Monitor& monitor)
        : maze_(maze), flow_(flow), monitor_(monitor) {}

    const CostTable& get() {
        const std::lock_guard lock(making_);
        if (!table_)
            table_.emplace(maze_, flow_, std::vector<CellIndex>{}, monitor_);
        return *table_;
    }

private:
    const Maze& maze_;
    Flow flow_;
    search::Monitor& monitor_;
    std::mutex making_;
    std::optional<CostTable> table_;
};

} // namespace sokosmith::sokoban
