#pragma once

#include "core/sokoban/repair/reinsertion.h"
#include "core/sokoban/repair/window_reinsertion.h"

#include <random>

namespace sokosmith::sokoban {

struct RepairStyle {
    int landmark = 0;      ///< As for EndCost.
    int windowPercent = 0; ///< How many repairs are by WindowReinsertion, and not by Reinsertion.
    int anywherePercent =
        30;             ///< How many focus on no fault, since a fault's cause may lie far off.
    int maxNodes = 400; ///< Of one repair.
    int maxLooseBoxes = Reinsertion::maxLooseBoxes;
    int repairsToForgive = 100; ///< How often the faults' weights decay.
};

/// Large-neighbourhood search (Shaw, 1998) on a plan that does not end on the board's targets. Each
/// repair removes the steps of a few boxes near a fault, and reinserts better ones at any time in
/// the plan. So an early mistake is fixed without losing the good steps after it, which a tree
/// search would have to find again.
class PlanRepair {
public:
    PlanRepair(StepBoard& board, const CostTable& costs, const RepairStyle& style,
               std::uint64_t seed, search::Probe& probe);

    /// Takes up this plan, for the board's present targets. Its end must have a perfect matching.
    /// The faults keep their weights.
    void restart(Plan plan);
    /// Tries one repair.
    void advance();

    /// Twice the cost of the matching at the plan's end, plus one if the player is not home.
    int faults() const { return faults_; }
    const Plan& plan() const { return plan_; }

private:
    /// Makes this the current plan. The board and `matching_` must hold its final position.
    void adopt(Plan plan);
    /// Both return whether the plan's end cost has fallen.
    bool repairAnywhere(int cut, CellIndex focus);
    bool repairInWindow(int cut, CellIndex focus);
    /// Chooses the boxes to reinsert, and leaves `matching_` as Reinsertion::run() needs it.
    std::optional<Reinsertion::Task> loosen(int cut, CellIndex focus);
    int looseCount();
    int below(std::size_t bound) { return static_cast<int>(random_() % bound); }

    StepBoard& board_;
    const Maze& maze_;
    const CostTable& costs_;
    RepairStyle style_;
    search::Probe& probe_;
    std::mt19937_64 random_;
    EndCost endCost_;
    LaneAssignment matching_;
    Reinsertion reinsertion_;
    WindowReinsertion windowReinsertion_;

    Plan plan_;
    std::vector<std::uint8_t> endMatching_;
    std::vector<CellIndex> wrongCells_; ///< At its end: boxes off the targets, and empty targets.
    int fencesToHome_ = 0;
    int faults_ = 0;

    std::vector<Cell> cells_; ///< By index, to spare a division.
    int repairs_ = 0;
};

} // namespace sokosmith::sokoban
