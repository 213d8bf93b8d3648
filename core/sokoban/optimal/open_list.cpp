#include "core/sokoban/optimal/open_list.h"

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
    next = taken_[thread] = open_.pop();
    --counters.frontier;
    return Job::Expand;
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
