#pragma once

#include "core/design/generator/generate.h"

#include <set>

namespace sokosmith::design {

/// The effort of one attempt. It counts positions and not seconds, so that it repeats on any
/// machine.
Effort countedEffort(const std::stop_token& stop);

/// The board with this solution and its credit.
Generated credited(Board board, const SolveResult& solved);
/// The same with the best solution that can be found; nothing unless there is one.
std::optional<Generated> finished(Board board, const Effort& effort);

/// Makes one level from an attempt's number, or fails to.
using Attempt = std::function<std::optional<Generated>(int number, const Effort& counted)>;

struct Quota {
    std::string stem;  ///< Each level's title is this and its number.
    int patience = 12; ///< It gives up after this many attempts in a row with no new level.
    std::set<std::string> taken; ///< The fingerprints of levels that are not new.
};

/// Makes attempts on all threads until there are as many distinct levels as the recipe asks for.
std::vector<Generated> collect(const Recipe& recipe, Quota quota, const Attempt& attempt,
                               const Effort& effort,
                               const std::function<void(const Generated&)>& onLevel);

} // namespace sokosmith::design
