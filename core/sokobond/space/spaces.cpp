#include "core/sokobond/space/spaces.h"

#include "core/sokobond/heuristics/meeting_bound.h"
#include "core/sokobond/heuristics/nearest_atom.h"
#include "core/sokobond/space/stepper.h"

#include <cmath>

namespace sokosmith::sokobond {
namespace {

std::optional<Distance> nearestAtomDistance(std::string_view heuristic) {
    if (heuristic == "nearest-atom")
        return Distance::Manhattan;
    if (heuristic == "nearest-atom-diagonal")
        return Distance::Diagonal;
    if (heuristic == "nearest-atom-euclidean")
        return Distance::Euclidean;
    return std::nullopt;
}

class MoveSpace final : public search::Space {
public:
    MoveSpace(const Board& board, const SolveOptions& options, search::Monitor& monitor)
        : maze_(board), stepper_(maze_, options), children_(monitor.memory()),
          distance_(nearestAtomDistance(options.heuristic)) {
        if (!distance_ && options.heuristic != "zero")
            bound_.emplace(maze_);
    }

    std::size_t stateBytes() const override { return stepper_.packer().bytes(); }
    Metric metric() const override { return Metric::Moves; }

    void start(search::Successors& out, search::Counters& counters) override {
        if (const auto child = stepper_.start())
            add(*child, out);
        else
            counters.count(search::Prune::DeadEnd);
    }

    void expand(search::State state, search::Successors& out, search::Counters& counters) override {
        children_.clear();
        stepper_.expand(keyOf(state).data(), children_);
        for (const Child& child : children_.all()) {
            if (stepper_.isDead(child))
                counters.count(search::Prune::DeadEnd);
            else
                add(child, out);
        }
    }

    search::Cost estimate(search::State state) override {
        if (distance_)
            return std::lround(nearestAtom(maze_, positionOf(state), *distance_));
        return bound_ ? (*bound_)(positionOf(state)) : 0;
    }

    int placed(search::State state) override { return maze_.bondsMade(positionOf(state)); }

    std::string movesAlong(std::span<const search::State> path,
                           const Checkpoint& checkpoint) override {
        return stepper_.movesAlong(path, checkpoint).value_or("");
    }

    search::Snapshot board(search::State state) override {
        return maze_.toBoard(positionOf(state));
    }
    Cell focus(search::State state) override { return maze_.cellOf(positionOf(state)[0].cell); }

private:
    void add(const Child& child, search::Successors& out) const {
        out.add(child.key.data(), {.hash = child.hash, .solved = stepper_.isSolved(child)});
    }

    Packer::Key keyOf(search::State state) const {
        Packer::Key key{};
        std::memcpy(key.data(), state, stateBytes());
        return key;
    }

    Position positionOf(search::State state) const {
        Position position;
        stepper_.packer().unpack(keyOf(state).data(), position);
        return position;
    }

    Maze maze_;
    Stepper stepper_;
    Children children_;
    std::optional<Distance> distance_;
    std::optional<MeetingBound> bound_;
};

} // namespace

std::unique_ptr<search::Space> makeSpace(const Board& board, const SolveOptions& options,
                                         search::Monitor& monitor) {
    return std::make_unique<MoveSpace>(board, options, monitor);
}

} // namespace sokosmith::sokobond
