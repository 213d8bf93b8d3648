#include "core/design/musts/surprise.h"

#include "core/grid/flood_steps.h"

#include <algorithm>

namespace sokosmith::design {
namespace {

constexpr int farAway = maxBoardSide * maxBoardSide;

/// `least` for one step out of the way, and a little more for each further one.
int forDetour(int steps, int least, int most) {
    return std::min(most, least + 3 * (steps - 1));
}

} // namespace

Surprise::Surprise(const Board& board)
    : walls_(wallsOf(board)), player_(playerCell(board).value()), pieces_(pieceCells(board)),
      toPiece_(stepsFrom(pieces_)), toGoal_(stepsFrom(anchorCells(board, Must::Anchor::Goal))),
      detours_(walls_.rows(), walls_.columns(), farAway) {
    for (const Cell piece : pieces_) {
        const Grid<int> steps = stepsFrom({piece});
        for (const Cell cell : steps.cells())
            if (steps[cell] >= 0)
                detours_[cell] =
                    std::min(detours_[cell], steps[cell] + toGoal_[cell] - toGoal_[piece]);
    }
}

Grid<int> Surprise::stepsFrom(std::vector<Cell> sources) const {
    return floodSteps(walls_.rows(), walls_.columns(), std::move(sources),
                      [this](Cell cell) { return !walls_[cell]; });
}

int Surprise::of(const Must& must) const {
    const auto [first, second] = must.cells;
    switch (must.kind) {
    case Must::Kind::BoxMoves:
        return isPlaced(first) ? 100 : 0;
    case Must::Kind::BoxEndsOn:
        return ofEnding(first, second);
    case Must::Kind::BoxVisits:
        return toPiece_[first] == 0 || toGoal_[first] == 0 ? 0
               : detours_[first] == 0                      ? 8
                                                           : forDetour(detours_[first], 50, 80);
    case Must::Kind::PlayerVisits:
        // The player has to stand beside the pieces' ways in any case.
        return first == player_ || toPiece_[first] == 0
                   ? 0
                   : std::clamp(2 * detours_[first] - 3, 1, 35);
    case Must::Kind::GoalBefore:
        return ofOrder(first, second);
    case Must::Kind::Pushes:
    case Must::Kind::Moves:
        return 12;
    case Must::Kind::ModifierActs:
        return 60;
    case Must::Kind::AtomsBond:
        break;
    }
    return ofBond(first, second);
}

int Surprise::ofEnding(Cell box, Cell goal) const {
    if (isPlaced(box))
        return box == goal ? 4 : 90;
    const int detour = stepsFrom({box})[goal] - toGoal_[box];
    return pieces_.size() == 1 ? 0 : detour == 0 ? 10 : forDetour(detour, 40, 70);
}

int Surprise::ofOrder(Cell first, Cell second) const {
    if (isPlaced(second))
        return 65;
    if (isPlaced(first))
        return 2;
    // Everyone knows to fill the far goals first.
    return toPiece_[first] < toPiece_[second] ? 45 : toPiece_[first] == toPiece_[second] ? 25 : 9;
}

int Surprise::ofBond(Cell one, Cell other) const {
    const Grid<int> fromOne = stepsFrom({one});
    const Grid<int> fromOther = stepsFrom({other});
    if (fromOne[other] <= 1 || pieces_.size() == 2)
        return 0;
    int nearest = farAway;
    for (const Cell piece : pieces_)
        for (const Grid<int>* steps : {&fromOne, &fromOther})
            if ((*steps)[piece] > 0)
                nearest = std::min(nearest, (*steps)[piece]);
    const int detour = fromOne[other] - nearest;
    return detour == 0 ? 10 : forDetour(detour, 40, 80);
}

} // namespace sokosmith::design
