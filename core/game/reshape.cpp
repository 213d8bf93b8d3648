#include "core/game/reshape.h"

#include "core/game/drawing.h"
#include "core/game/edit.h"
#include "core/game/rules.h"
#include "core/game/transform.h"

namespace sokosmith {
namespace {

/// The rows before `cut`, then `gap` empty ones, then those from `rest` on.
Board spliced(const Board& board, int cut, int gap, int rest) {
    const int columns = columnsOf(board);
    const int after = rowsOf(board) - rest;
    Board result = padded(cropped(board, {{}, cut, columns}), 0, 0, gap + after, 0);
    if (after > 0)
        pasteBlock(result, cropped(board, {{rest, 0}, after, columns}), {cut + gap, 0});
    // These lie on the cut itself, and so in neither part.
    for (const Sprite& each : sceneOf(board))
        if (const auto* corner = std::get_if<sprite::Corner>(&each);
            corner && corner->cell.row == cut - 1 && gap + after > 0)
            paintCell(result, corner->cell,
                      {.kind = Brush::Kind::Modifier, .modifier = corner->modifier});
    return result;
}

/// Turns a board so that the line is a row, or back.
Board byRows(const Board& board, Line line) {
    return transformed(board, line.isColumn ? Symmetry::Transpose : Symmetry::Identity);
}

} // namespace

Board withLineInserted(const Board& board, Line line) {
    Board result = spliced(byRows(board, line), line.number, 1, line.number);
    for (int column = 0; column < columnsOf(result); ++column)
        if (contentsAt(result, {line.number + 1, column}).wall)
            rulesOf(result).apply(result, {EditKind::AddWall, {line.number, column}});
    return byRows(result, line);
}

Board withoutLine(const Board& board, Line line) {
    return byRows(spliced(byRows(board, line), line.number, 0, line.number + 1), line);
}

Board tidied(Board board) {
    const Grid<bool> area = playArea(board);
    for (const Cell cell : area.cells())
        if (!touches(area, cell))
            rulesOf(board).apply(board, {EditKind::RemoveWall, cell});
    return board;
}

} // namespace sokosmith
