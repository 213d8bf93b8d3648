#include "widgets/board/board_painter.h"

#include "core/game/drawing.h"
#include "core/game/scene.h"
#include "widgets/board/cell_painter.h"
#include "widgets/board/shapes.h"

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
    FirstPatternShape
};
enum class Ground : std::uint8_t { Floor, Wall, Outside };

/// Below this many pixels a cell has no room for lines, bricks or text.
constexpr double smallestDetailedCell = 9;

void spread(Grid<Ground>& ground, std::vector<Cell> open, Ground from, Ground to) {
    while (!open.empty()) {
        const Cell cell = open.back();
        open.pop_back();
        if (!ground.contains(cell) || ground[cell] != from)
            continue;
        ground[cell] = to;
        for (const Direction direction : allDirections)
            open.push_back(step(cell, direction));
    }
}

/// Outside is what reaches the edge of the board, and no player or atom.
Grid<Ground> groundOf(const Board& board, const std::vector<Sprite>& scene) {
    const Grid<bool> walls = wallsOf(board);
    Grid<Ground> ground(walls.rows(), walls.columns());
    std::vector<Cell> edge;
    for (const Cell cell : ground.cells()) {
        if (walls[cell])
            ground[cell] = Ground::Wall;
        if (cell.row % std::max(1, ground.rows() - 1) == 0 ||
            cell.column % std::max(1, ground.columns() - 1) == 0)
            edge.push_back(cell);
    }
    std::vector<Cell> players;
    for (const Sprite& each : scene) {
        if (const auto* player = std::get_if<sprite::Player>(&each))
            players.push_back(player->cell);
        else if (const auto* atom = std::get_if<sprite::Atom>(&each))
            players.push_back(atom->cell);
    }
    spread(ground, std::move(edge), Ground::Floor, Ground::Outside);
    spread(ground, std::move(players), Ground::Outside, Ground::Floor);
    return ground;
}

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
    const bool detailed = cells.isVector() || cells.pixels() >= smallestDetailedCell;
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

void paintMarks(const CellPainter& cells, const Layers& layers, const Theme& theme,
                bool overPieces) {
    constexpr int strengths = 16;
    for (const Overlay& overlay : layers.overlays)
        for (const Mark& mark : overlay.marks) {
            if ((mark.pattern >= Pattern::Cross) != overPieces)
                continue;
            const QColor color = theme.color(mark.tone);
            const int strength =
                static_cast<int>(std::lround(std::clamp(mark.strength, 0.0, 1.0) * strengths));
            cells.stamp(
                pointOf(mark.cell),
                {FirstPatternShape + static_cast<int>(mark.pattern), color.rgba(), strength},
                [&](QPainter& p) {
                    shapes::pattern(p, mark.pattern, color, 1.0 * strength / strengths);
                });
        }
}

void paintLabels(const CellPainter& cells, const Board& board, const Layers& layers,
                 const Theme& theme) {
    if (!cells.isVector() && cells.pixels() < smallestDetailedCell)
        return;
    for (const Overlay& overlay : layers.overlays)
        for (const Mark& mark : overlay.marks) {
            if (mark.label.isEmpty())
                continue;
            const QColor color = theme.color(mark.tone);
            const CellContents under = contentsAt(board, mark.cell);
            const bool badge = under.wall || under.piece || mark.pattern == Pattern::Wash;
            cells.stamp(pointOf(mark.cell), {LabelShape, color.rgba(), badge, mark.label},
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

    void operator()(const sprite::Goal& goal) const {
        cells.stamp(pointOf(goal.cell), {GoalShape, theme.goal.rgba()},
                    [&](QPainter& p) { shapes::goal(p, theme.goal); });
    }

    void operator()(const sprite::Box& box) const {
        const QPointF at = placeOf(box.cell);
        const bool placed = box.onGoal && at == pointOf(box.cell);
        const QColor color = placed ? theme.placedBox : theme.box;
        cells.stamp(at, {BoxShape, color.rgba(), placed},
                    [&](QPainter& p) { shapes::box(p, color, placed); });
        if (box.weight > 0 && (cells.isVector() || cells.pixels() >= smallestDetailedCell))
            cells.stamp(at, {WeightShape, 0, box.weight},
                        [&](QPainter& p) { shapes::weight(p, box.weight); });
    }

    void operator()(const sprite::Player& player) const {
        cells.stamp(placeOf(player.cell), {PlayerShape, theme.player.rgba()},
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

void paintPath(const CellPainter& cells, const std::vector<Cell>& path, const Theme& theme) {
    if (path.size() < 2)
        return;
    QPolygonF line;
    for (const Cell cell : path)
        line << (pointOf(cell) + QPointF(0.5, 0.5)) * shapes::side;
    cells.draw({}, [&](QPainter& p) { shapes::path(p, line, theme.color(Tone::Special)); });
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
    paintGround(cells, groundOf(board, scene), theme);
    paintMarks(cells, layers, theme, false);
    for (const Sprite& each : scene)
        std::visit(SpritePainter{cells, layers, theme}, each);
    paintMarks(cells, layers, theme, true);
    for (const Overlay& overlay : layers.overlays)
        paintPath(cells, overlay.path, theme);
    paintLabels(cells, board, layers, theme);
    painter.restore();
}

} // namespace sokosmith::ui
