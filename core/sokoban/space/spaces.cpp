#include "core/sokoban/space/spaces.h"

#include "core/sokoban/heuristics/estimator.h"
#include "core/sokoban/space/maze_space.h"
#include "core/sokoban/space/weighted_space.h"

#include <algorithm>

namespace sokosmith::sokoban {
namespace {

using search::Counters;
using search::Prune;
using search::State;
using search::Successors;

/// Adds the user's choice of pruning, and the heuristics.
class ClassicSpace : public MazeSpace {
public:
    ClassicSpace(const Board& level, const SolveOptions& options, search::Monitor& monitor)
        : MazeSpace(level, metricOf(options), options.pruning != Pruning::None, monitor),
          pruning_(options.pruning), unitCosts_(sokosmith::hasUnitCosts(options)),
          monitor_(monitor) {}

    bool hasUnitCosts() const final { return unitCosts_; }

    search::Measure measure(std::string_view name) final {
        return
            [this, estimator = std::shared_ptr(makeEstimator(name, maze_, monitor_))](State state) {
                monitor_.throwIfStopped();
                const Position& position = unpacked(state);
                return estimator->estimate(position.boxes, position.player, {});
            };
    }

    search::Itemizer itemizer(std::string_view name) final {
        return [this, estimator = std::shared_ptr(makeEstimator(name, maze_, monitor_))](
                   State state) { return itemize(*estimator, state, {}); };
    }

protected:
    bool startIsDead(Counters& counters) {
        const auto isLive = [&](CellIndex box) { return bits_->isLive(box); };
        if (pruning_ == Pruning::None || std::ranges::all_of(maze_.boxes(), isLive))
            return false;
        counters.count(Prune::Taboo);
        return true;
    }

    /// The direction in which the box moves, whether it is pushed or pulled.
    search::MoveCode codeOf(SinglePush push) const {
        const int way = push.to - push.from;
        return search::MoveCode(way == 1    ? Direction::Right
                                : way == -1 ? Direction::Left
                                : way > 0   ? Direction::Down
                                            : Direction::Up,
                                push.from);
    }

    /// The push must already have passed the test for taboo cells.
    bool dropIfDead(SinglePush push, Successors& out, Counters& counters) {
        if (pruning_ != Pruning::All)
            return false;
        const std::uint64_t blocks = counters.pruned[static_cast<int>(Prune::Block)];
        if (bits_->isFreezeDeadlock(push, counters)) {
            out.drop(codeOf(push), counters.pruned[static_cast<int>(Prune::Block)] > blocks
                                       ? Prune::Block
                                       : Prune::Freeze);
            return true;
        }
        if (bits_->isMatchableAfter(push))
            return false;
        counters.count(Prune::Matching);
        out.drop(codeOf(push), Prune::Matching);
        return true;
    }

    bool isOpen(CellIndex cell) const { return maze_.isFloor(cell) && !bits_->hasBox(cell); }

    void holdGoals() {
        packing_.hold(maze_.goals(), maze_.player());
        bits_->place(maze_.goals());
    }

    Pruning pruning_;

private:
    bool unitCosts_;
    search::Monitor& monitor_;
};

/// A step is a walk and a push. Where walks are free, a state keeps only the player's area.
class PushStepSpace final : public ClassicSpace {
public:
    using ClassicSpace::ClassicSpace;

    void start(Successors& out, Counters& counters) override {
        holdStart();
        const CellIndex player = walksAreFree() ? bits_->enter(maze_.player()) : maze_.player();
        const auto packed = packing_.withPlayer(player);
        if (!startIsDead(counters))
            out.add(packed.state, {packed.hash, 0, isSolved()});
    }

    void expand(State state, Successors& out, Counters& counters) override {
        hold(state);
        bits_->enter(packing_.held().player);
        bits_->listPushes(pruning_ != Pruning::None, corralRule(), pushes_, counters);
        if (!walksAreFree())
            bits_->measureWalks(packing_.held().player, pushes_);
        for (const SinglePush push : pushes_) {
            if (dropIfDead(push, out, counters))
                continue;
            const auto packed =
                packing_.after(push, walksAreFree() ? bits_->areaAfter(push) : push.from);
            out.add(packed.state, {packed.hash, costIn(metric_, 1, push.walk), isSolvedAfter(push),
                                   codeOf(push)});
        }
        if (out.listsDropped)
            dropUnlisted(out);
    }

    void ends(Successors& out) override {
        holdGoals();
        for (const CellIndex cell : maze_.floor())
            if (isOpen(cell) && bits_->enter(cell) == cell) {
                const auto packed = packing_.withPlayer(cell);
                out.add(packed.state, {packed.hash, 0, true});
            }
    }

    void retract(State state, Successors& out) override {
        hold(state);
        bits_->enter(packing_.held().player);
        pushes_.clear();
        for (const CellIndex box : packing_.held().boxes)
            for (const Direction direction : allDirections)
                if (const CellIndex to = box + maze_.offset(direction);
                    bits_->inArea(to) && bits_->inArea(to + maze_.offset(direction)))
                    pushes_.push_back({box, to});
        std::vector<CellIndex> boxes;
        for (const SinglePush pull : pushes_) {
            boxes = packing_.held().boxes;
            *std::ranges::find(boxes, pull.from) = pull.to;
            bits_->place(boxes);
            const auto packed = packing_.after(pull, bits_->enter(2 * pull.to - pull.from));
            out.add(packed.state, {packed.hash, 1, false, codeOf(pull)});
        }
    }

    // The normalized player position would put all the heat in the area's top corner, so sample the
    // pushes in turn instead.
    Cell focus(State state) override {
        hold(state);
        bits_->enter(packing_.held().player);
        Counters uncounted;
        bits_->listPushes(pruning_ != Pruning::None, CorralRule::Ignore, pushes_, uncounted);
        return pushes_.empty() ? Cell{-1, -1}
                               : maze_.cellOf(pushes_[samples_++ % pushes_.size()].to);
    }

private:
    bool walksAreFree() const { return metric_ == Metric::Pushes; }
    CorralRule corralRule() const {
        if (pruning_ != Pruning::All)
            return CorralRule::Ignore;
        return walksAreFree() ? CorralRule::Restrict : CorralRule::DeadOnly;
    }

    /// listPushes() silently omits the pushes that taboo cells and corrals prune, so for a trace
    /// they are found by comparing with all legal pushes.
    void dropUnlisted(Successors& out) {
        Counters uncounted;
        std::vector<SinglePush> legal;
        bits_->listPushes(false, CorralRule::Ignore, legal, uncounted);
        for (const SinglePush push : legal)
            if (std::ranges::none_of(pushes_, [&](SinglePush kept) {
                    return kept.from == push.from && kept.to == push.to;
                }))
                out.drop(codeOf(push), bits_->isLive(push.to) ? Prune::Corral : Prune::Taboo);
    }

    std::vector<SinglePush> pushes_;
    std::size_t samples_ = 0;
};

/// A step is one move of the player.
class MoveStepSpace final : public ClassicSpace {
public:
    using ClassicSpace::ClassicSpace;

    void start(Successors& out, Counters& counters) override {
        holdStart();
        const auto packed = packing_.withPlayer(maze_.player());
        if (!startIsDead(counters))
            out.add(packed.state, {packed.hash, 0, isSolved()});
    }

    void expand(State state, Successors& out, Counters& counters) override {
        hold(state);
        for (const Direction direction : allDirections) {
            const CellIndex next = packing_.held().player + maze_.offset(direction);
            const SinglePush push{next, next + maze_.offset(direction)};
            if (isOpen(next)) {
                const auto packed = packing_.withPlayer(next);
                out.add(packed.state,
                        {packed.hash, costIn(metric_, 0, 1), false, search::MoveCode(direction)});
            } else if (bits_->hasBox(next) && isOpen(push.to) && !isPruned(push, out, counters)) {
                const auto packed = packing_.after(push, next);
                out.add(packed.state,
                        {packed.hash, costIn(metric_, 1), isSolvedAfter(push), codeOf(push)});
            }
        }
    }

    // The last move of a shortest solution is a push.
    void ends(Successors& out) override {
        holdGoals();
        const auto isBesideBox = [&](CellIndex cell) {
            return std::ranges::any_of(allDirections, [&](Direction way) {
                return bits_->hasBox(cell + maze_.offset(way));
            });
        };
        for (const CellIndex cell : maze_.floor())
            if (isOpen(cell) && isBesideBox(cell)) {
                const auto packed = packing_.withPlayer(cell);
                out.add(packed.state, {packed.hash, 0, true});
            }
    }

    void retract(State state, Successors& out) override {
        hold(state);
        const CellIndex player = packing_.held().player;
        for (const Direction direction : allDirections) {
            const CellIndex next = player + maze_.offset(direction);
            if (!isOpen(next))
                continue;
            const auto walked = packing_.withPlayer(next);
            out.add(walked.state, {walked.hash, 1, false, search::MoveCode(direction)});
            if (const SinglePush pull{player - maze_.offset(direction), player};
                bits_->hasBox(pull.from)) {
                const auto pulled = packing_.after(pull, next);
                out.add(pulled.state, {pulled.hash, 1, false, codeOf(pull)});
            }
        }
    }

    /// The very moves that the search made, detours included.
    std::string movesAlong(std::span<const State> path, const Checkpoint& checkpoint) override {
        std::string moves;
        for (std::size_t at = 1; at < path.size(); ++at) {
            checkpoint();
            hold(path[at - 1]);
            const CellIndex next = packing_.playerOf(path[at]);
            for (const Direction direction : allDirections)
                if (packing_.held().player + maze_.offset(direction) == next)
                    moves += letter(direction, bits_->hasBox(next));
        }
        return moves;
    }

private:
    bool isPruned(SinglePush push, Successors& out, Counters& counters) {
        if (pruning_ == Pruning::None || bits_->isLive(push.to))
            return dropIfDead(push, out, counters);
        counters.count(Prune::Taboo);
        out.drop(codeOf(push), Prune::Taboo);
        return true;
    }
};

} // namespace

std::unique_ptr<search::Space> makeSpace(const Board& board, const SolveOptions& options,
                                         search::Monitor& monitor) {
    std::unique_ptr<MazeSpace> space;
    if (stepOf(options) == Step::Push)
        space = std::make_unique<PushStepSpace>(board, options, monitor);
    else
        space = std::make_unique<MoveStepSpace>(board, options, monitor);
    if (metricOf(options) == Metric::Cost)
        return withWeights(std::move(space), board, monitor);
    return space;
}

} // namespace sokosmith::sokoban
