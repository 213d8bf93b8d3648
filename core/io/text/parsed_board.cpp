#include "core/io/text/parsed_board.h"

#include "core/io/file_limits.h"
#include "core/io/text/sokoban_rows.h"
#include "core/io/text/sokobond_reader.h"

namespace sokosmith::io {

ParsedBoard ParsedBoard::tooBig(std::size_t line) {
    const std::string side = std::to_string(maxBoardSide);
    return {.fault = "the board is bigger than the limit of " + side + " by " + side + " cells",
            .faultLine = line,
            .pastLimit = true};
}

void splitBoard(std::string_view rows, std::vector<std::string_view>& lines) {
    lines.clear();
    for (LineCursor at(rows); !at.done() && lines.size() <= maxBoardLines; at.advance())
        lines.push_back(at.line());
}

ParsedBoard parseBoard(Format syntax, Lines lines, Parse parse) {
    return syntax == Format::Sok ? parseSokobanRows(lines, parse)
                                 : parseSokobond(syntax, lines, parse);
}

Level levelWithBoard(Format syntax, std::string_view rows, std::size_t firstLine) {
    constexpr std::size_t usualRows = 32;
    std::vector<std::string_view> lines;
    lines.reserve(usualRows);
    splitBoard(rows, lines);
    ParsedBoard parsed = parseBoard(syntax, lines, Parse::Whole);
    if (parsed.fault.empty())
        return {.board = std::move(parsed.board)};
    return {.board = syntax == Format::Sok ? Board() : Board(sokobond::Board{}),
            .unreadable = Unreadable{atLine(firstLine + parsed.faultLine) + parsed.fault,
                                     std::string(infoOf(syntax).name),
                                     std::vector<std::string>(lines.begin(), lines.end())}};
}

} // namespace sokosmith::io
