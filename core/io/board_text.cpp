#include "core/io/board_text.h"

#include "core/io/read.h"
#include "core/io/string_tools.h"
#include "core/io/text/sokoban_rows.h"
#include "core/io/text/sokobond_writer.h"
#include "core/io/text/text_writer.h"

namespace sokosmith::io {

std::optional<Board> boardFromText(std::string_view text) {
    // Tried first, since a collection's reader would take a scrap's loose rows for notes.
    const std::vector<std::string_view> lines = splitLines(text, 4 * maxBoardSide);
    const std::string_view core = whiteSpace.trim(text);
    if (!core.empty() && core.find_first_not_of("#@+$*.-_ \r\n") == std::string_view::npos &&
        core.find("\n\n") == std::string_view::npos &&
        core.find("\n\r\n") == std::string_view::npos) {
        ParsedBoard scrap = parseSokobanRows(lines);
        return scrap.fault.empty() ? std::optional(std::move(scrap.board)) : std::nullopt;
    }
    ReadResult read = readBytes(text);
    if (read.collection.levels.empty() || read.collection.levels.front().unreadable)
        return std::nullopt;
    return std::move(read.collection.levels.front().board);
}

std::string boardToText(const Board& board) {
    const auto* molecules = std::get_if<sokobond::Board>(&board);
    if (!molecules)
        return joinLines(sokobanRows(std::get<sokoban::Board>(board)));
    for (const Format syntax : {Format::Plain, Format::Spaced})
        if (sokobondLosses(*molecules, syntax).empty())
            return joinLines(sokobondLines(*molecules, syntax));
    return boardLines(board);
}

} // namespace sokosmith::io
