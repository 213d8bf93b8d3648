#pragma once

#include "core/import/sokoban/legend/legend.h"
#include "core/import/sokoban/picture/look.h"

namespace sokosmith::io {

/// Tiles that look alike.
struct TileGroup {
    Look look; ///< Their mean; of a wall's family, the mean of its commonest member.
    int count = 0;
    double spread = 0; ///< The distance of the one that fits worst.
    int members = 1;   ///< The looks in its family.
};

struct Grouping {
    Kinds kinds;
    std::vector<TileGroup> groups; ///< By kind.
    Grid<double> misfits;          ///< Each tile's distance from its group's look.
};

/// The tiles of a grid, in reading order, grouped ever more coarsely: how much noise a picture has
/// is known only once one of these makes a level. None where hardly any tiles are alike.
std::vector<Grouping> groupingsOf(const std::vector<Look>& tiles, int rows, int columns);

} // namespace sokosmith::io
