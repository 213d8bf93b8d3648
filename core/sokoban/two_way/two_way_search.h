#pragma once

#include "core/search/monitor.h"
#include "core/sokoban/model/box_move.h"
#include "core/sokoban/two_way/compact_maze.h"

#include <memory>

namespace sokosmith::sokoban {

/// Bidirectional breadth-first search (Pohl, 1971), with no heuristic. On a cramped level
/// heuristics give little guidance, and this search tries a hundred positions while an informed one
/// tries one.
class TwoWaySearch {
public:
    enum class State : std::uint8_t { Searching, Met, Exhausted };

    /// With fewer layouts, a search by moves is over before any table would repay its cost.
    static constexpr double fewLayouts = 3e5;

    /// How many layouts of boxes the search might have to try; infinite if it cannot handle the
    /// maze.
    static double layoutsIn(const CompactMaze& maze);

    /// The maze must outlive it.
    static std::unique_ptr<TwoWaySearch> make(const CompactMaze& maze, Step step, int threads,
                                              search::Monitor& monitor);
    virtual ~TwoWaySearch() = default;

    /// Looks up at most so many positions on each thread.
    virtual State advance(std::size_t lookUps) = 0;
    virtual std::uint64_t work() const = 0;
    /// No solution has fewer steps.
    virtual int lowerBound() const = 0;
    /// The pushes of a shortest solution, once the two ends have met.
    virtual std::vector<BoxMove> pushes() const = 0;
};

} // namespace sokosmith::sokoban
