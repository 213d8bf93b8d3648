#include "widgets/lab/tree_view.h"

#include "widgets/board/board_painter.h"
#include "widgets/common/appearance.h"
#include "widgets/lab/lab_session.h"
#include "widgets/lab/node_text.h"

#include <QHelpEvent>
#include <QPainter>
#include <QPixmapCache>
#include <QScrollBar>
#include <QToolTip>

#include <cmath>

namespace sokosmith::ui {
namespace {

constexpr int depthsWithBoards = 3;

quint64 newPictureSerial() {
    static quint64 last = 0;
    return ++last;
}

QPixmap cachedPicture(const QString& key, QSizeF size, double ratio,
                      const std::function<void(QPainter&)>& paint) {
    QPixmap picture;
    if (QPixmapCache::find(key, &picture))
        return picture;
    picture = QPixmap((size * ratio).toSize());
    picture.setDevicePixelRatio(ratio);
    picture.fill(Qt::transparent);
    {
        QPainter painter(&picture);
        paint(painter);
    }
    QPixmapCache::insert(key, picture);
    return picture;
}

} // namespace

TreeView::TreeView(LabSession& session) : session_(session) {
    setObjectName("searchTree");
    keepText(this, "accessibleName", TR("Search tree"));
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setMinimumSize(240, 160);
    connect(&session, &LabSession::recordingChanged, this, [this] {
        items_.clear();
        serial_ = newPictureSerial();
    });
    connect(&session, &LabSession::selectionChanged, this, &TreeView::fold);
}

QFont TreeView::nodeFont() const {
    QFont scaled = font();
    scaled.setPixelSize(std::max(6, qRound(0.9 * zoom_ * fontInfo().pixelSize())));
    return scaled;
}

QSizeF TreeView::pitch(int depth) const {
    return (depth < depthsWithBoards ? QSizeF(4.6, 6.6) : QSizeF(3.5, 4)) * line_;
}

int TreeView::columns(int depth) const {
    return std::max(1, static_cast<int>(viewport()->width() / pitch(depth).width()));
}

int TreeView::depthOf(const FoldedTree::Item& item) const {
    return session_.recording()->nodes[item.node].depth;
}

QRectF TreeView::boxOf(const FoldedTree::Item& item) const {
    const int depth = depthOf(item);
    const int tallRows = std::clamp(depthsWithBoards - (depth - item.row), 0, item.row);
    const double top = tallRows * pitch(0).height() +
                       (item.row - tallRows) * pitch(depthsWithBoards).height() + line_ / 2;
    const double middle = viewport()->width() * (item.column + 0.5) / columns(depth);
    const QSizeF size = pitch(depth) - QSizeF(7, 1.8 * line_);
    return {{middle - size.width() / 2, top - verticalScrollBar()->value()}, size};
}

void TreeView::zoomBy(double factor) {
    zoom_ = std::clamp(zoom_ * factor, 0.5, 4.0);
    fold();
}

void TreeView::fold() {
    items_.clear();
    line_ = QFontMetricsF(nodeFont()).height();
    if (const std::optional<search::StateId> focus = session_.selected())
        items_ = FoldedTree(*session_.recording(), session_.step(), *focus, [this](int depth) {
                     return columns(depth);
                 }).items;
    QScrollBar* bar = verticalScrollBar();
    const int height = viewport()->height();
    const double bottom =
        items_.empty() ? 0 : boxOf(items_.back()).bottom() + bar->value() + 2 * line_;
    bar->setRange(0, std::max(0, qRound(bottom) - height));
    bar->setPageStep(height);
    bar->setSingleStep(qRound(2 * line_));
    if (const FoldedTree::Item* item = selectedItem()) {
        // Its children stay in sight too, and then its parent.
        const QRect box = boxOf(*item).toRect();
        const int row = qRound(pitch(depthOf(*item)).height());
        const int lowest = std::max(4, height - 2 * row);
        bar->setValue(bar->value() + box.top() -
                      std::clamp(box.top(), std::min(row + 4, lowest), lowest));
    }
    viewport()->update();
}

const FoldedTree::Item* TreeView::itemAt(QPointF point) const {
    const auto found = std::ranges::find_if(items_, [&](const FoldedTree::Item& item) {
        return boxOf(item).adjusted(-2, -4, 2, 12).contains(point);
    });
    return found == items_.end() ? nullptr : &*found;
}

const FoldedTree::Item* TreeView::selectedItem() const {
    const auto found = std::ranges::find(items_, session_.selected().value_or(search::noState),
                                         &FoldedTree::Item::node);
    return found == items_.end() ? nullptr : &*found;
}

QColor TreeView::colourOf(const Recording::Node& node) const {
    const Recording::Standing standing = node.standingAt(session_.step());
    if ((node.isOnSolution && session_.isAtEnd()) ||
        (node.solved && standing == Recording::Standing::Open))
        return currentTheme().color(Tone::Good);
    const bool isDropped =
        standing == Recording::Standing::Replaced || standing == Recording::Standing::Cut;
    return currentTheme().color(isDropped ? Tone::Neutral : fateTone(node));
}

// Drawing each rounded frame afresh would take much of a step's time.
QPixmap TreeView::frameOf(const Recording::Node& node, QSizeF size) const {
    const Recording::Standing standing = node.standingAt(session_.step());
    const QColor colour = colourOf(node);
    const QString key = QString("node %1 %2 %3 %4")
                            .arg(colour.rgb())
                            .arg(static_cast<int>(standing))
                            .arg(size.width())
                            .arg(devicePixelRatio());
    return cachedPicture(key, size + QSizeF(3, 3), devicePixelRatio(), [&](QPainter& painter) {
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(
            colour, 1.2, standing <= Recording::Standing::Expanded ? Qt::SolidLine : Qt::DotLine));
        painter.setBrush(standing == Recording::Standing::Expanded ? colour
                                                                   : palette().base().color());
        painter.drawRoundedRect(QRectF({1, 1}, size), 5, 5);
    });
}

QPixmap TreeView::boardPicture(const Recording::Node& node, QSizeF size) const {
    const QString key = QString("board %1 %2 %3 %4")
                            .arg(serial_)
                            .arg(node.id)
                            .arg(size.width())
                            .arg(devicePixelRatio());
    return cachedPicture(key, size, devicePixelRatio(), [&](QPainter& painter) {
        paintBoard(painter, {{}, size}, session_.recording()->boardOf(node.id, session_.reader()),
                   currentTheme());
    });
}

void TreeView::paintNode(QPainter& painter, const FoldedTree::Item& item) const {
    const Recording::Node& node = session_.recording()->nodes[item.node];
    const QRectF box = boxOf(item);
    if (item.node == session_.selected()) {
        painter.setPen(QPen(palette().text().color(), 2));
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(box.adjusted(-3, -3, 3, 3), 7, 7);
    }
    painter.drawPixmap(box.topLeft().toPoint() - QPoint(1, 1), frameOf(node, box.size()));
    const QString value = node.fate == search::Fate::Pruned      ? QStringLiteral(u"×")
                          : node.fate == search::Fate::Duplicate ? "="
                                                                 : 'f' + priorityText(node.f);
    QStringList lines{nodeName(node.id), value};
    if (node.depth < depthsWithBoards) {
        const QRectF board = box.adjusted(2, 2, -2, -2 * line_ - 1);
        painter.drawPixmap(board.topLeft().toPoint(), boardPicture(node, board.size()));
        lines = {lines.join(' '), moveText(node, session_.reader())};
    }
    const bool isFilled = node.standingAt(session_.step()) == Recording::Standing::Expanded;
    painter.setPen(isFilled ? palette().base().color() : colourOf(node));
    QRectF line(box.left(), box.bottom() - 2.1 * line_, box.width(), line_);
    for (const QString& text : lines) {
        // A long name is squeezed, since a part of it would name another node.
        const double squeeze = std::min(
            1.0, (box.width() - 2) / std::max(1, painter.fontMetrics().horizontalAdvance(text)));
        painter.setTransform({squeeze, 0, 0, 1, (1 - squeeze) * line.center().x(), 0});
        painter.drawText(line, Qt::AlignCenter | Qt::TextDontClip, text);
        line.translate(0, line_);
    }
    painter.resetTransform();
    if (item.folded > 0) {
        painter.setPen(currentTheme().color(Tone::Neutral));
        painter.drawText(line.translated(0, 2), Qt::AlignCenter,
                         '+' + QString::number(item.folded));
    }
}

void TreeView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    painter.setFont(nodeFont());
    const QRectF seen = QRectF(viewport()->rect()).adjusted(0, -2 * line_, 0, 2 * line_);
    std::vector<const FoldedTree::Item*> shown;
    for (const FoldedTree::Item& item : items_)
        if (seen.intersects(boxOf(item)))
            shown.push_back(&item);
    for (const FoldedTree::Item* item : shown) {
        const Recording::Node& node = session_.recording()->nodes[item->node];
        if (node.parent == search::noState)
            continue;
        const QRectF box = boxOf(*item);
        const QRectF above = item->parent ? boxOf(items_[*item->parent])
                                          : box.translated(0, -pitch(node.depth).height());
        const bool isSolution = node.isOnSolution && session_.isAtEnd();
        QColor colour = colourOf(node);
        colour.setAlpha(isSolution ? 255 : 130);
        // Hundreds of smooth lines would take half a frame.
        painter.setRenderHint(QPainter::Antialiasing, isSolution || shown.size() < 60);
        painter.setPen(QPen(colour, isSolution ? 2.5 : 1));
        painter.drawLine(QPointF(above.center().x(), above.bottom()),
                         QPointF(box.center().x(), box.top()));
    }
    painter.setRenderHint(QPainter::Antialiasing);
    for (const FoldedTree::Item* item : shown)
        paintNode(painter, *item);
}

void TreeView::resizeEvent(QResizeEvent* /*event*/) {
    fold();
}

void TreeView::changeEvent(QEvent* event) {
    QAbstractScrollArea::changeEvent(event);
    if (event->type() == QEvent::PaletteChange)
        serial_ = newPictureSerial();
    if (event->type() == QEvent::FontChange)
        fold();
}

void TreeView::wheelEvent(QWheelEvent* event) {
    if (event->modifiers().testFlag(Qt::ControlModifier))
        zoomBy(std::pow(1.15, event->angleDelta().y() / 120.0));
    else
        QAbstractScrollArea::wheelEvent(event);
}

void TreeView::mousePressEvent(QMouseEvent* event) {
    if (const FoldedTree::Item* item = itemAt(event->position()))
        session_.select(item->node);
}

void TreeView::keyPressEvent(QKeyEvent* event) {
    const FoldedTree::Item* item = selectedItem();
    if (item == nullptr || event->key() < Qt::Key_Left || event->key() > Qt::Key_Down)
        return QAbstractScrollArea::keyPressEvent(event);
    const auto at = static_cast<std::size_t>(item - items_.data());
    std::size_t next = event->key() == Qt::Key_Left ? at - 1 : at + 1;
    if (event->key() == Qt::Key_Up)
        next = item->parent.value_or(at);
    else if (event->key() == Qt::Key_Down)
        next = std::ranges::find(items_, std::optional(at), &FoldedTree::Item::parent) -
               items_.begin();
    if (next < items_.size())
        session_.select(items_[next].node);
}

bool TreeView::viewportEvent(QEvent* event) {
    if (event->type() != QEvent::ToolTip)
        return QAbstractScrollArea::viewportEvent(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const FoldedTree::Item* item = itemAt(help->pos());
    QToolTip::showText(
        help->globalPos(),
        item ? plainToolTip(nodeText(session_.recording()->nodes[item->node], session_.step()))
             : QString(),
        this);
    return true;
}

} // namespace sokosmith::ui
