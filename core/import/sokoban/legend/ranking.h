#pragma once

#include "core/game/board.h"

#include <vector>

namespace sokosmith::io {

enum class Outlook : std::uint8_t { Solvable, Unknown, Unsolvable };

/// The levels that one legend gives.
struct Reading {
    std::size_t legend = 0; ///< Its place in the caller's list.
    std::vector<Board> boards;
    /// How unlikely it is: each unit makes it about a third as likely.
    double cost = 0;
    Outlook outlook = Outlook::Unknown; ///< The worst of its valid boards'.
};

/// People publish levels that can be solved.
inline constexpr double costOfUnsolvable = 10;

/// Searches the readings briefly, and adds to the cost of those that it cannot solve. Returns the
/// best one first, and then those with other boards that cost less than `margin` more.
std::vector<Reading> rankReadings(std::vector<Reading> readings, double margin);

} // namespace sokosmith::io
