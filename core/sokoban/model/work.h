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
    Price{"step", 557},          Price{"flood word", 140},     Price{"burial word", 14},
    Price{"matching lane", 50},  Price{"exchange lane", 4},    Price{"stop", 141},
    Price{"contact", 34},        Price{"distance state", 252}, Price{"cost cell", 32},
    Price{"greedy node", 1709},  Price{"greedy option", 78},   Price{"fess node", 625},
    Price{"fess word", 290},     Price{"fess child", 339},     Price{"fess child word", 38},
    Price{"blocker state", 371}, Price{"corral move", 2858},   Price{"planner move", 1401},
    Price{"planner box", 19},    Price{"plan step", 23},       Price{"reinsertion node", 1009},
    Price{"window node", 928},   Price{"two-way state", 451},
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
