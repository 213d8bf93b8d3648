#pragma once

#include "core/game/board.h"
#include "core/search/status.h"

#include <map>
#include <stop_token>

namespace sokosmith {

/// How a heuristic compares with the true costs on one level. An estimate is the heuristic times
/// its weight, and infinite for a dead end.
struct Audit {
    /// A position whose estimate is more than its cheapest solution costs.
    struct Counterexample {
        Board board;
        double estimate = 0;
        std::int64_t cost = 0;
    };

    /// A step across which the estimate falls by more than the step costs.
    struct Inconsistency {
        Board before;
        Board after;
        double estimateBefore = 0;
        double estimateAfter = 0;
        std::int64_t stepCost = 0;
    };

    Message error; ///< Why there is no audit; else empty.
    Metric metric = Metric::Pushes;
    std::uint64_t positions = 0;
    std::uint64_t compared = 0; ///< The solvable positions whose true cost is known.
    bool complete = false;      ///< Every reachable position was explored.
    /// Empty where it is not proved either way; so is `consistent`.
    std::optional<bool> admissible;
    std::optional<bool> consistent;
    std::optional<Counterexample> counterexample; ///< One of the cheapest.
    std::optional<Inconsistency> inconsistency;
    /// The compared positions that have one true cost and estimate.
    struct Alike {
        std::uint64_t positions = 0;
        Board example;
    };
    using Tally = std::map<std::pair<std::int64_t, double>, Alike>;
    Tally tally;

    /// The sum of the finite estimates over that of their true costs: 0 for a blind heuristic, and
    /// 1 for a perfect one.
    std::optional<double> informedness() const;
};

/// Uses the options' heuristic, weight, step, pruning and limits, and `optimal` as the metric.
/// After a limit or a cancel, the audit covers what was explored until then.
Audit audit(const Board& board, const SolveOptions& options, const std::stop_token& stop = {});

} // namespace sokosmith
