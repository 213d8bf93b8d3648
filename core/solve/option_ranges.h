#pragma once

#include "core/search/weighting.h"

#include <limits>

namespace sokosmith {

template <class Number>
struct Range {
    Number min;
    Number max;

    constexpr bool contains(Number value) const { return value >= min && value <= max; }
};

/// What the command line, the window and checkOptions() allow for each number of SolveOptions.
namespace range {
inline constexpr Range<double> timeLimit{0.001, 1e8};
inline constexpr Range<long long> memoryLimit{1, 1 << 30};
inline constexpr Range<long long> threads{1, 1024};
inline constexpr Range<double> placedBonus{0, 10'000};
inline constexpr Range<long long> recheck{0, 100};
inline constexpr Range<long long> tableSize{0, 1'000'000'000};
inline constexpr Range<long long> seed{0, std::numeric_limits<long long>::max()};
inline constexpr Range<double> weight{0, search::maxHeuristicWeight};
inline constexpr Range<long long> beamWidth{1, 100'000};
} // namespace range

} // namespace sokosmith
