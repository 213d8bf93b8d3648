#pragma once

#include "core/game/board.h"
#include "core/game/elements.h"

#include <variant>
#include <vector>

namespace sokosmith {

/// The things that can be painted on a board's floor. A game is shown as a list of them, so
/// painting knows no game.
namespace sprite {

struct Goal {
    Cell cell;
};

struct Box {
    Cell cell;
    bool onGoal = false;
    int weight = 0;
};

struct Player {
    Cell cell;
    bool onGoal = false;
};

struct Atom {
    Cell cell;
    Element element;
    int freeElectrons = 0;
    bool player = false;
};

struct Bond {
    Cell from;
    Cell to;
    int order = 1;
    bool drawnIn = true; ///< Else it forms by itself when play starts.
};

/// On the bottom right corner of `cell`.
struct Corner {
    Cell cell;
    Modifier modifier = Modifier::Splitter;
};

} // namespace sprite

using Sprite = std::variant<sprite::Goal, sprite::Box, sprite::Player, sprite::Atom, sprite::Bond,
                            sprite::Corner>;

/// All but the walls, the lowest first.
std::vector<Sprite> sceneOf(const Board& board);

/// A piece's way in one step of play.
struct Slide {
    Cell from;
    Cell to;
};

} // namespace sokosmith
