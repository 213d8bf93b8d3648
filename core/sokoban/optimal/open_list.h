#pragma once

#include "core/base/check.h"
#include "core/search/heap.h"
#include "core/search/shared_store.h"
#include "core/search/space.h"

#include <tuple>

namespace sokosmith::sokoban::optimal {

struct Node {
    const Node* parent = nullptr;
    std::atomic<search::Cost> cost = search::deadEnd;
};
using Nodes = search::SharedStore<Node>;

/// A node that waits to be expanded.
struct Candidate {
    /// A higher bound is capped at this, which keeps it admissible.
    static constexpr int maxPushes = (1 << 22) - 1;

    /// Clamps a lower bound, which may be negative, to the range of `pushesLeft`, and rounds it up
    /// to the parity of `parity`. Each push moves a box to the other colour of a chessboard, so all
    /// solutions from a position have the same parity.
    static constexpr int roundedToParity(int pushes, int parity) {
        pushes = std::clamp(pushes, 0, maxPushes - 1);
        return pushes + ((pushes ^ parity) & 1);
    }

    /// Sets f to `cost` plus `pushes` times `pushCost`. `pushes` must come from roundedToParity().
    void setBound(search::Cost cost, int pushes, search::Cost pushCost) {
        pushesLeft = pushes & maxPushes;
        SOKOSMITH_CHECK(pushesLeft == pushes);
        bound = cost + pushesLeft * pushCost;
    }

    search::Cost bound = search::deadEnd; ///< f: a lower bound on any solution through this node.
    Node* node = nullptr;
    std::uint32_t serial : 19 = 0; ///< It wraps, and only breaks ties.
    std::uint32_t rank : 8 = 0;    ///< From TieBreaker.
    /// The PackingBound's waste that the path has not yet incurred.
    std::uint32_t unpaidWaste : 5 = 0;
    std::uint32_t pushesLeft : 22 = 0; ///< h, in pushes.
    std::uint32_t patternSize : 3 = 0; ///< The largest pattern size in h; 0 until h is refined.
    std::uint32_t retries : 7 = 0;     ///< How often it was deferred at this f.

    /// Ties in f go to the fewest retries, then the least rank, the least h and the newest.
    bool operator<(const Candidate& other) const {
        return std::tuple(bound, retries, rank, pushesLeft, other.serial) <
               std::tuple(other.bound, other.retries, other.rank, other.pushesLeft, serial);
    }
};
static_assert(sizeof(Candidate) == 24);
static_assert(Candidate::maxPushes < search::countLimit);

/// The open list that all threads share. It also tracks the node that each thread is working on,
/// which it needs to know the proved lower bound.
class OpenList {
public:
    enum class Job : std::uint8_t {
        Expand,
        Assist, ///< All threads wait for another's relaxation of this candidate, so help with that.
        Wait,
        /// The search is over. best() is optimal; if it is null, the monitor's solution is optimal;
        /// if that is missing too, the level is unsolvable.
        Done,
    };

    OpenList(Metric metric, search::Monitor& monitor)
        : metric_(metric), monitor_(monitor), open_(monitor.memory()), taken_(monitor.threads()) {}

    /// Ends the thread's last job, queues the `fresh` candidates from it, and hands out the next
    /// job.
    Job exchange(int thread, std::span<const Candidate> fresh, Candidate& next,
                 search::Counters& counters);

    /// Like exchange(), but takes no new job.
    void handOver(int thread, std::span<const Candidate> fresh, search::Counters& counters);

    void offerSolution(const Node& node, search::Cost cost);
    /// Only once the threads have ended.
    const Node* best() const { return best_; }

private:
    void takeIn(int thread, std::span<const Candidate> fresh, search::Counters& counters);

    Metric metric_;
    search::Monitor& monitor_;
    search::SpinLock lock_;
    search::Heap<Candidate> open_;
    std::vector<Candidate> taken_; ///< By thread.
    std::uint32_t serial_ = 0;
    const Node* best_ = nullptr;
    search::Cost proved_ = 0;
    search::Cost bestCost_ = search::deadEnd;
};

} // namespace sokosmith::sokoban::optimal
