#pragma once

#include "core/sokoban/model/step_board.h"

namespace sokosmith::sokoban {

/// Single steps that can be played from the start of a flow, whether or not they end well.
struct Plan {
    Flow flow = Flow::Push;
    CellIndex entry = 0; ///< Where the player begins.
    std::vector<BoxStep> steps;
};

std::vector<CellIndex> boxesOn(const StepBoard& board);
/// Leaves the board on the plan's end.
void playPlan(StepBoard& board, const Plan& plan);

/// Follows each box through a plan, up to a cut in it and from there to its end.
struct Tracks {
    std::vector<CellIndex> atCut; ///< By box.
    std::vector<CellIndex> atEnd; ///< By box.
    std::vector<int> movers;      ///< By step.
    int cut = 0;

    Tracks(const StepBoard& board, const Plan& plan, int cutAt);
};

} // namespace sokosmith::sokoban
