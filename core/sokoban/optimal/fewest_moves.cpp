#include "core/sokoban/optimal/fewest_moves.h"

#include "core/sokoban/optimal/move_layers.h"

#include <stdexcept>

namespace sokosmith::sokoban::optimal {
namespace {

constexpr int mostFloorWords = 4;

template <int Words>
class TwoWaySearch {
public:
    TwoWaySearch(const CompactMaze& maze, search::Monitor& monitor)
        : maze_(maze), monitor_(monitor), layers_(maze, maze.images, monitor) {}

    search::Outcome run() {
        // 1. Each flow can only come to what the other can come from.
        for (const Flow flow : {Flow::Push, Flow::Pull}) {
            if (maze_.boxes.size() > 3)
                layers_.prune(flow, triplesBeyond(reversed(flow)));
            seed(layers_, flow, Cells::of(startsOf(flow)));
            if (const std::optional<State> meeting = layers_.advance(flow))
                return solvedThrough(*meeting);
        }
        // 2. Advance the flow with less to do. While they have not met, a solution is longer than
        // both together; the first meeting adds one move, so it is a shortest.
        for (;;) {
            const Flow flow = layers_.waiting(Flow::Push) <= layers_.waiting(Flow::Pull)
                                  ? Flow::Push
                                  : Flow::Pull;
            if (layers_.waiting(flow) == 0)
                return {Status::Unsolvable};
            const int bound = layers_.depth(Flow::Push) + layers_.depth(Flow::Pull) - 1;
            monitor_.raiseLowerBound(bound);
            if (bound >= monitor_.upperCost())
                return {Status::Solved, monitor_.bestSolution().value(), Metric::Moves};
            if (const std::optional<State> meeting = layers_.advance(flow))
                return solvedThrough(*meeting);
        }
    }

private:
    using Layers = MoveLayers<Words>;
    using Cells = typename Layers::Cells;
    using State = typename Layers::State;

    const std::vector<int>& startsOf(Flow flow) const {
        return flow == Flow::Push ? maze_.boxes : maze_.goals;
    }

    void seed(Layers& layers, Flow flow, const Cells& boxes) const {
        if (flow == Flow::Push) {
            for (const std::vector<int>& image : maze_.images)
                layers.seed(flow, {boxes, image[maze_.player]});
            return;
        }
        for (int cell = 0; cell < maze_.size(); ++cell)
            if (!boxes.test(cell))
                layers.seed(flow, {boxes, cell});
    }

    /// Those that no three boxes come to in this flow.
    const DeadTriples<Words>& triplesBeyond(Flow flow) {
        Layers layers(maze_, std::span(maze_.images).first(1), monitor_);
        const std::vector<int>& starts = startsOf(flow);
        for (std::size_t third = 0; third < starts.size(); ++third)
            for (std::size_t second = 0; second < third; ++second)
                for (std::size_t first = 0; first < second; ++first)
                    seed(layers, flow,
                         Cells::of(std::array{starts[first], starts[second], starts[third]}));
        while (layers.waiting(flow) > 0)
            layers.advance(flow);

        DeadTriples<Words>& dead = triples_.emplace_back(maze_, monitor_.memory());
        layers.forEachLayout(flow, [&](const Cells& boxes, const Cells& seen) {
            for (const int box : boxes) {
                const Cells others = boxes - Cells::only(box);
                const int second = others.lowest();
                for (int side = 0; side < 4; ++side)
                    if (const int player = maze_.next[box][side];
                        player != CompactMaze::wall && seen.test(player))
                        dead.revive(box, side, second, (others - Cells::only(second)).lowest());
            }
        });
        return dead;
    }

    /// The player's cells from `state` back to where the flow began.
    std::vector<int> trailFrom(State state, Flow flow) const {
        std::vector<int> trail{state.player};
        for (int depth = layers_.depthsIn(flow, state.boxes)[state.player]; depth > 0; --depth) {
            state = before(state, flow, depth - 1);
            trail.push_back(state.player);
        }
        return trail;
    }

    State before(const State& state, Flow flow, int depth) const {
        monitor_.lastCall()();
        const std::vector<int> depths = layers_.depthsIn(flow, state.boxes);
        for (int way = 0; way < 4; ++way) {
            const int came = maze_.next[state.player][way];
            if (came == CompactMaze::wall)
                continue;
            if (depths[came] == depth)
                return {state.boxes, came};
            // A push is undone by a pull, and a pull by a push.
            const int box = flow == Flow::Push ? maze_.next[state.player][way ^ 2] : came;
            const int was = flow == Flow::Push ? state.player : maze_.next[came][way];
            if (box == CompactMaze::wall || was == CompactMaze::wall || !state.boxes.test(box) ||
                state.boxes.test(was))
                continue;
            const Cells boxes = state.boxes ^ Cells::only(box) ^ Cells::only(was);
            if (layers_.depthsIn(flow, boxes)[came] == depth)
                return {boxes, came};
        }
        throw std::logic_error("a visited position has none before it");
    }

    search::Outcome solvedThrough(const State& meeting) const {
        std::vector<int> trail = trailFrom(meeting, Flow::Push);
        std::ranges::reverse(trail);
        trail.pop_back();
        std::ranges::copy(trailFrom(meeting, Flow::Pull), std::back_inserter(trail));

        // The trail may begin on an image of the player's cell.
        const std::vector<int>& image =
            *std::ranges::find(maze_.images, maze_.player,
                               [&](const std::vector<int>& cells) { return cells[trail[0]]; });
        std::string moves;
        for (std::size_t at = 1; at < trail.size(); ++at) {
            const std::array<int, 4>& next = maze_.next[image[trail[at - 1]]];
            moves +=
                letter(allDirections[std::ranges::find(next, image[trail[at]]) - next.begin()]);
        }
        return {Status::Solved, moves, Metric::Moves};
    }

    const CompactMaze& maze_;
    search::Monitor& monitor_;
    std::deque<DeadTriples<Words>> triples_;
    Layers layers_;
};

} // namespace

bool suitsBreadthFirst(const CompactMaze& maze) {
    double layouts = 1.0 / static_cast<double>(maze.images.size());
    for (int box = 0; box < std::ssize(maze.boxes); ++box)
        layouts *= (maze.boxCells - box) / (box + 1.0);
    return maze.size() <= mostFloorWords * wordBits && layouts < 1e13;
}

search::Outcome findFewestMoves(const CompactMaze& maze, search::Monitor& monitor) {
    if (maze.size() <= wordBits)
        return TwoWaySearch<1>(maze, monitor).run();
    if (maze.size() <= 2 * wordBits)
        return TwoWaySearch<2>(maze, monitor).run();
    return TwoWaySearch<mostFloorWords>(maze, monitor).run();
}

} // namespace sokosmith::sokoban::optimal
