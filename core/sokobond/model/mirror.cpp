#include "core/sokobond/model/mirror.h"

#include "core/grid/symmetry.h"

namespace sokosmith::sokobond {
namespace {

Area floorArea(const Maze& maze) {
    std::vector<Cell> cells;
    for (const CellIndex at : maze.floor())
        cells.push_back(maze.cellOf(at));
    return boundingArea(cells);
}

std::optional<Mirror> asMirror(const Maze& maze, const Area& area, Symmetry symmetry) {
    Mirror mirror;
    for (const Direction side : allDirections)
        mirror.sides[index(side)] = index(transformed(side, symmetry));
    const Cell origin = area.topLeft;
    for (const CellIndex at : maze.floor()) {
        const Cell cell = maze.cellOf(at);
        const Cell turned = transformed({cell.row - origin.row, cell.column - origin.column},
                                        symmetry, area.rows, area.columns);
        const Cell image{turned.row + origin.row, turned.column + origin.column};
        if (!maze.isFloor(image))
            return std::nullopt;
        for (int side = 0; side < 4; ++side) {
            const int following = (side + 1) & 3;
            if (maze.modifierAt(at, side, following) !=
                maze.modifierAt(maze.indexOf(image), mirror.sides[side], mirror.sides[following]))
                return std::nullopt;
        }
        mirror.cells.push_back(maze.indexOf(image));
    }
    return mirror;
}

bool keepsAtoms(const Maze& maze, const Mirror& mirror) {
    Position image;
    mirror.reflect(maze, maze.start(), image);
    for (int atom = 1; atom < maze.atoms(); ++atom) {
        bool matched = false;
        for (int other = 0; other < maze.atoms(); ++other)
            matched |= maze.electrons(other) == maze.electrons(atom) &&
                       maze.start()[other].cell == image[atom].cell;
        if (!matched)
            return false;
    }
    return true;
}

} // namespace

void Mirror::reflect(const Maze& maze, const Position& position, Position& image) const {
    for (int atom = 0; atom < maze.atoms(); ++atom) {
        image[atom] = {cells[maze.floorIndex(position[atom].cell)], 0};
        for (int side = 0; side < 4; ++side)
            image[atom].addOrder(sides[side], position[atom].order(side));
    }
}

std::vector<Mirror> findMirrors(const Maze& maze) {
    std::vector<Mirror> mirrors;
    const Area area = floorArea(maze);
    bool anyKeepsAtoms = false;
    for (const Symmetry symmetry : allSymmetries)
        if (symmetry != Symmetry::Identity)
            if (auto mirror = asMirror(maze, area, symmetry)) {
                anyKeepsAtoms |= keepsAtoms(maze, *mirror);
                mirrors.push_back(std::move(*mirror));
            }
    if (!anyKeepsAtoms)
        mirrors.clear();
    return mirrors;
}

} // namespace sokosmith::sokobond
