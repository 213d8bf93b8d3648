#pragma once

#include "core/search/outcome.h"
#include "core/sokoban/solver/portfolio/members.h"

namespace sokosmith::sokoban {

/// An algorithm portfolio (Gomes and Selman, 2001). Runs the members in short turns on the
/// monitor's threads, until one solves the level, one proves it unsolvable, or two meet. Turns are
/// measured in work, not time, so that a run on one thread repeats node for node. The first member
/// has a turn before the shares are worked out or any thread started, so that easy levels stay
/// instant.
search::Outcome runPortfolio(const Board& board, std::span<const Member> members,
                             search::Monitor& monitor);

} // namespace sokosmith::sokoban
