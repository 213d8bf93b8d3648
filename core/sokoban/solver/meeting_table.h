#pragma once

#include "core/search/monitor.h"
#include "core/search/shared_store.h"
#include "core/sokoban/solver/search_tree.h"

namespace sokosmith::sokoban {

/// The shared table in which forward and backward searches meet, as in bidirectional search. It
/// holds only hashes, so the solution from a meeting is replayed before it counts.
class MeetingTable {
public:
    struct Meeting {
        TreeNode forward;
        TreeNode backward;
    };

    explicit MeetingTable(search::Monitor& monitor)
        : memory_(monitor.memory()), visits_(sizeof(std::uint64_t), monitor.threads(), memory_) {}

    /// The table and its trees never shrink, so it is capped to leave most memory to the searches.
    bool isFull() const {
        return size_.load(std::memory_order_relaxed) >
               std::min<std::size_t>(memory_.limit() / 256, 1 << 23);
    }

    /// `keys` are the hashes of the tree's newest positions. The tree must last as long as the
    /// table.
    std::optional<Meeting> add(const SearchTree& tree, std::span<const std::uint64_t> keys);

    search::Sharing sharing() const;

private:
    search::MemoryBudget& memory_;
    search::SharedStore<TreeNode> visits_;
    std::atomic<std::uint64_t> size_ = 0;
    std::atomic<std::uint64_t> repeats_ = 0;
};

} // namespace sokosmith::sokoban
