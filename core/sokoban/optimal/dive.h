#pragma once

#include "core/sokoban/optimal/shared_search.h"

namespace sokosmith::sokoban::optimal {

/// A short search for an upper bound, which A*'s lower bounds guide. Where they are already exact,
/// A* lacks only a solution, and each order of trying nodes misses some that another finds at once.
/// So dives take turns at two orders, by their `number`. They leave nodes out, and prove nothing.
/// Returns whether it offered the monitor a better solution.
bool dive(SharedSearch& shared, int number, std::uint64_t expansions, search::Probe& probe);

} // namespace sokosmith::sokoban::optimal
