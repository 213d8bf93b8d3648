#include "core/sokobond/heuristics/nearest_atom.h"

#include <cmath>

namespace sokosmith::sokobond {
namespace {

double distanceBetween(Cell one, Cell other, Distance distance) {
    const int rows = std::abs(one.row - other.row);
    const int columns = std::abs(one.column - other.column);
    if (distance == Distance::Euclidean)
        return std::sqrt(rows * rows + columns * columns);
    return distance == Distance::Manhattan ? rows + columns : std::max(rows, columns);
}

} // namespace

NearestAtom nearestAtom(const Maze& maze, const Position& position, Distance distance) {
    const AtomSet molecule = maze.moleculeOf(position, 0);
    NearestAtom nearest;
    for (AtomSet targets = maze.unsaturated(position) & ~molecule; targets != 0;) {
        const Cell target = maze.cellOf(position[takeFirst(targets)].cell);
        for (AtomSet own = molecule; own != 0;) {
            const Cell cell = maze.cellOf(position[takeFirst(own)].cell);
            const double apart = distanceBetween(cell, target, distance);
            if (nearest.distance == 0 || apart < nearest.distance)
                nearest = {cell, target, apart};
        }
    }
    return nearest;
}

} // namespace sokosmith::sokobond
