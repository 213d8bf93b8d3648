#include "core/io/text/syntax.h"

#include "core/base/messages/files.h"
#include "core/game/rules.h"
#include "core/io/file_limits.h"
#include "core/io/sokoban/rows.h"
#include "core/io/sokobond/grid_formats.h"

#include <algorithm>

namespace sokosmith::io {

std::span<const Syntax* const> syntaxes() {
    static const std::array all{
        &sokSyntax(), &plainSyntax(), &spacedSyntax(), &countedSyntax(), &bondSyntax(),
    };
    return all;
}

const Syntax& fullestSyntax(Game game) {
    const std::span<const Syntax* const> all = syntaxes();
    return **std::find_if(all.rbegin(), all.rend(),
                          [game](const Syntax* syntax) { return syntax->traits.game == game; });
}

const Syntax* syntaxNamed(std::string_view name) {
    for (const Syntax* syntax : syntaxes())
        if (syntax->traits.name == name)
            return syntax;
    return nullptr;
}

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
