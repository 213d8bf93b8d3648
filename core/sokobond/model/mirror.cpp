#include "core/sokobond/model/mirror.h"

#include "core/level/transform.h"

namespace sokosmith::sokobond {
namespace {

Area floorArea(const Arena& arena) {
    std::vector<Cell> cells;
    for (const Place place : arena.floor())
        cells.push_back(arena.cellOf(place));
    return boundingArea(cells);
}

std::optional<Mirror> asMirror(const Arena& arena, const Area& area, Symmetry symmetry) {
    Mirror mirror;
    for (const Direction side : allDirections)
        mirror.sides[index(side)] = index(transformed(side, symmetry));
    const Cell origin = area.topLeft;
    for (const Place place : arena.floor()) {
        const Cell cell = arena.cellOf(place);
        const Cell turned = transformed({cell.row - origin.row, cell.column - origin.column},
                                        symmetry, area.rows, area.columns);
        const Cell image{turned.row + origin.row, turned.column + origin.column};
        if (!arena.isFloor(image))
            return std::nullopt;
        for (int side = 0; side < 4; ++side) {
            const int following = (side + 1) & 3;
            if (arena.modifierAt(place, side, following) !=
                arena.modifierAt(arena.placeOf(image), mirror.sides[side], mirror.sides[following]))
                return std::nullopt;
        }
        mirror.places.push_back(arena.placeOf(image));
    }
    return mirror;
}

bool keepsAtoms(const Arena& arena, const Mirror& mirror) {
    Position image;
    mirror.reflect(arena, arena.start(), image);
    for (int atom = 1; atom < arena.atoms(); ++atom) {
        bool matched = false;
        for (int other = 0; other < arena.atoms(); ++other)
            matched |= arena.electrons(other) == arena.electrons(atom) &&
                       arena.start()[other].place == image[atom].place;
        if (!matched)
            return false;
    }
    return true;
}

} // namespace

void Mirror::reflect(const Arena& arena, const Position& position, Position& image) const {
    for (int atom = 0; atom < arena.atoms(); ++atom) {
        image[atom] = {places[arena.floorIndex(position[atom].place)], 0};
        for (int side = 0; side < 4; ++side)
            image[atom].addOrder(sides[side], position[atom].order(side));
    }
}

std::vector<Mirror> findMirrors(const Arena& arena) {
    std::vector<Mirror> mirrors;
    if (arena.has(Modifier::Rotator))
        return mirrors;
    const Area area = floorArea(arena);
    bool anyKeepsAtoms = false;
    for (const Symmetry symmetry : allSymmetries)
        if (symmetry != Symmetry::Identity)
            if (auto mirror = asMirror(arena, area, symmetry)) {
                anyKeepsAtoms |= keepsAtoms(arena, *mirror);
                mirrors.push_back(std::move(*mirror));
            }
    if (!anyKeepsAtoms)
        mirrors.clear();
    return mirrors;
}

} // namespace sokosmith::sokobond
