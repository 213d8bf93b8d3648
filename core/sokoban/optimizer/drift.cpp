#include "core/sokoban/optimizer/drift.h"

#include "core/sokoban/model/box_move.h"

namespace sokosmith::sokoban::optimizer {

Drift::Drift(const Maze& maze, search::Monitor& monitor)
    : maze_(maze), probe_(monitor, StepBoard::expansionsPerTurn), board_(maze, Flow::Push),
      costs_(maze, Flow::Push, {}, monitor), endCost_(board_, 0),
      matching_(costs_.targets(), monitor), solvedMatching_(matching_.bytes()),
      reinsertion_(board_, costs_, endCost_, probe_), plan_{Flow::Push, maze.player()},
      potentials_(maze.size()) {
    random_.seed(monitor.seed());
    matching_.assign(costs_, maze.boxes());
    for (const CellIndex cell : maze.floor())
        potentials_[cell] = matching_.leastReducedCost(cell);
    matching_.assign(costs_, maze.goals());
    matching_.store(solvedMatching_.data());
}

std::optional<Route> Drift::advance(const Route& route, int tries) {
    if (plan_.steps.empty() || route.pushes().size() < plan_.steps.size()) {
        plan_.steps.clear();
        for (const SinglePush push : route.pushes())
            for (const Direction direction : allDirections)
                if (push.from + maze_.offset(direction) == push.to)
                    plan_.steps.push_back({static_cast<std::int16_t>(push.from), direction});
    }
    for (; tries > 0 && !plan_.steps.empty(); --tries) {
        probe_.monitor().throwIfStopped();
        tryOnce();
    }
    if (plan_.steps.size() >= route.pushes().size())
        return std::nullopt;
    std::vector<BoxMove> moves;
    moves.reserve(plan_.steps.size());
    for (const BoxStep step : plan_.steps)
        moves.push_back({step.from, board_.endOf(step), step.from});
    std::string lurd = toLurd(maze_, moves, [this] { probe_.monitor().throwIfStopped(); }).value();
    if (lurd.size() > maxSolutionMoves)
        return std::nullopt;
    return Route(maze_, std::move(lurd));
}

int Drift::chooseStep() {
    std::vector<int> wasteful;
    if (const int draw = below(100); draw < 50) {
        for (int time = 0; time < std::ssize(plan_.steps); ++time)
            if (const BoxStep step = plan_.steps[time];
                potentials_[board_.endOf(step)] >= potentials_[step.from])
                wasteful.push_back(time);
    } else if (draw < 70) {
        const Tracks tracks(board_, plan_, 0);
        for (int time = 0; time < std::ssize(plan_.steps); ++time) {
            const BoxStep step = plan_.steps[time];
            const auto goal = static_cast<int>(
                std::ranges::lower_bound(maze_.goals(), tracks.atEnd[tracks.movers[time]]) -
                maze_.goals().begin());
            if (costs_.cost(board_.endOf(step), goal) >= costs_.cost(step.from, goal))
                wasteful.push_back(time);
        }
    }
    return wasteful.empty() ? below(plan_.steps.size()) : wasteful[below(wasteful.size())];
}

void Drift::tryOnce() {
    // 1. Choose a step, and the boxes that are near it either on the board or in time.
    const int focus = chooseStep();
    const Tracks tracks(board_, plan_, below(100) < 90 ? below(focus + 1) : 0);
    std::vector<int> remoteness(tracks.atCut.size(), maxPushes);
    if (below(100) < 30) {
        for (int time = tracks.cut; time < std::ssize(plan_.steps); ++time) {
            int& distance = remoteness[tracks.movers[time]];
            distance = std::min(distance, std::abs(time - focus) / 2);
        }
    } else {
        const Cell centre = maze_.cellOf(plan_.steps[focus].from);
        std::ranges::transform(
            Tracks(board_, plan_, focus).atCut, remoteness.begin(),
            [&](CellIndex box) { return squaredDistance(maze_.cellOf(box), centre); });
    }
    for (int& distance : remoteness)
        distance = (distance + 1) * (16 + below(48));
    remoteness[tracks.movers[focus]] = 0;

    // 2. Find those boxes shorter paths or, half the time, paths that are no longer. By parity, a
    // shorter path saves at least two pushes.
    matching_.load(costs_, solvedMatching_.data());
    std::optional<Reinsertion::Task> task =
        Reinsertion::loosen(plan_, tracks, remoteness, 1 + below(5), matching_);
    if (!task)
        return;
    task->maxLength = static_cast<int>(plan_.steps.size() - task->script.size()) - 2 * below(2);
    if (matching_.total() > task->maxLength)
        return;
    if (std::optional<Reinsertion::Result> result = reinsertion_.run(*task, matching_, random_()))
        plan_ = std::move(result->plan);
}

} // namespace sokosmith::sokoban::optimizer
