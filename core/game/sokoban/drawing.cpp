#include "core/game/sokoban/drawing.h"

#include "core/base/messages/levels.h"

#include <algorithm>

namespace sokosmith::sokoban {
namespace {

void removePlayers(Board& board) {
    for (const Cell cell : board.cells())
        board[cell].player = false;
}

} // namespace

CellContents contents(const Board& board, Cell cell) {
    const Square square = board.valueOr(cell, {});
    return {.wall = square.wall,
            .piece = square.box || square.goal || square.player,
            .player = square.player};
}

std::vector<Sprite> scene(const Board& board) {
    const std::vector<Cell> cells = board.cells();
    std::vector<Sprite> sprites;
    for (const Cell cell : cells)
        if (board[cell].goal)
            sprites.emplace_back(sprite::Goal{cell});
    for (const Cell cell : cells) {
        if (board[cell].box)
            sprites.emplace_back(
                sprite::Box{cell, board[cell].goal, static_cast<int>(board[cell].weight)});
        else if (board[cell].player)
            sprites.emplace_back(sprite::Player{cell, board[cell].goal});
    }
    return sprites;
}

std::vector<Swatch> palette() {
    return {{"box", messages::box(), {}, '3', {Brush::Kind::Box}},
            {"goal", messages::goal(), {}, '4', {Brush::Kind::Goal}},
            {"player", messages::player(), {}, '5', {Brush::Kind::Player}}};
}

void paint(Board& board, Cell cell, const Brush& brush) {
    Square& square = board[cell];
    switch (brush.kind) {
    case Brush::Kind::Wall:
    case Brush::Kind::Floor:
        square = {.wall = brush.kind == Brush::Kind::Wall};
        break;
    case Brush::Kind::Eraser:
        square = {.goal = square.goal && (square.box || square.player)};
        break;
    case Brush::Kind::Player:
        removePlayers(board);
        square = {.goal = square.goal, .player = true};
        break;
    case Brush::Kind::Box:
        square = {.goal = square.goal, .box = true, .weight = square.weight};
        break;
    case Brush::Kind::Goal:
        square.wall = false;
        square.goal = true;
        break;
    default:
        break;
    }
}

bool movePiece(Board& board, Cell from, Cell to) {
    const Square source = board[from];
    const Square target = board[to];
    const bool standing = source.box || source.player;
    if (target.wall || (standing ? target.box || target.player : target.goal))
        return false;
    paint(board, from, {Brush::Kind::Eraser});
    board[to] = standing ? source : target;
    board[to].goal = !standing || target.goal;
    return true;
}

void paste(Board& board, const Board& block, Cell topLeft) {
    const std::vector<Cell> cells = block.cells();
    if (std::any_of(cells.begin(), cells.end(), [&](Cell cell) { return block[cell].player; }))
        removePlayers(board);
    for (const Cell cell : cells)
        board[topLeft + cell] = block[cell];
}

} // namespace sokosmith::sokoban
