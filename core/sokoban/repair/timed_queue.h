#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

namespace sokosmith::sokoban {

/// The open list of a search along a script: a heap for each time. Most turns go to the latest
/// time, but earlier times get turns too, since a box may have to move long before it is in the
/// way.
class TimedQueue {
public:
    void reset(std::size_t times) {
        for (; !times_.empty(); times_.pop_back())
            heaps_[times_.back()].clear();
        heaps_.resize(std::max(heaps_.size(), times));
    }

    bool empty() const { return times_.empty(); }

    /// The least rank comes first, and then the highest node.
    void push(int time, int rank, int node) {
        std::vector<std::int64_t>& heap = heaps_[time];
        if (heap.empty())
            times_.insert(std::lower_bound(times_.begin(), times_.end(), time), time);
        heap.push_back(node - rank * (std::int64_t{1} << 32));
        std::push_heap(heap.begin(), heap.end());
    }

    int pop(bool latest) {
        if (!latest)
            cursor_ = cursor_ + 1 < times_.size() ? cursor_ + 1 : 0;
        const auto time =
            times_.begin() + static_cast<std::ptrdiff_t>(latest ? times_.size() - 1 : cursor_);
        std::vector<std::int64_t>& heap = heaps_[*time];
        std::pop_heap(heap.begin(), heap.end());
        const auto node = static_cast<int>(heap.back() & INT32_MAX);
        heap.pop_back();
        if (heap.empty())
            times_.erase(time);
        return node;
    }

private:
    std::vector<std::vector<std::int64_t>> heaps_; ///< By time.
    std::vector<int> times_;                       ///< Those whose heaps are not empty, rising.
    std::size_t cursor_ = 0;
};

} // namespace sokosmith::sokoban
