#pragma once

#include "core/sokoban/heuristics/estimator.h"
#include "core/sokoban/space/push_board.h"

namespace sokosmith::sokoban {

/// What a walk and then `pushes` pushes cost in a metric.
constexpr search::Cost costIn(Metric metric, int pushes, int walk = 0) {
    Counts counts;
    counts[Count::Pushes] = pushes;
    counts[Count::Moves] = counts[Count::Cost] = pushes + walk;
    return search::costOf(metric, counts);
}

/// What the Sokoban spaces share: all but their steps and their heuristic.
class MazeSpace : public search::Space {
public:
    std::size_t stateBytes() const final { return packing_.stateBytes(); }
    Metric metric() const final { return metric_; }
    int placed(search::State state) final;
    std::string movesAlong(std::span<const search::State> path,
                           const Checkpoint& checkpoint) override;
    search::Snapshot board(search::State state) final;
    Cell focus(search::State state) override { return maze_.cellOf(packing_.playerOf(state)); }
    std::optional<Cell> pieceOf(search::MoveCode move) const final {
        return move.piece() < 0 ? std::nullopt : std::optional(maze_.cellOf(move.piece()));
    }

    const Maze& maze() const { return maze_; }
    /// Valid until the next call.
    const Position& unpacked(search::State state);
    /// `prices` are as the estimator takes them.
    std::vector<search::Price> itemize(Estimator& estimator, search::State state,
                                       std::span<const int> prices);

protected:
    /// With `liveOnly`, no box may ever be put on a dead cell.
    MazeSpace(const Board& level, Metric metric, bool liveOnly, search::Monitor& monitor);

    /// Makes this the position of both `packing_` and `bits_`.
    void hold(search::State state);
    void holdStart();
    bool isSolved() const { return offGoal_ == 0; }
    bool isSolvedAfter(SinglePush push) const {
        return offGoal_ == 1 && !bits_->isGoal(push.from) && bits_->isGoal(push.to);
    }

    Maze maze_;
    Metric metric_;
    std::unique_ptr<PushBoard> bits_;
    StatePacking packing_;

private:
    void placeHeld();

    Position unpacked_;
    int offGoal_ = 0; ///< The held boxes that are off their goals.
};

} // namespace sokosmith::sokoban
