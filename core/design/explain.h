#pragma once

#include "core/design/effort.h"
#include "core/game/edit.h"

namespace sokosmith::design {

/// Naming every piece of a level explains nothing. So where no smaller set is to blame, one of the
/// causes after `Pieces` says what is known.
enum class Cause : std::uint8_t {
    Pieces,       ///< Some of the pieces fail whatever the others do, or the only one does.
    ScarceGoals,  ///< Only `possible` boxes can reach any of `goals`, which is too few.
    Frozen,       ///< The boxes hold each other where they start.
    OddElectrons, ///< A bond takes two electrons, so one is always left.
    TooFewBonds,  ///< No more than `possible` atoms ever have all their bonds at once.
    Crowding,     ///< With any one box gone the rest could reach goals.
    Unknown,      ///< The level is proved unsolvable, but the searches for a cause met a limit.
};

/// "pieces", "scarce-goals", "frozen", "odd-electrons", "too-few-bonds", "crowding" or "unknown".
std::string_view name(Cause cause);

/// The textbook name for what is wrong with some boxes.
enum class Deadlock : std::uint8_t { DeadCell, Freeze, Corral, TooFewGoals };

/// "dead-cell", "freeze", "corral" or "too-few-goals".
std::string_view name(Deadlock deadlock);
/// Its name, and what that means.
Message describe(Deadlock deadlock);

/// Why a level cannot be solved.
struct Explanation {
    /// Status::Unsolvable where there is something to explain; else what the solver said.
    Status status = Status::GaveUp;
    /// Boxes that cannot all reach goals even with the others gone, or atoms that never all have
    /// their bonds complete at once. In reading order.
    std::vector<Cell> pieces;
    bool minimal = false; ///< Proved: with any one piece left out, the rest could do it.
    Message sentence;
    Cause cause = Cause::Pieces;
    std::vector<Cell> goals; ///< In reading order.
    int possible = 0;
    Message guess;                    ///< As SolveResult::guess.
    std::optional<Deadlock> deadlock; ///< Empty where the pieces fail in some other way.
};

Explanation explain(const Board& board, const Effort& effort = {});
/// The same, where `found` is what findAny() has said of the board.
Explanation explain(const Board& board, const SolveResult& found, const Effort& effort);

/// A single edit that makes a level solvable.
struct Fix {
    Edit edit;
    std::string solution;  ///< Of the edited level.
    int length = 0;        ///< Of that solution.
    bool shortest = false; ///< Proved: the edited level has no shorter solution.
};

struct Fixes {
    std::vector<Fix> found; ///< In the order of EditKind.
    int unknown = 0;        ///< Edits whose search met a limit.
};

/// Tries removing each wall, moving each piece by one cell, and removing or adding a piece.
/// `onFound` is called as fixes turn up, on any of the threads but never twice at once. Their
/// shortest solutions are sought last.
Fixes findFixes(const Board& board, const Effort& effort = {},
                const std::function<void(const Fix&)>& onFound = {});

} // namespace sokosmith::design
