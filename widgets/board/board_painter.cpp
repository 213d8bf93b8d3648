#include "widgets/board/board_painter.h"

#include "core/game/drawing.h"
#include "core/game/scene.h"
#include "widgets/board/cell_painter.h"
#include "widgets/board/ground.h"
#include "widgets/board/shapes.h"
#include "widgets/common/skin.h"

#include <QPainter>

#include <algorithm>
#include <cmath>

namespace sokosmith::ui {
namespace {

enum ShapeKind {
    WallShape,
    GoalShape,
    BoxShape,
    WeightShape,
    PlayerShape,
    LabelShape,
    SkinGroundShape,
    SkinPieceShape,
    FirstPatternShape
};

/// Below this many pixels a cell has no room for lines, bricks or text.
constexpr double minDetailedCell = 9;

QList<QRectF> runsOf(const Grid<Ground>& ground, Ground kind) {
    QList<QRectF> runs;
    for (const Cell cell : ground.cells()) {
        if (ground[cell] != kind)
            continue;
        if (cell.column > 0 && ground[step(cell, Direction::Left)] == kind)
            runs.last().adjust(0, 0, 1, 0);
        else
            runs << QRectF(pointOf(cell), QSizeF(1, 1));
    }
    return runs;
}

void paintGround(const CellPainter& cells, const Grid<Ground>& ground, const Theme& theme) {
    const QList<QRectF> floor = runsOf(ground, Ground::Floor);
    const bool detailed = cells.isVector() || cells.pixels() >= minDetailedCell;
    cells.fill(floor, theme.floor);
    cells.fill(runsOf(ground, Ground::Wall), detailed ? theme.wallEdge : theme.wall);
    if (!detailed)
        return;
    const double thin = cells.isVector() ? 0.025 : 1 / cells.side();
    QList<QRectF> lines;
    for (const QRectF& run : floor) {
        lines << QRectF(run.x(), run.y(), run.width(), thin);
        for (int i = 1; i < static_cast<int>(run.width()); ++i)
            lines << QRectF(run.x() + i, run.y(), thin, 1);
    }
    cells.fill(lines, theme.floorLine);
    const ShapeKey key{WallShape, theme.wall.rgba()};
    for (const Cell cell : ground.cells())
        if (ground[cell] == Ground::Wall)
            cells.stamp(pointOf(cell), key, [&](QPainter& p) { shapes::wall(p, theme.wall); });
}

ShapeKey skinKey(ShapeKind kind, const Skin& skin, int detail) {
    return {kind, static_cast<QRgb>(skin.key() >> 32), detail};
}

void paintSkinGround(const CellPainter& cells, const Grid<Ground>& ground, const Skin& skin) {
    if (!cells.isVector()) {
        for (const Cell cell : ground.cells()) {
            const GroundTile tile = GroundTile::at(ground, cell);
            cells.stampImage(pointOf(cell), skinKey(SkinGroundShape, skin, tile.key()),
                             [&] { return tile.image(skin); });
        }
        return;
    }
    // Paint the tiles as one image, since viewers show seams between many, and SVG would store each
    // tile again.
    constexpr int maxImageSide = 4096;
    const int side = std::min(skin.side() * ((63 + skin.side()) / skin.side()),
                              maxImageSide / std::max(ground.rows(), ground.columns()));
    QImage whole(ground.columns() * side, ground.rows() * side, QImage::Format_RGB32);
    if (whole.isNull())
        throw std::bad_alloc();
    {
        QPainter painter(&whole);
        paintSkinGround(CellPainter(painter, {}, side), ground, skin);
    }
    cells.drawImage(QRectF(0, 0, ground.columns(), ground.rows()), whole);
}

QPointF placeOfMark(const Mark& mark) {
    return pointOf(mark.cell) + (mark.onCorner ? QPointF(0.5, 0.5) : QPointF());
}

void paintMarks(const CellPainter& cells, const Layers& layers, const Theme& theme,
                bool overPieces) {
    constexpr int strengths = 16;
    for (const Overlay& overlay : layers.overlays)
        for (const Mark& mark : overlay.marks) {
            if (mark.pattern == Pattern::None || (mark.pattern >= Pattern::Cross) != overPieces)
                continue;
            const QColor color = theme.color(mark.tone);
            const int strength =
                static_cast<int>(std::lround(std::clamp(mark.strength, 0.0, 1.0) * strengths));
            const auto shape = theme.skin ? shapes::boldPattern : shapes::pattern;
            cells.stamp(
                placeOfMark(mark),
                {FirstPatternShape + static_cast<int>(mark.pattern), color.rgba(),
                 theme.skin ? -1 - strength : strength},
                [&](QPainter& p) { shape(p, mark.pattern, color, 1.0 * strength / strengths); });
        }
}

void paintLabels(const CellPainter& cells, const Board& board, const Layers& layers,
                 const Theme& theme) {
    if (!cells.isVector() && cells.pixels() < minDetailedCell)
        return;
    for (const Overlay& overlay : layers.overlays)
        for (const Mark& mark : overlay.marks) {
            if (mark.label.isEmpty())
                continue;
            const QColor color = theme.color(mark.tone);
            const CellContents under = contentsAt(board, mark.cell);
            const bool badge =
                theme.skin || under.wall || under.piece || mark.pattern >= Pattern::Cross;
            cells.stamp(placeOfMark(mark), {LabelShape, color.rgba(), badge, mark.label},
                        [&](QPainter& p) { shapes::label(p, mark.label, color, badge); });
        }
}

struct SpritePainter {
    const CellPainter& cells;
    const Layers& layers;
    const Theme& theme;

    QPointF placeOf(Cell cell) const {
        for (const Displacement& moved : layers.displacements)
            if (moved.cell == cell)
                return pointOf(cell) + moved.offset;
        return pointOf(cell);
    }

    void stampTile(QPointF at, Skin::Tile tile) const {
        cells.stampImage(at, skinKey(SkinPieceShape, *theme.skin, static_cast<int>(tile)),
                         [&] { return theme.skin->tile(tile); });
    }

    void operator()(const sprite::Goal& goal) const {
        if (theme.skin)
            return; // It is part of the ground, under the marks.
        cells.stamp(pointOf(goal.cell), {GoalShape, theme.goal.rgba()},
                    [&](QPainter& p) { shapes::goal(p, theme.goal); });
    }

    void operator()(const sprite::Box& box) const {
        const QPointF at = placeOf(box.cell);
        const bool placed = box.onGoal && at == pointOf(box.cell);
        const QColor color = placed ? theme.placedBox : theme.box;
        if (theme.skin)
            stampTile(at, placed ? Skin::Tile::BoxOnGoal : Skin::Tile::Box);
        else
            cells.stamp(at, {BoxShape, color.rgba(), placed},
                        [&](QPainter& p) { shapes::box(p, color, placed); });
        if (box.weight > 0 && (cells.isVector() || cells.pixels() >= minDetailedCell))
            cells.stamp(at, {WeightShape, 0, box.weight},
                        [&](QPainter& p) { shapes::weight(p, box.weight); });
    }

    void operator()(const sprite::Player& player) const {
        const QPointF at = placeOf(player.cell);
        if (theme.skin)
            stampTile(at, player.onGoal && at == pointOf(player.cell) ? Skin::Tile::PlayerOnGoal
                                                                      : Skin::Tile::Player);
        else
            cells.stamp(at, {PlayerShape, theme.player.rgba()},
                        [&](QPainter& p) { shapes::player(p, theme.player); });
    }

    void operator()(const sprite::Atom& atom) const {
        cells.draw(placeOf(atom.cell), [&](QPainter& p) { shapes::atom(p, atom, theme); });
    }

    void operator()(const sprite::Bond& bond) const {
        QColor color = theme.ink;
        if (!bond.drawnIn)
            color.setAlpha(120);
        const QPointF from = placeOf(bond.from);
        const QPointF to = (placeOf(bond.to) - from + QPointF(0.5, 0.5)) * shapes::side;
        cells.draw(from, [&](QPainter& p) { shapes::bond(p, to, bond.order, color); });
    }

    void operator()(const sprite::Corner& corner) const {
        cells.draw(pointOf(corner.cell) + QPointF(0.5, 0.5),
                   [&](QPainter& p) { shapes::modifier(p, corner.modifier, theme); });
    }
};

void paintPath(const CellPainter& cells, const Path& path, const Theme& theme) {
    if (path.cells.size() < 2)
        return;
    QPolygonF line;
    for (const Cell cell : path.cells)
        line << (pointOf(cell) + QPointF(0.5, 0.5)) * shapes::side;
    cells.draw({}, [&](QPainter& p) {
        shapes::path(p, line, theme.color(path.tone), theme.skin != nullptr);
    });
}

/// Marks must suit the skin's floor, whatever the window's colours.
Theme colorsOnBoard(const Theme& theme) {
    if (!theme.skin)
        return theme;
    Theme suited = theme.skin->isDark() ? Theme::dark() : Theme::light();
    suited.skin = theme.skin;
    return suited;
}

} // namespace

QRectF fitBoard(const Board& board, const QRectF& area) {
    const QSizeF cells(std::max(1, columnsOf(board)), std::max(1, rowsOf(board)));
    const double most = std::min(area.width() / cells.width(), area.height() / cells.height());
    const bool whole = most >= 4;
    QRectF fitted({}, cells * (whole ? std::floor(most + 1e-6) : most));
    fitted.moveCenter(area.center());
    if (whole)
        fitted.moveTopLeft(fitted.topLeft().toPoint());
    return fitted;
}

void paintBoard(QPainter& painter, const QRectF& area, const Board& board, const Theme& theme,
                const Layers& layers) {
    if (rowsOf(board) == 0 || columnsOf(board) == 0 || area.isEmpty())
        return;
    const QRectF fitted = fitBoard(board, area);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    const CellPainter cells(painter, fitted.topLeft(), fitted.width() / columnsOf(board));
    const std::vector<Sprite> scene = sceneOf(board);
    const Theme colors = colorsOnBoard(theme);
    const SpritePainter sprites{cells, layers, colors};
    if (theme.skin) {
        paintSkinGround(cells, groundOf(board, scene), *theme.skin);
        for (const Sprite& each : scene)
            if (const auto* goal = std::get_if<sprite::Goal>(&each))
                sprites.stampTile(pointOf(goal->cell), Skin::Tile::Goal);
    } else {
        paintGround(cells, groundOf(board, scene), colors);
    }
    paintMarks(cells, layers, colors, false);
    for (const Sprite& each : scene)
        std::visit(sprites, each);
    paintMarks(cells, layers, colors, true);
    for (const Overlay& overlay : layers.overlays)
        for (const Path& path : overlay.paths)
            paintPath(cells, path, colors);
    paintLabels(cells, board, layers, colors);
    painter.restore();
}

} // namespace sokosmith::ui
