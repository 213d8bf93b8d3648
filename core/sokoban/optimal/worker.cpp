#include "core/sokoban/optimal/worker.h"

#include "core/sokoban/optimal/dive.h"
#include "core/sokoban/optimal/pattern_builder.h"

namespace sokosmith::sokoban::optimal {

Worker::Worker(SharedSearch& shared, int thread, search::Monitor& monitor)
    : shared_(shared), thread_(thread), probe_(monitor),
      expander_(shared, shared.nodes, TieBreaker::Rule::Novelty, thread, probe_,
                [&shared](const Node& last, search::Cost cost) {
                    shared.openList.offerSolution(last, cost);
                }),
      nextDiveAt_(shared.isGuided() && thread == monitor.threads() - 1
                      ? shared.schedule.diveExpansions / 4
                      : UINT64_MAX) {}

void Worker::begin() {
    expander_.begin();
    handOver();
}

bool Worker::work(std::uint64_t expansions) {
    while (probe_.counters.expanded < expansions) {
        // 1. Hand in the last job's children and take the next job, under one lock.
        Candidate next;
        const OpenList::Job job =
            shared_.openList.exchange(thread_, expander_.fresh, next, probe_.counters);
        expander_.fresh.clear();
        if (job == OpenList::Job::Done)
            return true;
        if (probe_.stopped())
            return false;
        // 2. Do the job. If the whole search waits for one relaxation, a second thread helps with
        // it.
        if (job == OpenList::Job::Expand) {
            expander_.consider(next);
        } else if (job == OpenList::Job::Assist) {
            expander_.assist(next);
        } else {
            std::this_thread::yield();
        }
        // 3. Build a larger pattern database once the search has run long enough to repay it.
        if (thread_ == 0 && probe_.counters.expanded >= nextPatternsAt_)
            growPatterns();
        // 4. Now and then, dive for a better upper bound.
        if (probe_.counters.expanded >= nextDiveAt_)
            diveOnce();
    }
    return false;
}

/// A database is built once the search has taken about as long as building it will, and sooner on a
/// level that has proved hard.
void Worker::growPatterns() {
    const LevelTables& tables = shared_.tables;
    if (!shared_.schedule.usesPatterns ||
        !canExtend(shared_.patterns, tables, probe_.monitor().memory())) {
        nextPatternsAt_ = std::numeric_limits<std::uint64_t>::max();
        return;
    }
    const int haste = shared_.tools == Tools::All ? 4 * probe_.monitor().threads() : 1;
    nextPatternsAt_ = groupCount(tables, shared_.patterns.size() + 1) /
                      shared_.schedule.groupsPerExpansion / haste;
    if (probe_.counters.expanded < nextPatternsAt_)
        return;
    // The other threads go on meanwhile, so first give them this thread's candidates.
    handOver();
    extend(shared_.patterns, tables, shared_.packingBound, probe_);
}

/// A dive succeeds soon or not at all, so most are short. They take half of this thread's
/// expansions until they stop gaining.
void Worker::diveOnce() {
    handOver();
    const std::uint64_t expansions = shared_.schedule.diveExpansions
                                     << std::countr_zero(1U + dives_ / 2);
    divesInVain_ = dive(shared_, dives_++, expansions, probe_) ? 0 : divesInVain_ + 1;
    nextDiveAt_ = probe_.counters.expanded + expansions * (1 + divesInVain_ / 4);
}

void Worker::handOver() {
    shared_.openList.handOver(thread_, expander_.fresh, probe_.counters);
    expander_.fresh.clear();
}

} // namespace sokosmith::sokoban::optimal
