#include "core/sokobond/heuristics/measures.h"

#include "core/sokobond/heuristics/meeting_bound.h"
#include "core/sokobond/heuristics/nearest_atom.h"

#include <cmath>
#include <stdexcept>

namespace sokosmith::sokobond {
namespace {

int countFreeElectrons(const Maze& maze, const Position& position) {
    int free = 0;
    for (int atom = 0; atom < maze.atoms(); ++atom)
        free += maze.freeElectrons(position, atom);
    return free;
}

int countOpenMolecules(const Maze& maze, const Position& position) {
    int molecules = 0;
    for (AtomSet rest = maze.unsaturated(position); rest != 0; ++molecules)
        rest &= ~maze.moleculeOf(position, std::countr_zero(rest));
    return molecules;
}

/// For the `nearest-atom` heuristics.
std::optional<Distance> distanceOf(std::string_view name) {
    if (name == "nearest-atom")
        return Distance::Manhattan;
    if (name == "nearest-atom-diagonal")
        return Distance::Diagonal;
    return name == "nearest-atom-euclidean" ? std::optional(Distance::Euclidean) : std::nullopt;
}

} // namespace

std::function<int(const Position&)> measureNamed(std::string_view name, const Maze& maze) {
    if (name == "zero")
        return [](const Position&) { return 0; };
    if (const std::optional<Distance> distance = distanceOf(name))
        return [&maze, distance = *distance](const Position& position) {
            return static_cast<int>(std::lround(nearestAtom(maze, position, distance).distance));
        };
    if (name == "meeting")
        return MeetingBound(maze);
    if (name == "scatter")
        return [bound = MeetingBound(maze)](const Position& position) {
            return bound.scatter(position);
        };
    if (name == "atoms")
        return [&maze](const Position&) { return maze.atoms(); };
    if (name == "bonds")
        return [&maze](const Position& position) { return maze.bondsMade(position); };
    if (name == "free_electrons")
        return [&maze](const Position& position) { return countFreeElectrons(maze, position); };
    if (name == "open_atoms")
        return
            [&maze](const Position& position) { return std::popcount(maze.unsaturated(position)); };
    if (name == "open_molecules")
        return [&maze](const Position& position) { return countOpenMolecules(maze, position); };
    throw std::invalid_argument("no such Sokobond heuristic or feature");
}

PositionItemizer itemizerNamed(std::string_view name, const Maze& maze) {
    if (name == "meeting")
        return [bound = MeetingBound(maze)](const Position& position) {
            return bound.itemize(position);
        };
    return [&maze, distance = distanceOf(name)](const Position& position) {
        const NearestAtom nearest =
            distance ? nearestAtom(maze, position, *distance) : NearestAtom();
        return std::vector<search::Price>(
            nearest.distance > 0, {nearest.own, nearest.target, std::lround(nearest.distance)});
    };
}

} // namespace sokosmith::sokobond
