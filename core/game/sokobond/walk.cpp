#include "core/game/sokobond/walk.h"

#include "core/sokobond/rules/steps.h"

#include <algorithm>
#include <deque>
#include <set>

namespace sokosmith::sokobond {
namespace {

Cell playerAtomCell(const Board& position) {
    return position.atoms[playerOf(position).value_or(0)].cell;
}

/// The position as it would be if the player's molecule shifted and nothing else happened.
Board carriedAlong(Board position, Direction direction) {
    std::set<Cell> molecule{playerAtomCell(position)};
    for (std::size_t known = 0; known < molecule.size();) {
        known = molecule.size();
        for (const Bond& bond : position.bonds)
            if (molecule.contains(bond.first) || molecule.contains(bond.second))
                molecule.insert({bond.first, bond.second});
    }
    for (Atom& atom : position.atoms)
        if (molecule.contains(atom.cell))
            atom.cell = step(atom.cell, direction);
    for (Bond& bond : position.bonds)
        if (molecule.contains(bond.first))
            bond = {step(bond.first, direction), step(bond.second, direction), bond.order};
    return position;
}

bool sameAtomsAndBonds(const Board& one, const Board& other) {
    return one.atoms == other.atoms && std::is_permutation(one.bonds.begin(), one.bonds.end(),
                                                           other.bonds.begin(), other.bonds.end());
}

} // namespace

bool isWalk(const Board& position, Direction direction) {
    Board next = position;
    return !applyMove(next, direction).blocked &&
           sameAtomsAndBonds(next, carriedAlong(position, direction));
}

std::optional<std::string> walkTo(const Board& position, Cell target) {
    std::deque<std::pair<Board, std::string>> open{{position, {}}};
    std::set<Cell> seen{playerAtomCell(position)};
    for (; !open.empty(); open.pop_front()) {
        const auto& [from, moves] = open.front();
        for (const Direction direction : allDirections) {
            const Cell cell = step(playerAtomCell(from), direction);
            if (seen.contains(cell))
                continue;
            Board next = from;
            if (applyMove(next, direction).blocked)
                continue;
            if (cell == target)
                return moves + letter(direction);
            if (sameAtomsAndBonds(next, carriedAlong(from, direction))) {
                seen.insert(cell);
                open.emplace_back(std::move(next), moves + letter(direction));
            }
        }
    }
    return std::nullopt;
}

std::optional<Cell> nextAtom(const Board& position, std::string_view lurd) {
    std::set<Cell> molecule{position.atoms[playerOf(position).value()].cell};
    for (std::size_t round = 0; round < position.bonds.size(); ++round)
        for (const Bond& bond : position.bonds)
            if (molecule.contains(bond.first) || molecule.contains(bond.second))
                molecule.insert({bond.first, bond.second});
    const std::vector<int> freeAtFirst = freeElectrons(position);
    Board later = position;
    for (const char mark : lurd) {
        applyMove(later, directionOf(mark).value());
        const std::vector<int> freeNow = freeElectrons(later);
        for (std::size_t atom = 0; atom < freeNow.size(); ++atom)
            if (const Cell cell = position.atoms[atom].cell;
                !molecule.contains(cell) &&
                (later.atoms[atom].cell != cell || freeNow[atom] != freeAtFirst[atom]))
                return cell;
    }
    return std::nullopt;
}

} // namespace sokosmith::sokobond
