#include "core/design/effort.h"

#include "core/base/os/os.h"
#include "core/solve/solve.h"

#include <algorithm>
#include <atomic>
#include <mutex>
#include <system_error>
#include <thread>

namespace sokosmith::design {
namespace {

SolveResult solveWithin(const Board& board, std::optional<Metric> optimal, const Effort& effort) {
    if (effort.spent())
        return {.status = effort.stop.stop_requested() ? Status::Cancelled : Status::Timeout};
    SolveOptions options = effort.searchOptions();
    options.optimal = optimal;
    SolveResult result = solve(board, options, effort.stop);
    if (optimal && result.status == Status::Solved && !result.optimal)
        result.status = Status::GaveUp;
    return result;
}

} // namespace

bool Effort::spent() const {
    return stop.stop_requested() || (deadline && std::chrono::steady_clock::now() >= *deadline);
}

int Effort::threadCount() const {
    return threads > 0 ? threads : os::usableCores();
}

SolveOptions Effort::searchOptions() const {
    const std::size_t halfTheMachine = os::usableMemoryBytes() >> 21;
    SolveOptions options;
    options.threads = 1;
    options.expansionLimit = expansionsPerSearch;
    options.memoryLimitMib = std::max<std::size_t>(
        1, (memoryLimitMib > 0 ? memoryLimitMib : halfTheMachine) / threadCount());
    options.timeLimitSeconds = secondsPerSearch;
    if (deadline) {
        const std::chrono::duration<double> left = *deadline - std::chrono::steady_clock::now();
        options.timeLimitSeconds = std::max(0.001, std::min(secondsPerSearch, left.count()));
    }
    return options;
}

Effort Effort::capped(std::uint64_t expansions) const {
    Effort less = *this;
    if (expansionsPerSearch == 0 || expansions < expansionsPerSearch)
        less.expansionsPerSearch = expansions;
    return less;
}

std::chrono::steady_clock::time_point deadlineIn(double seconds) {
    return std::chrono::steady_clock::now() + std::chrono::duration_cast<std::chrono::nanoseconds>(
                                                  std::chrono::duration<double>(seconds));
}

void forEachItem(int count, const Effort& effort, const std::function<void(int)>& work) {
    std::atomic<int> next = 0;
    std::mutex mutex;
    int done = 0;
    std::exception_ptr failure;
    const auto run = [&] {
        try {
            for (int item = next++; item < count && !effort.spent(); item = next++) {
                work(item);
                const std::scoped_lock lock(mutex);
                if (effort.progress)
                    effort.progress(++done, count);
            }
        } catch (...) {
            const std::scoped_lock lock(mutex);
            failure = std::current_exception();
            next = count;
        }
    };
    {
        std::vector<std::jthread> others;
        try {
            for (int thread = 1; thread < std::min(count, effort.threadCount()); ++thread)
                others.emplace_back(run);
        } catch (const std::system_error&) {
            // The threads that the system did grant do all the work.
        }
        run();
    }
    if (failure)
        std::rethrow_exception(failure);
}

SolveResult findAny(const Board& board, const Effort& effort) {
    return solveWithin(board, std::nullopt, effort);
}

SolveResult findShortest(const Board& board, Metric metric, const Effort& effort) {
    return solveWithin(board, metric, effort);
}

SolveResult findShortest(const Board& board, const Effort& effort) {
    return solveWithin(board, traitsOf(board).lengthMetric(), effort);
}

SolveResult findShortestOrAny(const Board& board, const Effort& effort) {
    SolveResult shortest = findShortest(board, effort);
    if (shortest.isDecided() || shortest.status == Status::Invalid)
        return shortest;
    SolveResult any = findAny(board, effort);
    any.counters = shortest.counters;
    any.optimal.reset();
    return any;
}

} // namespace sokosmith::design
