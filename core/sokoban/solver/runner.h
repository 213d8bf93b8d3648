#pragma once

#include "core/search/monitor.h"
#include "core/sokoban/model/work.h"
#include "core/sokoban/solver/search_tree.h"

#include <memory>

namespace sokosmith::sokoban {

/// One search at work, as the portfolio sees it.
class Runner {
public:
    enum class State : std::uint8_t {
        Searching,
        Arrived,   ///< The newest position of its tree is the end of its flow.
        Exhausted, ///< A complete search has run out of moves, which proves the level unsolvable.
        GaveUp,    ///< That proves nothing.
    };

    struct Slice {
        State state = State::Searching;
        /// The hashes of its tree's newest positions, for the MeetingTable.
        std::span<const std::uint64_t> newKeys;
    };

    Runner(Flow flow, search::Monitor& monitor)
        : tree(std::make_shared<SearchTree>(flow, monitor.memory())) {}
    virtual ~Runner() = default;

    /// Searches until about when workDone() reaches `until`.
    virtual Slice run(int thread, Work until) = 0;
    /// In its tree, the position that seems nearest to the end; noState if it has none.
    virtual search::StateId best() const = 0;

    /// Any call of run() may replace this tree with another.
    std::shared_ptr<SearchTree> tree;
};

} // namespace sokosmith::sokoban
