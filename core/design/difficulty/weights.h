#pragma once

#include "core/design/difficulty/factors.h"

/// What fit_difficulty prints; docs/design-tools.md names its data.
namespace sokosmith::design {

struct FactorWeight {
    double points; ///< For each doubling of the count.
    double usual;  ///< The mean of log2(1 + count) over the levels that were played.
};

inline constexpr double usualScore = 38.01;
inline constexpr std::array<FactorWeight, factorCount> factorWeights{{
    {5.054, 4.139},
    {0.118, 2.048},
    {0.607, 2.560},
    {1.242, 1.162},
}};

} // namespace sokosmith::design
