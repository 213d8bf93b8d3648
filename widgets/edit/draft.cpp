#include "widgets/edit/draft.h"

#include "core/game/board.h"
#include "core/game/drawing.h"
#include "core/game/must.h"

namespace sokosmith::ui {
namespace {

/// Whether a line of cells can serve as an outer wall: it has some wall and no piece.
bool canBecomeWall(const Board& board, const Area& line) {
    const std::vector<Cell> cells = cellsOf(line);
    return std::any_of(cells.begin(), cells.end(),
                       [&](Cell cell) { return contentsAt(board, cell).wall; }) &&
           std::none_of(cells.begin(), cells.end(),
                        [&](Cell cell) { return contentsAt(board, cell).piece; });
}

/// The floor in `area` that the player reaches without leaving it; all of it if there is none.
std::vector<Cell> playedCells(const Board& board, const Area& area) {
    std::vector<Cell> floor = cellsOf(area);
    std::erase_if(floor, [&](Cell cell) { return contentsAt(board, cell).wall; });
    Grid<bool> open(rowsOf(board), columnsOf(board));
    std::vector<Cell> reached;
    for (const Cell cell : floor) {
        open[cell] = !contentsAt(board, cell).player;
        if (!open[cell])
            reached.push_back(cell);
    }
    for (std::size_t i = 0; i < reached.size(); ++i)
        for (const Direction direction : allDirections)
            if (const Cell next = step(reached[i], direction); std::exchange(open[next], false))
                reached.push_back(next);
    return reached.empty() ? floor : reached;
}

} // namespace

void Draft::crop(const Area& area) {
    board_ = cropped(board_, area);
    notes_ = withMustsShifted(std::move(notes_), Cell() - area.topLeft);
    if (selection_.under)
        selection_.under = cropped(*selection_.under, area);
    selection_.area.topLeft = selection_.area.topLeft - area.topLeft;
    shift_ = shift_ - area.topLeft;
}

bool Draft::growToHold(const Area& area) {
    const Area whole = wholeArea(board_);
    Area grown{area.topLeft + shift_, area.rows, area.columns};
    if (!isEmpty(whole)) {
        const Cell end = bottomRight(grown);
        grown =
            spanned({std::min(0, grown.topLeft.row), std::min(0, grown.topLeft.column)},
                    {std::max(whole.rows - 1, end.row), std::max(whole.columns - 1, end.column)});
    }
    if (grown == whole)
        return true;
    if (isTooLarge(grown.rows, grown.columns)) {
        metLimit_ = true;
        return false;
    }
    crop(grown);
    return true;
}

void Draft::paint(Cell cell, const Brush& brush) {
    const int side = brush.onCorners() ? 2 : 1;
    selection_.under.reset();
    if (!brush.adds() || growToHold({cell, side, side}))
        paintCell(board_, cell + shift_, brush);
}

bool Draft::movePiece(Cell from, Cell to) {
    selection_.under.reset();
    if (!contentsAt(board_, from + shift_).piece || !growToHold({to, 1, 1}) ||
        !sokosmith::movePiece(board_, from + shift_, to + shift_))
        return false;
    notes_ = withMustsFollowing(std::move(notes_), board_, from + shift_, to + shift_);
    return true;
}

void Draft::paintBond(Cell a, Cell b, const Brush& brush) {
    selection_.under.reset();
    sokosmith::paintBond(board_, a + shift_, b + shift_, brush);
}

void Draft::select(const Area& area) {
    const Cell first = area.topLeft + shift_;
    const Cell last = bottomRight(area) + shift_;
    const Cell topLeft{std::max(0, first.row), std::max(0, first.column)};
    const Area clipped{topLeft, std::min(rowsOf(board_) - 1, last.row) - topLeft.row + 1,
                       std::min(columnsOf(board_) - 1, last.column) - topLeft.column + 1};
    selection_ = {isEmpty(clipped) ? Area{} : clipped};
}

Board Draft::selectedBlock() const {
    return cropped(board_, selection_.area);
}

void Draft::clearSelected() {
    if (selection_.under)
        board_ = std::move(*selection_.under);
    else
        clearArea(board_, selection_.area);
    selection_ = {};
}

void Draft::paste(const Board& block, Cell topLeft) {
    const Area area{topLeft, rowsOf(block), columnsOf(block)};
    if (gameOf(block) != gameOf(board_) || isEmpty(area) || !growToHold(area))
        return;
    selection_ = {{topLeft + shift_, area.rows, area.columns}, board_};
    pasteBlock(board_, block, topLeft + shift_);
}

void Draft::moveSelected(Cell topLeft, Symmetry symmetry) {
    const Board block = transformed(selectedBlock(), symmetry);
    if (!growToHold({topLeft, rowsOf(block), columnsOf(block)}))
        return;
    const CellMapping within{symmetry, selection_.area};
    notes_ = withMustsMoved(std::move(notes_), [&](Cell cell) {
        return within.source.contains(cell) ? within(cell) + topLeft + shift_ : cell;
    });
    clearSelected();
    paste(block, topLeft);
}

void Draft::insertLine(Line line) {
    const int lines = line.isColumn ? columnsOf(board_) : rowsOf(board_);
    selection_ = {};
    metLimit_ = metLimit_ || lines >= maxBoardSide;
    if (lines >= maxBoardSide || line.number < 0 || line.number >= lines)
        return;
    board_ = withLineInserted(board_, line);
    notes_ = withMustsMoved(std::move(notes_), [line](Cell cell) {
        int& number = line.isColumn ? cell.column : cell.row;
        number += number >= line.number ? 1 : 0;
        return cell;
    });
}

void Draft::removeLine(Line line) {
    const int lines = line.isColumn ? columnsOf(board_) : rowsOf(board_);
    selection_ = {};
    if (line.number < 0 || line.number >= lines || lines == 1)
        return;
    board_ = withoutLine(board_, line);
    notes_ = withMustsMoved(std::move(notes_), [line](Cell cell) -> std::optional<Cell> {
        int& number = line.isColumn ? cell.column : cell.row;
        if (number == line.number)
            return std::nullopt;
        number -= number > line.number ? 1 : 0;
        return cell;
    });
}

void Draft::tidy() {
    board_ = tidied(std::move(board_));
    trim();
}

void Draft::trim() {
    selection_ = {};
    if (const Area drawn = drawnArea(board_); !isEmpty(drawn))
        crop(drawn);
}

void Draft::wallIn() {
    trim();
    const int rows = rowsOf(board_);
    const int columns = columnsOf(board_);
    const auto margin = [&](const Area& line) { return canBecomeWall(board_, line) ? 0 : 1; };
    const Area walled = spanned({-margin({{}, 1, columns}), -margin({{}, rows, 1})},
                                {rows - 1 + margin({{rows - 1, 0}, 1, columns}),
                                 columns - 1 + margin({{0, columns - 1}, rows, 1})});
    if (!growToHold({walled.topLeft - shift_, walled.rows, walled.columns}))
        return;
    const Area inner{{1, 1}, walled.rows - 2, walled.columns - 2};
    for (const Cell cell : playedCells(board_, inner))
        for (const Cell near : cellsOf({cell - Cell{1, 1}, 3, 3}))
            if (!inner.contains(near))
                paintCell(board_, near, {Brush::Kind::Wall});
    trim();
}

} // namespace sokosmith::ui
