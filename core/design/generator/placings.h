#pragma once

#include "core/design/generator/generate.h"
#include "core/design/generator/random.h"
#include "core/game/brush.h"

/// Rooms of an exact size, and ways to put pieces in them: one at random, or all.
namespace sokosmith::design {

/// Walls with one connected room in them, dug by a random walk as Boxoban's are.
Board dugRoom(const Recipe& recipe, Random& random);

/// Every connected room of the recipe's size, once however it is turned. Empty if they are too
/// many.
std::vector<Board> allRooms(const Recipe& recipe);

std::vector<Cell> floorOf(const Board& room);

/// A brush for each thing that a level of the recipe has, in the order of painting.
using Kit = std::vector<Brush>;

/// Each brush on a cell of its own, as far as the room allows.
Board placedAtRandom(Board room, const Kit& kit, Random& random);

/// At least as many as forEachPlacing() would try.
double countPlacings(const Board& room, const Kit& kit);
/// Visits each valid level, until `visit` returns false. Returns whether it never did.
bool forEachPlacing(const Board& room, const Kit& kit,
                    const std::function<bool(const Board&)>& visit);

} // namespace sokosmith::design
