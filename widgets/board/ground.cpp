#include "widgets/board/ground.h"

#include "widgets/common/skin.h"

namespace sokosmith::ui {
namespace {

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

} // namespace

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

GroundTile GroundTile::at(const Grid<Ground>& ground, Cell cell) {
    GroundTile tile{ground[cell]};
    for (int rows = -1; rows <= 1 && tile.ground == Ground::Wall; ++rows)
        for (int columns = -1; columns <= 1; ++columns)
            if (ground.valueOr(cell + Cell{rows, columns}, Ground::Outside) == Ground::Wall)
                tile.neighbours |= Skin::neighbour(rows, columns);
    return tile;
}

QImage GroundTile::image(const Skin& skin) const {
    if (ground == Ground::Wall)
        return skin.wall(neighbours);
    return ground == Ground::Floor ? skin.floor() : skin.background();
}

} // namespace sokosmith::ui
