#include "core/formats/common/syntax.h"

#include "core/base/messages/files.h"
#include "core/formats/common/file_limits.h"
#include "core/game/rules.h"

namespace sokosmith::io {

void splitBoard(std::string_view rows, std::vector<std::string_view>& lines) {
    lines.clear();
    for (LineCursor at(rows); !at.done() && lines.size() <= maxBoardLines; at.advance())
        lines.push_back(at.line());
}

Level levelWithBoard(const Syntax& syntax, std::string_view rows, std::size_t firstLine) {
    constexpr std::size_t usualRows = 32;
    std::vector<std::string_view> lines;
    lines.reserve(usualRows);
    splitBoard(rows, lines);
    ParsedBoard parsed = syntax.parse(lines, Parse::Whole);
    if (parsed.fault.empty())
        return {.board = std::move(parsed.board)};
    return {.board = rulesOf(syntax.traits.game).floor(0, 0),
            .unreadable = Unreadable{messages::atLine(firstLine + parsed.faultLine, parsed.fault),
                                     std::string(syntax.traits.name),
                                     std::vector<std::string>(lines.begin(), lines.end())}};
}

} // namespace sokosmith::io
