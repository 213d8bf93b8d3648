#pragma once

#include "core/sokoban/model/step_board.h"

namespace sokosmith::sokoban {

/// The cost of a plan's final position, which may be deadlocked. As in the breakout method (Morris,
/// 1993), a fault that resists repair gains weight, until exchanging it for another fault lowers
/// the cost. So faults migrate to where they are easy to repair.
class EndCost {
public:
    /// For each step of the cheapest matching.
    static constexpr int distanceWeight = 4;
    /// For each fence of boxes between the player and home, up to `maxFences`.
    static constexpr int fenceWeight = 6;
    static constexpr int maxFences = 40;

    /// `landmark` is the cost of each cell that must change, but is still as it was at the start.
    EndCost(const StepBoard& board, int landmark)
        : board_(board), landmark_(landmark), weights_(board.maze().size()) {}

    int ofBox(CellIndex cell) const {
        return board_.isTarget(cell) ? -weights_[cell] - (board_.isStart(cell) ? 0 : landmark_)
                                     : weights_[cell] + (board_.isStart(cell) ? landmark_ : 0);
    }
    int ofPlayer(int fencesToHome) const {
        return fencesToHome == 0 ? 0 : fenceWeight * fencesToHome + homeWeight_;
    }

    void raiseCellWeight(CellIndex cell) { weights_[cell] += blame; }
    void raisePlayerWeight() { homeWeight_ += blame; }
    /// Decays the weights.
    void decayWeights() {
        for (int& weight : weights_)
            weight = weight * 3 / 4;
        homeWeight_ = homeWeight_ * 3 / 4;
    }

private:
    static constexpr int blame = 2;

    const StepBoard& board_;
    int landmark_;
    std::vector<int> weights_; ///< By cell.
    int homeWeight_ = 0;
};

} // namespace sokosmith::sokoban
