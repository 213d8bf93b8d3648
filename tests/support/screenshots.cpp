#include "tests/support/screenshots.h"

#include "core/formats/board_text.h"
#include "core/game/transform.h"
#include "core/sokoban/rules/layout.h"
#include "widgets/board/board_painter.h"

#include <QBuffer>
#include <QPainter>
#include <QRandomGenerator>

namespace sokosmith::test {
namespace {

using Tile = ui::Skin::Tile;

class SkinInventor {
public:
    explicit SkinInventor(std::uint32_t seed)
        : random_(seed), hue_(pick(360)), isDark_(pick(2) == 0) {
        sheet_.fill(Qt::transparent);
    }

    QImage invent() && {
        const QColor floor =
            QColor::fromHsv(hue_, pick(90), isDark_ ? 20 + pick(70) : 170 + pick(80));
        const int floorPattern = pick(4);
        const bool plainOutside = pick(2) == 0;
        for (const Tile tile : {Tile::Floor, Tile::Background})
            draw(tile, [&](QPainter& painter) {
                const bool plain = tile == Tile::Background && plainOutside;
                surface(painter, plain ? colour(180) : floor, plain ? 0 : floorPattern);
            });
        drawWalls();
        const QColor goal = colour(120);
        const int goalShape = pick(4);
        const int goalSize = 25 + pick(30);
        draw(Tile::Goal, [&](QPainter& painter) { figure(painter, goal, goalShape, goalSize); });
        const int boxShape = pick(3);
        const int boxSize = 70 + pick(28);
        for (const Tile tile : {Tile::Box, Tile::BoxOnGoal})
            draw(tile, [&, own = colour(tile == Tile::Box ? 60 : 140)](QPainter& painter) {
                figure(painter, own, boxShape, boxSize);
                figure(painter, own.darker(170), 3, boxSize / 2);
            });
        const QColor player = colour(240);
        for (const Tile tile : {Tile::Player, Tile::PlayerOnGoal})
            draw(tile, [&](QPainter& painter) {
                painter.fillRect(28, 40, 44, 50, player);
                painter.translate(0, -24);
                figure(painter, QColor(240, 200, 160), 1, 36);
            });
        const int side = 16 + 2 * pick(17);
        return sheet_.scaled(4 * side, 4 * side, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    }

private:
    int pick(int count) { return random_.bounded(count); }
    QColor colour(int turn) {
        return QColor::fromHsv((hue_ + turn + pick(40)) % 360, 120 + pick(130),
                               isDark_ ? 150 + pick(100) : 90 + pick(110));
    }

    void draw(Tile tile, const std::function<void(QPainter&)>& paint) {
        QPainter painter(&sheet_);
        const int place = static_cast<int>(tile);
        painter.translate(QPoint(place % 4, place / 4) * 100);
        painter.setClipRect(0, 0, 100, 100);
        painter.setPen(Qt::NoPen);
        paint(painter);
    }

    /// Plain, with a seam, in bricks or speckled.
    static void surface(QPainter& painter, const QColor& colour, int pattern) {
        const QColor line = colour.value() > 128 ? colour.darker(125) : colour.lighter(150);
        painter.fillRect(0, 0, 100, 100, colour);
        for (int course = 0; course < pattern && pattern < 3; ++course) {
            painter.fillRect(0, 50 * course, 100, 5, line);
            painter.fillRect(50 * course, 50 * course, 5, 100 / pattern, line);
        }
        for (int speck = 0; speck < 20 && pattern == 3; ++speck)
            painter.fillRect(speck * 37 % 95, speck * 61 % 95, 6, 6, line);
    }

    /// A square, a disc, a diamond or a cross.
    static void figure(QPainter& painter, const QColor& colour, int shape, int size) {
        painter.save();
        painter.translate(50, 50);
        painter.rotate(shape >= 2 ? 45 : 0);
        const double half = size * (shape == 2 ? 0.36 : 0.5);
        painter.setBrush(colour);
        painter.setPen(QPen(colour.darker(150), 4));
        const QRectF area(-half, -half, 2 * half, 2 * half);
        if (shape == 3) {
            painter.setPen(QPen(colour, 10));
            painter.drawLines({QLineF(-half, 0, half, 0), QLineF(0, -half, 0, half)});
        } else {
            painter.drawRoundedRect(area, shape == 1 ? half : 3, shape == 1 ? half : 3);
        }
        painter.restore();
    }

    /// Whole blocks, or ridges that join their neighbours.
    void drawWalls() {
        const QColor wall = colour(300);
        const int pattern = pick(4);
        const int inset = pick(2) == 0 ? 0 : 6 + pick(16);
        const QRect across(0, inset, 100, 100 - 2 * inset);
        const QRect down(inset, 0, 100 - 2 * inset, 100);
        for (const auto& [tile, shape] : {std::pair(Tile::WallCrossing, QRegion(across) + down),
                                          {Tile::HorizontalWall, across},
                                          {Tile::VerticalWall, down},
                                          {Tile::LoneWall, across & down},
                                          {Tile::WallCap, QRect(0, 0, 100, 100)}})
            draw(tile, [&, region = shape](QPainter& painter) {
                painter.setClipRegion(region);
                surface(painter, wall, pattern);
            });
    }

    QRandomGenerator random_;
    int hue_;
    bool isDark_;
    QImage sheet_{400, 400, QImage::Format_ARGB32_Premultiplied};
};

void addClutter(QPainter& painter, QSize size, const QMargins& frame, QRandomGenerator& random) {
    QFont font;
    font.setPixelSize(11 + random.bounded(6));
    painter.setFont(font);
    painter.setPen(QColor(128, 128, 128));
    if (frame.top() > 24)
        painter.drawText(10, 18, "File   Edit   View   Level   Help");
    if (frame.bottom() > 24)
        painter.drawText(10, size.height() - 8, "Moves: 0    Pushes: 0");
    for (int y = frame.top(); frame.left() > 50 && y + 30 < size.height(); y += 34)
        painter.fillRect(8, y, 28, 28, QColor::fromRgb(random.generate()));
}

} // namespace

std::shared_ptr<const ui::Skin> inventedSkin(std::uint32_t seed) {
    return ui::Skin::of(SkinInventor(seed).invent()).skin;
}

QByteArray screenshotOf(const Board& board, const std::shared_ptr<const ui::Skin>& skin,
                        std::uint32_t seed) {
    QRandomGenerator random(seed);
    const int margin = random.bounded(4) == 0 ? 0 : 1 + random.bounded(5) / 4;
    const Board shown = padded(board, margin, margin, margin, margin);
    const QSize cells(columnsOf(shown), rowsOf(shown));
    ui::Theme theme = ui::Theme::light();
    theme.skin = skin;
    QImage drawn(cells * skin->side(), QImage::Format_RGB32);
    {
        QPainter painter(&drawn);
        ui::paintBoard(painter, drawn.rect(), shown, theme);
    }
    const double side = 18 + random.bounded(random.bounded(5) == 0 ? 70.0 : 32.0);
    const bool sharp = side > skin->side() && random.bounded(3) == 0;
    drawn = drawn.scaled(cells * side, Qt::IgnoreAspectRatio,
                         sharp ? Qt::FastTransformation : Qt::SmoothTransformation);

    QMargins frame;
    if (random.bounded(6) > 0)
        frame = {random.bounded(90), 25 + random.bounded(60),
                 random.bounded(random.bounded(4) == 0 ? 400 : 70), random.bounded(70)};
    QImage window(drawn.size().grownBy(frame), QImage::Format_RGB32);
    constexpr std::array<QRgb, 4> frames{0xececec, 0x22252b, 0x3a6ea5, 0xffffff};
    window.fill(QColor(frames[random.bounded(4)]));
    {
        QPainter painter(&window);
        painter.drawImage(frame.left(), frame.top(), drawn);
        addClutter(painter, window.size(), frame, random);
    }
    QBuffer file;
    const bool lossy = random.bounded(2) == 0;
    window.save(&file, lossy ? "jpeg" : "png", lossy ? 55 + random.bounded(40) : -1);
    return file.data();
}

std::string puzzleOf(const Board& board) {
    return io::boardToText(sokoban::withoutOrnament(std::get<sokoban::Board>(board)));
}

} // namespace sokosmith::test
