// Shows why there are two matchings: the exact one, and the one in 16-bit lanes.

#include "core/sokoban/heuristics/assignment.h"
#include "core/sokoban/heuristics/lane_assignment.h"
#include "core/sokoban/model/step_board.h"
#include "tests/support/random_sokoban.h"

#include <benchmark/benchmark.h>

#include <random>

namespace sokosmith::sokoban {
namespace {

/// Seeded pulls from the goals, played there and back so that they can repeat.
struct Walk {
    explicit Walk(const benchmark::State& state)
        : maze(test::randomSokoban(1, 24, 24, static_cast<int>(state.range(0)))) {
        StepBoard board(maze, Flow::Pull);
        board.begin(board.entries().front());
        std::mt19937 random(1);
        std::vector<BoxStep> steps;
        for (board.listSteps(steps); !steps.empty() && moves.size() < 500; board.listSteps(steps)) {
            const BoxStep step = steps[random() % steps.size()];
            moves.emplace_back(step.from, board.endOf(step));
            board.play(step);
        }
        for (std::size_t move = moves.size(); move-- > 0;)
            moves.emplace_back(moves[move].second, moves[move].first);
    }

    search::Monitor monitor{{.timeLimitSeconds = 3600}};
    Maze maze;
    std::vector<std::pair<CellIndex, CellIndex>> moves;
};

void exactly(benchmark::State& state) {
    Walk walk(state);
    const BoxStates boxStates(walk.maze);
    const GoalTable table(walk.maze, boxStates, {}, walk.monitor);
    Assignment assignment(walk.maze, boxStates, walk.monitor);
    std::vector<CellIndex> boxes = walk.maze.goals();
    for (std::size_t at = 0; state.KeepRunning(); at = (at + 1) % walk.moves.size()) {
        const auto [from, to] = walk.moves[at];
        *std::ranges::find(boxes, from) = to;
        benchmark::DoNotOptimize(assignment.solve(table, boxes, from));
    }
}

void inLanes(benchmark::State& state) {
    Walk walk(state);
    const CostTable table(walk.maze, Flow::Push, {}, walk.monitor);
    LaneAssignment assignment(table.targets(), walk.monitor);
    assignment.assign(table, walk.maze.goals());
    for (std::size_t at = 0; state.KeepRunning(); at = (at + 1) % walk.moves.size())
        benchmark::DoNotOptimize(assignment.move(walk.moves[at].first, walk.moves[at].second));
}

BENCHMARK(exactly)->ArgName("boxes")->Arg(16)->Arg(100);
BENCHMARK(inLanes)->ArgName("boxes")->Arg(16)->Arg(100);

} // namespace
} // namespace sokosmith::sokoban

BENCHMARK_MAIN();
