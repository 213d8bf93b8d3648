#pragma once

#include "core/sokoban/model/step_board.h"

namespace sokosmith::sokoban {

/// A legal sequence of single steps from the start of a flow. It need not solve the level.
struct Plan {
    Flow flow = Flow::Push;
    CellIndex entry = 0; ///< Where the player begins.
    std::vector<BoxStep> steps;
};

std::vector<CellIndex> boxesOn(const StepBoard& board);
/// Leaves the board on the end of these steps, which must be legal from its flow's start.
void playSteps(StepBoard& board, CellIndex entry, std::span<const BoxStep> steps);

inline void playPlan(StepBoard& board, const Plan& plan) {
    playSteps(board, plan.entry, plan.steps);
}

/// Which box makes each step of a plan, and where each box is at a given time (the cut) and at the
/// end.
struct Tracks {
    std::vector<CellIndex> atCut; ///< By box.
    std::vector<CellIndex> atEnd; ///< By box.
    std::vector<int> movers;      ///< By step.
    int cut = 0;

    Tracks(const StepBoard& board, const Plan& plan, int cutAt);
};

} // namespace sokosmith::sokoban
