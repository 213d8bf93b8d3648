#include "core/sokoban/optimizer/route.h"

#include <algorithm>

namespace sokosmith::sokoban::optimizer {

Route::Route(const Maze& maze, std::string moves)
    : maze_(&maze), moves_(std::move(moves)), movesAfter_{0} {
    CellIndex player = maze.player();
    for (int move = 0; move < std::ssize(moves_); ++move) {
        const Direction direction = directionOf(moves_[move]).value();
        player += maze.offset(direction);
        if (moves_[move] == letter(direction, true)) {
            pushes_.push_back({player, player + maze.offset(direction), move - movesAfter_.back()});
            movesAfter_.push_back(move + 1);
        }
    }
    moves_.resize(movesAfter_.back());
    counts_ = countsOf(moves_);
}

std::size_t Route::bytesFor(std::string_view moves) {
    const std::size_t pushes = std::ranges::count_if(moves, [](char mark) { return mark < 'a'; });
    return moves.size() + pushes * (sizeof(SinglePush) + sizeof(int));
}

Stretch Route::within(std::size_t first, std::size_t end) const {
    Stretch stretch = whole();
    while (stretch.first < stretch.end && movesAfter(stretch.first) < first)
        ++stretch.first;
    while (stretch.end > stretch.first && movesAfter(stretch.end) > end)
        --stretch.end;
    return stretch;
}

Position Route::after(int pushes) const {
    std::vector<std::uint8_t> occupied(maze_->size());
    for (const CellIndex box : maze_->boxes())
        occupied[box] = 1;
    for (const SinglePush push : this->pushes().first(pushes))
        std::swap(occupied[push.from], occupied[push.to]);
    Position position{maze_->floor(), pushes == 0 ? maze_->player() : pushes_[pushes - 1].from};
    std::erase_if(position.boxes, [&](CellIndex cell) { return occupied[cell] == 0; });
    return position;
}

Route Route::with(Stretch stretch, std::string_view moves) const {
    std::string spliced = moves_;
    const int start = movesAfter_[stretch.first];
    spliced.replace(start, movesAfter_[stretch.end] - start, moves);
    return {*maze_, std::move(spliced)};
}

} // namespace sokosmith::sokoban::optimizer
