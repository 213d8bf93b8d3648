#pragma once

#include "core/sokobond/model/maze.h"

namespace sokosmith::sokobond {

/// A symmetry of the level: a rotation or reflection that maps a Maze's floor and modifiers onto
/// themselves.
struct Mirror {
    std::array<int, 4> sides{0, 1, 2, 3}; ///< Where each side goes.
    std::vector<CellIndex> cells;         ///< Where each floor cell goes, by floor index.

    void reflect(const Maze& maze, const Position& position, Position& image) const;
};

/// The Maze's symmetries other than the identity, for symmetry reduction. Returns none if no
/// symmetry maps the other atoms onto equal ones, since a search then seldom meets an image.
std::vector<Mirror> findMirrors(const Maze& maze);

} // namespace sokosmith::sokobond
