#pragma once

#include "core/search/expander.h"

namespace sokosmith::search {

/// As much of a space as the limits allow, with every step between its positions, so that the true
/// cost of solving each can be worked out.
class StateGraph {
public:
    struct Arc {
        StateId from;
        StateId to;
        std::int32_t cost;
    };

    /// `floor` must never overestimate. The space's costs must have one count.
    StateGraph(Space& space, Measure floor, Monitor& monitor);

    /// Expands positions, those that seem nearest to solved first, until all are done or `isEnough`
    /// says so. `visit` sees each new one. Returns whether all are done.
    bool explore(const std::function<void(State)>& visit, const std::function<bool()>& isEnough);

    std::size_t size() const { return nodes_.size(); }
    State state(StateId id) const { return states_[id]; }
    bool isSolved(StateId id) const { return nodes_[id].solved; }
    std::size_t arcCount() const { return arcs_.size(); }
    const Arc& arc(std::size_t number) const { return arcs_[number].arc; }

    /// By position: the cost of its cheapest solution, deadEnd for none, or `unknown` where that
    /// may lie beyond what was explored.
    std::pmr::vector<Cost> trueCosts(const Checkpoint& checkpoint) const;
    static constexpr Cost unknown = -1;

private:
    struct Node {
        Cost floor = 0;
        std::uint32_t lastArcIn = noState;
        bool solved = false;
        bool expanded = false;
    };
    struct Link {
        Arc arc;
        std::uint32_t earlierArcIn;
    };

    /// Dijkstra's search backwards from the solved positions and, if asked, from the floors of the
    /// positions that are not expanded.
    std::pmr::vector<Cost> costsToEnds(bool fromFrontier, const Checkpoint& checkpoint) const;

    Measure floor_;
    std::pmr::memory_resource& memory_;
    Expander expander_;
    StateStore states_;
    ChunkedArray<Node> nodes_;
    ChunkedArray<Link> arcs_;
    bool isComplete_ = false;
};

} // namespace sokosmith::search
