#include "tests/support/huge_boards.h"

namespace sokosmith::test {
namespace {

sokoban::Board walledHall(int side) {
    sokoban::Board board(side, side);
    for (const Cell cell : board.cells())
        board[cell].wall = board.isOnRim(cell);
    board[{1, 1}].player = true;
    return board;
}

} // namespace

sokoban::Board crowdedHall(int side, int spacing) {
    sokoban::Board board = walledHall(side);
    for (int row = 2; row < side / 2 - 1; row += spacing)
        for (int column = 2; column < side - 3; column += spacing) {
            board[{row, column}].box = true;
            board[{side - 1 - row, side - 1 - column}].goal = true;
        }
    return board;
}

sokoban::Board windingHall(int side, int boxes) {
    sokoban::Board board = walledHall(side);
    for (int row = 4; row < side - 3; row += 4)
        for (int column = 1; column < side - 4; ++column)
            board[{row, row % 8 == 4 ? column : side - 1 - column}].wall = true;
    for (int box = 0; box < boxes; ++box) {
        board[{2, 2 + 2 * box}].box = true;
        board[{side - 2, 4 + box}].goal = true;
    }
    return board;
}

sokobond::Board scatteredAtoms(int side, int atoms) {
    sokobond::Board board{Grid<bool>(side, side)};
    for (const Cell cell : board.walls.cells())
        board.walls[cell] = board.walls.isOnRim(cell);
    const int spacing = (side - 4) / 8;
    for (int atom = 0; atom < atoms; ++atom)
        board.atoms.push_back(
            {{3 + atom / 8 * spacing, 3 + atom % 8 * spacing},
             atom % 2 == 0 ? sokobond::Element{"C", 4} : sokobond::Element{"H", 1},
             atom == 0});
    return board;
}

sokobond::Board farHydrogens(int side, int atoms) {
    sokobond::Board board = scatteredAtoms(side, atoms);
    for (sokobond::Atom& atom : board.atoms)
        atom.element = {"H", 1};
    return board;
}

sokobond::Board pavedAtoms(int side, int atoms, sokobond::Modifier modifier) {
    sokobond::Board board = scatteredAtoms(side, atoms);
    board.atoms[1].cell = step(board.atoms[0].cell, Direction::Right);
    for (const Cell cell : board.walls.cells())
        if (cell.row + 1 < side && cell.column + 1 < side)
            board.corners.push_back({cell, modifier});
    return board;
}

sokoban::Board pillaredHall(int side) {
    sokoban::Board board(side, side);
    for (const Cell cell : board.cells())
        board[cell].wall = cell.row % (side - 1) == 0 || cell.column % (side - 1) == 0 ||
                           (cell.row % 8 == 7 && cell.column % 8 > 4);
    for (int row = 2; row + 3 < side; row += 8)
        for (int column = 2; column + 3 < side; column += 8) {
            board[{row, column}].box = true;
            board[{row + 2, column + 2}].goal = true;
        }
    board[{1, 1}].player = true;
    return board;
}

} // namespace sokosmith::test
