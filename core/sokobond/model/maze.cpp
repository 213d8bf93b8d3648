#include "core/sokobond/model/maze.h"

#include <numeric>
#include <tuple>

namespace sokosmith::sokobond {

Maze::Maze(const Board& board)
    : drawn_(startingPosition(board)),
      width_(board.columns() + 2), offsets_{-width_, 1, width_, -1},
      entries_(static_cast<std::size_t>(board.rows() + 2) * width_) {
    fillSlots();
    layFloor();
    layModifiers();
}

void Maze::fillSlots() {
    indices_.resize(drawn_.atoms.size());
    std::iota(indices_.begin(), indices_.end(), 0);
    const auto rank = [this](int index) {
        const Atom& atom = drawn_.atoms[index];
        return std::tuple(!atom.player, atom.element.electrons, atom.cell);
    };
    std::sort(indices_.begin(), indices_.end(), [&](int a, int b) { return rank(a) < rank(b); });
    for (int slot = 0; slot < atoms(); ++slot) {
        const Atom& atom = drawn_.atoms[indices_[slot]];
        electrons_[slot] = static_cast<std::uint8_t>(atom.element.electrons);
        start_[slot] = {indexOf(atom.cell), 0};
        for (const Bond& bond : drawn_.bonds) {
            const int side =
                index(bond.first.row == bond.second.row ? Direction::Right : Direction::Down);
            if (bond.first == atom.cell)
                start_[slot].addOrder(side, bond.order);
            if (bond.second == atom.cell)
                start_[slot].addOrder(side ^ 2, bond.order);
        }
    }
}

void Maze::layFloor() {
    for (int at = 0; at < size(); ++at) {
        entries_[at].row = static_cast<std::int16_t>(at / width_ - 1);
        entries_[at].column = static_cast<std::int16_t>(at % width_ - 1);
    }
    floor_.push_back(start_[0].cell);
    entries_[floor_[0]].inRoom = true;
    for (std::size_t done = 0; done < floor_.size(); ++done)
        for (int side = 0; side < 4; ++side) {
            const CellIndex beside = next(floor_[done], side);
            if (!entries_[beside].inRoom && !drawn_.walls.valueOr(cellOf(beside), true)) {
                entries_[beside].inRoom = true;
                floor_.push_back(beside);
            }
        }
    for (int atom = 0; atom < atoms(); ++atom)
        if (!inPlayersRoom(start_[atom].cell))
            floor_.push_back(start_[atom].cell);
    std::sort(floor_.begin(), floor_.end());
    for (std::size_t index = 0; index < floor_.size(); ++index)
        entries_[floor_[index]].floorIndex = static_cast<std::int16_t>(index);
}

void Maze::layModifiers() {
    for (const Corner& corner : drawn_.corners) {
        // Walk clockwise round the corner, from the cell that has it between right and down.
        CellIndex at = indexOf(corner.cell);
        for (int turn = 0; turn < 4; ++turn) {
            const int side = (index(Direction::Right) + turn) & 3;
            const int following = (side + 1) & 3;
            Entry& entry = entries_[at];
            entry.corners[side] = corner.modifier;
            entry.sweeping[side] |= static_cast<std::uint16_t>(15 << (4 * following));
            entry.sweeping[following] |= static_cast<std::uint16_t>(15 << (4 * side));
            if (entry.inRoom)
                modifiers_ |= 1U << static_cast<int>(corner.modifier);
            at = next(at, side);
        }
    }
}

Board Maze::toBoard(const Position& position) const {
    Board board = drawn_;
    board.bonds.clear();
    for (int slot = 0; slot < atoms(); ++slot) {
        const Cell cell = cellOf(position[slot].cell);
        board.atoms[indices_[slot]].cell = cell;
        for (const Direction side : {Direction::Right, Direction::Down})
            if (const int order = position[slot].order(index(side)))
                board.bonds.push_back({cell, step(cell, side), order});
    }
    std::sort(board.bonds.begin(), board.bonds.end());
    return board;
}

AtomSet Maze::moleculeOf(const Position& position, int atom) const {
    AtomSet molecule = only(atom);
    for (AtomSet open = position[atom].bonds != 0 ? molecule : 0; open != 0;) {
        const PackedAtom packed = position[takeFirst(open)];
        for (int side = 0; side < 4; ++side) {
            if (packed.order(side) == 0)
                continue;
            int other = 0;
            while (position[other].cell != next(packed.cell, side))
                ++other;
            open |= only(other) & ~molecule;
            molecule |= only(other);
        }
    }
    return molecule;
}

std::vector<std::uint16_t> Maze::walksFrom(std::vector<CellIndex> sources) const {
    std::vector<std::uint16_t> steps(floor_.size(), unreachable);
    for (const CellIndex source : sources)
        steps[floorIndex(source)] = 0;
    sources.reserve(floor_.size());
    for (std::size_t done = 0; done < sources.size(); ++done)
        for (int side = 0; side < 4; ++side) {
            const CellIndex beside = next(sources[done], side);
            if (isFloor(beside) && steps[floorIndex(beside)] == unreachable) {
                steps[floorIndex(beside)] =
                    static_cast<std::uint16_t>(steps[floorIndex(sources[done])] + 1);
                sources.push_back(beside);
            }
        }
    return steps;
}

} // namespace sokosmith::sokobond
