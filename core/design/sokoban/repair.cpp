#include "core/design/sokoban/design.h"
#include "core/search/guarded.h"
#include "core/sokoban/repair/gap_repair.h"

namespace sokosmith::design {
namespace {

/// Those of the pushes that can still be made.
sokoban::Plan planFrom(const sokoban::Maze& maze, const std::vector<Stride>& pushes) {
    sokoban::StepBoard board(maze, sokoban::Flow::Push);
    sokoban::Plan plan{sokoban::Flow::Push, maze.player()};
    board.begin(plan.entry);
    for (const auto& [direction, from] : pushes) {
        const sokoban::BoxStep step{static_cast<std::int16_t>(maze.indexOf(from.value())),
                                    direction};
        if (step.from >= 0 && !board.isFree(step.from) && board.allows(step))
            board.play(plan.steps.emplace_back(step));
    }
    return plan;
}

} // namespace

std::optional<std::string> repairedSolution(const sokoban::Board& board,
                                            const std::vector<Stride>& pushes,
                                            const Effort& effort) {
    const sokoban::Maze maze(board);
    if (maze.isUnbalanced() || maze.boxes().empty() || effort.spent())
        return std::nullopt;
    search::Monitor monitor(effort.searchOptions(), effort.stop);
    const search::Outcome outcome = search::runGuarded(monitor, [&] {
        const sokoban::StepBoard solved(maze, sokoban::Flow::Pull);
        search::Probe probe(monitor);
        sokoban::GapRepair repair(
            maze, {planFrom(maze, pushes), {sokoban::Flow::Pull, solved.entries().at(0)}},
            {.repair = {.windowPercent = 50}}, monitor.seed(), probe);
        while (!repair.isClosed()) {
            monitor.throwIfStopped();
            repair.advance();
        }
        return search::Outcome{
            Status::Solved,
            toLurd(maze, joined(maze, repair.plans()), monitor.replayCheckpoint()).value_or("")};
    });
    return outcome.status == Status::Solved ? std::optional(outcome.solution) : std::nullopt;
}

} // namespace sokosmith::design
