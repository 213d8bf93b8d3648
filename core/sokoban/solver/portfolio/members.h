#pragma once

#include "core/sokoban/solver/portfolio/parameters.h"
#include "core/sokoban/solver/portfolio/shared_level.h"
#include "core/sokoban/solver/runner.h"

#include <functional>

namespace sokosmith::sokoban {

/// One kind of search in a portfolio.
struct Member {
    std::string_view name;
    /// Starts a run, or returns null where the member cannot take the level. Any thread may call
    /// it.
    std::function<std::unique_ptr<Runner>(SharedLevel&, Dice&)> start;
    /// A run that gives up is followed by another, and several may go on at once.
    bool restarts = true;
};

/// A member with one feature-space search, which runs for as long as the portfolio does.
Member lasting(std::string_view name, const Strategy& strategy);

/// The members of `auto`. The first needs the least preparation.
std::span<const Member> allMembers();

} // namespace sokosmith::sokoban
