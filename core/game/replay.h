#pragma once

#include "core/base/checkpoint.h"
#include "core/game/board.h"
#include "core/game/moves.h"
#include "core/search/metric.h"

#include <stop_token>

namespace sokosmith {

/// A replay calls its checkpoint once in so many steps.
inline constexpr std::size_t stepsPerCheckpoint = 256;

/// What one step of the player did.
struct StepOutcome {
    bool moved = false;
    bool pushed = false;    ///< Sokoban: a box moved too.
    bool contested = false; ///< Sokobond: the order of bonding decided who got an electron.
};

/// The position from which play starts: in Sokobond, atoms that are drawn touching have bonded.
Board startingPosition(const Board& drawn);

/// Plays one step in a position that came from startingPosition(). A refused step changes nothing.
StepOutcome playStep(Board& position, Direction direction);

bool isSolved(const Board& position);

enum class ReplayFault : std::uint8_t {
    InvalidLevel,
    Unreadable,
    BadJump,     ///< A reverse game starts on no free floor inside the walls.
    IntoWall,    ///< The player walks into a wall or off the board.
    IntoBox,     ///< In reverse, the player walks into a box.
    BoxIntoWall, ///< The box is pushed into a wall or off the board.
    BoxIntoBox,
    NoBoxThere, ///< Macro notation names a cell without a box.
    NoWayToBox, ///< Macro notation names a push whose side the player cannot reach.
    Blocked,    ///< Sokobond: the atoms cannot shift.
};

struct ReplayError {
    ReplayFault fault = ReplayFault::Unreadable;
    int step = 0; ///< From 1, as the notation counts; 0 where no step is at fault.
    Cell cell;    ///< What is in the way, or the cell that the step names.
    Message message;
};

/// For the step with this index among the moves.
ReplayError illegalStep(ReplayFault fault, std::size_t at, Direction direction, Cell cell,
                        Message cause);

struct Replay {
    Board board; ///< After the last legal step.
    bool solved = false;
    int moves = 0;
    int pushes = 0;
    std::int64_t cost = 0; ///< The moves, plus the weight of the box for each push.
    bool contested = false;
    std::string lurd;        ///< The legal steps: capitals on the pushes, lower case in Sokobond.
    std::optional<int> mark; ///< A saved game: how many moves lead to its current position.
    std::optional<ReplayError> error;
    /// The moves pulled the boxes off the goals. Where that solves the level, the other members
    /// describe the solution that undoes them; else `pushes` counts pulls and `lurd` is empty.
    bool reverse = false;

    Counts counts() const {
        Counts all = countsOf(lurd);
        all[Count::Cost] = cost;
        return all;
    }
};

/// Plays moves in any notation on a level as drawn, up to the first illegal step. The board
/// decides what is a push, whatever the letter's case; in a reverse game only capitals pull.
Replay replay(const Board& drawn, std::string_view moves, const Checkpoint& checkpoint = carryOn);

/// Says when long work must stop.
using Enough = std::function<bool()>;
/// True once so many seconds have passed, or `stop` is stopped.
Enough enoughAfter(double seconds, std::stop_token stop = {});

/// Nothing once `enough` says so. A few bytes of a file can ask for minutes of replaying.
std::optional<Replay> replayUntil(const Enough& enough, const Board& drawn, std::string_view moves);

/// Writes the legal part of `moves` in a notation. Sokobond has no pushes for the macro notation
/// to name, and gets actions instead.
std::string writeMoves(const Board& drawn, std::string_view moves, Notation notation);

} // namespace sokosmith
