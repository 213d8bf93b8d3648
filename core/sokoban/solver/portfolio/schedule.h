#pragma once

#include "core/sokoban/model/work.h"
#include "core/sokoban/solver/portfolio/shared_level.h"

namespace sokosmith::sokoban {

inline constexpr std::array<std::string_view, 6> traitNames{"boxes",   "placed", "haul",
                                                            "density", "depth",  "layouts"};

/// Cheap measures of a level, by `traitNames`. Each is scaled to lie mostly between -2 and 2.
using LevelTraits = std::array<double, traitNames.size()>;

LevelTraits traitsOf(SharedLevel& level);

/// The shares are fitted to runs of up to this much work, and stay as they are after it.
inline constexpr Work longestFittedWork = 15'000 * millisecond;

/// A member's share of all the work so far is in proportion to the exponential of a sum: the base,
/// `time` times the decimal logarithm of that work in seconds, and each trait times its weight.
struct ShareModel {
    std::string_view member;
    double base = 0;
    double time = 0;
    LevelTraits weights{};

    double exponent(const LevelTraits& traits, double seconds) const;
};

/// Zero for a member that the fitted schedule does not have.
ShareModel shareModelOf(std::string_view member);

} // namespace sokosmith::sokoban
