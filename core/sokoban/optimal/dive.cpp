#include "core/sokoban/optimal/dive.h"

#include "core/sokoban/optimal/expander.h"

namespace sokosmith::sokoban::optimal {
namespace {

/// A dive takes the node with the least weighted sum of these.
struct DiveOrder {
    int bound;
    int rank;
    int retries;
    int pushesLeft;
    TieBreaker::Rule rule;
};

/// Keeps to the least f, and goes depth first.
constexpr DiveOrder strict{
    .bound = 2000, .rank = 2, .retries = 16, .pushesLeft = 0, .rule = TieBreaker::Rule::Progress};
/// Accepts some waste for the sake of progress, as weighted A* does.
constexpr DiveOrder lenient{
    .bound = 8, .rank = 2, .retries = 16, .pushesLeft = 1, .rule = TieBreaker::Rule::Novelty};

class DiveList {
public:
    DiveList(const DiveOrder& order, std::uint64_t seed, std::pmr::memory_resource& memory)
        : order_(order), seed_(seed), open_(memory) {}

    bool empty() const { return open_.empty(); }

    void push(const Candidate& each) {
        // The noise sets apart the dives of one order.
        const int noise =
            order_.rule == TieBreaker::Rule::Novelty && search::mixBits(seed_ + serial_) % 2 == 0;
        const int rest = each.rank * order_.rank + each.retries * order_.retries +
                         each.pushesLeft * order_.pushesLeft;
        open_.push({each.bound * order_.bound + rest + noise, ++serial_, each});
    }

    Candidate pop() {
        // Most descents are short, and one in every 2^k is 2^k times as long (Luby et al., 1993).
        constexpr std::uint64_t shortestDescent = 300;
        if (order_.rule == TieBreaker::Rule::Progress &&
            ++steps_ > shortestDescent << std::countr_zero(descents_))
            backUp();
        return open_.pop().candidate;
    }

private:
    struct Entry {
        std::int64_t key;
        std::uint64_t serial;
        Candidate candidate;

        bool operator<(const Entry& other) const {
            return std::tuple(key, candidate.pushesLeft, other.serial) <
                   std::tuple(other.key, other.candidate.pushesLeft, serial);
        }
    };

    /// Drops the nodes below a random depth, since one of the pushes to them may have been bad.
    void backUp() {
        const Candidate deepest = open_.top().candidate;
        const std::uint64_t depth = deepest.bound - deepest.pushesLeft;
        const std::uint64_t keptFrom =
            deepest.pushesLeft + search::mixBits(seed_ + descents_++) % (depth + 1);
        while (open_.size() > 1 && open_.top().candidate.bound == deepest.bound &&
               open_.top().candidate.pushesLeft < keptFrom)
            open_.pop();
        steps_ = 0;
    }

    const DiveOrder& order_;
    std::uint64_t seed_;
    search::Heap<Entry> open_;
    std::uint64_t serial_ = 0;
    std::uint64_t descents_ = 1;
    std::uint64_t steps_ = 0;
};

} // namespace

bool dive(SharedSearch& shared, int number, std::uint64_t expansions, search::Probe& probe) {
    search::Monitor& monitor = probe.monitor();
    const DiveOrder& order = number % 2 == 0 ? strict : lenient;
    const std::uint64_t end = probe.counters.expanded + expansions;
    bool gained = false;
    try {
        Nodes nodes(shared.stateBytes(), 1, monitor.memory());
        DiveList open(order, search::mixBits(search::mixBits(monitor.seed()) + number),
                      monitor.memory());
        Expander expander(
            shared, nodes, order.rule, number, probe, [&](const Node& last, search::Cost cost) {
                gained |= cost < monitor.upperCost();
                monitor.offerSolution(expander.movesAlong(last), cost, static_cast<int>(cost));
            });
        expander.begin();
        while (probe.counters.expanded < end && !probe.stopped() &&
               monitor.upperCost() > monitor.lowerBound().value_or(0)) {
            for (const Candidate& candidate : expander.fresh)
                open.push(candidate);
            expander.fresh.clear();
            if (open.empty())
                break;
            if (const Candidate next = open.pop(); next.bound < monitor.upperCost())
                expander.consider(next);
        }
    } catch (const std::bad_alloc&) {
        // A* goes on, with the memory that the dive has freed.
    }
    return gained;
}

} // namespace sokosmith::sokoban::optimal
