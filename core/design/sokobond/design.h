#pragma once

#include "core/design/game_design.h"
#include "core/design/generator/breeder.h"

namespace sokosmith::design {

using Elements = std::vector<sokobond::Element>;

/// Adds atoms until there are `count`, such that single bonds alone could join them in one
/// molecule, with perhaps a helium atom over.
Elements completedSet(const Elements& given, int count, Random& random);

// The larger parts of Sokobond's GameDesign, each in a file of its own.
Explanation blame(const sokobond::Board& board, Status verdict, const Effort& effort);
std::unique_ptr<Breeder> sokobondBreeder(const Recipe& recipe, const Room& room, Random& random,
                                         const Effort& effort);

Deeds sokobondDeeds(const sokobond::Board& drawn, std::string_view lurd);
std::unique_ptr<search::Space> sokobondBanSpace(const sokobond::Board& board, const Must& must,
                                                search::Monitor& monitor);

/// For a space of single moves whose focus is the player's atom.
std::string playerMovesAlong(search::Space& space, std::span<const search::State> path);

} // namespace sokosmith::design
