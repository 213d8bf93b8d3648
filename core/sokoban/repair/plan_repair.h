#pragma once

#include "core/sokoban/repair/reinsertion.h"

#include <random>

namespace sokosmith::sokoban {

/// Large-neighbourhood search on a plan that ends badly. Each repair takes the steps of a few boxes
/// near a fault out of the plan and finds them better ones, at any time in it. So an early mistake
/// is mended without losing the good play that came after it, which a tree search must find again.
class PlanRepair {
public:
    /// `landmark` is as for EndCost. There must be a matching at the plan's end.
    PlanRepair(StepBoard& board, const CostTable& costs, Plan plan, int landmark,
               std::uint64_t seed, search::Probe& probe);

    /// Tries one repair.
    void advance();

    bool arrived() const { return faults_ == 0; }
    const Plan& plan() const { return plan_; }
    /// Since the plan's end last came nearer than ever to the targets.
    std::uint64_t repairsSinceBest() const { return repairs_ - bestAt_; }
    std::uint64_t work() const { return work_ + reinsertion_.work(); }

private:
    /// Takes the plan whose end the board and `matching_` hold.
    void adopt(Plan plan);
    /// Leaves `matching_` as the task needs it.
    std::optional<Reinsertion::Task> loosen(int cut, CellIndex focus);
    int below(std::size_t bound) { return static_cast<int>(random_() % bound); }

    StepBoard& board_;
    const Maze& maze_;
    const CostTable& costs_;
    search::Probe& probe_;
    std::mt19937_64 random_;
    EndCost endCost_;
    LaneAssignment matching_;
    Reinsertion reinsertion_;

    Plan plan_;
    std::vector<std::uint8_t> endMatching_;
    std::vector<CellIndex> wrongCells_; ///< At its end: boxes off the targets, and empty targets.
    int fencesToHome_ = 0;
    int faults_ = 0; ///< 0 only for a solution.

    std::vector<Cell> cells_; ///< By index, to spare a division.
    int fewestFaults_ = std::numeric_limits<int>::max();
    std::uint64_t repairs_ = 0;
    std::uint64_t bestAt_ = 0;
    std::uint64_t work_ = 0;
};

} // namespace sokosmith::sokoban
