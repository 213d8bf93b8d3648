#include "core/sokoban/repair/plan.h"

namespace sokosmith::sokoban {

std::vector<CellIndex> boxesOn(const StepBoard& board) {
    std::vector<CellIndex> boxes;
    std::ranges::copy_if(board.maze().floor(), std::back_inserter(boxes),
                         [&](CellIndex cell) { return !board.isFree(cell); });
    return boxes;
}

void playSteps(StepBoard& board, CellIndex entry, std::span<const BoxStep> steps) {
    board.begin(entry);
    for (const BoxStep step : steps)
        board.shift(step);
    if (!steps.empty())
        board.enter(board.playerAfter(steps.back()));
    charge(Operation::PlanStep, steps.size());
}

Tracks::Tracks(const StepBoard& board, const Plan& plan, int cutAt)
    : atCut(board.maze().targets(reversed(plan.flow))), atEnd(atCut), cut(cutAt) {
    std::vector<int> boxOn(board.maze().size());
    for (int box = 0; box < std::ssize(atCut); ++box)
        boxOn[atCut[box]] = box;
    charge(Operation::PlanStep, plan.steps.size() + atCut.size());
    movers.reserve(plan.steps.size());
    for (const BoxStep step : plan.steps) {
        const CellIndex to = board.endOf(step);
        const int box = movers.emplace_back(boxOn[to] = boxOn[step.from]);
        atEnd[box] = to;
        if (std::ssize(movers) <= cut)
            atCut[box] = to;
    }
}

} // namespace sokosmith::sokoban
