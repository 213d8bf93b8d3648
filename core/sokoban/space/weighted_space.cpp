#include "core/sokoban/space/weighted_space.h"

#include "core/search/hashing.h"
#include "core/sokoban/heuristics/estimator.h"

namespace sokosmith::sokoban {
namespace {

/// A state is the plain one, and then the weight of each box in reading order.
class WeightedSpace final : public search::Space {
public:
    using State = search::State;

    WeightedSpace(std::unique_ptr<MazeSpace> plain, const Board& level, search::Monitor& monitor)
        : plain_(std::move(plain)), maze_(plain_->maze()), monitor_(monitor),
          steps_(plain_->stateBytes(), monitor.memory()) {
        for (const CellIndex box : maze_.boxes())
            startWeights_.push_back(level[maze_.cellOf(box)].weight);
        state_.resize(plain_->stateBytes() + weightBytes());
    }

    std::size_t stateBytes() const override { return state_.size(); }
    Metric metric() const override { return Metric::Cost; }
    bool hasUnitCosts() const override { return false; }

    void start(search::Successors& out, search::Counters& counters) override {
        steps_.clear();
        plain_->start(steps_, counters);
        if (steps_.size() > 0)
            add(steps_.state(0), startWeights_, steps_.edge(0), out);
    }

    void expand(State state, search::Successors& out, search::Counters& counters) override {
        steps_.clear();
        steps_.listsDropped = out.listsDropped;
        plain_->expand(state, steps_, counters);
        out.dropped = steps_.dropped;
        const std::vector<CellIndex>& boxes = plain_->unpacked(state).boxes;
        const auto placeOf = [&](CellIndex cell) {
            return std::ranges::lower_bound(boxes, cell) - boxes.begin();
        };
        for (std::size_t at = 0; at < steps_.size(); ++at) {
            search::Edge edge = steps_.edge(at);
            std::vector<int>& weights = weightsOf(state);
            if (const CellIndex from = edge.move.piece(); from >= 0) {
                const CellIndex to = from + maze_.offset(edge.move.direction());
                const int weight = weights[placeOf(from)];
                weights.erase(weights.begin() + placeOf(from));
                weights.insert(weights.begin() + placeOf(to) - (to > from ? 1 : 0), weight);
                edge.cost += weight;
            }
            add(steps_.state(at), weights, edge, out);
        }
    }

    search::Measure measure(std::string_view name) override {
        return
            [this, estimator = std::shared_ptr(makeEstimator(name, maze_, monitor_))](State state) {
                monitor_.throwIfStopped();
                const Position& position = plain_->unpacked(state);
                return estimator->estimate(position.boxes, position.player, pricesOf(state));
            };
    }

    search::Itemizer itemizer(std::string_view name) override {
        return [this, estimator = std::shared_ptr(makeEstimator(name, maze_, monitor_))](
                   State state) { return plain_->itemize(*estimator, state, pricesOf(state)); };
    }

    search::Snapshot board(State state) override {
        const Position& position = plain_->unpacked(state);
        Board board = maze_.boardWith(position.boxes, position.player);
        const std::vector<int>& weights = weightsOf(state);
        for (std::size_t box = 0; box < weights.size(); ++box)
            board[maze_.cellOf(position.boxes[box])].setWeight(weights[box]);
        return board;
    }

    int placed(State state) override { return plain_->placed(state); }
    std::string movesAlong(std::span<const State> path, const Checkpoint& checkpoint) override {
        return plain_->movesAlong(path, checkpoint);
    }
    Cell focus(State state) override { return plain_->focus(state); }
    std::optional<Cell> pieceOf(search::MoveCode move) const override {
        return plain_->pieceOf(move);
    }

private:
    std::size_t weightBytes() const { return startWeights_.size() * sizeof(int); }

    /// Valid until the next call.
    std::vector<int>& weightsOf(State state) {
        weights_.resize(startWeights_.size());
        std::copy_n(state + plain_->stateBytes(), weightBytes(),
                    reinterpret_cast<std::uint8_t*>(weights_.data()));
        return weights_;
    }

    /// What one push of each box costs. Valid until the next call.
    const std::vector<int>& pricesOf(State state) {
        for (int& price : weightsOf(state))
            ++price;
        return weights_;
    }

    void add(State plain, const std::vector<int>& weights, search::Edge edge,
             search::Successors& out) {
        std::copy_n(reinterpret_cast<const std::uint8_t*>(weights.data()), weightBytes(),
                    std::copy_n(plain, plain_->stateBytes(), state_.begin()));
        edge.hash ^= search::hashBytes(weights.data(), weightBytes());
        out.add(state_.data(), edge);
    }

    std::unique_ptr<MazeSpace> plain_;
    const Maze& maze_;
    search::Monitor& monitor_;
    search::Successors steps_;
    std::vector<int> startWeights_;
    std::vector<int> weights_;
    std::vector<std::uint8_t> state_;
};

} // namespace

std::unique_ptr<search::Space> withWeights(std::unique_ptr<MazeSpace> plain, const Board& level,
                                           search::Monitor& monitor) {
    return std::make_unique<WeightedSpace>(std::move(plain), level, monitor);
}

} // namespace sokosmith::sokoban
