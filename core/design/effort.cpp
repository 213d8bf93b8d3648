#include "core/design/effort.h"

#include "core/base/os/os.h"
#include "core/base/threads.h"
#include "core/game/solutions.h"
#include "core/solve/solve.h"

#include <algorithm>
#include <mutex>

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
    options.prefersSafe = false;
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

Enough Effort::enoughForOneSearch() const {
    return enoughAfter(searchOptions().timeLimitSeconds, stop);
}

Effort Effort::capped(std::uint64_t expansions) const {
    Effort less = *this;
    if (expansionsPerSearch == 0 || expansions < expansionsPerSearch)
        less.expansionsPerSearch = expansions;
    return less;
}

Effort Effort::scaled(double share) const {
    Effort less = *this;
    less.secondsPerSearch *= share;
    return less;
}

std::chrono::steady_clock::time_point deadlineIn(double seconds) {
    return std::chrono::steady_clock::now() + std::chrono::duration_cast<std::chrono::nanoseconds>(
                                                  std::chrono::duration<double>(seconds));
}

void forEachItem(int count, const Effort& effort, const std::function<void(int)>& work) {
    std::mutex mutex;
    int done = 0;
    sokosmith::forEachItem(count, effort.threadCount(), [&](int item) {
        if (effort.spent())
            return;
        work(item);
        const std::scoped_lock lock(mutex);
        if (effort.progress)
            effort.progress(++done, count);
    });
}

std::vector<Edit> editsOf(const Board& board,
                          std::initializer_list<std::vector<Edit> (*)(const Board&)> lists,
                          const Effort& effort) {
    std::vector<Edit> edits;
    for (const auto list : lists)
        for (const Edit& edit : list(board))
            if (!effort.within || effort.within->contains(edit.cell))
                edits.push_back(edit);
    return edits;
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

SolveResult findShortestOrAny(const Board& board, const Effort& effort,
                              const std::vector<Solution>& known) {
    const Metric metric = traitsOf(board).lengthMetric();
    // Replay the known solutions first, since the searches may use up all the time.
    const std::optional<Replay> stored =
        bestSolution({{}, board, {}, known}, metric, effort.enoughForOneSearch());
    SolveResult shortest = findShortest(board, effort);
    if (shortest.isDecided() || shortest.status == Status::Invalid)
        return shortest;
    SolveResult best = findAny(board, effort);
    best.counters = shortest.counters;
    best.optimal.reset();
    const auto offer = [&](const Replay& played) {
        if (best.status != Status::Solved ||
            rankIn(metric, played.counts()) < rankIn(metric, best.counts())) {
            best = resultOf(played);
            best.counters = shortest.counters;
        }
    };
    if (stored)
        offer(*stored);
    // The generator, which limits work instead of time, rates a draft by the plain search alone.
    if (shortest.bestSolution && effort.expansionsPerSearch == 0)
        offer(replay(board, *shortest.bestSolution));
    return best;
}

} // namespace sokosmith::design
