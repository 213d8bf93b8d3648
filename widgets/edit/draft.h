#pragma once

#include "core/game/brush.h"
#include "core/game/level.h"
#include "core/game/reshape.h"
#include "core/game/transform.h"

#include <optional>

namespace sokosmith::ui {

struct Selection {
    Area area;
    /// After a block has been moved or pasted: the board without the block, so that moving it again
    /// uncovers what it hid.
    std::optional<Board> under;
};

/// A board being edited, which grows to hold what is drawn. Its functions take cells as they were
/// numbered when it was made, however it has grown since.
class Draft {
public:
    explicit Draft(const Level& level, Selection selection = {})
        : board_(level.board), notes_(level.notes), selection_(std::move(selection)) {}

    const Board& board() const { return board_; }
    /// With the musts on the cells and pieces that they named before.
    const Notes& notes() const { return notes_; }
    /// From the first numbering of cells to the board's present one.
    Cell shift() const { return shift_; }
    /// In the board's present numbering.
    const Selection& selection() const { return selection_; }
    /// Something was left out because the board would have passed its largest size.
    bool metLimit() const { return metLimit_; }

    void paint(Cell cell, const Brush& brush);
    bool movePiece(Cell from, Cell to);
    void paintBond(Cell a, Cell b, const Brush& brush);

    /// Selects the part of `area` that is on the board.
    void select(const Area& area);
    Board selectedBlock() const;
    void clearSelected();
    /// Puts down a block and selects it.
    void paste(const Board& block, Cell topLeft);
    /// Takes up the selected block, turns it and puts it down.
    void moveSelected(Cell topLeft, Symmetry symmetry = Symmetry::Identity);

    /// In the board's present numbering. A line that is not on it changes nothing.
    void insertLine(Line line);
    /// The last line stays.
    void removeLine(Line line);

    void trim();
    /// Removes the walls that are thicker than they need be.
    void tidy();
    /// Closes the level with walls where it is open.
    void wallIn();

private:
    bool growToHold(const Area& area);
    void crop(const Area& area);

    Board board_;
    Notes notes_;
    Selection selection_;
    Cell shift_;
    bool metLimit_ = false;
};

} // namespace sokosmith::ui
