#include "core/design/generator/placings.h"

#include "core/design/duplicates.h"
#include "core/game/rules.h"
#include "core/grid/flood_steps.h"

#include <set>

namespace sokosmith::design {
namespace {

Board solidWall(const Recipe& recipe) {
    Board board = rulesOf(recipe.game).floor(recipe.rows, recipe.columns);
    for (int row = 0; row < recipe.rows; ++row)
        for (int column = 0; column < recipe.columns; ++column)
            paintCell(board, {row, column}, {Brush::Kind::Wall});
    return board;
}

bool isConnected(const Board& room) {
    const Grid<bool> walls = wallsOf(room);
    const std::vector<Cell> floor = floorOf(room);
    const Grid<bool> reached = flooded(floodSteps(walls.rows(), walls.columns(), {floor.front()},
                                                  [&](Cell cell) { return !walls[cell]; }));
    return std::ranges::all_of(floor, [&](Cell cell) { return reached[cell]; });
}

struct PlacingWalk {
    const Kit& kit;
    std::vector<Cell> floor;
    const std::function<bool(const Board&)>& visit;

    /// Equal brushes take rising cells, from `least` on.
    bool from(const Board& board, std::size_t next, std::size_t least) const {
        if (next == kit.size())
            return whyInvalid(board) || visit(board);
        const bool isRepeated = next + 1 < kit.size() && kit[next + 1] == kit[next];
        for (std::size_t at = least; at < floor.size(); ++at) {
            if (kit[next].kind == Brush::Kind::Atom && contentsAt(board, floor[at]).piece)
                continue;
            Board painted = board;
            paintCell(painted, floor[at], kit[next]);
            if (!from(painted, next + 1, isRepeated ? at + 1 : 0))
                return false;
        }
        return true;
    }
};

} // namespace

std::vector<Cell> floorOf(const Board& room) {
    const Grid<bool> walls = wallsOf(room);
    return walls.cellsWhere([&](Cell cell) { return !walls[cell]; });
}

Board dugRoom(const Recipe& recipe, Random& random) {
    const Area inner{{1, 1}, recipe.rows - 2, recipe.columns - 2};
    const int cells = inner.rows * inner.columns;
    const int least = std::min(cells, std::max(2 * recipe.pieces + 2, cells * 35 / 100));
    const int wanted = random.between(least, std::max(least, std::min(cells, cells * 6 / 10 + 6)));
    Board room = solidWall(recipe);
    Cell at{random.between(1, inner.rows), random.between(1, inner.columns)};
    Direction heading = random.pick(allDirections);
    for (int dug = 0; dug < wanted;) {
        // A cell at the side too, since no box can be turned in a corridor.
        for (const Cell cell : {at, step(at, random.pick(allDirections))})
            if (inner.contains(cell) && contentsAt(room, cell).wall) {
                paintCell(room, cell, {Brush::Kind::Floor});
                ++dug;
            }
        while (random.percent(35) || !inner.contains(step(at, heading)))
            heading = random.pick(allDirections);
        at = step(at, heading);
    }
    return room;
}

std::vector<Board> allRooms(const Recipe& recipe) {
    constexpr int maxCells = 16;
    const int columns = recipe.columns - 2;
    const int cells = (recipe.rows - 2) * columns;
    std::vector<Board> rooms;
    std::set<std::string> outlines;
    const Board wall = solidWall(recipe);
    for (int floor = 1; cells <= maxCells && floor < 1 << cells; ++floor) {
        Board room = wall;
        for (int cell = 0; cell < cells; ++cell)
            if ((floor >> cell & 1) != 0)
                paintCell(room, {1 + cell / columns, 1 + cell % columns}, {Brush::Kind::Floor});
        if (isConnected(room) && outlines.insert(outlineOf(floorOf(room))).second)
            rooms.push_back(std::move(room));
    }
    return rooms;
}

Board placedAtRandom(Board room, const Kit& kit, Random& random) {
    std::vector<Cell> free = floorOf(room);
    for (const Brush& brush : kit) {
        if (free.empty())
            free = floorOf(room);
        const Cell cell =
            random.pick(brush.kind == Brush::Kind::PlayerAtom ? pieceCells(room) : free);
        paintCell(room, cell, brush);
        std::erase(free, cell);
    }
    return room;
}

double countPlacings(const Board& room, const Kit& kit) {
    const auto cells = static_cast<double>(floorOf(room).size());
    double count = 1;
    for (std::size_t at = 0, equal = 0; at < kit.size(); ++at) {
        equal = at > 0 && kit[at] == kit[at - 1] ? equal + 1 : 0;
        count *= std::max(0.0, cells - static_cast<double>(equal)) / static_cast<double>(equal + 1);
    }
    return count;
}

bool forEachPlacing(const Board& room, const Kit& kit,
                    const std::function<bool(const Board&)>& visit) {
    return PlacingWalk{kit, floorOf(room), visit}.from(room, 0, 0);
}

} // namespace sokosmith::design
