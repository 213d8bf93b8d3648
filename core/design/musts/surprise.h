#pragma once

#include "core/game/must.h"

namespace sokosmith::design {

/// How little a player would expect a must, from 0 to 100. It is a rule of thumb, fitted to no
/// data: that player takes each piece straight to the nearest place for it, and leaves alone what
/// looks finished.
class Surprise {
public:
    explicit Surprise(const Board& board);

    /// The must has to fit the board.
    int of(const Must& must) const;

private:
    Grid<int> stepsFrom(std::vector<Cell> sources) const;
    int ofEnding(Cell box, Cell goal) const;
    int ofOrder(Cell first, Cell second) const;
    int ofBond(Cell one, Cell other) const;
    bool isPlaced(Cell cell) const { return toPiece_[cell] == 0 && toGoal_[cell] == 0; }

    Grid<bool> walls_;
    Cell player_;
    std::vector<Cell> pieces_;
    Grid<int> toPiece_;
    Grid<int> toGoal_; ///< -1 everywhere, in a game without goals.
    /// How many steps longer the shortest way of any piece to a goal gets by passing each cell.
    Grid<int> detours_;
};

} // namespace sokosmith::design
