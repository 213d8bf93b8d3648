#include "core/formats/moves_text.h"

#include "core/formats/strings/lines.h"
#include "core/formats/strings/string_tools.h"
#include "core/game/moves.h"

#include <algorithm>

namespace sokosmith::io {
namespace {

/// By its marks alone, since a group of moves may go on in the next line.
bool isLurdLine(std::string_view line) {
    return line.find_first_not_of("udlrUDLR0123456789()[]{}*, \t") == std::string_view::npos &&
           line.find_first_of("udlrUDLR") != std::string_view::npos;
}

bool isLineOfMoves(std::string_view line) {
    return isLurdLine(line) || !readMoves(line).directions.empty();
}

} // namespace

std::vector<std::string> movesInText(std::string_view text) {
    std::vector<std::string> runs(1);
    for (LineCursor at(text); !at.done(); at.advance()) {
        std::string_view line = at.line();
        line.remove_prefix(std::min(line.find_first_not_of("> \t"), line.size()));
        if (!isLineOfMoves(line)) {
            if (!runs.back().empty())
                runs.emplace_back();
            // As in "Solution: rrUL".
            line = has(line, ':') ? line.substr(line.rfind(':') + 1) : "";
        }
        if (isLineOfMoves(line))
            runs.back().append(runs.back().empty() ? "" : "\n").append(trim(line));
    }
    std::erase(runs, "");
    return runs;
}

} // namespace sokosmith::io
