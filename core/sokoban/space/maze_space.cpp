#include "core/sokoban/space/maze_space.h"

#include <algorithm>

namespace sokosmith::sokoban {
namespace {

std::vector<CellIndex> cellsForBoxes(const Maze& maze, const PushBoard& bits, bool liveOnly) {
    std::vector<CellIndex> cells = maze.floor();
    if (liveOnly)
        std::erase_if(cells, [&](CellIndex cell) {
            return !bits.isLive(cell) && !std::ranges::binary_search(maze.boxes(), cell);
        });
    return cells;
}

} // namespace

MazeSpace::MazeSpace(const Board& level, Metric metric, bool liveOnly, search::Monitor& monitor)
    : maze_(level), metric_(metric), bits_(PushBoard::make(maze_, monitor)),
      packing_(maze_, cellsForBoxes(maze_, *bits_, liveOnly)) {}

void MazeSpace::hold(search::State state) {
    packing_.hold(state);
    placeHeld();
}

void MazeSpace::holdStart() {
    packing_.hold(maze_.boxes(), maze_.player());
    placeHeld();
}

void MazeSpace::placeHeld() {
    bits_->place(packing_.held().boxes);
    offGoal_ = 0;
    for (const CellIndex box : packing_.held().boxes)
        offGoal_ += !bits_->isGoal(box);
}

const Position& MazeSpace::unpacked(search::State state) {
    packing_.unpack(state, unpacked_);
    return unpacked_;
}

std::vector<search::Price> MazeSpace::itemize(Estimator& estimator, search::State state,
                                              std::span<const int> prices) {
    const Position& position = unpacked(state);
    std::vector<search::Price> items;
    for (const Estimator::Way& way : estimator.ways(position.boxes, position.player, prices))
        items.push_back(
            {maze_.cellOf(position.boxes[items.size()]), maze_.cellOf(way.goal), way.cost});
    return items;
}

int MazeSpace::placed(search::State state) {
    return static_cast<int>(std::ranges::count_if(
        unpacked(state).boxes, [&](CellIndex box) { return bits_->isGoal(box); }));
}

std::string MazeSpace::movesAlong(std::span<const search::State> path,
                                  const Checkpoint& checkpoint) {
    return packing_.movesAlong(path, checkpoint);
}

search::Snapshot MazeSpace::board(search::State state) {
    const Position& position = unpacked(state);
    return maze_.boardWith(position.boxes, position.player);
}

} // namespace sokosmith::sokoban
