#pragma once

#include "core/game/level.h"
#include "widgets/board/board_painter.h"
#include "widgets/board/level_overlays.h"
#include "widgets/common/canvas.h"

#include <QRectF>

namespace sokosmith::ui {

/// What a picture of a level shows.
struct PictureStyle {
    std::vector<OverlayKind> overlays;
    bool path = false;    ///< The player's way through the level's first working solution.
    bool caption = false; ///< The title and the author, under the board.
    bool dark = false;
    std::shared_ptr<const Skin> skin;
};

inline constexpr int minCellSize = 8;
inline constexpr int maxCellSize = 256;
inline constexpr int usualCellSize = 48;

/// The first that solves the level, as plain LURD; one with a contested bond only where none is
/// safe.
std::optional<std::string> workingSolution(const Level& level);

/// What a picture says of a solution with a contested bond; empty for a safe one.
QString contestedLabel(const Board& board, std::string_view moves);
/// Along the bottom of the area.
void paintLabel(QPainter& painter, const QRectF& area, const QString& label, const Theme& theme);

/// "3. Porch", or "3" for a level with no title of its own.
std::string numberedTitle(const Level& level, int number);

/// The cells on which the player stands, from this position on.
std::vector<Cell> playerPath(const Board& board, std::string_view moves);

/// In pixels, or for PDF in points. The cells shrink where a side would pass 8,192.
QSize pictureSize(const Level& level, const PictureStyle& style, int cellSize);

/// Paints the level into `area` with no background. A caption takes two lines of `lineHeight`.
void paintLevel(QPainter& painter, const QRectF& area, const Level& level,
                const PictureStyle& style, double lineHeight, Layers layers = {});

/// Paints the whole of a picture of pictureSize().
void paintPicture(QPainter& painter, const Level& level, const PictureStyle& style, int cellSize,
                  Layers layers = {});

/// The bytes of a picture file. Like all painting here it needs a QGuiApplication but no display.
QByteArray renderLevel(const Level& level, const PictureStyle& style, PictureFormat format,
                       int cellSize = usualCellSize);

/// One line of plain text, cut short to fit.
void paintTextLine(QPainter& painter, const QRectF& line, const QString& text, Qt::Alignment side,
                   bool bold = false);

} // namespace sokosmith::ui
