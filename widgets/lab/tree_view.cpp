#include "widgets/lab/tree_view.h"

#include "widgets/common/appearance.h"
#include "widgets/lab/lab_session.h"
#include "widgets/lab/node_text.h"

#include <QHelpEvent>
#include <QPainter>
#include <QPixmapCache>
#include <QScrollBar>
#include <QToolTip>

namespace sokosmith::ui {

TreeView::TreeView(LabSession& session) : session_(session) {
    setObjectName("searchTree");
    keepText(this, "accessibleName", TR("Search tree"));
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setMinimumSize(240, 160);
    connect(&session, &LabSession::recordingChanged, this, [this] { items_.clear(); });
    connect(&session, &LabSession::selectionChanged, this, &TreeView::fold);
}

QSizeF TreeView::pitch() const {
    return QSizeF(2.4, 3.1) * fontMetrics().height();
}

int TreeView::columns() const {
    return std::max(1, static_cast<int>(viewport()->width() / pitch().width()));
}

QRectF TreeView::boxOf(const FoldedTree::Item& item) const {
    QRectF box({}, QSizeF(pitch().width() - 5, fontMetrics().height() + 4));
    box.moveCenter(
        {viewport()->width() / 2.0 + (item.column - (columns() - 1) / 2.0) * pitch().width(),
         (item.row + 0.5) * pitch().height() - verticalScrollBar()->value()});
    return box;
}

void TreeView::fold() {
    items_.clear();
    if (const std::optional<search::StateId> focus = session_.selected())
        items_ = FoldedTree(*session_.recording(), session_.step(), *focus, columns()).items;
    QScrollBar* bar = verticalScrollBar();
    const int height = viewport()->height();
    const int row = qRound(pitch().height());
    bar->setRange(0,
                  items_.empty()
                      ? 0
                      : std::max(0, qRound((items_.back().row + 1.2) * pitch().height()) - height));
    bar->setPageStep(height);
    bar->setSingleStep(row / 2);
    if (const FoldedTree::Item* item = selectedItem()) {
        // Its parent and its children stay in sight too.
        const int middle = qRound(boxOf(*item).center().y());
        const int margin = std::min(height / 2, row * 8 / 5);
        bar->setValue(bar->value() + middle - std::clamp(middle, margin, height - margin));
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

QPixmap TreeView::pictureOf(const Recording::Node& node, QSizeF size) const {
    const Recording::Standing standing = node.standingAt(session_.step());
    const QColor colour = colourOf(node);
    const QString label = node.fate == search::Fate::Pruned      ? QStringLiteral(u"×")
                          : node.fate == search::Fate::Duplicate ? "="
                                                                 : priorityText(node.f);
    // Few nodes differ in looks, and drawing each afresh takes much of a frame.
    const QString key = QString("node %1 %2 %3 %4 ")
                            .arg(colour.rgb())
                            .arg(static_cast<int>(standing))
                            .arg(size.width())
                            .arg(devicePixelRatio()) +
                        label;
    QPixmap picture;
    if (QPixmapCache::find(key, &picture))
        return picture;
    picture = QPixmap(((size + QSizeF(3, 3)) * devicePixelRatio()).toSize());
    picture.setDevicePixelRatio(devicePixelRatio());
    picture.fill(Qt::transparent);
    const bool isFilled = standing == Recording::Standing::Expanded;
    const QRectF box({1, 1}, size);
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(font());
    painter.setPen(
        QPen(colour, 1.2, standing <= Recording::Standing::Expanded ? Qt::SolidLine : Qt::DotLine));
    painter.setBrush(isFilled ? colour : palette().base().color());
    painter.drawRoundedRect(box, 5, 5);
    painter.setPen(isFilled ? palette().base().color() : colour);
    painter.drawText(box, Qt::AlignCenter,
                     fontMetrics().elidedText(label, Qt::ElideRight, qRound(box.width())));
    painter.end();
    QPixmapCache::insert(key, picture);
    return picture;
}

void TreeView::paintNode(QPainter& painter, const FoldedTree::Item& item) const {
    const Recording::Node& node = session_.recording()->nodes[item.node];
    const QRectF box = boxOf(item);
    if (item.node == session_.selected()) {
        painter.setPen(QPen(palette().text().color(), 2));
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(box.adjusted(-3, -3, 3, 3), 7, 7);
    }
    painter.drawPixmap(box.topLeft().toPoint() - QPoint(1, 1), pictureOf(node, box.size()));
    if (item.folded > 0) {
        painter.setPen(currentTheme().color(Tone::Neutral));
        painter.drawText(box.translated(0, box.height() - 2), Qt::AlignCenter,
                         '+' + QString::number(item.folded));
    }
}

void TreeView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    const QRectF seen =
        QRectF(viewport()->rect()).adjusted(0, -pitch().height(), 0, pitch().height());
    std::vector<const FoldedTree::Item*> shown;
    for (const FoldedTree::Item& item : items_)
        if (seen.intersects(boxOf(item)))
            shown.push_back(&item);
    for (const FoldedTree::Item* item : shown) {
        const Recording::Node& node = session_.recording()->nodes[item->node];
        if (node.parent == search::noState)
            continue;
        const QRectF box = boxOf(*item);
        const QRectF above =
            item->parent ? boxOf(items_[*item->parent]) : box.translated(0, -pitch().height());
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
        plainToolTip(item ? nodeText(session_.recording()->nodes[item->node], session_.step())
                          : tr("Each node shows f. A filled one is expanded, = is a duplicate, × "
                               "is pruned, and +3 has three children folded away.")),
        this);
    return true;
}

} // namespace sokosmith::ui
