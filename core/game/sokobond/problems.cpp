#include "core/game/sokobond/problems.h"

#include "core/base/messages/levels.h"
#include "core/sokobond/rules/steps.h"

#include <algorithm>
#include <set>

namespace sokosmith::sokobond {
namespace {

using Problems = std::vector<Problem>;

void checkLimits(const Board& board, Problems& found) {
    if (isTooLarge(board.rows(), board.columns()))
        found.push_back({ProblemKind::TooLarge,
                         messages::boardTooLarge(board.rows(), board.columns(), maxBoardSide)});
    if (board.atoms.size() > maxAtoms)
        found.push_back(
            {ProblemKind::TooManyAtoms, messages::tooManyAtoms(board.atoms.size(), maxAtoms)});
}

void checkPlayer(const Board& board, Problems& found) {
    std::vector<Cell> players;
    std::string places;
    for (const Atom& atom : board.atoms)
        if (atom.player) {
            places += (players.empty() ? "" : ", ") + toString(atom.cell);
            players.push_back(atom.cell);
        }
    if (board.atoms.empty())
        found.push_back({ProblemKind::NoAtoms, messages::noAtoms()});
    else if (players.empty())
        found.push_back({ProblemKind::NoPlayer, messages::noPlayerAtom()});
    else if (players.size() > 1)
        found.push_back(
            {ProblemKind::SeveralPlayers, messages::severalPlayerAtoms(places), players});
}

void checkAtoms(const Board& board, Problems& found) {
    std::set<Cell> taken;
    for (const auto& [cell, element, player] : board.atoms) {
        if (board.walls.valueOr(cell, true))
            found.push_back({ProblemKind::AtomOnWall, messages::atomOnWall(cell), {cell}});
        if (!taken.insert(cell).second)
            found.push_back({ProblemKind::AtomsOverlap, messages::atomsOverlap(cell), {cell}});
        if (element.electrons < 0 || element.electrons > maxElectrons)
            found.push_back({ProblemKind::BadElement,
                             messages::badElement(cell, element.electrons, maxElectrons),
                             {cell}});
    }
}

void checkBonds(const Board& board, Problems& found) {
    std::set<std::pair<Cell, Cell>> drawn;
    const std::size_t before = found.size();
    for (const auto& [first, second, order] : board.bonds) {
        const bool neighbours =
            second == step(first, Direction::Right) || second == step(first, Direction::Down);
        Message fault;
        if (!neighbours || !atomAt(board, first) || !atomAt(board, second))
            fault = messages::bondJoinsNothing(first, second);
        else if (order < 1 || order > maxBondOrder)
            fault = messages::badBondOrder(first, second, order, maxBondOrder);
        else if (!drawn.emplace(first, second).second)
            fault = messages::bondDrawnTwice(first, second);
        if (!fault.empty())
            found.push_back({ProblemKind::BadBond, std::move(fault), {first, second}});
    }
    if (found.size() > before)
        return;
    const std::vector<int> free = freeElectrons(board);
    for (std::size_t index = 0; index < free.size(); ++index) {
        const Atom& atom = board.atoms[index];
        const int electrons = atom.element.electrons;
        if (electrons >= 0 && free[index] < 0)
            found.push_back({ProblemKind::TooManyBonds,
                             messages::tooManyBonds(atom.cell, electrons - free[index], electrons),
                             {atom.cell}});
    }
}

void checkModifiers(const Board& board, Problems& found) {
    std::set<Cell> taken;
    for (const auto& [cell, modifier] : board.corners) {
        if (!board.walls.contains(cell) || !board.walls.contains({cell.row + 1, cell.column + 1}))
            found.push_back({ProblemKind::BadModifier, messages::modifierOffBoard(cell), {cell}});
        else if (!taken.insert(cell).second)
            found.push_back(
                {ProblemKind::BadModifier, messages::modifierSharesCorner(cell), {cell}});
    }
}

void checkPieces(const Board& board, Problems& found) {
    checkAtoms(board, found);
    checkBonds(board, found);
    checkModifiers(board, found);
}

} // namespace

std::vector<Problem> findProblems(const Board& board) {
    Problems found;
    checkLimits(board, found);
    if (!found.empty())
        return found; // The other checks take time that grows with the square of the atoms.
    checkPlayer(board, found);
    checkPieces(board, found);

    int electrons = 0;
    for (const Atom& atom : board.atoms)
        electrons += std::clamp(atom.element.electrons, 0, maxElectrons);
    if (electrons % 2 != 0)
        found.push_back({ProblemKind::OddElectrons, messages::oddElectrons(electrons)});
    if (found.empty() && isSolved(startingPosition(board)))
        found.push_back({ProblemKind::AlreadySolved, messages::atomsAlreadyBonded()});
    return found;
}

bool isWellFormed(const Board& board) {
    Problems found;
    checkLimits(board, found);
    if (found.empty())
        checkPieces(board, found);
    return found.empty();
}

} // namespace sokosmith::sokobond
