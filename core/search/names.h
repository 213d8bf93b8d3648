#pragma once

#include "core/search/counters.h"
#include "core/search/options.h"
#include "core/search/status.h"

#include <string_view>

/// The names by which the command line and its JSON know each value.
namespace sokosmith {

inline constexpr std::array allMetrics{
    Metric::Pushes,      Metric::Moves,          Metric::PushesMoves,
    Metric::MovesPushes, Metric::Cost,           Metric::BoxLines,
    Metric::BoxChanges,  Metric::BoxLinesPushes, Metric::BoxChangesPushes};
/// Those that a search for a solution can be asked to prove.
inline constexpr std::array searchMetrics{Metric::Pushes, Metric::Moves, Metric::PushesMoves,
                                          Metric::MovesPushes, Metric::Cost};
/// The metrics that ignore the weights of boxes.
inline constexpr std::array lengthMetrics{Metric::Pushes, Metric::Moves, Metric::PushesMoves,
                                          Metric::MovesPushes};
/// What a distance may count.
inline constexpr std::array plainMetrics{Metric::Moves, Metric::Pushes};
inline constexpr std::array allSteps{Step::Push, Step::Move};
inline constexpr std::array allPrunings{Pruning::None, Pruning::Taboo, Pruning::All};
inline constexpr std::array allStatuses{Status::Solved,  Status::Unsolvable, Status::Timeout,
                                        Status::Memory,  Status::Cancelled,  Status::GaveUp,
                                        Status::Invalid, Status::Wrong,      Status::Failed};

constexpr std::string_view name(Metric metric) {
    return metricDefinitions[static_cast<std::size_t>(metric)].name;
}

constexpr std::string_view name(Count count) {
    return std::array{"moves",        "pushes", "box_lines", "box_changes", "pushing_sessions",
                      "player_lines", "cost"}[static_cast<std::size_t>(count)];
}

constexpr std::string_view name(Step step) {
    return step == Step::Push ? "push" : "move";
}

constexpr std::string_view name(Pruning pruning) {
    return std::array{"none", "taboo", "all"}[static_cast<std::size_t>(pruning)];
}

constexpr std::string_view name(Status status) {
    return std::array{
        "solved",  "unsolvable", "timeout", "memory", "cancelled",
        "gave-up", "invalid",    "wrong",   "failed"}[static_cast<std::size_t>(status)];
}

constexpr std::string_view name(search::Prune kind) {
    return std::array{"taboo", "block", "freeze", "matching", "corral", "pattern", "dead-end"}
        [static_cast<std::size_t>(kind)];
}

/// The one of `values` that has this name, as in `named(allMetrics, "moves")`.
template <class Value, std::size_t Size>
constexpr std::optional<Value> named(const std::array<Value, Size>& values, std::string_view text) {
    for (const Value value : values)
        if (name(value) == text)
            return value;
    return std::nullopt;
}

} // namespace sokosmith
