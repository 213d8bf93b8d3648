#pragma once

#include "core/solve/result.h"
#include "core/solve/trace_reader.h"

#include <stop_token>

namespace sokosmith {

/// The beginning of a textbook search, kept so that it can be looked at in any order. Step k is its
/// k-th expansion; at step 0 there are only the roots.
struct Recording {
    static constexpr int never = std::numeric_limits<int>::max();
    /// A recording ends at whichever of these limits comes first, to stay within a few hundred MiB.
    static constexpr std::uint64_t maxSteps = 200'000;
    static constexpr std::size_t maxNodes = 1'000'000;
    static constexpr std::size_t maxStateBytes = 128 << 20;

    /// How a node stands at some step.
    enum class Standing : std::uint8_t { Open, Expanded, Replaced, Cut, Refused };

    struct Node : search::TraceNode {
        int madeAt = 0;
        int expandedAt = never;
        int closedAt = never; ///< When it left the open list: expanded, improved upon or cut.
        search::StateId firstChild = 0;
        std::uint32_t children = 0;
        bool hasState = false;
        bool isCut = false;
        bool isOnSolution = false;

        Standing standingAt(int step) const;
    };

    /// The steps at which a node is in the open list.
    struct Stay {
        search::StateId node;
        int from;
        int until;
    };

    struct OpenList {
        std::size_t size = 0;
        std::vector<search::StateId> first; ///< In the order in which the search would take them.
    };

    struct Iteration {
        search::StateId root;
        double bound;
    };

    /// The level must be traceable.
    static Recording of(const Board& board, const SolveOptions& options, std::uint64_t steps,
                        const std::stop_token& stop = {});

    /// For a solution that its search has not proved shortest: the least length in what that search
    /// minimizes, where it can be proved in a few seconds.
    std::optional<std::int64_t> findShortestLength(const std::stop_token& stop = {}) const;

    int steps() const { return static_cast<int>(expansions.size()); }
    const Node& expandedAt(int step) const { return nodes[expansions[step - 1]]; }
    /// The node that a step expands or, past the last step, the goal. The recording must not be
    /// empty.
    search::StateId focusAt(int step) const;
    std::span<const Node> childrenOf(const Node& node) const {
        return std::span(nodes).subspan(node.firstChild, node.children);
    }
    OpenList openAt(int step, std::size_t most) const;
    /// The roots of this node's iteration, or all roots if the search has no iterations.
    std::vector<search::StateId> rootsBeside(search::StateId node) const;
    search::State stateOf(search::StateId node) const { return &states[node * stateBytes]; }
    Board boardOf(search::StateId node, const TraceReader& reader) const;

    Board board;
    SolveOptions options;
    SolveResult result;
    bool isWhole = false; ///< The search itself ended, not only the recording.

    std::vector<Node> nodes;
    std::vector<search::StateId> roots;
    std::vector<search::StateId> expansions;
    std::vector<Iteration> iterations;
    std::vector<int> newBounds; ///< The steps that start an iteration or, without those, raise f.
    std::optional<search::StateId> goal; ///< Where the solution ends, or its two halves meet.
    std::vector<Stay> byRank;
    std::vector<std::uint8_t> states;
    std::size_t stateBytes = 0;
};

} // namespace sokosmith
