#pragma once

#include "core/base/messages/message.h"
#include "core/search/counters.h"
#include "core/search/options.h"
#include "core/search/status.h"

namespace sokosmith {

struct SolveResult {
    Status status = Status::GaveUp;
    std::string solution; ///< Plain LURD, replayed by the rules.
    int moves = 0;
    int pushes = 0;
    std::int64_t cost = 0;         ///< The moves, plus the box's weight for each push.
    std::optional<Metric> optimal; ///< Only where the search proved it.
    std::optional<int> lowerBound; ///< What an optimal search had proved when it met its limit.
    /// The best that it had found by then: plain LURD, replayed, and its length in the same count.
    std::optional<std::string> bestSolution;
    std::optional<int> upperBound;
    /// Sokobond: the solution, or the proof that there is none, depends on a contested bond.
    bool contested = false;
    Message guess; ///< Any guess at the rules that the result depends on; else empty.
    double seconds = 0;
    bool isCounted = true; ///< False for an outside program, whose nodes and memory are unknown.
    search::Counters counters;
    double peakMib = 0;
    Message message;
    std::string_view finder; ///< The member of a portfolio that answered, for the benchmarks.
    search::Sharing sharing;
    // For an outside program.
    std::optional<int> excess; ///< Its solution's length beyond the proved shortest.
    std::string attempt;       ///< The legal part of moves that do not solve the level.

    /// Solved or proved unsolvable, so that its time and nodes are what the level takes.
    bool isDecided() const { return status == Status::Solved || status == Status::Unsolvable; }
    /// A result that was read from a file may lack its solution or its cost.
    Counts counts() const {
        Counts all = countsOf(solution);
        all[Count::Moves] = moves;
        all[Count::Pushes] = pushes;
        all[Count::Cost] = std::max<std::int64_t>(cost, moves);
        return all;
    }
    std::optional<std::uint64_t> expanded() const {
        return isCounted ? std::optional(counters.expanded) : std::nullopt;
    }
};

} // namespace sokosmith
