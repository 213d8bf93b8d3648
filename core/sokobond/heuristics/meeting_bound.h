#pragma once

#include "core/sokobond/model/maze.h"

namespace sokosmith::sokobond {

/// The admissible heuristic. An atom lies still until a moving one is beside it, and then goes at
/// most one cell a move; that bounds when any two can meet. Each atom with free electrons must
/// meet that many partners, or else reach a doubler, and the last atom to do so gives the bound.
class MeetingBound {
public:
    explicit MeetingBound(const Maze& maze);

    /// Never more moves than a solution needs, and 0 only where the position is solved.
    int operator()(const Position& position) const;

    /// The walks from each atom with a free electron to its nearest possible partner, added up.
    /// A better guide than the bound, but no bound.
    int scatter(const Position& position) const;

private:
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
