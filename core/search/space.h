#pragma once

#include "core/base/checkpoint.h"
#include "core/grid/cell.h"
#include "core/grid/direction.h"
#include "core/search/cost.h"
#include "core/search/monitor.h"

#include <cstring>
#include <functional>
#include <span>
#include <vector>

namespace sokosmith::search {

/// A position packed into Space::stateBytes() bytes. Equal positions must have equal bytes.
using State = const std::uint8_t*;

/// Which step was made, in a form that is cheap to carry: its direction and, where it moves a box,
/// the space's own number for that box's cell.
class MoveCode {
public:
    constexpr MoveCode() = default;
    constexpr explicit MoveCode(Direction direction, int piece = -1)
        : code_(4 * (piece + 1) + index(direction)) {}

    constexpr Direction direction() const { return allDirections[code_ & 3]; }
    /// -1 for none.
    constexpr int piece() const { return (code_ >> 2) - 1; }

private:
    std::int32_t code_ = 0;
};

/// A step to a position.
struct Edge {
    std::uint64_t hash = 0; ///< Of the position: incremental, or hashBytes().
    Cost cost = 1;
    bool solved = false;
    MoveCode move;
};

/// A step that a deadlock test has pruned.
struct Dropped {
    MoveCode move;
    Prune kind;
};

/// A heuristic or a feature: a position's value in the metric's first count, or deadEnd.
using Measure = std::function<Cost(State)>;

/// What a heuristic counts for one piece, and the cell to which it prices that piece's way.
struct Price {
    Cell piece;
    Cell target; ///< The piece's own cell, where the heuristic names no other.
    Cost cost = 0;
};
/// Gives the prices from which a heuristic makes a position's value.
using Itemizer = std::function<std::vector<Price>(State)>;

/// The steps out of one position. The buffers are reused, so adding soon stops allocating.
class Successors {
public:
    Successors(std::size_t stateBytes, std::pmr::memory_resource& memory)
        : stateBytes_(stateBytes), edges_(&memory), states_(&memory) {}

    void add(const void* state, const Edge& edge) {
        const std::size_t offset = edges_.size() * stateBytes_;
        if (states_.size() < offset + stateBytes_)
            states_.resize(offset + stateBytes_);
        std::memcpy(&states_[offset], state, stateBytes_);
        edges_.push_back(edge);
    }

    void drop(MoveCode move, Prune kind) {
        if (listsDropped)
            dropped.push_back({move, kind});
    }

    void clear() {
        edges_.clear();
        dropped.clear();
    }
    std::size_t size() const { return edges_.size(); }
    const Edge& edge(std::size_t number) const { return edges_[number]; }
    State state(std::size_t number) const { return &states_[number * stateBytes_]; }

    bool listsDropped = false; ///< Only for a trace.
    std::vector<Dropped> dropped;

private:
    std::size_t stateBytes_;
    std::pmr::vector<Edge> edges_;
    std::pmr::vector<std::uint8_t> states_;
};

/// The state space of one level, as the textbook searches see it. Used by one thread. A function
/// that can take more than a millisecond or so calls Monitor::throwIfStopped() as it goes.
class Space {
public:
    virtual ~Space() = default;

    virtual std::size_t stateBytes() const = 0;
    /// What the cost of a path counts.
    virtual Metric metric() const = 0;
    /// Whether every step costs 1, so that the fewest steps are also the cheapest.
    virtual bool hasUnitCosts() const { return true; }

    /// Adds the starting position, or nothing where it is proved dead. Its cost is ignored.
    virtual void start(Successors& out, Counters& counters) = 0;
    /// Adds the positions one step on, in a fixed order, and counts those that it prunes.
    virtual void expand(State state, Successors& out, Counters& counters) = 0;
    /// The chosen heuristic, or deadEnd. Called only for informed searches.
    virtual Cost estimate(State state) {
        const Cost count = heuristic_(state);
        return count != deadEnd && hasTwoCounts(metric()) ? count * (firstCountUnit + 1) : count;
    }
    void useHeuristic(Measure heuristic) { heuristic_ = std::move(heuristic); }
    /// A heuristic or a plain feature of the registry, by its name. It must not outlive the space.
    virtual Measure measure(std::string_view /*name*/) {
        return [](State) { return Cost{0}; };
    }
    /// For showing a heuristic of the registry. It must not outlive the space.
    virtual Itemizer itemizer(std::string_view /*name*/) {
        return [](State) { return std::vector<Price>(); };
    }
    /// How many pieces are done: boxes on goals, or bonds made.
    virtual int placed(State state) = 0;

    /// The LURD that leads through `path`, which runs from the start to a solved position.
    virtual std::string movesAlong(std::span<const State> path, const Checkpoint& checkpoint) = 0;
    /// The position, for showing.
    virtual Snapshot board(State state) = 0;
    /// For the heat map: where the player stands, or where a push from here goes.
    virtual Cell focus(State state) = 0;
    /// The cell of the box that this step moves.
    virtual std::optional<Cell> pieceOf(MoveCode /*move*/) const { return std::nullopt; }

    // For a space with unit costs that can be searched backwards.
    /// Adds the solved positions.
    virtual void ends(Successors& /*out*/) {}
    /// Adds the positions one step before.
    virtual void retract(State /*state*/, Successors& /*out*/) {}

private:
    Measure heuristic_;
};

} // namespace sokosmith::search
