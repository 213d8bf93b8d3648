#include "widgets/export/film.h"

#include "core/formats/strings/string_tools.h"
#include "core/game/replay.h"
#include "core/game/scene.h"
#include "widgets/board/timeline.h"
#include "widgets/export/gif_writer.h"

#include <QCoreApplication>
#include <QPainter>

namespace sokosmith::ui {
namespace {

struct FilmWords {
    Q_DECLARE_TR_FUNCTIONS(FilmWords)
};

int bondOrdersIn(const Board& position) {
    int orders = 0;
    for (const Sprite& each : sceneOf(position))
        if (const auto* bond = std::get_if<sprite::Bond>(&each))
            orders += bond->order;
    return orders;
}

Timeline timelineOf(const Level& level, const std::string& moves) {
    Timeline line(startingPosition(level.board));
    line.playFrom(0, moves);
    return line;
}

} // namespace

QByteArray renderAnimation(const Level& level, const std::string& moves, const PictureStyle& style,
                           int cellSize, const std::stop_token& stop) {
    constexpr int maxImageSide = 1600;
    const int cell =
        std::min(cellSize, maxImageSide / std::max(rowsOf(level.board), columnsOf(level.board)));
    const Timeline line = timelineOf(level, moves);
    const QString label = contestedLabel(level.board, moves);
    const auto frameAt = [&](double time) {
        Frame frame = line.frameAt(time);
        const Level shown{level.title, std::move(frame.position), level.notes};
        QImage image(pictureSize(shown, style, cell), QImage::Format_RGB32);
        if (image.isNull())
            throw std::bad_alloc();
        QPainter painter(&image);
        paintPicture(painter, shown, style, cell,
                     {.displacements = std::move(frame.displacements)});
        paintLabel(painter, QRectF(0, 0, image.width(), cell * rowsOf(level.board) + cell / 2.0),
                   label, style.dark ? Theme::dark() : Theme::light());
        return image;
    };
    const int length = line.length();
    GifWriter gif({frameAt(0), frameAt(length / 2.0), frameAt(length)});
    // A short solution glides; a long one steps, and faster.
    const int framesPerMove = length <= 200 ? 3 : 1;
    gif.add(frameAt(0), 100);
    for (int frame = 1; frame <= length * framesPerMove; ++frame) {
        if (stop.stop_requested())
            return {};
        gif.add(frameAt(1.0 * frame / framesPerMove), frame == length * framesPerMove ? 250
                                                      : framesPerMove > 1             ? 5
                                                                                      : 8);
    }
    return gif.finish();
}

std::vector<int> storyboardCuts(const Board& board, const std::string& moves) {
    const int length = static_cast<int>(moves.size());
    std::vector<int> cuts{0};
    Board position = startingPosition(board);
    const bool hasBonds = traitsOf(board).hasElements;
    for (int made = 1, orders = bondOrdersIn(position); made <= length; ++made) {
        bool ends = made == length ||
                    (absl::ascii_isupper(moves[made - 1]) && moves[made] != moves[made - 1]);
        if (hasBonds) {
            playStep(position, directionOf(moves[made - 1]).value());
            // A way that turns straight back would hide its own arrow.
            const int before = std::exchange(orders, bondOrdersIn(position));
            ends = ends || before != orders ||
                   directionOf(moves[made]) == opposite(directionOf(moves[made - 1]).value());
        }
        if (ends)
            cuts.push_back(made);
    }
    if (cuts.size() <= maxStoryboardPanels)
        return cuts;
    std::vector<int> fewer(maxStoryboardPanels);
    for (std::size_t panel = 0; panel < fewer.size(); ++panel)
        fewer[panel] = cuts[panel * (cuts.size() - 1) / (fewer.size() - 1)];
    return fewer;
}

QByteArray renderStoryboard(const Level& level, const std::string& moves, const PictureStyle& style,
                            PictureFormat format, int cellSize, int columns) {
    constexpr int line = 22;
    constexpr int gap = 16;
    const std::vector<int> cuts = storyboardCuts(level.board, moves);
    const int panels = static_cast<int>(cuts.size());
    const int across = std::min(columns, panels);
    const int down = (panels + across - 1) / across;
    const int cell = std::max(2, std::min(cellSize, 7000 / std::max(across * columnsOf(level.board),
                                                                    down * rowsOf(level.board))));
    const QSize board(std::max(150, cell * columnsOf(level.board)), cell * rowsOf(level.board));
    const QSize pitch = board + QSize(gap, gap + line);
    const QSize size(across * pitch.width() + gap, down * pitch.height() + gap + 2 * line);
    const Theme& theme = style.dark ? Theme::dark() : Theme::light();
    const Timeline timeline = timelineOf(level, moves);
    QStringList heading{QString::fromStdString(level.title),
                        QString::fromStdString(level.notes.value("Author")),
                        contestedLabel(level.board, moves)};
    heading.removeAll(QString());
    return paintFile(format, size, QString::fromStdString(level.title), [&](QPainter& painter) {
        painter.fillRect(QRect({}, size), style.dark ? theme.background : QColor(Qt::white));
        painter.setPen(theme.ink);
        paintTextLine(painter, QRectF(gap, gap / 2.0, size.width() - 2 * gap, 1.4 * line),
                      heading.join(" — "), Qt::AlignLeft, true);
        for (int panel = 0; panel < panels; ++panel) {
            const QRect area(QPoint(gap + panel % across * pitch.width(),
                                    gap + 2 * line + panel / across * pitch.height()),
                             board);
            const int from = cuts[panel];
            const int to = cuts[std::min(panel + 1, panels - 1)];
            const Board position = timeline.positionAt(from);
            paintLevel(painter, area, {{}, position},
                       {.overlays = style.overlays, .dark = style.dark, .skin = style.skin}, 0,
                       {{Overlay{.paths = {{playerPath(position, std::string_view(moves).substr(
                                                                     from, to - from))}}}}});
            painter.setPen(theme.ink);
            paintTextLine(painter, QRectF(area.bottomLeft(), QSizeF(area.width(), line)),
                          from == to       ? FilmWords::tr("Solved")
                          : from + 1 == to ? FilmWords::tr("Move %1").arg(to)
                                           : FilmWords::tr("Moves %1–%2").arg(from + 1).arg(to),
                          Qt::AlignHCenter);
        }
    });
}

} // namespace sokosmith::ui
