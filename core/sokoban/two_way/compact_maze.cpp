#include "core/sokoban/two_way/compact_maze.h"

#include "core/grid/symmetry.h"
#include "core/sokoban/model/distances.h"

namespace sokosmith::sokoban {
namespace {

/// Where each of `cells`, which are all the floor, goes. Empty where that changes the level.
std::vector<CellIndex> imagesUnder(Symmetry symmetry, const Maze& maze,
                                   const std::vector<CellIndex>& cells) {
    // The floor begins one row and one column into the maze, and ends two rows before its end.
    const Cell origin = maze.cellOf(maze.stride() + 1);
    const int rows = maze.size() / maze.stride() - 2;
    const auto holds = [](const std::vector<CellIndex>& sorted, CellIndex cell) {
        return std::ranges::binary_search(sorted, cell);
    };
    std::vector<CellIndex> images;
    for (const CellIndex at : cells) {
        const Cell cell = maze.cellOf(at);
        const Cell turned = transformed({cell.row - origin.row, cell.column - origin.column},
                                        symmetry, rows, maze.stride() - 1);
        const CellIndex image =
            maze.indexOf({turned.row + origin.row, turned.column + origin.column});
        if (image < 0 || holds(maze.goals(), at) != holds(maze.goals(), image) ||
            holds(maze.boxes(), at) != holds(maze.boxes(), image))
            return {};
        images.push_back(image);
    }
    return images;
}

} // namespace

CompactMaze::CompactMaze(const Maze& maze) : cells(maze.floor()) {
    const Obstacles obstacles(maze);
    const Distances toGoals(maze, obstacles, maze.goals(), Flow::Push);
    const Distances toStarts(maze, obstacles, maze.boxes(), Flow::Pull);
    boxCells = static_cast<int>(std::stable_partition(cells.begin(), cells.end(),
                                                      [&](CellIndex cell) {
                                                          return toGoals.reaches(cell) &&
                                                                 toStarts.reaches(cell);
                                                      }) -
                                cells.begin());

    std::vector<int> numbers(maze.size(), wall);
    for (int number = 0; number < std::ssize(cells); ++number)
        numbers[cells[number]] = number;
    const auto numbered = [&](std::vector<CellIndex> some) {
        for (CellIndex& cell : some)
            cell = numbers[cell];
        return some;
    };
    for (const CellIndex cell : cells) {
        std::array<int, 4>& beside = next.emplace_back();
        for (const Direction direction : allDirections)
            beside[index(direction)] = numbers[cell + maze.offset(direction)];
    }
    boxes = numbered(maze.boxes());
    goals = numbered(maze.goals());
    player = numbers[maze.player()];
    for (const Symmetry symmetry : allSymmetries)
        if (std::vector<CellIndex> image = imagesUnder(symmetry, maze, cells); !image.empty())
            images.push_back(numbered(std::move(image)));
}

} // namespace sokosmith::sokoban
