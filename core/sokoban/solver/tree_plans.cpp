#include "core/sokoban/solver/tree_plans.h"

#include "core/sokoban/model/distances.h"

namespace sokosmith::sokoban {
namespace {

Sides sidesReached(const Maze& maze, const Obstacles& obstacles, CellIndex box,
                   const StepBoard& board) {
    Sides sides = 0;
    for (const Direction side : allDirections)
        if (board.inArea(box + maze.offset(side)))
            sides |= obstacles.around(box).joined[index(side)];
    return sides;
}

/// The steps of a box move that the board allows.
std::vector<BoxStep> stepsOf(const StepBoard& board, PackedMove move, search::Monitor& monitor) {
    const Maze& maze = board.maze();
    for (const Direction direction : allDirections)
        if (const BoxStep step{move.from, direction};
            packed(board, step) == move && board.allows(step))
            return {step};

    monitor.throwIfStopped();
    std::vector<CellIndex> others = boxesOn(board);
    std::erase(others, move.from);
    const Obstacles obstacles(maze, others);
    Sides after = 0;
    for (const Direction side : allDirections)
        if (move.to + maze.offset(side) == move.player)
            after = obstacles.around(move.to).joined[index(side)];
    Distances distances;
    distances.measure(maze, obstacles, move.to, after, board.flow());
    const std::vector<Direction> route =
        distances
            .route(maze, obstacles, move.from, sidesReached(maze, obstacles, move.from, board),
                   board.flow())
            .value();
    std::vector<BoxStep> steps;
    steps.reserve(route.size());
    for (const Direction direction : route)
        steps.push_back(
            {static_cast<std::int16_t>(steps.empty() ? move.from : board.endOf(steps.back())),
             direction});
    return steps;
}

} // namespace

PackedMove packed(const StepBoard& board, BoxStep step) {
    return PackedMove::of({step.from, board.endOf(step),
                           board.flow() == Flow::Push ? step.from : board.standFor(step)});
}

Plan planTo(const Maze& maze, const SearchTree& tree, search::StateId position,
            search::Monitor& monitor) {
    std::vector<PackedMove> moves;
    for (search::StateId id = position; id != search::noState; id = tree.links[id].parent)
        moves.push_back(tree.links[id].move);
    Plan plan{tree.flow, moves.back().player};
    StepBoard board(maze, tree.flow);
    board.begin(plan.entry);
    for (moves.pop_back(); !moves.empty(); moves.pop_back())
        for (const BoxStep step : stepsOf(board, moves.back(), monitor)) {
            board.play(step);
            plan.steps.push_back(step);
        }
    return plan;
}

} // namespace sokosmith::sokoban
