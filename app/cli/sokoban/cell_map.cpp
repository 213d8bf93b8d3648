#include "app/cli/sokoban/cell_map.h"

#include "app/cli/console.h"
#include "core/formats/strings/lines.h"
#include "core/formats/strings/string_tools.h"

namespace sokosmith::cli {

const sokoban::Board& sokobanBoard(const LevelRef& level) {
    if (const auto* board = std::get_if<sokoban::Board>(&level.level().board))
        return *board;
    throw Refusal(level.label() + " is a " + traitsOf(level.level().board).title.english() +
                  " level, and this command is for Sokoban");
}

void printCellMap(const LevelRef& level, const Arguments& arguments, std::string_view listed,
                  const std::function<char(Cell)>& markOf) {
    const sokoban::Board& board = sokobanBoard(level);
    std::vector<std::string> rows(board.rows());
    std::vector<Cell> cells;
    for (const Cell cell : board.cells()) {
        rows[cell.row] += board[cell].wall ? '#' : markOf(cell);
        if (io::has(listed, rows[cell.row].back()))
            cells.push_back(cell);
    }
    for (std::string& row : rows)
        row.resize(io::trimRight(row).size());
    if (!arguments.has("json"))
        return print(io::joinLines(rows));
    print(level.line({{"map", io::joinLines(rows)}, {"cells", cells}}));
}

} // namespace sokosmith::cli
