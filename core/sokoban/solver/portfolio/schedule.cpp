#include "core/sokoban/solver/portfolio/schedule.h"

#include "core/sokoban/heuristics/lane_assignment.h"
#include "core/sokoban/model/step_board.h"
#include "core/sokoban/two_way/two_way_search.h"

#include <cmath>
#include <numeric>

namespace sokosmith::sokoban {
namespace {

/// Printed by `fit_portfolio schedule`; CONTRIBUTING.md has the steps.
// clang-format off
constexpr std::array fittedShares{
    // member                      base   time   boxes   placed  haul    density depth   layouts
    ShareModel{"quick",            0.41,  0.23, { -0.27,   0.10,  -0.01,   0.35,  -0.39,  -0.20}},
    ShareModel{"planned",          0.73, -0.67, { -0.06,  -0.04,   0.78,   0.51,   0.10,   0.20}},
    ShareModel{"planned-backward",-0.67, -0.27, { -0.07,  -0.15,   0.67,  -0.18,  -0.07,   0.09}},
    ShareModel{"hub",              0.83,  0.47, { -0.09,   0.02,  -0.23,  -0.39,   0.30,   0.21}},
    ShareModel{"greedy",          -0.02, -0.15, {  0.08,   0.24,  -0.22,   0.10,   0.34,  -0.16}},
    ShareModel{"repair",          -0.12, -0.66, {  0.60,   0.05,  -0.34,  -0.37,  -0.16,   0.40}},
    ShareModel{"dive",            -0.06,  0.14, {  0.31,  -0.23,  -0.64,  -0.28,   0.06,   0.21}},
    ShareModel{"two-way",         -1.10,  0.92, { -0.51,   0.00,  -0.03,   0.26,  -0.17,  -0.76}},
};
// clang-format on

/// The rounds of peeling until every wrong cell of the flow's start is uncovered.
int depthOf(const Maze& maze, Flow flow) {
    StepBoard board(maze, flow);
    for (const CellIndex entry : board.entries()) {
        board.begin(entry);
        if (const std::optional<StepBoard::Burial> burial = board.burial())
            return burial->rounds;
    }
    return 0;
}

} // namespace

LevelTraits traitsOf(SharedLevel& level) {
    const Maze& maze = level.maze;
    const auto boxes = static_cast<double>(maze.boxes().size());
    const auto placed = std::ranges::count_if(
        maze.boxes(), [&](CellIndex box) { return std::ranges::binary_search(maze.goals(), box); });
    LaneAssignment matching(static_cast<int>(boxes), level.monitor);
    const int pushes =
        matching.assign(level.costs(Flow::Push), maze.boxes()) ? matching.total() : 0;
    const double layouts = TwoWaySearch::layoutsIn(CompactMaze(maze));
    return {std::log2(boxes / 24),
            3 * static_cast<double>(placed) / boxes - 1,
            std::log2(0.5 + pushes / boxes) - 2,
            10 * boxes / static_cast<double>(maze.floor().size()) - 2.5,
            std::log2(1.0 + depthOf(maze, Flow::Pull)) - 2,
            std::clamp(std::log10(layouts) / 2 - 7, -3.0, 1.0)};
}

double ShareModel::exponent(const LevelTraits& traits, double seconds) const {
    return std::inner_product(weights.begin(), weights.end(), traits.begin(),
                              base + time * std::log10(seconds));
}

ShareModel shareModelOf(std::string_view member) {
    const auto found = std::ranges::find(fittedShares, member, &ShareModel::member);
    return found == fittedShares.end() ? ShareModel{} : *found;
}

} // namespace sokosmith::sokoban
