#include "core/game/sokobond/position_array.h"

#include "core/game/position_array.h"

namespace sokosmith::sokobond {
namespace {

// The bytes of a cell.
constexpr int contentByte = 0; ///< 0 for a wall, 1 for floor, and for an atom 3 plus its electrons.
constexpr int playerByte = 1;
constexpr int rightBondByte = 2;
constexpr int downBondByte = 3;
constexpr int modifierByte = 4;

std::size_t offsetOf(const Board& board, Cell cell) {
    return static_cast<std::size_t>(cell.row * board.columns() + cell.column) * arrayDepth;
}

} // namespace

void writeArray(const Board& board, std::span<std::uint8_t> array) {
    std::ranges::fill(array, 0);
    const auto set = [&](Cell cell, int byte, int value) {
        array[offsetOf(board, cell) + byte] = static_cast<std::uint8_t>(value);
    };
    for (int row = 0; row < board.rows(); ++row)
        for (int column = 0; column < board.columns(); ++column)
            set({row, column}, contentByte, !board.walls[{row, column}]);
    for (const Atom& atom : board.atoms) {
        set(atom.cell, contentByte, firstPieceCode + atom.element.electrons);
        set(atom.cell, playerByte, atom.player);
    }
    for (const Bond& bond : board.bonds)
        set(bond.first, bond.first.row == bond.second.row ? rightBondByte : downBondByte,
            bond.order);
    for (const Corner& corner : board.corners)
        set(corner.cell, modifierByte, 1 + static_cast<int>(corner.modifier));
}

Board withPieces(Board level, std::span<const std::uint8_t> array) {
    std::vector<Atom> unplaced = std::exchange(level.atoms, {});
    level.bonds.clear();
    for (const Cell cell : level.walls.cells()) {
        const auto bytes = array.subspan(offsetOf(level, cell), arrayDepth);
        const auto atom = std::ranges::find_if(unplaced, [&](const Atom& one) {
            return firstPieceCode + one.element.electrons == bytes[contentByte] &&
                   one.player == (bytes[playerByte] != 0);
        });
        if (atom == unplaced.end())
            continue;
        level.atoms.push_back({cell, atom->element, atom->player});
        unplaced.erase(atom);
        if (bytes[rightBondByte] > 0)
            level.bonds.push_back({cell, step(cell, Direction::Right), bytes[rightBondByte]});
        if (bytes[downBondByte] > 0)
            level.bonds.push_back({cell, step(cell, Direction::Down), bytes[downBondByte]});
    }
    return level;
}

} // namespace sokosmith::sokobond
