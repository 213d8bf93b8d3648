#include "widgets/edit/editor.h"

#include "core/game/board.h"
#include "core/game/drawing.h"
#include "widgets/board/board_view.h"
#include "widgets/board/cell_painter.h"
#include "widgets/shell/workspace.h"

#include <QKeyEvent>
#include <QScopedValueRollback>

#include <cmath>

namespace sokosmith::ui {
namespace {

/// The cell whose bottom right corner is nearest.
Cell cornerNear(QPointF point) {
    return {static_cast<int>(std::floor(point.y() - 0.5)),
            static_cast<int>(std::floor(point.x() - 0.5))};
}

/// The neighbour across the side that the pointer is close to; the cell itself in its middle.
Cell neighbourNear(const Pointer& pointer) {
    const QPointF offset = pointer.point - pointOf(pointer.cell) - QPointF(0.5, 0.5);
    if (std::max(std::abs(offset.x()), std::abs(offset.y())) < 0.33)
        return pointer.cell;
    if (std::abs(offset.x()) > std::abs(offset.y()))
        return step(pointer.cell, offset.x() > 0 ? Direction::Right : Direction::Left);
    return step(pointer.cell, offset.y() > 0 ? Direction::Down : Direction::Up);
}

/// No stroke can draw further out, and a far one would only waste time.
Cell withinReach(Cell cell) {
    return {std::clamp(cell.row, -maxBoardSide, 2 * maxBoardSide),
            std::clamp(cell.column, -maxBoardSide, 2 * maxBoardSide)};
}

} // namespace

Editor::Editor(Workspace& workspace)
    : QObject(&workspace), workspace_(workspace), tool_(editingTools().front()) {
    workspace.boardView().setDefaultHandler(this);
    connect(&workspace, &Workspace::boardChanged, this, &Editor::letGo);
    connect(&workspace, &Workspace::documentStateChanged, this, &Editor::changed);
    connect(&workspace.boardView(), &BoardView::inputHandlerChanged, this, &Editor::letGo);
    connect(&workspace, &Workspace::currentLevelChanged, this, [this] {
        cursor_ = {1, 1};
        workspace_.boardView().setCursorAt({});
        // An empty room is there to be drawn in.
        if (const Level* level = workspace_.level();
            level && !tool_.draws && pieceCells(level->board).empty())
            setBrush(brush_);
    });
}

bool Editor::canEdit() const {
    return workspace_.isEditable() && !workspace_.boardView().isInputTaken();
}

// After a change from elsewhere, the stroke and the selection describe a board that is gone.
void Editor::letGo() {
    if (committing_)
        return;
    stroke_.reset();
    setSelection({});
}

void Editor::setTool(const QString& name) {
    for (const Tool& each : editingTools())
        if (each.name == name)
            tool_ = each;
    stroke_.reset();
    setSelection(name == "select" ? selection_ : Selection{});
}

void Editor::setBrush(Brush brush) {
    brush_ = std::move(brush);
    setTool(tool_.draws ? tool_.name : editingTools().front().name);
}

void Editor::setMirror(Qt::Orientation orientation, bool on) {
    workspace_.boardView().setMirrorLines(mirrors_.setFlag(orientation, on));
}

void Editor::select(const Area& area) {
    stroke_.reset();
    setSelection({area});
}

void Editor::setSelection(Selection selection) {
    selection_ = std::move(selection);
    const Area& area = selection_.area;
    workspace_.boardView().setMarquee(
        {area.topLeft.column, area.topLeft.row, area.columns, area.rows});
    emit changed();
}

void Editor::edit(const QString& text, const std::function<void(Draft&)>& change) {
    if (!canEdit())
        return;
    stroke_.reset();
    committedShift_ = {};
    Draft draft(*workspace_.level(), selection_);
    change(draft);
    commit(draft, text, 0);
}

void Editor::erase() {
    const Brush eraser{brush_.onCorners() ? Brush::Kind::ModifierEraser : Brush::Kind::Eraser};
    edit(tr("Erase"), [&](Draft& draft) {
        if (isEmpty(selection_.area))
            draft.paint(cursor_, eraser);
        else
            draft.clearSelected();
    });
}

void Editor::commit(const Draft& draft, const QString& text, quint64 gesture) {
    const QScopedValueRollback busy(committing_, true);
    const Cell shift = draft.shift() - std::exchange(committedShift_, draft.shift());
    cursor_ = cursor_ + shift;
    workspace_.document()->setBoard(workspace_.levelId(), draft.board(),
                                    {text, shift, gesture, {}, draft.notes()});
    setSelection(draft.selection());
    if (draft.metLimit())
        workspace_.showMessage(tr("A board has at most %1 rows and %1 columns.").arg(maxBoardSide));
}

Brush Editor::eraserAt(QPointF point) const {
    const Cell corner = cornerNear(point);
    const bool onModifier = contentsAt(workspace_.level()->board, corner).modifier &&
                            (point - pointOf(corner) - QPointF(1, 1)).manhattanLength() < 0.3;
    if (brush_.onCorners() || onModifier)
        return {Brush::Kind::ModifierEraser};
    return {brush_.onBonds() ? Brush::Kind::BondEraser : Brush::Kind::Eraser};
}

void Editor::begin(const Brush& brush, Cell cell) {
    if (!canEdit() && tool_.draws) {
        workspace_.showMessage(tr("This collection is read-only. Save a copy to edit it."));
        return;
    }
    const Draft draft(*workspace_.level(), selection_);
    stroke_ = Stroke{draft, draft, brush, mirrors_, cell, cell, cell};
    committedShift_ = {};
    shiftDragging_ = false;
    gesture_ = newGesture();
    applyTool();
}

void Editor::extend(Cell cell) {
    const Cell now = withinReach(cell) - committedShift_;
    if (!stroke_ || now == stroke_->now)
        return;
    stroke_->previous = std::exchange(stroke_->now, now);
    applyTool();
}

void Editor::applyTool() {
    // The right button erases whatever the tool, in the tool's shape where it has one.
    const bool erasing = stroke_->brush != brush_;
    const bool usesBrush = tool_.draws || erasing;
    if (usesBrush && stroke_->brush.onBonds())
        drawBonds(*stroke_);
    else
        (erasing && !tool_.draws ? editingTools().front() : tool_).apply(*stroke_);
    if (!canEdit() && stroke_->draft.board() != stroke_->original.board()) {
        stroke_.reset();
        return;
    }
    commit(stroke_->draft, erasing ? tr("Erase") : tool_.text(), gesture_);
    if (stroke_ && !usesBrush) {
        const std::optional<Cell> held = stroke_->heldPiece;
        workspace_.boardView().setSelectedCell(held ? std::optional(*held + committedShift_)
                                                    : std::nullopt);
    }
}

void Editor::cancel() {
    const std::optional<Stroke> stroke = std::exchange(stroke_, {});
    if (stroke)
        commit(stroke->original, tool_.text(), gesture_);
    else
        setSelection({});
    workspace_.boardView().setSelectedCell({});
}

void Editor::press(const Pointer& pointer) {
    if (!workspace_.level() ||
        (pointer.button != Qt::LeftButton && pointer.button != Qt::RightButton))
        return;
    const bool erasing = pointer.button == Qt::RightButton;
    const Brush brush = erasing ? eraserAt(pointer.point) : brush_;
    const bool usesBrush = tool_.draws || erasing;
    if (usesBrush && brush.onBonds()) {
        // A click between two atoms is a drag from the one to the other.
        begin(brush, neighbourNear(pointer));
        extend(pointer.cell);
    } else {
        begin(brush, withinReach(usesBrush && brush.onCorners() ? cornerNear(pointer.point)
                                                                : pointer.cell));
    }
}

void Editor::move(const Pointer& pointer) {
    const bool dragging = stroke_ && pointer.button != Qt::NoButton;
    const bool erasing = dragging && stroke_->brush != brush_;
    const bool onCorners = erasing ? stroke_->brush.onCorners() : tool_.draws && brush_.onCorners();
    if (stroke_ && !dragging)
        return; // The keyboard is drawing.
    cursor_ = withinReach(onCorners ? cornerNear(pointer.point) : pointer.cell);
    if (dragging)
        extend(cursor_);
    showCursor();
}

void Editor::release(const Pointer& pointer) {
    move(pointer);
    stroke_.reset();
}

bool Editor::keyPress(const QKeyEvent& event) {
    if (!workspace_.level())
        return false;
    if (const std::optional<Direction> direction = directionOfKey(event.key()))
        moveCursor(*direction, event.modifiers().testFlag(Qt::ShiftModifier));
    else if (event.key() == Qt::Key_Space || event.key() == Qt::Key_Return ||
             event.key() == Qt::Key_Enter)
        useToolAtCursor();
    else if (event.key() == Qt::Key_Backspace)
        erase();
    else if (event.key() == Qt::Key_Escape)
        cancel();
    else
        return false;
    showCursor();
    return true;
}

void Editor::moveCursor(Direction direction, bool dragging) {
    if (dragging && !stroke_) {
        begin(brush_, cursor_);
        shiftDragging_ = true;
    } else if (!dragging && shiftDragging_) {
        stroke_.reset();
    }
    cursor_ = withinReach(step(cursor_, direction));
    extend(cursor_);
    workspace_.boardView().ensureVisible(cursor_);
}

void Editor::useToolAtCursor() {
    if (stroke_) {
        stroke_.reset();
        return;
    }
    begin(brush_, cursor_);
    if (!tool_.drags && !brush_.onBonds())
        stroke_.reset();
    else if (stroke_)
        workspace_.showMessage(tr("Move with the arrow keys; Space finishes and Esc cancels."));
}

void Editor::showCursor() {
    const double offset = tool_.draws && brush_.onCorners() ? 0.5 : 0;
    if (workspace_.level())
        workspace_.boardView().setCursorAt(pointOf(cursor_) + QPointF(offset, offset));
}

} // namespace sokosmith::ui
