#pragma once

#include "core/sokoban/optimizer/route.h"
#include "core/sokoban/repair/reinsertion.h"

#include <random>

namespace sokosmith::sokoban::optimizer {

/// Large-neighbourhood search (Shaw, 1998) for fewer pushes. Each try finds new paths for a few
/// boxes, at any time in the route. It also accepts paths of equal length, so the route drifts
/// across plateaus to where it can be shortened.
class Drift {
public:
    /// A try takes time in proportion to the route's length, which is too long above this.
    static constexpr int maxPushes = 20'000;

    Drift(const Maze& maze, search::Monitor& monitor);

    /// Continues from the drifted route, or from `route` if that has fewer pushes. Returns a route
    /// with fewer pushes than `route`, if it finds one.
    std::optional<Route> advance(const Route& route, int tries);

private:
    void tryOnce();
    /// Favours steps that take their box no nearer to its final cell, or to a goal that a minimum
    /// matching could give it.
    int chooseStep();
    int below(std::size_t bound) { return static_cast<int>(random_() % bound); }

    const Maze& maze_;
    search::Probe probe_;
    StepBoard board_;
    CostTable costs_;
    EndCost endCost_;
    LaneAssignment matching_;
    std::vector<std::uint8_t> solvedMatching_;
    Reinsertion reinsertion_;
    std::mt19937_64 random_;
    Plan plan_;
    std::vector<int> potentials_; ///< By cell, from the prices of the starting matching.
};

} // namespace sokosmith::sokoban::optimizer
