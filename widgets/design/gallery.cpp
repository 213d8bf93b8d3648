#include "widgets/design/gallery.h"

#include "widgets/board/board_painter.h"
#include "widgets/common/appearance.h"
#include "widgets/common/text.h"
#include "widgets/design/advice_text.h"
#include "widgets/document/level_data.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QKeyEvent>
#include <QPainter>
#include <QStyledItemDelegate>

namespace sokosmith::ui {
namespace {

/// Paints a board afresh each time, so that it is crisp on any screen and follows the theme.
class GalleryCard : public QStyledItemDelegate {
public:
    explicit GalleryCard(Gallery& gallery) : QStyledItemDelegate(&gallery), gallery_(gallery) {}

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& /*at*/) const override {
        return {116, 90 + option.fontMetrics.height()};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& at) const override {
        const bool selected = option.state.testFlag(QStyle::State_Selected);
        const QRect inner = option.rect.adjusted(5, 5, -5, -3);
        painter->save();
        if (selected)
            painter->fillRect(option.rect, option.palette.highlight());
        painter->setPen(
            option.palette.color(selected ? QPalette::HighlightedText : QPalette::Text));
        painter->drawText(inner, Qt::AlignHCenter | Qt::AlignBottom, at.data().toString());
        paintBoard(*painter, inner.adjusted(0, 0, 0, -option.fontMetrics.height() - 2),
                   gallery_.levelAt(at.row()).board, currentTheme());
        painter->restore();
    }

private:
    const Gallery& gallery_;
};

QString captionOf(const design::Generated& made) {
    const Game game = gameOf(made.level.board);
    return AdviceText::ofLength(traitsOf(game).lengthOf(made.moves, made.pushes), game);
}

} // namespace

Gallery::Gallery(QWidget* parent) : QListWidget(parent) {
    setObjectName("gallery");
    keepText(this, "accessibleName", TR("Generated levels"));
    setViewMode(QListView::IconMode);
    setMovement(QListView::Static);
    setResizeMode(QListView::Adjust);
    setSelectionMode(QAbstractItemView::ExtendedSelection);
    setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    setUniformItemSizes(true);
    setDragDropMode(QAbstractItemView::DragOnly);
    setDefaultDropAction(Qt::CopyAction);
    setItemDelegate(new GalleryCard(*this));
    onLanguageChange(this, [this] {
        for (int row = 0; row < count(); ++row)
            item(row)->setText(captionOf(made_[row]));
    });
}

// After a move the view would take out items that made_ still has.
void Gallery::startDrag(Qt::DropActions /*actions*/) {
    QListWidget::startDrag(Qt::CopyAction);
}

void Gallery::add(const design::Generated& made) {
    made_.push_back(made);
    addItem(captionOf(made));
    item(count() - 1)->setToolTip(plainToolTip(QString::fromStdString(made.level.title)));
}

void Gallery::removeAll() {
    clear();
    made_.clear();
}

std::vector<Level> Gallery::selectedLevels() const {
    std::vector<Level> levels;
    for (int row = 0; row < count(); ++row)
        if (item(row)->isSelected())
            levels.push_back(levelAt(row));
    return levels;
}

// The window's own Copy would take the current level instead.
bool Gallery::event(QEvent* event) {
    const bool isKey =
        event->type() == QEvent::ShortcutOverride || event->type() == QEvent::KeyPress;
    if (!isKey || !static_cast<QKeyEvent*>(event)->matches(QKeySequence::Copy) ||
        selectedItems().isEmpty())
        return QListWidget::event(event);
    if (event->type() == QEvent::KeyPress)
        QGuiApplication::clipboard()->setMimeData(mimeData({}));
    event->accept();
    return true;
}

QMimeData* Gallery::mimeData(const QList<QListWidgetItem*>& /*items*/) const {
    return new LevelData(selectedLevels());
}

} // namespace sokosmith::ui
