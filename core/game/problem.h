#pragma once

#include "core/base/messages/message.h"
#include "core/game/board.h"

#include <optional>
#include <span>
#include <vector>

namespace sokosmith {

/// A kind's comment says what a Problem's cells then hold.
enum class ProblemKind : std::uint8_t {
    // Any game.
    TooLarge,
    NoPlayer,
    SeveralPlayers, ///< Each player.
    AlreadySolved,
    // Boxes.
    CountsDiffer,
    GapInWall, ///< Where the player walks out.
    NoBoxes,
    UnreachableBox,  ///< A box that is off its goal and walled off from the player.
    UnreachableGoal, ///< An empty goal that is walled off from the player.
    // Atoms.
    NoAtoms,
    TooManyAtoms,
    AtomOnWall,   ///< An atom on a wall or off the board.
    AtomsOverlap, ///< Where two atoms stand.
    BadElement,   ///< The atom.
    BadBond,      ///< Its ends. It joins no two neighbouring atoms, or has a bad order.
    TooManyBonds, ///< The atom.
    BadModifier,  ///< The cell on whose corner it sits, off the board or beside another.
    OddElectrons,
};

/// Something wrong with a level as drawn.
struct Problem {
    ProblemKind kind = ProblemKind::NoPlayer;
    Message message; ///< It names the place and the cause.
    std::vector<Cell> cells;

    /// False for a warning: the level can still be played and searched.
    bool invalid() const {
        return kind != ProblemKind::AlreadySolved && kind != ProblemKind::UnreachableBox &&
               kind != ProblemKind::UnreachableGoal && kind != ProblemKind::OddElectrons;
    }

    friend bool operator==(const Problem&, const Problem&) = default;
};

/// Every problem, those that make the level invalid first.
std::vector<Problem> findProblems(const Board& board);

/// The messages of the problems that make the level invalid, joined; nothing for a valid level.
std::optional<Message> whyInvalid(const Board& board);

/// A box or goal that the player can never get to. The searches see only the floor that it can, and
/// would treat the rest as solved.
std::optional<Message> whyWalledOff(std::span<const Problem> problems);

} // namespace sokosmith
