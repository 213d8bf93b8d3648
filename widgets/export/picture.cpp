#include "widgets/export/picture.h"

#include "core/game/replay.h"
#include "widgets/board/board_painter.h"

#include <QCoreApplication>
#include <QPainter>

#include <algorithm>

namespace sokosmith::ui {
namespace {

constexpr int maxExportedSide = 8192;

int fittingCellSize(const Board& board, int cellSize) {
    return std::min(cellSize, maxExportedSide / (std::max(rowsOf(board), columnsOf(board)) + 2));
}

int captionLineHeight(int cellSize) {
    return std::max(18, cellSize / 2);
}

} // namespace

std::optional<std::string> workingSolution(const Level& level) {
    std::optional<std::string> contested;
    for (const Solution& solution : level.solutions) {
        Replay played = replay(level.board, solution.moves);
        if (played.solved && !played.contested)
            return std::move(played.lurd);
        if (played.solved && !contested)
            contested = std::move(played.lurd);
    }
    return contested;
}

QString contestedLabel(const Board& board, std::string_view moves) {
    return traitsOf(board).hasContestedMoves && replay(board, moves).contested
               ? QCoreApplication::translate("Export", "Contested bond")
               : QString();
}

void paintLabel(QPainter& painter, const QRectF& area, const QString& label, const Theme& theme) {
    if (label.isEmpty())
        return;
    const double height = std::max(14.0, area.height() / 14);
    const QRectF line(area.left(), area.bottom() - height, area.width(), height);
    painter.fillRect(line, theme.background);
    painter.setPen(theme.ink);
    paintTextLine(painter, line, label, Qt::AlignHCenter);
}

std::string numberedTitle(const Level& level, int number) {
    const std::string digits = std::to_string(number);
    return level.title.empty() || level.title == digits ? digits : digits + ". " + level.title;
}

std::vector<Cell> playerPath(const Board& board, std::string_view moves) {
    std::vector<Cell> path{playerCell(board).value_or(Cell{})};
    for (const char move : moves)
        path.push_back(step(path.back(), directionOf(move).value_or(Direction::Up)));
    return path;
}

QSize pictureSize(const Level& level, const PictureStyle& style, int cellSize) {
    const int cell = fittingCellSize(level.board, cellSize);
    const int margins = cell / 4 * 2;
    QSize size(columnsOf(level.board) * cell + margins, rowsOf(level.board) * cell + margins);
    if (style.caption)
        size = {std::max(size.width(), 200), size.height() + 2 * captionLineHeight(cell)};
    return size;
}

void paintLevel(QPainter& painter, const QRectF& area, const Level& level,
                const PictureStyle& style, double lineHeight, Layers layers) {
    Theme theme = style.dark ? Theme::dark() : Theme::light();
    theme.skin = style.skin;
    for (const OverlayKind kind : style.overlays)
        layers.overlays.push_back(levelOverlay(kind, level.board));
    const auto solution = style.path ? workingSolution(level) : std::nullopt;
    if (solution)
        layers.overlays.push_back({.paths = {{playerPath(level.board, *solution)}}});
    const QRectF room = area.adjusted(0, 0, 0, style.caption ? -2 * lineHeight : 0);
    paintBoard(painter, room, level.board, theme, layers);
    if (solution)
        paintLabel(painter, fitBoard(level.board, room), contestedLabel(level.board, *solution),
                   theme);
    if (!style.caption)
        return;
    const double top = fitBoard(level.board, room).bottom() + lineHeight / 5;
    painter.setPen(theme.ink);
    paintTextLine(painter, {area.left(), top, area.width(), lineHeight},
                  QString::fromStdString(level.title), Qt::AlignHCenter, true);
    paintTextLine(painter, {area.left(), top + lineHeight, area.width(), lineHeight * 0.8},
                  QString::fromStdString(level.notes.value("Author")), Qt::AlignHCenter);
}

void paintPicture(QPainter& painter, const Level& level, const PictureStyle& style, int cellSize,
                  Layers layers) {
    const QRect all({}, pictureSize(level, style, cellSize));
    const int cell = fittingCellSize(level.board, cellSize);
    painter.fillRect(all, style.dark ? Theme::dark().background : QColor(Qt::white));
    const int margin = cell / 4;
    paintLevel(painter, all.adjusted(margin, margin, -margin, -margin), level, style,
               captionLineHeight(cell), std::move(layers));
}

QByteArray renderLevel(const Level& level, const PictureStyle& style, PictureFormat format,
                       int cellSize) {
    return paintFile(format, pictureSize(level, style, cellSize),
                     QString::fromStdString(level.title),
                     [&](QPainter& painter) { paintPicture(painter, level, style, cellSize); });
}

void paintTextLine(QPainter& painter, const QRectF& line, const QString& text, Qt::Alignment side,
                   bool bold) {
    QFont font;
    font.setPixelSize(std::max(1, qRound(line.height() * 0.7)));
    font.setBold(bold);
    painter.setFont(font);
    painter.drawText(line, static_cast<int>(side | Qt::AlignVCenter),
                     painter.fontMetrics().elidedText(displayable(text), Qt::ElideRight,
                                                      static_cast<int>(line.width())));
}

} // namespace sokosmith::ui
