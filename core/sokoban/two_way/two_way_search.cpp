#include "core/sokoban/two_way/two_way_search.h"

#include "core/sokoban/two_way/layers.h"

#include <stdexcept>

namespace sokosmith::sokoban {
namespace {

constexpr int maxFloorWords = 4;

template <int Words>
class SizedTwoWaySearch final : public TwoWaySearch {
public:
    SizedTwoWaySearch(const CompactMaze& maze, Step step, int threads, search::Monitor& monitor)
        : maze_(maze), step_(step), threads_(threads),
          usesTriples_(maze.boxes.size() > 3 &&
                       (step == Step::Push || layoutsIn(maze) >= fewLayouts)),
          monitor_(monitor), layers_(maze, maze.images, step, threads, monitor) {
        for (const Flow flow : {Flow::Push, Flow::Pull})
            seed(layers_, flow, Cells::of(startsOf(flow)));
    }

    State advance(std::size_t lookUps) override {
        // 1. First find the dead triples: each flow needs only the triples that the other can
        // reach.
        if (usesTriples_ && triples_.size() < 2) {
            findTriples(triples_.empty() ? Flow::Pull : Flow::Push, lookUps);
            return State::Searching;
        }
        // 2. Once both have their first layer, advance the flow with less to do.
        if (!layers_.isInLayer()) {
            const bool pushes = layers_.depth(Flow::Push) == 0 ||
                                (layers_.depth(Flow::Pull) > 0 &&
                                 layers_.waiting(Flow::Push) <= layers_.waiting(Flow::Pull));
            flow_ = pushes ? Flow::Push : Flow::Pull;
        }
        if (layers_.waiting(flow_) == 0)
            return State::Exhausted;
        meeting_ = layers_.advance(flow_, lookUps);
        return meeting_ ? State::Met : State::Searching;
    }

    std::uint64_t work() const override {
        return work_ + layers_.work() + (tripleLayers_ ? tripleLayers_->work() : 0);
    }

    // Until the flows meet, any solution is longer than their depths together. The first meeting
    // adds one step, so its solution is a shortest one.
    int lowerBound() const override {
        return std::max(0, layers_.depth(Flow::Push) + layers_.depth(Flow::Pull) - 1);
    }

    std::vector<BoxMove> pushes() const override {
        std::vector<Position> trail = trailFrom(meeting_.value(), Flow::Push);
        std::ranges::reverse(trail);
        std::ranges::copy(trailFrom(meeting_.value(), Flow::Pull), std::back_inserter(trail));

        // The trail may begin on a symmetric image of the player's starting cell.
        const Cells home = placesOf({trail[0].boxes, maze_.player});
        const std::vector<int>& image =
            *std::ranges::find_if(maze_.images, [&](const std::vector<int>& cells) {
                return home.test(cells[trail[0].player]);
            });
        const auto cellOf = [&](const Cells& only) { return maze_.cells[image[only.lowest()]]; };
        std::vector<BoxMove> pushes;
        for (std::size_t at = 1; at < trail.size(); ++at)
            if (const Cells left = trail[at - 1].boxes - trail[at].boxes; left.any())
                pushes.push_back(
                    {cellOf(left), cellOf(trail[at].boxes - trail[at - 1].boxes), cellOf(left)});
        return pushes;
    }

private:
    using Cells = typename Layers<Words>::Cells;
    using Position = typename Layers<Words>::State;

    const std::vector<int>& startsOf(Flow flow) const {
        return flow == Flow::Push ? maze_.boxes : maze_.goals;
    }

    /// Where the player may be in this position, and still in the same layer.
    Cells placesOf(const Position& position) const {
        return step_ == Step::Move ? Cells::only(position.player) : layers_.areaOf(position);
    }

    void seed(Layers<Words>& layers, Flow flow, const Cells& boxes) const {
        if (flow == Flow::Push) {
            for (const std::vector<int>& image : maze_.images)
                layers.seed(flow, {boxes, image[maze_.player]});
            return;
        }
        for (int cell = 0; cell < maze_.size(); ++cell)
            if (!boxes.test(cell))
                layers.seed(flow, {boxes, cell});
    }

    /// Continues the search for the triples of cells that three boxes can reach in this flow. Once
    /// that is complete, the result prunes the other flow.
    void findTriples(Flow flow, std::size_t lookUps) {
        if (!tripleLayers_) {
            tripleLayers_.emplace(maze_, std::span(maze_.images).first(1), Step::Push, threads_,
                                  monitor_);
            const std::vector<int>& starts = startsOf(flow);
            for (std::size_t third = 0; third < starts.size(); ++third) {
                monitor_.throwIfStopped();
                for (std::size_t second = 0; second < third; ++second)
                    for (std::size_t first = 0; first < second; ++first)
                        seed(*tripleLayers_, flow,
                             Cells::of(std::array{starts[first], starts[second], starts[third]}));
            }
        }
        tripleLayers_->advance(flow, lookUps);
        if (tripleLayers_->waiting(flow) > 0)
            return;

        DeadTriples<Words>& dead = triples_.emplace_back(maze_, monitor_.memory());
        tripleLayers_->forEachLayout(flow, [&](const Cells& boxes, const Cells& seen) {
            monitor_.throwIfStopped();
            for (const int box : boxes) {
                const Cells others = boxes - Cells::only(box);
                const int second = others.lowest();
                for (int side = 0; side < 4; ++side)
                    if (const int player = maze_.next[box][side];
                        player != CompactMaze::wall && seen.test(player))
                        dead.revive(box, side, second, (others - Cells::only(second)).lowest());
            }
        });
        layers_.prune(reversed(flow), dead);
        work_ += tripleLayers_->work();
        tripleLayers_.reset();
    }

    /// From `position` back to where the flow began.
    std::vector<Position> trailFrom(const Position& position, Flow flow) const {
        std::vector<Position> trail{position};
        for (int depth = layers_.depthsIn(flow, position.boxes)[position.player]; depth > 0;
             --depth)
            trail.push_back(before(trail.back(), flow, depth - 1));
        return trail;
    }

    Position before(const Position& position, Flow flow, int depth) const {
        monitor_.replayCheckpoint()();
        const std::vector<int> depths = layers_.depthsIn(flow, position.boxes);
        for (const Cells places = placesOf(position); const int player : places)
            for (int way = 0; way < 4; ++way) {
                const int came = maze_.next[player][way];
                if (came == CompactMaze::wall)
                    continue;
                if (depths[came] == depth)
                    return {position.boxes, came};
                // A push is undone by a pull, and a pull by a push.
                const int box = flow == Flow::Push ? maze_.next[player][way ^ 2] : came;
                const int was = flow == Flow::Push ? player : maze_.next[came][way];
                if (box == CompactMaze::wall || was == CompactMaze::wall ||
                    !position.boxes.test(box) || position.boxes.test(was))
                    continue;
                const Cells boxes = position.boxes ^ Cells::only(box) ^ Cells::only(was);
                if (layers_.depthsIn(flow, boxes)[came] == depth)
                    return {boxes, came};
            }
        throw std::logic_error("a visited position has none before it");
    }

    const CompactMaze& maze_;
    Step step_;
    int threads_;
    bool usesTriples_;
    search::Monitor& monitor_;
    std::optional<Layers<Words>> tripleLayers_;
    std::deque<DeadTriples<Words>> triples_;
    std::uint64_t work_ = 0; ///< Of the triples that are done.
    Layers<Words> layers_;
    Flow flow_ = Flow::Push;
    std::optional<Position> meeting_;
};

} // namespace

double TwoWaySearch::layoutsIn(const CompactMaze& maze) {
    const auto holdsBox = [&](int cell) { return maze.holdsBox(cell); };
    if (maze.size() > maxFloorWords * wordBits || !std::ranges::all_of(maze.boxes, holdsBox) ||
        !std::ranges::all_of(maze.goals, holdsBox))
        return std::numeric_limits<double>::infinity();
    double layouts = 1.0 / static_cast<double>(maze.images.size());
    for (int box = 0; box < std::ssize(maze.boxes); ++box)
        layouts *= (maze.boxCells - box) / (box + 1.0);
    return layouts;
}

std::unique_ptr<TwoWaySearch> TwoWaySearch::make(const CompactMaze& maze, Step step, int threads,
                                                 search::Monitor& monitor) {
    if (maze.size() <= wordBits)
        return std::make_unique<SizedTwoWaySearch<1>>(maze, step, threads, monitor);
    if (maze.size() <= 2 * wordBits)
        return std::make_unique<SizedTwoWaySearch<2>>(maze, step, threads, monitor);
    return std::make_unique<SizedTwoWaySearch<maxFloorWords>>(maze, step, threads, monitor);
}

} // namespace sokosmith::sokoban
