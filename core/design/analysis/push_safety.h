#pragma once

#include "core/design/effort.h"

namespace sokosmith::design {

enum class Safety : std::uint8_t { Unknown, Fatal, Safe };

/// One direction in which a piece can be moved now.
struct JudgedPush {
    Direction direction = Direction::Up;
    /// Safe where some way of making the push leaves a solution, and fatal where none does.
    Safety safety = Safety::Unknown;
    bool contested = false; ///< It is fatal only by the guessed order of bonding.

    friend bool operator==(const JudgedPush&, const JudgedPush&) = default;
};

/// The pushes of the box or atom on `piece` to which the player can walk, in a valid position. For
/// an atom that the player carries, they are the next moves.
std::vector<JudgedPush> judgePushes(const Board& position, Cell piece, const Effort& effort = {});

} // namespace sokosmith::design
