#include "widgets/collection/level_delegate.h"

#include "core/game/audience.h"
#include "widgets/board/board_painter.h"
#include "widgets/common/appearance.h"
#include "widgets/document/player_progress.h"

#include <QAbstractItemView>
#include <QAbstractProxyModel>
#include <QDeadlineTimer>
#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

namespace sokosmith::ui {
namespace {

constexpr int rowPadding = 6;

QRect thumbnailRect(const QRect& row) {
    const int side = row.height() - 2 * rowPadding;
    return {row.left() + rowPadding + 2, row.top() + rowPadding, side, side};
}

/// One of the three lines of text beside the thumbnail.
QRect textLine(const QStyleOptionViewItem& option, int line) {
    const int height = option.fontMetrics.height();
    const int left = thumbnailRect(option.rect).right() + 2 * rowPadding;
    const int top = option.rect.top() + (option.rect.height() - 3 * height) / 2;
    return {left, top + line * height, option.rect.right() - left - 2, height};
}

void paintLine(QPainter& painter, const QRect& area, const QString& text, const QFont& font,
               const QColor& color) {
    // A little smaller reads better than cut short.
    QFont fitted = font;
    const int width = QFontMetrics(font).horizontalAdvance(text.left(200));
    if (width > area.width() && font.pointSizeF() > 0)
        fitted.setPointSizeF(font.pointSizeF() * std::max(0.85, 0.96 * area.width() / width));
    painter.setFont(fitted);
    painter.setPen(color);
    painter.drawText(
        area, Qt::AlignVCenter | Qt::TextSingleLine,
        painter.fontMetrics().elidedText(text.left(200), Qt::ElideRight, area.width()));
}

void paintSolvedMark(QPainter& painter, const QRect& thumbnail, const Theme& theme) {
    const QRect badge(thumbnail.bottomRight() - QPoint(13, 15), QSize(18, 18));
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(theme.color(Tone::Good), 1.5));
    painter.setBrush(theme.background);
    painter.drawEllipse(badge);
    icon("check", Tone::Good).paint(&painter, badge.adjusted(2, 2, -2, -2));
}

QModelIndex sourceOf(const QModelIndex& index) {
    return static_cast<const QAbstractProxyModel*>(index.model())->mapToSource(index);
}

const Document& documentOf(const QModelIndex& source) {
    return *static_cast<const Document*>(source.model());
}

} // namespace

Verdict LevelDelegate::verdictAt(const QModelIndex& source) const {
    const Document& document = documentOf(source);
    const LevelId id = document.idAt(source.row());
    if (Verdict found = document.verdict(id); found.kind != Verdict::Kind::Unknown)
        return found;
    const Level& level = document.levelAt(source.row());
    if (!evident_.contains(id) || evident_[id]->first != level) {
        // The list is painted on the GUI thread. Selecting the level judges it in the background.
        const QDeadlineTimer deadline(std::chrono::milliseconds(50));
        evident_.insert(
            id, new std::pair(level, evidentVerdict(level, [&] { return deadline.hasExpired(); })));
    }
    return evident_[id]->second;
}

void LevelDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const {
    const QModelIndex source = sourceOf(index);
    const Document& document = documentOf(source);
    const Board& board = document.levelAt(source.row()).board;
    const Verdict verdict = verdictAt(source);
    const IdeaVerdict idea = document.ideaVerdict(document.idAt(source.row()));
    const Theme& theme = currentTheme();

    painter->save();
    if (option.state.testFlag(QStyle::State_Selected)) {
        QColor tint = option.palette.highlight().color();
        painter->fillRect(QRect(option.rect.topLeft(), QSize(3, option.rect.height())), tint);
        tint.setAlpha(theme.isDark ? 64 : 34);
        painter->fillRect(option.rect, tint);
    }
    paintBoard(*painter, thumbnailRect(option.rect), board, theme);
    if (progress_ && progress_->achievement(board).solved)
        paintSolvedMark(*painter, thumbnailRect(option.rect), theme);

    QFont bold = option.font;
    bold.setBold(true);
    const QString facts =
        QStringLiteral("#%1  ·  ").arg(source.row() + 1) +
        (isDraft(document.levelAt(source.row()))
             ? Document::tr("Draft")
             : QStringLiteral("%1 × %2").arg(columnsOf(board)).arg(rowsOf(board)));
    paintLine(*painter, textLine(option, 0), document.titleAt(source.row()), bold, theme.ink);
    paintLine(*painter, textLine(option, 1), facts, option.font, theme.color(Tone::Neutral));
    paintLine(*painter, textLine(option, 2),
              idea.cooked > 0 ? ideaText(idea) : verdictText(verdict, gameOf(board)), option.font,
              theme.color(verdictTone(verdict, idea)));
    painter->restore();
}

QSize LevelDelegate::sizeHint(const QStyleOptionViewItem& option,
                              const QModelIndex& /*index*/) const {
    return {120, std::max(50, 3 * option.fontMetrics.height()) + 2 * rowPadding};
}

void LevelDelegate::updateEditorGeometry(QWidget* editor, const QStyleOptionViewItem& option,
                                         const QModelIndex& /*index*/) const {
    editor->setGeometry(textLine(option, 0).adjusted(-3, -3, 0, 3));
}

bool LevelDelegate::helpEvent(QHelpEvent* event, QAbstractItemView* view,
                              const QStyleOptionViewItem& option, const QModelIndex& index) {
    if (event->type() != QEvent::ToolTip || !index.isValid())
        return QStyledItemDelegate::helpEvent(event, view, option, index);
    const QModelIndex source = sourceOf(index);
    const Game game = gameOf(documentOf(source).levelAt(source.row()).board);
    const QString text = index.data(Document::SearchTextRole).toString().left(600) + '\n' +
                         verdictText(verdictAt(source), game);
    QToolTip::showText(event->globalPos(), plainToolTip(text), view->viewport(), option.rect);
    return true;
}

} // namespace sokosmith::ui
