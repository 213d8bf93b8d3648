#pragma once

#include "core/search/metric.h"

#include <limits>
#include <string>
#include <vector>

namespace sokosmith {

/// What an optimizer is asked to do.
struct Shortening {
    std::string moves;
    Metric metric = Metric::Pushes;
    /// Further solutions of the level, whose parts may be used. They do not count with a range.
    std::vector<std::string> others;
    /// Only the moves from `first`, counted from 0, up to but not including `end` may change.
    std::size_t first = 0;
    std::size_t end = std::numeric_limits<std::size_t>::max();

    /// `moves` must be plain LURD.
    bool hasRange() const { return first > 0 || end < moves.size(); }
};

} // namespace sokosmith
