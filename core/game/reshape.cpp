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

/// Equal on two cells that look the same.
Grid<int> looksOf(const Board& board) {
    const Grid<bool> walls = wallsOf(board);
    Grid<int> looks(walls.rows(), walls.columns());
    for (const Cell cell : walls.cells())
        looks[cell] = walls[cell];
    for (const Sprite& each : sceneOf(board)) {
        const auto kind = static_cast<int>(each.index());
        if (const auto* bond = std::get_if<sprite::Bond>(&each))
            looks[bond->from] += bond->order << (bond->from.row == bond->to.row ? 8 : 11);
        else if (const auto* atom = std::get_if<sprite::Atom>(&each))
            looks[atom->cell] += (1 + 2 * atom->element.electrons + atom->player) << 14;
        else if (const auto* corner = std::get_if<sprite::Corner>(&each))
            looks[corner->cell] += (1 + static_cast<int>(corner->modifier)) << 22;
        else
            std::visit(
                [&](const auto& drawn) {
                    if constexpr (requires { drawn.cell; })
                        looks[drawn.cell] += 2 << kind;
                },
                each);
    }
    return looks;
}

} // namespace

std::vector<Cell> changedCells(const Board& before, const Board& after) {
    const Grid<int> old = looksOf(before);
    const Grid<int> now = looksOf(after);
    const Cell growth{now.rows() - old.rows(), now.columns() - old.columns()};
    std::optional<std::vector<Cell>> fewest;
    for (const Cell shift : {Cell(), Cell{growth.row, 0}, Cell{0, growth.column}, growth,
                             drawnArea(after).topLeft - drawnArea(before).topLeft}) {
        std::vector<Cell> changed =
            now.cellsWhere([&](Cell cell) { return now[cell] != old.valueOr(cell - shift, 0); });
        if (!fewest || changed.size() < fewest->size())
            fewest = std::move(changed);
    }
    return fewest.value_or(std::vector<Cell>());
}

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
