#include "widgets/export/pack/level_tiles.h"

#include "core/game/audience.h"
#include "widgets/board/board_painter.h"
#include "widgets/common/appearance.h"
#include "widgets/common/canvas.h"
#include "widgets/common/result_text.h"

#include <QPainter>

#include <cmath>

namespace sokosmith::ui {
namespace {

constexpr int tileMargin = 6;
constexpr int tileThumbnailHeight = 96;
constexpr int tileTextLines = 4;

} // namespace

void SortedLevels::sortBy(Measure measure) {
    if (std::exchange(measure_, measure) == Measure::Place && measure == Measure::Place)
        return;
    sort(measure == Measure::Place ? -1 : 0);
    invalidate();
}

std::vector<LevelId> SortedLevels::ids() const {
    std::vector<LevelId> all(rowCount());
    for (int row = 0; row < rowCount(); ++row)
        all[row] = idAt(row);
    return all;
}

bool SortedLevels::lessThan(const QModelIndex& left, const QModelIndex& right) const {
    return std::pair(valueAt(left.row()), left.row()) <
           std::pair(valueAt(right.row()), right.row());
}

double SortedLevels::valueAt(int sourceRow) const {
    const auto& document = static_cast<const Document&>(*sourceModel());
    const Board& board = document.levelAt(sourceRow).board;
    if (measure_ == Measure::Pieces)
        return static_cast<double>(pieceCells(board).size());
    const PackCheck::Result* result = check_.resultFor(document.idAt(sourceRow));
    if (!result || result->check.best.status != Status::Solved)
        return HUGE_VAL;
    const SolveResult& best = result->check.best;
    return measure_ == Measure::Difficulty ? result->check.difficulty.value_or(HUGE_VAL)
           : measure_ == Measure::Moves    ? best.moves
                                           : design::lengthOf(best, gameOf(board));
}

QStringList LevelTile::measureLines(LevelId id) const {
    const Board& board = check_.document()->level(id)->board;
    const PackCheck::Result* result = check_.resultFor(id);
    QStringList lines{(traitsOf(board).hasPushes ? tr("Boxes: %1") : tr("Atoms: %1"))
                          .arg(pieceCells(board).size())};
    if (!result)
        return lines << "…";
    const SolveResult& best = result->check.best;
    if (const auto solved =
            std::ranges::count_if(result->testers, &design::TesterOutcome::hasSolved);
        !result->testers.empty())
        lines[0] += " · " + tr("Testers: %1/%2").arg(solved).arg(result->testers.size());
    if (best.status != Status::Solved)
        return lines << statusText(best.status);
    return lines << lengthText(gameOf(board), best.moves, best.pushes)
                 << tr("Difficulty: %1")
                        .arg(result->check.difficulty
                                 ? QString::number(*result->check.difficulty, 'f', 0)
                                 : "?");
}

void LevelTile::paint(QPainter* painter, const QStyleOptionViewItem& option,
                      const QModelIndex& index) const {
    const LevelId id = index.data(Document::IdRole).toULongLong();
    const Level* level = check_.document() ? check_.document()->level(id) : nullptr;
    if (!level)
        return;
    const Theme& theme = currentTheme();
    painter->save();
    if (option.state.testFlag(QStyle::State_Selected)) {
        QColor tint = option.palette.highlight().color();
        tint.setAlpha(64);
        painter->fillRect(option.rect, tint);
    }
    const QRect inside = option.rect.adjusted(tileMargin, tileMargin, -tileMargin, -tileMargin);
    painter->setOpacity(isDraft(*level) ? 0.35 : 1);
    paintBoard(*painter, QRect(inside.topLeft(), QSize(inside.width(), tileThumbnailHeight)),
               level->board, theme);
    painter->setOpacity(1);

    const int row = check_.document()->rowOf(id);
    const QString title = (isDraft(*level) ? tr("Draft") + " · " : QString()) +
                          check_.document()->titleAt(row).left(80);
    QRect line(inside.left(), inside.top() + tileThumbnailHeight + 2, inside.width(),
               option.fontMetrics.height());
    QFont font = option.font;
    font.setBold(true);
    painter->setPen(theme.ink);
    for (const QString& text :
         QStringList{QStringLiteral("#%1 ").arg(row + 1) + displayable(title)} + measureLines(id)) {
        painter->setFont(font);
        painter->drawText(line, Qt::AlignCenter,
                          painter->fontMetrics().elidedText(text, Qt::ElideRight, line.width()));
        line.translate(0, line.height());
        font.setBold(false);
        painter->setPen(theme.color(Tone::Neutral));
    }
    painter->restore();
}

QSize LevelTile::sizeHint(const QStyleOptionViewItem& option, const QModelIndex& /*index*/) const {
    const int line = option.fontMetrics.height();
    return {12 * line, tileThumbnailHeight + tileTextLines * line + 2 * tileMargin + 2};
}

} // namespace sokosmith::ui
