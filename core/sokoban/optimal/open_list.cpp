#include "core/sokoban/optimal/open_list.h"

#include "core/search/hashing.h"

namespace sokosmith::sokoban::optimal {

OpenList::Job OpenList::exchange(int thread, std::span<const Candidate> fresh, Candidate& next,
                                 search::Counters& counters) {
    const std::lock_guard lock(lock_);
    if (monitor_.upperCost() < bestCost_) {
        bestCost_ = monitor_.upperCost();
        best_ = nullptr;
    }
    takeIn(thread, fresh, counters);

    const Candidate& busiest = *std::ranges::min_element(taken_, {}, &Candidate::bound);
    const search::Cost waiting = open_.empty() ? search::deadEnd : open_.top().bound;
    const search::Cost proved = std::min(waiting, busiest.bound);
    if (proved >= bestCost_)
        return Job::Done;
    SOKOSMITH_CHECK(proved >= proved_);
    proved_ = proved;
    monitor_.raiseLowerBound(search::firstCount(proved, metric_));
    if (busiest.bound < waiting && busiest.retries > 0) {
        next = busiest;
        return Job::Assist;
    }
    if (waiting >= bestCost_)
        return Job::Wait;
    // Restart limits in the manner of Luby et al. (1993): most dives are short, and one in every
    // 2^k is 2^k times as long.
    if (metric_ == Metric::Pushes && ++diveSteps_ > std::uint64_t{300} << std::countr_zero(dives_))
        abandonDive();
    next = taken_[thread] = open_.pop();
    --counters.frontier;
    return Job::Expand;
}

/// Among nodes of equal f the search is depth first, and one bad push that no bound detects can
/// cost millions of nodes. So now and then it restarts: it defers all nodes below a random depth.
void OpenList::abandonDive() {
    diveSteps_ = 0;
    const Candidate deepest = open_.top();
    const auto depth = static_cast<std::uint64_t>(deepest.bound - deepest.pushesLeft);
    const int keptFrom =
        deepest.pushesLeft +
        static_cast<int>(search::mixBits(dives_++ + (monitor_.seed() << 32)) % (depth + 1));
    constexpr int maxAtOnce = 30'000; // The other threads are waiting.
    for (int count = 0; count < maxAtOnce; ++count) {
        Candidate candidate = open_.top();
        if (candidate.bound != deepest.bound || candidate.retries > 0 ||
            candidate.pushesLeft >= keptFrom)
            return;
        open_.pop();
        candidate.retries = 1;
        open_.push(candidate);
    }
}

void OpenList::handOver(int thread, std::span<const Candidate> fresh, search::Counters& counters) {
    const std::lock_guard lock(lock_);
    takeIn(thread, fresh, counters);
}

void OpenList::takeIn(int thread, std::span<const Candidate> fresh, search::Counters& counters) {
    for (Candidate candidate : fresh) {
        if (candidate.bound >= bestCost_)
            continue;
        candidate.serial = ++serial_ & 0x7ffff;
        open_.push(candidate);
        ++counters.frontier;
    }
    taken_[thread] = {};
}

void OpenList::offerSolution(const Node& node, search::Cost cost) {
    const std::lock_guard lock(lock_);
    SOKOSMITH_CHECK(cost >= proved_);
    if (cost < bestCost_) {
        bestCost_ = cost;
        best_ = &node;
    }
}

} // namespace sokosmith::sokoban::optimal
