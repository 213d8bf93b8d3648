#pragma once

#include <cstdint>

namespace sokosmith {

enum class Status : std::uint8_t {
    Solved,
    Unsolvable,
    Timeout,
    Memory,
    Cancelled,
    GaveUp,
    Invalid,
    // Only for another program's solver.
    Wrong,
    Failed,
};

} // namespace sokosmith
