#pragma once

#include "core/sokobond/model/maze.h"

namespace sokosmith::sokobond {

enum class Distance : std::uint8_t { Manhattan, Diagonal, Euclidean };

struct NearestAtom {
    Cell own;
    Cell target;
    double distance = 0;
};

/// The distance from the player's molecule to the nearest other atom with a free electron, or 0
/// where there is none. It can overestimate, since atoms bond a cell apart and can be pushed.
NearestAtom nearestAtom(const Maze& maze, const Position& position, Distance distance);

} // namespace sokosmith::sokobond
