#include "core/sokoban/repair/plan_repair.h"

namespace sokosmith::sokoban {

PlanRepair::PlanRepair(StepBoard& board, const CostTable& costs, const RepairStyle& style,
                       std::uint64_t seed, search::Probe& probe)
    : board_(board), maze_(board.maze()), costs_(costs), style_(style), probe_(probe),
      random_(seed), endCost_(board, style.landmark), matching_(costs.targets(), probe.monitor()),
      reinsertion_(board, costs, endCost_, probe), windowReinsertion_(board, endCost_, probe),
      endMatching_(matching_.bytes()) {
    for (CellIndex cell = 0; cell < maze_.size(); ++cell)
        cells_.push_back(maze_.cellOf(cell));
}

void PlanRepair::restart(Plan plan) {
    playPlan(board_, plan);
    matching_.assign(costs_, boxesOn(board_));
    adopt(std::move(plan));
}

void PlanRepair::adopt(Plan plan) {
    plan_ = std::move(plan);
    matching_.store(endMatching_.data());
    wrongCells_.clear();
    for (const CellIndex cell : maze_.floor())
        if (board_.isFree(cell) == board_.isTarget(cell))
            wrongCells_.push_back(cell);
    fencesToHome_ = board_.fencesToHome(EndCost::maxFences);
    faults_ = 2 * matching_.total() + (fencesToHome_ > 0);
    if (style_.windowPercent > 0)
        windowReinsertion_.surveyEnd();
    charge(Operation::CostCell, maze_.floor().size());
}

void PlanRepair::advance() {
    // 1. Choose a focus. A player who cannot get home counts as two faults: at home and at the
    // last step.
    enum class Focus : std::uint8_t { Anywhere, Cell, Player };
    const std::size_t fault = below(wrongCells_.size() + (fencesToHome_ > 0 ? 2 : 0));
    const Focus kind = below(100) < style_.anywherePercent ? Focus::Anywhere
                       : fault < wrongCells_.size()        ? Focus::Cell
                                                           : Focus::Player;
    const std::vector<BoxStep>& steps = plan_.steps;
    CellIndex focus = maze_.floor()[below(maze_.floor().size())];
    if (kind == Focus::Cell)
        focus = wrongCells_[fault];
    else if (kind == Focus::Player)
        focus = fault == wrongCells_.size() || steps.empty() ? board_.home() : steps.back().from;
    else if (!steps.empty() && below(2) == 0)
        focus = steps[below(steps.size())].from;
    if (probe_.wantsSample())
        probe_.sample(cells_[focus]);

    // 2. Remove the steps of some boxes near the focus, from some time on, and find them new ones.
    // Accept any plan that is no worse.
    constexpr int cutPercent = 85;
    const int cut = below(100) < cutPercent ? below(steps.size() + 1) : 0;
    matching_.load(costs_, endMatching_.data());
    const bool gains =
        below(100) < style_.windowPercent ? repairInWindow(cut, focus) : repairAnywhere(cut, focus);

    // 3. Unless the plan is now better, add weight to the fault.
    if (!gains && kind == Focus::Cell)
        endCost_.raiseCellWeight(focus);
    else if (!gains && kind == Focus::Player)
        endCost_.raisePlayerWeight();
    if (++repairs_ % style_.repairsToForgive == 0)
        endCost_.decayWeights();
}

int PlanRepair::looseCount() {
    constexpr int minLooseBoxes = 3;
    return minLooseBoxes + below(style_.maxLooseBoxes - minLooseBoxes + 1);
}

bool PlanRepair::repairAnywhere(int cut, CellIndex focus) {
    const std::optional<Reinsertion::Task> task = loosen(cut, focus);
    std::optional<Reinsertion::Result> result =
        task ? reinsertion_.run(*task, matching_, random_()) : std::nullopt;
    if (!task || !result)
        return false;
    adopt(std::move(result->plan));
    return result->cost < task->costToBeat;
}

bool PlanRepair::repairInWindow(int cut, CellIndex focus) {
    constexpr int misplacedWeight = 4;
    // Longer plans slow every later repair, so each further step must be paid for.
    constexpr int freeSteps = 4;
    std::optional<WindowReinsertion::Result> result = windowReinsertion_.run(
        plan_, {focus, cut, looseCount(), style_.maxNodes, random_()}, matching_);
    if (!result)
        return false;
    int change = -EndCost::distanceWeight * matching_.total() - endCost_.ofPlayer(fencesToHome_);
    for (const auto& [from, to] : result->changedEnds) {
        if (!matching_.move(from, to))
            return false;
        change += endCost_.ofBox(to) - endCost_.ofBox(from) +
                  misplacedWeight * (board_.isTarget(from) - board_.isTarget(to));
    }
    playPlan(board_, result->plan);
    change += EndCost::distanceWeight * matching_.total() +
              endCost_.ofPlayer(board_.fencesToHome(EndCost::maxFences));
    if (2 * change + std::max(0, result->addedSteps - freeSteps) > 0)
        return false;
    adopt(std::move(result->plan));
    return change < 0;
}

std::optional<Reinsertion::Task> PlanRepair::loosen(int cut, CellIndex focus) {
    // Rank the boxes by their closest approach to the focus after the cut, with some noise.
    const Tracks tracks(board_, plan_, cut);
    const auto distanceOf = [&](CellIndex cell) {
        return squaredDistance(cells_[cell], cells_[focus]);
    };
    std::vector<int> remoteness(tracks.atCut.size());
    std::ranges::transform(tracks.atCut, remoteness.begin(), distanceOf);
    for (int time = cut; time < std::ssize(plan_.steps); ++time) {
        int& distance = remoteness[tracks.movers[time]];
        distance = std::min(distance, distanceOf(board_.endOf(plan_.steps[time])));
    }
    for (int& distance : remoteness)
        distance = (distance + 1) * (16 + below(24));

    const int distance = matching_.total();
    const int count = looseCount();
    std::optional<Reinsertion::Task> task =
        Reinsertion::loosen(plan_, tracks, remoteness, count, matching_);
    if (!task)
        return std::nullopt;
    task->maxNodes = style_.maxNodes;
    if (cut == 0)
        task->entries = board_.entries();
    for (const CellIndex end : tracks.atEnd)
        task->boxCosts += endCost_.ofBox(end);
    task->costToBeat =
        EndCost::distanceWeight * distance + endCost_.ofPlayer(fencesToHome_) + task->boxCosts;
    for (std::size_t box = 0; box < task->loose.size(); ++box)
        task->boxCosts += endCost_.ofBox(task->loose[box]) - endCost_.ofBox(task->looseEnds[box]);
    return task;
}

} // namespace sokosmith::sokoban
