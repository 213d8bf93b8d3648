#pragma once

#include "core/sokoban/model/box_move.h"
#include "core/sokoban/model/obstacles.h"
#include "core/sokoban/repair/plan_repair.h"

namespace sokosmith::sokoban {

/// By flow: pushes from the start, and pulls from the goals. The *gap* is the difference between
/// their ends. Where there is none, they make a solution.
using TwoPlans = std::array<Plan, 2>;

/// The solution that two plans with no gap make.
std::vector<BoxMove> joined(const Maze& maze, const TwoPlans& plans);

/// Closes the gap by repairing the two plans in turn, each towards the other's end. Both plans lead
/// away from a cramped position, which is far easier than to search for a way into one.
class GapRepair {
public:
    struct Style {
        RepairStyle repair;
        std::array<int, 2> turn{10,
                                10}; ///< By flow: the repairs in a row. One of the two may be 0.
    };

    GapRepair(const Maze& maze, TwoPlans plans, const Style& style, std::uint64_t seed,
              search::Probe& probe);

    /// Tries one repair.
    void advance();

    bool isClosed() const { return fewestFaults_ == 0; }
    /// Valid once the gap is closed.
    const TwoPlans& plans() const { return plans_; }
    /// As PlanRepair::faults() counts.
    int fewestFaults() const { return fewestFaults_; }

private:
    struct Side {
        Side(const Maze& maze, Flow flow, const RepairStyle& style, std::uint64_t seed,
             search::Probe& probe);

        StepBoard board;
        CostTable costs;
        std::vector<CellIndex> targets; ///< Those of `costs`.
        PlanRepair repair;
    };

    void changeSides();
    void aim(Side& side, const StepBoard& otherEnd);
    void measureTarget(Side& side, int target);

    const Maze& maze_;
    Style style_;
    search::Monitor& monitor_;
    Obstacles walls_;
    TwoPlans plans_;
    std::array<Side, 2> sides_;
    int active_ = 0;
    int repairsLeft_ = 0;
    int fewestFaults_ = std::numeric_limits<int>::max();
};

} // namespace sokosmith::sokoban
