#pragma once

#include "core/base/checkpoint.h"
#include "core/search/cost.h"
#include "core/search/memory_budget.h"
#include "core/search/options.h"
#include "core/search/progress.h"
#include "core/search/status.h"

#include <atomic>
#include <chrono>
#include <limits>
#include <mutex>
#include <stop_token>

namespace sokosmith::search {

/// Thrown by Monitor::throwIfStopped() and caught by runGuarded(), which reports the stop's reason.
struct Interrupted {};

class SideSearch;
class Tracer;

/// The limits and statistics of one solve, shared by all its threads. Each thread, or each search
/// on a thread, counts through a Probe of its own.
class Monitor {
public:
    /// `rows` and `columns` give the heat map's size.
    explicit Monitor(const SolveOptions& options, std::stop_token stop = {}, Observer progress = {},
                     int rows = 0, int columns = 0);

    /// A monitor for one stage of a side search. The stage has one thread, obeys the limits of the
    /// whole solve, and reports its counts and solutions there. finish() ends only the stage.
    explicit Monitor(SideSearch& side);

    MemoryBudget& memory() { return whole_->memory_; }
    /// How many threads the solve may use: at least 1.
    int threads() const { return threads_; }
    std::uint64_t seed() const { return whole_->seed_; }
    double seconds() const;

    /// Whether a limit is reached, the solve cancelled, or a sibling thread finished. Takes a few
    /// nanoseconds; call it at least every few milliseconds.
    bool stopped() { return stoppedAt(os::coarseNanoseconds()); }
    /// For preprocessing and other code that has no way to return early.
    void throwIfStopped() {
        if (stopped())
            throw Interrupted{};
    }
    /// A checkpoint for writing out and replaying a solution. So that a solution found just in time
    /// is not lost, it throws Interrupted only on a cancel, or some milliseconds past the time
    /// limit.
    Checkpoint replayCheckpoint();

    /// Moves the time limit earlier, to reserve time for work that follows the search. Call it
    /// before any thread starts.
    void reserveTime(double seconds);

    /// Timeout, Cancelled or Memory; GaveUp where no limit was reached.
    Status stopReason() const { return reason_.load(); }
    /// Stops every thread for good. The first reason stands.
    void stop(Status reason);

    /// Stops the sibling threads, because the answer is known. True for the first caller only.
    bool finish() { return !finished_.exchange(true); }

    /// Records a proved bound on the metric's first count. It is reported however the solve ends.
    void raiseLowerBound(int bound);
    std::optional<int> lowerBound() const;

    /// Records an incumbent: a solution that is not yet proved optimal. The cheapest one is
    /// reported if the solve ends at a limit. `count` is the metric's first count.
    void offerSolution(const std::string& moves, Cost cost, int count);
    /// The incumbent's cost, or deadEnd.
    Cost upperCost() const { return whole_->upperCost_.load(std::memory_order_relaxed); }
    std::optional<std::string> bestSolution() const;

    /// Records that the search came upon a move whose outcome is a guess at the real game's rules.
    void noteContested() {
        // Read first, so that threads do not fight over the cache line.
        if (!metContested())
            whole_->metContested_.store(true, std::memory_order_relaxed);
    }
    bool metContested() const { return whole_->metContested_.load(std::memory_order_relaxed); }

    /// Whether there is an observer, and a position this far from solved would be the best so far.
    /// `distance` may be in any measure, as long as the whole solve uses the same. Ask this before
    /// building a board for offerBest().
    bool wantsBest(std::int64_t distance) const {
        return distance < bestDistance_.load(std::memory_order_relaxed);
    }
    void offerBest(std::int64_t distance, Snapshot position);

    /// Receives each step of a textbook search; may be null. Set it before the search begins.
    Tracer* tracer = nullptr;

    /// The totals of all probes, as of their last flush.
    Counters counters() const;
    /// Calls the progress callback now.
    void report();

private:
    friend class Probe;
    friend class SideSearch;

    /// False where this expansion would exceed the expansion limit.
    bool countExpansion();
    bool stoppedAt(std::int64_t now);
    void reportIfDue(std::int64_t now);
    ProgressWith<Snapshot> progressNow() const;

    Monitor* whole_ = this;
    SideSearch* stageOf_ = nullptr;
    SideSearch* beside_ = nullptr; ///< The side search to which this monitor's probes give turns.
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
    std::int64_t deadline_;
    std::uint64_t expansionLimit_;
    int threads_;
    std::uint64_t seed_ = 0;
    std::stop_token cancel_;
    Observer progress_;
    std::atomic<Status> reason_ = Status::GaveUp;
    std::atomic<bool> finished_ = false;
    std::atomic<bool> metContested_ = false;
    std::atomic<std::int64_t> bestDistance_;
    std::atomic<std::int64_t> nextReport_;
    std::atomic<int> lowerBound_ = -1;
    std::atomic<Cost> upperCost_ = deadEnd;

    mutable std::mutex mutex_; ///< Guards the members down to the next blank line.
    std::optional<std::string> bestSolution_;
    std::optional<int> upperBound_;
    Counters totals_;
    std::optional<Snapshot> best_;
    Grid<std::uint32_t> heat_;

    std::mutex reporting_;
    std::atomic<std::uint64_t> limitedExpansions_ = 0;
    MemoryBudget memory_;
};

/// One thread's counters. A Probe counts without locking, and flushes its counts to the Monitor
/// every few milliseconds and when it is destroyed.
class Probe {
public:
    /// `turnLength` is the number of this search's expansions that take about 30 ms. It is the unit
    /// in which an optimal search and its side search share their time.
    explicit Probe(Monitor& monitor, std::uint64_t turnLength = 2048)
        : monitor_(monitor), turnLength_(turnLength), nextTurn_(turnLength) {}
    Probe(const Probe&) = delete;
    Probe& operator=(const Probe&) = delete;
    ~Probe() { flush(); }

    /// This probe's own totals. Its search keeps all but `expanded` up to date.
    Counters counters;

    Monitor& monitor() const { return monitor_; }

    /// Counts an expansion about to be made; false where the search must stop instead.
    [[nodiscard]] bool expand();
    /// Like Monitor::stopped(), and keeps the progress reports coming.
    [[nodiscard]] bool stopped();

    /// Whether to call sample() now: true at one expansion in a few, and never without an observer.
    bool wantsSample() const {
        return monitor_.progress_ && (counters.expanded < 4096 || counters.expanded % 16 == 0);
    }
    /// Adds the cell on which the expanded node's last move ended to the heat map.
    void sample(Cell cell);

    void flush();

private:
    Monitor& monitor_;
    std::uint64_t turnLength_;
    std::uint64_t nextTurn_;
    Counters flushed_;
    std::int64_t lastTick_ = 0;
    std::array<Cell, 64> samples_;
    std::size_t sampleCount_ = 0;
};

/// Runs `work(0)` on this thread and `work(1)` to `work(count - 1)` on others, and waits for all.
/// An exception in one stops the others and is thrown again here, except for Interrupted, which
/// only ends its thread. Threads that the system refuses count as running out of memory.
void runThreads(Monitor& monitor, int count, const std::function<void(int)>& work);

} // namespace sokosmith::search
