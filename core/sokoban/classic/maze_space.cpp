#include "core/sokoban/classic/maze_space.h"

#include <algorithm>

namespace sokosmith::sokoban {
namespace {

std::vector<Spot> spotsForBoxes(const Maze& maze, const PushBoard& bits, bool liveOnly) {
    std::vector<Spot> spots = maze.floor();
    if (liveOnly)
        std::erase_if(spots, [&](Spot spot) {
            return !bits.isLive(spot) && !std::ranges::binary_search(maze.boxes(), spot);
        });
    return spots;
}

} // namespace

MazeSpace::MazeSpace(const Board& level, Metric metric, bool liveOnly, search::Monitor& monitor)
    : maze_(level), metric_(metric), bits_(PushBoard::make(maze_, monitor)),
      packing_(maze_, spotsForBoxes(maze_, *bits_, liveOnly)) {}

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
    strays_ = 0;
    for (const Spot box : packing_.held().boxes)
        strays_ += !bits_->isGoal(box);
}

const Placement& MazeSpace::unpacked(search::State state) {
    packing_.unpack(state, unpacked_);
    return unpacked_;
}

int MazeSpace::placed(search::State state) {
    return static_cast<int>(
        std::ranges::count_if(unpacked(state).boxes, [&](Spot box) { return bits_->isGoal(box); }));
}

std::string MazeSpace::spell(std::span<const search::State> path, const Checkpoint& checkpoint) {
    return packing_.spell(path, checkpoint);
}

sokosmith::Board MazeSpace::board(search::State state) {
    const Placement& placement = unpacked(state);
    return maze_.boardWith(placement.boxes, placement.player);
}

} // namespace sokosmith::sokoban
