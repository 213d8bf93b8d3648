#pragma once

#include "core/base/checkpoint.h"
#include "core/game/board.h"
#include "core/search/options.h"

namespace sokosmith {

/// A heuristic that the caller supplies, such as the user's own program. Nothing is proved by it.
struct GivenHeuristic {
    /// What SolveOptions::heuristic calls it.
    static constexpr std::string_view name = "program";

    /// Gives a value that is not negative, and may be infinite. It throws search::BadEstimate where
    /// it has none.
    using Estimate = std::function<double(const Board& position)>;

    std::string command; ///< As the user typed it.
    /// Called once for each search, on its thread. An estimate that waits calls the checkpoint.
    std::function<Estimate(const SolveOptions& options, Checkpoint checkpoint)> start;
};

inline bool usesGivenHeuristic(const SolveOptions& options) {
    return options.givenHeuristic && options.heuristic == GivenHeuristic::name;
}

} // namespace sokosmith
