#pragma once

#include "core/search/space.h"
#include "core/sokobond/model/maze.h"

namespace sokosmith::sokobond {

/// The admissible heuristic `meeting`, a critical-path bound in the manner of h^max (Bonet and
/// Geffner, 2001). An atom stays still until a moving one is beside it, and then moves at most one
/// cell a move, which bounds the time at which any two atoms can meet. An atom with n free
/// electrons must meet n partners or reach a doubler. The bound is the latest such time of any
/// atom.
class MeetingBound {
public:
    explicit MeetingBound(const Maze& maze);

    /// Never more moves than a solution needs, and 0 only where the position is solved.
    int operator()(const Position& position) const;
    /// The time of each atom with a free electron. The bound is the latest.
    std::vector<search::Price> itemize(const Position& position) const;

    /// The sum of the distances from each atom with a free electron to its nearest possible
    /// partner. It guides better than the bound, but is not admissible.
    int scatter(const Position& position) const;

private:
    /// Calls `take` with each atom that has a free electron, and its time.
    template <class Take>
    void forEachTime(const Position& position, const Take& take) const;

    int walk(CellIndex from, CellIndex to) const {
        return walks_.empty() ? maze_.manhattan(from, to)
                              : walks_[rowStarts_[from] + maze_.floorIndex(to)];
    }

    const Maze& maze_;
    std::vector<std::int16_t> walks_; ///< Between all floor cells; empty on a large board.
    std::vector<int> rowStarts_;
    std::vector<std::uint16_t> toSplitter_;
    std::vector<std::uint16_t> toDoubler_;
};

} // namespace sokosmith::sokobond
