#pragma once

#include "core/game/board.h"

#include <optional>
#include <vector>

namespace sokosmith {

enum class EditKind : std::uint8_t {
    AddWall,
    RemoveWall,
    MoveBox,
    MoveGoal,
    MovePlayer,
    MoveAtom,
    MoveModifier,
    RemovePlacedBox, ///< A box on a goal, with that goal.
    RemoveAtom,
    RemoveModifier,
    AddPlacedBox,
    AddAtom,
    AddSplitter,
    AddDoubler,
    AddRotator,
};

/// One small change to a level. A modifier is named by the cell on whose corner it sits.
struct Edit {
    EditKind kind = EditKind::AddWall;
    Cell cell;
    Cell to;             ///< Where a piece moves.
    std::string element; ///< The symbol of a standard element, for an atom that is added.

    bool moves() const { return kind >= EditKind::MoveBox && kind <= EditKind::MoveModifier; }
    bool addsModifier() const { return kind >= EditKind::AddSplitter; }

    friend auto operator<=>(const Edit&, const Edit&) = default;
};

/// The board after one of the edits listed below; nothing where something is in the way. It may
/// be invalid, as when the outer wall has gone.
std::optional<Board> edited(const Board& board, const Edit& edit);

/// Each empty cell of the play area.
std::vector<Edit> wallsToAdd(const Board& board);
/// Each wall beside the play area.
std::vector<Edit> wallsToRemove(const Board& board);
/// Each piece to each neighbouring cell that has room for it.
std::vector<Edit> piecesToMove(const Board& board);
/// Each piece that could go without leaving a task undone.
std::vector<Edit> piecesToRemove(const Board& board);
/// Each kind of piece, on each cell or corner of the play area that has room for it.
std::vector<Edit> piecesToAdd(const Board& board);

/// "add-wall", "move-box" and so on.
std::string_view name(EditKind kind);
/// "move the box at (2, 3) to (2, 4)".
Message describe(const Edit& edit);

} // namespace sokosmith
