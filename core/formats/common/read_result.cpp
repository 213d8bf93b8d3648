#include "core/formats/common/read_result.h"

#include "core/formats/common/file_limits.h"
#include "core/formats/common/syntax.h"
#include "core/game/rules.h"

namespace sokosmith::io {

void ReadResult::addLevel(const Syntax& syntax, std::string_view rows, std::size_t firstLine) {
    std::vector<std::string_view> lines;
    for (LineCursor at(rows); !at.done() && lines.size() <= maxBoardLines; at.advance())
        lines.push_back(at.line());
    const bool isEndless = lines.size() > maxBoardLines;
    ParsedBoard parsed = isEndless ? ParsedBoard::tooBig(0) : syntax.parse(lines);
    const auto place = [&](const Message& cause) {
        return messages::atLine(firstLine + parsed.faultLine, cause);
    };
    cells += parsed.cells;
    if (collection.levels.size() == maxFileLevels)
        error = place(messages::tooManyLevels(maxFileLevels));
    else if (isEndless)
        error = place(parsed.fault);
    else if (cells > maxFileCells)
        error = place(messages::tooManyCells(maxFileCells));

    collection.levels.push_back({.board = std::move(parsed.board)});
    if (!parsed.fault.empty() && !isEndless)
        markUnreadable(syntax, rows, place(parsed.fault));
    if (parsed.pastLimit || !parsed.tooManyPieces.empty())
        pastLimit[static_cast<int>(collection.levels.size())] =
            parsed.pastLimit ? place(parsed.fault) : parsed.tooManyPieces;
}

void ReadResult::markUnreadable(const Syntax& syntax, std::string_view rows, Message fault) {
    Level& level = collection.levels.back();
    level.board = rulesOf(syntax.traits.game).floor(0, 0);
    level.unreadable = {std::move(fault), std::string(syntax.traits.name), {}};
    for (LineCursor at(rows); !at.done(); at.advance())
        level.unreadable->lines.emplace_back(at.line());
}

void ReadResult::checkChosenLevels(const std::function<bool(int level)>& isChosen,
                                   std::size_t fileBytes) {
    std::erase_if(pastLimit,
                  [&](const auto& entry) { return !isChosen || !isChosen(entry.first); });
    const bool isLarge = fileBytes > smallFileBytes || cells > smallFileCells ||
                         std::ssize(collection.levels) > smallFileLevels;
    if (isLarge && !pastLimit.empty())
        *this = {.error = messages::inLevel(pastLimit.begin()->first, pastLimit.begin()->second),
                 .pastLimit = std::move(pastLimit)};
}

} // namespace sokosmith::io
