#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace sokosmith::sokoban {

/// A count of operations, each at its price, in tenths of a nanosecond on the machine of
/// docs/benchmarks.md. Searches share their turns by work, not time, so that a run on one thread
/// repeats node for node.
using Work = std::uint64_t;

inline constexpr Work microsecond = 10'000;
inline constexpr Work millisecond = 1000 * microsecond;

enum class Operation : std::uint8_t {
    Step,
    FloodWord,
    BurialWord,
    MatchingLane,
    ExchangeLane,
    Stop,
    Contact,
    DistanceState,
    CostCell,
    GreedyNode,
    GreedyOption,
    FessNode,
    FessWord,
    FessChild,
    FessChildWord,
    BlockerState,
    CorralMove,
    PlannerMove,
    PlannerBox,
    PlanStep,
    ReinsertionNode,
    WindowNode,
    TwoWayState,
};

struct Price {
    std::string_view operation;
    Work work;
};

/// By Operation. `fit_portfolio prices` fits them to the members' times; run it after changing the
/// speed of any.
inline constexpr std::array prices{
    Price{"step", 782},          Price{"flood word", 105},     Price{"burial word", 54},
    Price{"matching lane", 41},  Price{"exchange lane", 7},    Price{"stop", 154},
    Price{"contact", 46},        Price{"distance state", 552}, Price{"cost cell", 71},
    Price{"greedy node", 5102},  Price{"greedy option", 117},  Price{"fess node", 2500},
    Price{"fess word", 523},     Price{"fess child", 217},     Price{"fess child word", 93},
    Price{"blocker state", 252}, Price{"corral move", 3953},   Price{"planner move", 1033},
    Price{"planner box", 75},    Price{"plan step", 18},       Price{"reinsertion node", 2075},
    Price{"window node", 1232},  Price{"two-way state", 827},
};

struct WorkMeter {
    Work total = 0;
    std::array<std::uint64_t, prices.size()> counts{};
};

/// It is never reset, so only differences mean anything.
inline constinit thread_local WorkMeter threadWork;

inline void charge(Operation operation, std::uint64_t count = 1) {
    threadWork.counts[static_cast<std::size_t>(operation)] += count;
    threadWork.total += count * prices[static_cast<std::size_t>(operation)].work;
}

inline Work workDone() {
    return threadWork.total;
}

} // namespace sokosmith::sokoban
