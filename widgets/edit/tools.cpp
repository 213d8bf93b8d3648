#include "widgets/edit/tools.h"

#include "core/game/board.h"
#include "core/game/drawing.h"

#include <QCoreApplication>

#include <cmath>

namespace sokosmith::ui {
namespace {

std::vector<Cell> lineBetween(Cell from, Cell to) {
    const Cell span = to - from;
    const int steps = std::max(std::abs(span.row), std::abs(span.column));
    std::vector<Cell> line{from};
    for (int i = 1; i <= steps; ++i)
        line.push_back(from + Cell{static_cast<int>(std::lround(1.0 * span.row * i / steps)),
                                   static_cast<int>(std::lround(1.0 * span.column * i / steps))});
    return line;
}

/// The same point seen in each mirror that is on, and in both. The first is the point itself.
std::array<Cell, 4> mirrorImages(const Stroke& stroke, Cell cell) {
    const Cell last = bottomRight(wholeArea(stroke.original.board())) -
                      (stroke.brush.onCorners() ? Cell{1, 1} : Cell{});
    const int row = stroke.mirrors.testFlag(Qt::Vertical) ? last.row - cell.row : cell.row;
    const int column =
        stroke.mirrors.testFlag(Qt::Horizontal) ? last.column - cell.column : cell.column;
    return {cell, Cell{cell.row, column}, Cell{row, cell.column}, Cell{row, column}};
}

void drawFreehand(Stroke& stroke) {
    // There is one player, who follows the pencil and leaves no trail.
    if (stroke.brush.placesPlayer()) {
        stroke.restart();
        stroke.paint(stroke.now);
        return;
    }
    for (const Cell cell : lineBetween(stroke.previous, stroke.now))
        stroke.paint(cell);
}

void drawLine(Stroke& stroke) {
    stroke.restart();
    for (const Cell cell : lineBetween(stroke.start, stroke.now))
        stroke.paint(cell);
}

void drawRectangle(Stroke& stroke) {
    stroke.restart();
    const Area area = spanned(stroke.start, stroke.now);
    const Area hollow{area.topLeft + Cell{1, 1}, area.rows - 2, area.columns - 2};
    for (const Cell cell : cellsOf(area))
        if (stroke.brush.kind != Brush::Kind::Wall || !hollow.contains(cell))
            stroke.paint(cell);
}

void fillRegion(Stroke& stroke) {
    if (!stroke.painted.empty())
        return;
    const Board& board = stroke.original.board();
    for (const Cell cell : regionAt(board, stroke.start))
        if (!stroke.brush.onCorners() || wholeArea(board).contains(cell + Cell{1, 1}))
            stroke.paint(cell);
}

void dragPiece(Stroke& stroke) {
    Draft moved = stroke.original;
    if (stroke.now == stroke.start || moved.movePiece(stroke.start, stroke.now)) {
        stroke.draft = std::move(moved);
        stroke.heldPiece = stroke.now;
    }
}

void selectOrDragBlock(Stroke& stroke) {
    stroke.restart();
    const Area selected = stroke.original.selection().area;
    if (!selected.contains(stroke.start)) {
        stroke.draft.select(spanned(stroke.start, stroke.now));
        stroke.heldPiece = stroke.start == stroke.now ? std::optional(stroke.now) : std::nullopt;
    } else if (stroke.now != stroke.start) {
        stroke.draft.moveSelected(selected.topLeft + (stroke.now - stroke.start));
    }
}

struct ToolList {
    Q_DECLARE_TR_FUNCTIONS(ToolList)

public:
    static std::vector<Tool> all() {
        return {
            {"pencil", TR("Pencil"), TR("Pencil: draw cell by cell; the right button erases"),
             Qt::Key_P, drawFreehand},
            {"line", TR("Line"), TR("Line: drag from one end to the other"), Qt::Key_L, drawLine,
             true},
            {"rectangle", TR("Rectangle"),
             TR("Rectangle: a room of walls, or a block of anything else"), Qt::Key_R,
             drawRectangle, true},
            {"fill", TR("Fill"), TR("Fill: paint all the like cells that join"), Qt::Key_F,
             fillRegion},
            {"move", TR("Move Piece"), TR("Move: drag a piece, or click it to see where it can go"),
             Qt::Key_V, dragPiece, true, false},
            {"select", TR("Select"), TR("Select: mark a block to move, copy, rotate or flip"),
             Qt::Key_S, selectOrDragBlock, true, false},
        };
    }
};

} // namespace

void Stroke::paint(Cell cell) {
    for (const Cell image : mirrorImages(*this, cell))
        if ((image == cell || !brush.placesPlayer()) && painted.insert(image).second)
            draft.paint(image, brush);
}

void Stroke::restart() {
    draft = original;
    painted.clear();
}

std::vector<Tool> editingTools() {
    return ToolList::all();
}

void drawBonds(Stroke& stroke) {
    const std::array<Cell, 4> from = mirrorImages(stroke, stroke.previous);
    const std::array<Cell, 4> to = mirrorImages(stroke, stroke.now);
    std::set<std::pair<Cell, Cell>> bonds;
    for (std::size_t i = 0; i < from.size(); ++i)
        if (bonds.insert(std::minmax(from[i], to[i])).second)
            stroke.draft.paintBond(from[i], to[i], stroke.brush);
}

} // namespace sokosmith::ui
