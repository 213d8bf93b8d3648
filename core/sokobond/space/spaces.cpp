#include "core/sokobond/space/spaces.h"

#include "core/sokobond/heuristics/measures.h"
#include "core/sokobond/space/stepper.h"

namespace sokosmith::sokobond {
namespace {

class MoveSpace final : public search::Space {
public:
    MoveSpace(const Board& board, const SolveOptions& options, search::Monitor& monitor)
        : maze_(board), stepper_(maze_, options, {}, monitor), children_(monitor.memory()) {}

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
            if (!stepper_.isDead(child)) {
                add(child, out);
                continue;
            }
            counters.count(search::Prune::DeadEnd);
            out.drop(codeOf(child), search::Prune::DeadEnd);
        }
    }

    search::Measure measure(std::string_view name) override {
        return [this, count = measureNamed(name, maze_)](search::State state) -> search::Cost {
            return count(positionOf(state));
        };
    }

    search::Itemizer itemizer(std::string_view name) override {
        return [this, itemize = itemizerNamed(name, maze_)](search::State state) {
            return itemize(positionOf(state));
        };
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
    static search::MoveCode codeOf(const Child& child) {
        return search::MoveCode(allDirections[child.direction]);
    }

    void add(const Child& child, search::Successors& out) const {
        out.add(child.key.data(),
                {.hash = child.hash, .solved = stepper_.isSolved(child), .move = codeOf(child)});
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
};

} // namespace

std::unique_ptr<search::Space> makeSpace(const Board& board, const SolveOptions& options,
                                         search::Monitor& monitor) {
    return std::make_unique<MoveSpace>(board, options, monitor);
}

} // namespace sokosmith::sokobond
