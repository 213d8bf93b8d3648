// core/formats/board_text.h without Qt, for the plain boards that the tests have.
#include "tests/windows/plain_boards.h"

#include "core/formats/board_text.h"
#include "core/formats/sokoban/rows.h"
#include "core/formats/sokobond/grid_writer.h"
#include "core/formats/strings/string_tools.h"

namespace sokosmith {

std::vector<sokoban::Board> test::plainBoardsIn(std::string_view text) {
    std::vector<sokoban::Board> boards;
    std::vector<std::string_view> rows;
    const auto endBoard = [&] {
        if (!rows.empty())
            boards.push_back(std::get<sokoban::Board>(io::sokSyntax().parse(rows).board));
        rows.clear();
    };
    for (io::LineCursor at(text); !at.done(); at.advance())
        if (const std::string_view line = at.line();
            line.find('#') < line.size() && line.find_first_not_of("#@+$*.-_ ") > line.size())
            rows.push_back(line);
        else
            endBoard();
    endBoard();
    return boards;
}

std::optional<Board> io::boardFromText(std::string_view text) {
    return test::plainBoardsIn(text).at(0);
}

std::string io::boardToText(const Board& board) {
    const auto* atoms = std::get_if<sokobond::Board>(&board);
    return joinLines(atoms != nullptr ? sokobondLines(*atoms, GridKind::Bond)
                                      : sokSyntax().lines(board));
}

} // namespace sokosmith
