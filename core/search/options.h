#pragma once

#include "core/search/metric.h"

#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>

namespace sokosmith {

/// The most moves that a solution may have, once repeat counts such as `3r` are expanded.
inline constexpr int maxSolutionMoves = 10'000'000;

struct GivenHeuristic;

enum class Step : std::uint8_t { Push, Move };
enum class Pruning : std::uint8_t { None, Taboo, All };

struct SolveOptions {
    std::string algorithm = "auto";
    std::string heuristic;    ///< A name or a formula. Empty: the game's admissible default.
    std::optional<Step> step; ///< Empty: what the metric needs, else pushes.
    std::optional<Metric> optimal;
    Pruning pruning = Pruning::All;

    double timeLimitSeconds = 60;
    std::size_t memoryLimitMib = 0; ///< 0: half the machine's memory.
    int threads = 0;                ///< 0: all cores.
    /// Ends the search as a time-out after this many expansions; 0 for no such limit. With one
    /// thread this gives the same answer on every machine, which a time limit cannot.
    std::uint64_t expansionLimit = 0;

    double placedBonus = 0;   ///< idastar: taken off the cost for each box on a goal.
    int recheckPercent = 100; ///< idastar: how often a repeated state may be reopened.
    std::uint64_t seed = 1;
    double weight = 1; ///< astar and idastar: what the heuristic is multiplied by.
    int beamWidth = 100;
    bool avoidContested = false; ///< Sokobond: make no move that has a contested bond.
    /// For `auto` without `optimal`: after finding a solution with a contested bond, search again
    /// for one without. Turn it off where only solvability matters.
    bool prefersSafe = true;
    /// For `auto` with `optimal`: start from the level's best stored solution as the upper bound.
    /// Turn it off where searches are compared.
    bool usesStoredSolutions = true;
    int tableSize = -1; ///< idastar: the most positions that it remembers; -1 for all.
    /// Serves where `heuristic` is its name; see core/solve/given_heuristic.h.
    std::shared_ptr<const GivenHeuristic> givenHeuristic;
};

// For a game with pushes: what one step of a search is and what its cost counts, once the defaults
// are filled in.
inline Step stepOf(const SolveOptions& options) {
    return options.step.value_or(options.optimal == Metric::Moves ? Step::Move : Step::Push);
}

inline Metric metricOf(const SolveOptions& options) {
    return options.optimal.value_or(options.step == Step::Move ? Metric::Moves : Metric::Pushes);
}

inline bool hasUnitCosts(const SolveOptions& options) {
    return metricOf(options) == (stepOf(options) == Step::Push ? Metric::Pushes : Metric::Moves);
}

} // namespace sokosmith
