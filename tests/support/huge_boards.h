#pragma once

#include "core/game/board.h"

namespace sokosmith::test {

/// An open room with a lattice of boxes, `spacing` cells apart, in its upper half and their goals
/// in the lower. With a spacing of 2 the largest board has about 1,900 boxes.
sokoban::Board crowdedHall(int side, int spacing);

/// A winding corridor, three cells wide, with boxes at one end and their goals at the other.
sokoban::Board windingHall(int side, int boxes);

/// An open room with carbon and hydrogen atoms spread far apart.
sokobond::Board scatteredAtoms(int side, int atoms);

/// The same room with hydrogen alone. Depth-first search solves it, by a very long way.
sokobond::Board farHydrogens(int side, int atoms);

/// The same room with a modifier on every corner, so that every move of a molecule touches one.
sokobond::Board pavedAtoms(int side, int atoms, sokobond::Modifier modifier);

/// A walled room with pillars, and a box and a goal for about every 60 cells.
sokoban::Board pillaredHall(int side);

} // namespace sokosmith::test
