#include "core/search/monitor.h"

#include "core/base/os/os.h"
#include "core/base/threads.h"
#include "core/search/side_search.h"

#include <algorithm>
#include <exception>
#include <thread>

namespace sokosmith::search {
namespace {

constexpr std::int64_t reportInterval = 100'000'000;
constexpr std::int64_t timeForSolution = 30'000'000;

std::size_t memoryLimitOf(const SolveOptions& options) {
    // Capped at half the address space, so that adding two amounts within the limit cannot
    // overflow.
    constexpr std::size_t most = std::numeric_limits<std::size_t>::max() >> 21;
    return options.memoryLimitMib == 0 ? os::usableMemoryBytes() / 2
                                       : std::min(options.memoryLimitMib, most) << 20;
}

int threadCountOf(const SolveOptions& options) {
    return options.threads > 0 ? options.threads : os::usableCores();
}

std::int64_t nanosecondsIn(double seconds) {
    return seconds > 0 ? static_cast<std::int64_t>(std::min(seconds, 1e9) * 1e9) : 0;
}

} // namespace

Monitor::Monitor(const SolveOptions& options, std::stop_token stop, Observer progress, int rows,
                 int columns)
    : deadline_(os::coarseNanoseconds() + nanosecondsIn(options.timeLimitSeconds)),
      expansionLimit_(options.expansionLimit), threads_(threadCountOf(options)),
      seed_(options.seed), cancel_(std::move(stop)), progress_(std::move(progress)),
      bestDistance_(progress_ ? std::numeric_limits<std::int64_t>::max()
                              : std::numeric_limits<std::int64_t>::min()),
      nextReport_(os::coarseNanoseconds() + reportInterval), memory_(memoryLimitOf(options)) {
    if (progress_)
        heat_ = Grid<std::uint32_t>(rows, columns);
}

Monitor::Monitor(SideSearch& side)
    : whole_(&side.whole()), stageOf_(&side), deadline_(whole_->deadline_), expansionLimit_(0),
      threads_(1), cancel_(side.stopToken()),
      bestDistance_(std::numeric_limits<std::int64_t>::min()), nextReport_(0), memory_(0) {}

double Monitor::seconds() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
}

bool Monitor::stoppedAt(std::int64_t now) {
    if (cancel_.stop_requested())
        stop(Status::Cancelled);
    else if (now >= deadline_)
        stop(Status::Timeout);
    if (whole_ != this && whole_->stoppedAt(now))
        stop(Status::Cancelled);
    return finished_.load(std::memory_order_relaxed) ||
           reason_.load(std::memory_order_relaxed) != Status::GaveUp;
}

Checkpoint Monitor::replayCheckpoint() {
    return [this] {
        const std::int64_t now = os::coarseNanoseconds();
        if ((cancel_.stop_requested() || now >= deadline_ + timeForSolution) && stoppedAt(now))
            throw Interrupted{};
    };
}

void Monitor::reserveTime(double seconds) {
    deadline_ -= nanosecondsIn(seconds);
}

void Monitor::stop(Status reason) {
    Status running = Status::GaveUp;
    reason_.compare_exchange_strong(running, reason);
}

void Monitor::raiseLowerBound(int bound) {
    int known = lowerBound_.load(std::memory_order_relaxed);
    while (known < bound && !lowerBound_.compare_exchange_weak(known, bound)) {
    }
}

std::optional<int> Monitor::lowerBound() const {
    const int bound = lowerBound_.load();
    return bound < 0 ? std::nullopt : std::optional(bound);
}

void Monitor::offerSolution(const std::string& moves, Cost cost, int count) {
    const std::lock_guard lock(whole_->mutex_);
    if (cost >= upperCost())
        return;
    whole_->bestSolution_ = moves;
    whole_->upperBound_ = count;
    whole_->upperCost_ = cost;
}

std::optional<std::string> Monitor::bestSolution() const {
    const std::lock_guard lock(whole_->mutex_);
    return whole_->bestSolution_;
}

void Monitor::offerBest(std::int64_t distance, Snapshot position) {
    const std::lock_guard lock(mutex_);
    if (!wantsBest(distance))
        return;
    bestDistance_ = distance;
    best_ = std::move(position);
}

Counters Monitor::counters() const {
    const std::lock_guard lock(mutex_);
    return totals_;
}

ProgressWith<Snapshot> Monitor::progressNow() const {
    const std::lock_guard lock(mutex_);
    return {seconds(),   totals_,      static_cast<double>(memory_.used()) / (1 << 20),
            best_,       heat_,        lowerBound(),
            upperBound_, bestSolution_};
}

void Monitor::report() {
    if (!progress_)
        return;
    const std::lock_guard lock(reporting_);
    progress_(progressNow());
}

void Monitor::reportIfDue(std::int64_t now) {
    std::int64_t due = nextReport_.load(std::memory_order_relaxed);
    if (now >= due && nextReport_.compare_exchange_strong(due, now + reportInterval))
        report();
}

bool Monitor::countExpansion() {
    // Counted centrally, so that the limit falls on the same node however flushes are timed.
    if (expansionLimit_ == 0 ||
        limitedExpansions_.fetch_add(1, std::memory_order_relaxed) < expansionLimit_)
        return true;
    stop(Status::Timeout);
    return false;
}

bool Probe::expand() {
    if (monitor_.stageOf_ != nullptr) {
        monitor_.stageOf_->countExpansion(turnLength_);
    } else if (counters.expanded >= nextTurn_) {
        nextTurn_ = counters.expanded + turnLength_;
        if (monitor_.beside_ != nullptr)
            monitor_.beside_->giveTurn();
    }
    if (stopped() || !monitor_.whole_->countExpansion())
        return false;
    ++counters.expanded;
    return true;
}

bool Probe::stopped() {
    const std::int64_t now = os::coarseNanoseconds();
    if (now != lastTick_) {
        lastTick_ = now;
        flush();
        monitor_.whole_->reportIfDue(now);
    }
    return monitor_.stoppedAt(now);
}

void Probe::sample(Cell cell) {
    samples_[sampleCount_++] = cell;
    if (sampleCount_ == samples_.size())
        flush();
}

void Probe::flush() {
    Monitor& whole = *monitor_.whole_;
    const std::lock_guard lock(whole.mutex_);
    Counters& totals = whole.totals_;
    totals.expanded += counters.expanded - flushed_.expanded;
    totals.generated += counters.generated - flushed_.generated;
    totals.frontier += counters.frontier - flushed_.frontier;
    totals.depth = std::max(totals.depth, counters.depth);
    for (int kind = 0; kind < pruneKinds; ++kind)
        totals.pruned[kind] += counters.pruned[kind] - flushed_.pruned[kind];
    flushed_ = counters;
    for (std::size_t at = 0; at < sampleCount_; ++at)
        if (whole.heat_.contains(samples_[at]))
            ++whole.heat_[samples_[at]];
    sampleCount_ = 0;
}

void runThreads(Monitor& monitor, int count, const std::function<void(int)>& work) {
    bool isRefused = false;
    const auto run = [&](int thread) {
        try {
            work(thread);
        } catch (const Interrupted&) {
            // The monitor already knows why.
        } catch (...) {
            monitor.finish();
            throw;
        }
    };
    forEachItem(count, count, run, [&] {
        isRefused = true;
        monitor.finish();
    });
    if (isRefused)
        throw std::bad_alloc();
}

} // namespace sokosmith::search
