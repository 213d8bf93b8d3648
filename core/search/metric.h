#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <span>
#include <string_view>

namespace sokosmith {

/// What a solution is measured by, in the order in which ties are broken.
enum class Count : std::uint8_t {
    Moves,
    Pushes,
    BoxLines,        ///< Runs of pushes in one direction, with no walk between them.
    BoxChanges,      ///< Pushes of another box than the last, the first push included.
    PushingSessions, ///< Runs of pushes with no walk between them.
    PlayerLines,     ///< Runs of moves in one direction.
    Cost,            ///< The moves, plus the box's weight for each push.
};

inline constexpr std::size_t countKinds = 7;

/// The six counts by which players rank a Sokoban solution.
inline constexpr std::array playersCounts{Count::Moves,           Count::Pushes,
                                          Count::BoxLines,        Count::BoxChanges,
                                          Count::PushingSessions, Count::PlayerLines};

struct Counts {
    std::array<std::int64_t, countKinds> values{};

    constexpr std::int64_t& operator[](Count count) {
        return values[static_cast<std::size_t>(count)];
    }
    constexpr std::int64_t operator[](Count count) const {
        return values[static_cast<std::size_t>(count)];
    }

    friend bool operator==(const Counts&, const Counts&) = default;
};

/// Of plain LURD with capitals on the pushes. Its boxes weigh nothing.
Counts countsOf(std::string_view lurd);

/// The name of an ordered list of counts. A proof covers those that it lists, and the others only
/// break ties.
enum class Metric : std::uint8_t {
    Pushes,
    Moves,
    PushesMoves,
    MovesPushes,
    Cost,
    // Only the optimizer takes these.
    BoxLines,
    BoxChanges,
    BoxLinesPushes,
    BoxChangesPushes,
};

struct MetricDefinition {
    std::string_view name;
    std::array<Count, 2> counts;
    std::size_t size = 1;
};

/// In the order of Metric.
inline constexpr std::array<MetricDefinition, 9> metricDefinitions{{
    {"pushes", {Count::Pushes}},
    {"moves", {Count::Moves}},
    {"pushes-moves", {Count::Pushes, Count::Moves}, 2},
    {"moves-pushes", {Count::Moves, Count::Pushes}, 2},
    {"cost", {Count::Cost}},
    {"box-lines", {Count::BoxLines}},
    {"box-changes", {Count::BoxChanges}},
    {"box-lines-pushes", {Count::BoxLines, Count::Pushes}, 2},
    {"box-changes-pushes", {Count::BoxChanges, Count::Pushes}, 2},
}};

constexpr std::span<const Count> countsIn(Metric metric) {
    const MetricDefinition& definition = metricDefinitions[static_cast<std::size_t>(metric)];
    return {definition.counts.data(), definition.size};
}

constexpr Count firstCountIn(Metric metric) {
    return countsIn(metric).front();
}

constexpr bool countsPushesFirst(Metric metric) {
    return firstCountIn(metric) == Count::Pushes;
}

/// Whether what is optimal in `proved` is so in `metric` too.
constexpr bool implies(Metric proved, Metric metric) {
    return countsIn(metric).size() <= countsIn(proved).size() &&
           std::equal(countsIn(metric).begin(), countsIn(metric).end(), countsIn(proved).begin());
}

/// The metric's own counts, and then the others.
constexpr std::array<Count, countKinds> orderOf(Metric metric) {
    std::array<Count, countKinds> order{};
    auto* end = std::copy(countsIn(metric).begin(), countsIn(metric).end(), order.data());
    for (std::size_t kind = 0; kind < countKinds; ++kind)
        if (std::find(order.data(), end, static_cast<Count>(kind)) == end)
            *end++ = static_cast<Count>(kind);
    return order;
}

/// The counts in a metric's order. The better solution has the lesser rank.
using Rank = std::array<std::int64_t, countKinds>;

constexpr Rank rankIn(Metric metric, const Counts& counts) {
    Rank rank{};
    std::ranges::transform(orderOf(metric), rank.begin(),
                           [&](Count count) { return counts[count]; });
    return rank;
}

} // namespace sokosmith
