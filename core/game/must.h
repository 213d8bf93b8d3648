#pragma once

#include "core/game/level.h"
#include "core/grid/symmetry.h"

#include <functional>

namespace sokosmith {

/// Something that every solution of a level is meant to do. A solution ends when the level is first
/// solved, and a piece is named by the cell where it starts.
struct Must {
    enum class Kind : std::uint8_t {
        BoxMoves,
        BoxEndsOn,
        BoxVisits, ///< Any box, at any time, the start included.
        PlayerVisits,
        GoalBefore, ///< The first is filled for the last time before the second is.
        Pushes,
        Moves,
        ModifierActs, ///< It changes a bond or turns an atom.
        AtomsBond,    ///< At the end.
    };
    /// What a must names by a cell.
    enum class Anchor : std::uint8_t { Floor, Box, Goal, Atom, Modifier };

    Kind kind = Kind::BoxMoves;
    std::array<Cell, 2> cells{}; ///< One for each of its kind's anchors.
    int count = 0;               ///< The least pushes or moves.

    friend auto operator<=>(const Must&, const Must&) = default;
};

std::vector<Must::Anchor> anchorsOf(Must::Kind kind);
std::vector<Must::Kind> mustKindsOf(Game game);
std::vector<Cell> anchorCells(const Board& board, Must::Anchor anchor);
bool hasAnchor(const Board& board, Cell cell, Must::Anchor anchor);

/// "box 2,3 moves", as in a note or on the command line.
std::string toString(const Must& must);
/// Ignores case, brackets round a cell, extra spaces and a full stop.
std::optional<Must> readMust(std::string_view text);
Message describe(const Must& must);
/// Why the must says nothing about this board, as when its box is gone.
std::optional<Message> whyMisfit(const Must& must, const Board& board);

// A level keeps each must as a note, and the designer's own words for them as another.
inline constexpr std::string_view mustKey = "Must";
inline constexpr std::string_view ideaKey = "Idea";

/// Each note of a must, readable or not.
std::vector<std::string> mustTexts(const Notes& notes);
std::vector<Must> mustsOf(const Notes& notes);
Notes withMustTexts(Notes notes, const std::vector<std::string>& texts);

/// Whether the note is the idea or a must, which would give the level away.
bool tellsIdea(const std::string& line);

/// For an edit that moves whole cells. A must goes if one of its cells does.
Notes withMustsMoved(Notes notes, const std::function<std::optional<Cell>(Cell)>& place);
Notes withMustsShifted(Notes notes, Cell shift);
/// For an edit that has led to `after` by moving one piece, goal or modifier.
Notes withMustsFollowing(Notes notes, const Board& after, Cell from, Cell to);

} // namespace sokosmith
