#pragma once

#include "core/search/metric.h"
#include "core/sokoban/space/state_packing.h"

#include <string_view>

namespace sokosmith::sokoban::optimizer {

/// A run of a route's pushes, from `first` up to but not including `end`, with their walks.
struct Stretch {
    int first = 0;
    int end = 0;
};

/// A solution, push by push.
class Route {
public:
    /// `moves` must be legal in the maze, with capitals on the pushes. Those after the last push
    /// are dropped.
    Route(const Maze& maze, std::string moves);

    /// The memory that a route of these moves takes.
    static std::size_t bytesFor(std::string_view moves);

    const std::string& moves() const { return moves_; }
    std::span<const SinglePush> pushes() const { return pushes_; }
    Stretch whole() const { return {0, static_cast<int>(pushes_.size())}; }
    const Counts& counts() const { return counts_; }
    Rank rank(Metric metric) const { return rankIn(metric, counts_); }
    /// The number of moves up to the end of so many pushes.
    std::size_t movesAfter(int pushes) const { return movesAfter_[pushes]; }
    /// The pushes that lie, with their walks, among the moves from `first` up to `end`.
    Stretch within(std::size_t first, std::size_t end) const;

    /// The position after this many pushes.
    Position after(int pushes) const;
    /// The same route with other moves for one stretch.
    Route with(Stretch stretch, std::string_view moves) const;

private:
    const Maze* maze_;
    std::string moves_;
    Counts counts_;
    std::vector<SinglePush> pushes_;
    std::vector<int> movesAfter_; ///< By the number of pushes made.
};

} // namespace sokosmith::sokoban::optimizer
