#include "widgets/board/board_view.h"

#include "widgets/board/cell_painter.h"
#include "widgets/common/appearance.h"
#include "widgets/common/text.h"

#include <QMouseEvent>
#include <QPainter>
#include <QToolTip>
#include <QtMath>

#include <cmath>
#include <utility>

namespace sokosmith::ui {

BoardView::BoardView(QWidget* parent) : QWidget(parent) {
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setContextMenuPolicy(Qt::PreventContextMenu);
    keepText(this, "accessibleName", TR("Board"));
}

void BoardView::setBoard(Board board, Cell shift) {
    board_ = std::move(board);
    if (selected_)
        selected_ = Cell{selected_->row + shift.row, selected_->column + shift.column};
    if (position_)
        return;
    viewport_.follow(pointOf(shift));
    keepFitted();
    emit shownBoardChanged();
    update();
}

void BoardView::showPosition(Board position, std::vector<Displacement> displacements) {
    const bool changed = position != position_;
    position_ = std::move(position);
    displacements_ = std::move(displacements);
    keepFitted();
    if (changed)
        emit shownBoardChanged();
    update();
}

void BoardView::clearPosition() {
    if (!position_)
        return;
    position_.reset();
    displacements_.clear();
    keepFitted();
    emit shownBoardChanged();
    update();
}

void BoardView::setPulling(bool pulling) {
    if (std::exchange(pulling_, pulling) != pulling)
        emit shownBoardChanged();
}

void BoardView::setOverlay(const QString& name, Overlay overlay) {
    overlays_[name] = std::move(overlay);
    update();
}

void BoardView::removeOverlay(const QString& name) {
    if (overlays_.erase(name) > 0)
        update();
}

Overlay BoardView::overlay(const QString& name) const {
    const auto found = overlays_.find(name);
    return found == overlays_.end() ? Overlay{} : found->second;
}

std::vector<Overlay> BoardView::overlays() const {
    std::vector<Overlay> all;
    all.reserve(overlays_.size());
    for (const auto& named : overlays_)
        all.push_back(named.second);
    return all;
}

QString BoardView::reasonsAt(Cell cell) const {
    QStringList reasons;
    for (const auto& named : overlays_)
        for (const Mark& mark : named.second.marks)
            if (mark.cell == cell && !mark.reason.isEmpty() && !reasons.contains(mark.reason))
                reasons << mark.reason;
    return reasons.join('\n');
}

QString BoardView::caption() const {
    for (const auto& named : overlays_)
        if (!named.second.caption.isEmpty())
            return named.second.caption;
    return {};
}

void BoardView::setDefaultHandler(InputHandler* handler) {
    defaultHandler_ = handler;
}

void BoardView::setInputHandler(InputHandler* handler) {
    if (handler == handler_)
        return;
    handler_ = handler;
    heldButton_ = Qt::NoButton;
    emit inputHandlerChanged();
    update();
}

void BoardView::setSelectedCell(std::optional<Cell> cell) {
    if (std::exchange(selected_, cell) != cell)
        emit selectedCellChanged();
}

void BoardView::setCanvas(bool canvas) {
    canvas_ = canvas;
    fit();
}

void BoardView::showCoordinates() {
    hasCoordinates_ = true;
    fit();
}

void BoardView::setMarquee(const QRect& cells) {
    guides_.marquee = cells;
    update();
}

void BoardView::setCursorAt(std::optional<QPointF> point) {
    if (std::exchange(guides_.cursor, point) != point)
        update();
}

void BoardView::setMirrorLines(Qt::Orientations mirrors) {
    guides_.mirrors = mirrors;
    update();
}

QRectF BoardView::cellRect(Cell cell) const {
    return viewport_.toView({pointOf(cell), QSizeF(1, 1)});
}

QSizeF BoardView::boardSize() const {
    return QSize(columnsOf(shownBoard()), rowsOf(shownBoard()));
}

Pointer BoardView::pointerAt(QPointF position, Qt::KeyboardModifiers modifiers) const {
    const QPointF point = viewport_.toBoard(position);
    return {point, {qFloor(point.y()), qFloor(point.x())}, heldButton_, modifiers};
}

void BoardView::fit() {
    viewport_.fit(boardSize(), size(), canvas_ ? 2.5 : hasCoordinates_ ? 1.4 : 0.5);
    update();
}

// A canvas moves only when it must, and never under a stroke.
void BoardView::keepFitted() {
    if (!viewport_.isFitted() || heldButton_ != Qt::NoButton)
        return;
    const double margin = cellSize() / 2;
    if (!canvas_ ||
        !QRectF(rect()).contains(boardRect().adjusted(-margin, -margin, margin, margin)))
        fit();
}

void BoardView::zoomBy(double factor) {
    viewport_.zoomAround(QRectF(rect()).center(), factor);
    update();
}

void BoardView::ensureVisible(Cell cell) {
    viewport_.reveal({pointOf(cell), QSizeF(1, 1)}, size());
    update();
}

QSize BoardView::sizeHint() const {
    return {240, 160};
}

bool BoardView::event(QEvent* event) {
    if (event->type() == QEvent::Leave)
        setCursorAt({});
    if (event->type() != QEvent::ToolTip)
        return QWidget::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const Cell cell = pointerAt(help->pos()).cell;
    const QString reasons = reasonsAt(cell);
    if (reasons.isEmpty())
        return QWidget::event(event);
    QToolTip::showText(help->globalPos(), plainToolTip(reasons), this, cellRect(cell).toRect());
    return true;
}

void BoardView::paintEvent(QPaintEvent* event) {
    const Theme& theme = currentTheme();
    QPainter painter(this);
    painter.setClipRect(event->rect());
    painter.fillRect(rect(), theme.background);
    const bool editing = canvas_ && !position_ && !handler_;
    if (editing)
        paintGrid(painter, size(), viewport_, theme);
    paintBoard(painter, boardRect(), shownBoard(), theme, {overlays(), displacements_});
    if (editing)
        paintGuides(painter, size(), viewport_, boardRect().center().toPoint(), guides_, theme);
    if (hasCoordinates_)
        paintCoordinates(painter);
    paintCaption(painter);
}

void BoardView::paintCoordinates(QPainter& painter) const {
    QFont small = font();
    small.setPixelSize(
        std::clamp(qRound(0.55 * cellSize()), 9, std::max(9, fontInfo().pixelSize())));
    painter.save();
    painter.setFont(small);
    painter.setPen(currentTheme().color(Tone::Neutral));
    const int every = cellSize() < 12 ? 5 : 1;
    for (int row = 0; row < rowsOf(shownBoard()); row += every)
        painter.drawText(cellRect({row, -1}).translated(-2, 0),
                         Qt::AlignRight | Qt::AlignVCenter | Qt::TextDontClip,
                         QString::number(row));
    for (int column = 0; column < columnsOf(shownBoard()); column += every)
        painter.drawText(cellRect({-1, column}),
                         Qt::AlignHCenter | Qt::AlignBottom | Qt::TextDontClip,
                         QString::number(column));
    painter.restore();
}

// Over the board and not in a bar beside it, so that the board never jumps under the mouse.
void BoardView::paintCaption(QPainter& painter) const {
    const QString text = caption();
    if (text.isEmpty())
        return;
    constexpr int flags = Qt::AlignHCenter | Qt::AlignBottom | Qt::TextWordWrap;
    const QRect words = fontMetrics().boundingRect(rect().adjusted(24, 0, -24, -12), flags, text);
    QColor plate = currentTheme().ink;
    plate.setAlpha(225);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(plate);
    painter.drawRoundedRect(words.adjusted(-12, -5, 12, 5), 8, 8);
    painter.setPen(currentTheme().floor);
    painter.drawText(words, flags, text);
}

void BoardView::resizeEvent(QResizeEvent* /*event*/) {
    if (viewport_.isFitted())
        fit();
}

void BoardView::mousePressEvent(QMouseEvent* event) {
    if (heldButton_ != Qt::NoButton && heldButton_ != event->button() &&
        event->buttons().testFlag(heldButton_))
        return;
    heldButton_ = event->button();
    lastMouse_ = event->position();
    if (heldButton_ != Qt::MiddleButton && activeHandler())
        activeHandler()->press(pointerAt(lastMouse_, event->modifiers()));
}

void BoardView::mouseMoveEvent(QMouseEvent* event) {
    // A dialog that opens during a drag takes the release.
    if (heldButton_ != Qt::NoButton && !event->buttons().testFlag(heldButton_))
        letGo(lastMouse_, event->modifiers());
    const QPointF distance = event->position() - std::exchange(lastMouse_, event->position());
    if (heldButton_ == Qt::MiddleButton) {
        viewport_.panBy(distance);
        update();
    } else if (activeHandler()) {
        activeHandler()->move(pointerAt(lastMouse_, event->modifiers()));
    }
    emit hovered(pointerAt(lastMouse_).cell);
}

void BoardView::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() == heldButton_)
        letGo(event->position(), event->modifiers());
}

void BoardView::letGo(QPointF position, Qt::KeyboardModifiers modifiers) {
    if (heldButton_ != Qt::MiddleButton && activeHandler())
        activeHandler()->release(pointerAt(position, modifiers));
    heldButton_ = Qt::NoButton;
    keepFitted();
}

void BoardView::wheelEvent(QWheelEvent* event) {
    const int turn = event->angleDelta().y();
    if (!canvas_)
        event->ignore();
    else if (event->phase() != Qt::NoScrollPhase &&
             !event->modifiers().testFlag(Qt::ControlModifier))
        viewport_.panBy(event->pixelDelta()); // Two fingers on a touchpad.
    else if (turn != 0)
        viewport_.zoomAround(event->position(), std::pow(1.15, turn / 120.0));
    update();
}

void BoardView::keyPressEvent(QKeyEvent* event) {
    if (!activeHandler() || !activeHandler()->keyPress(*event))
        QWidget::keyPressEvent(event);
}

} // namespace sokosmith::ui
