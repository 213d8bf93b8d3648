#include "core/sokoban/repair/gap_repair.h"

#include "core/sokoban/model/distances.h"

namespace sokosmith::sokoban {

std::vector<BoxMove> joined(const Maze& maze, const TwoPlans& plans) {
    std::vector<BoxMove> pushes;
    for (const BoxStep push : plans[0].steps)
        pushes.push_back({push.from, push.from + maze.offset(push.direction), push.from});
    for (auto pull = plans[1].steps.rbegin(); pull != plans[1].steps.rend(); ++pull) {
        const CellIndex from = pull->from + maze.offset(pull->direction);
        pushes.push_back({from, pull->from, from});
    }
    return pushes;
}

GapRepair::Side::Side(const Maze& maze, Flow flow, const RepairStyle& style, std::uint64_t seed,
                      search::Probe& probe)
    : board(maze, flow), costs(maze, probe.monitor()), repair(board, costs, style, seed, probe) {}

GapRepair::GapRepair(const Maze& maze, TwoPlans plans, const Style& style, std::uint64_t seed,
                     search::Probe& probe)
    : maze_(maze), style_(style), monitor_(probe.monitor()), walls_(maze),
      plans_(std::move(plans)), sides_{{{maze, Flow::Push, style.repair, seed, probe},
                                        {maze, Flow::Pull, style.repair, seed + 1, probe}}} {}

void GapRepair::advance() {
    if (repairsLeft_ == 0)
        changeSides();
    PlanRepair& repair = sides_[active_].repair;
    if (repair.faults() > 0)
        repair.advance();
    fewestFaults_ = std::min(fewestFaults_, repair.faults());
    if (--repairsLeft_ == 0 || isClosed())
        plans_[active_] = repair.plan();
}

void GapRepair::changeSides() {
    const int last = active_;
    active_ = style_.turn[1 - last] > 0 ? 1 - last : last;
    repairsLeft_ = style_.turn[active_];
    Side& side = sides_[active_];
    if (active_ == last && !side.targets.empty())
        return;
    StepBoard& otherEnd = sides_[1 - active_].board;
    playPlan(otherEnd, plans_[1 - active_]);
    aim(side, otherEnd);
    side.repair.restart(plans_[active_]);
}

void GapRepair::aim(Side& side, const StepBoard& otherEnd) {
    std::vector<CellIndex> fresh = boxesOn(otherEnd);
    if (!side.targets.empty())
        std::erase_if(fresh, [&](CellIndex cell) { return side.board.isTarget(cell); });
    side.targets.resize(side.costs.targets(), -1);
    for (int target = 0; target < side.costs.targets(); ++target)
        if (CellIndex& cell = side.targets[target]; cell < 0 || otherEnd.isFree(cell)) {
            cell = fresh.back();
            fresh.pop_back();
            measureTarget(side, target);
        }
    side.board.aimAt(otherEnd);
}

void GapRepair::measureTarget(Side& side, int target) {
    // A target that a box cannot reach may yet come to it, so that is only a long way.
    constexpr int detour = 6;
    monitor_.throwIfStopped();
    const CellIndex home = side.targets[target];
    const Cell place = maze_.cellOf(home);
    const Distances distances(maze_, walls_, std::array{home}, side.board.flow());
    for (const CellIndex cell : maze_.floor()) {
        int steps = distances.from(cell);
        if (steps == Distances::unreachable) {
            const Cell from = maze_.cellOf(cell);
            steps = detour +
                    2 * (std::abs(from.row - place.row) + std::abs(from.column - place.column));
        }
        side.costs.set(cell, target, steps);
    }
    charge(Operation::CostCell, maze_.size());
}

} // namespace sokosmith::sokoban
