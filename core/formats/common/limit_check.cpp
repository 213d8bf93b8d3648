#include "core/formats/common/limit_check.h"

#include "core/base/messages/files.h"
#include "core/formats/common/file_limits.h"
#include "core/formats/common/syntax.h"
#include "core/game/rules.h"

namespace sokosmith::io {

Level LimitCheck::readLevel(const Syntax& syntax, std::string_view rows, std::size_t firstLine) {
    lines_.clear();
    for (LineCursor at(rows); !at.done() && lines_.size() <= maxBoardLines; at.advance())
        lines_.push_back(at.line());
    const bool endless = lines_.size() > maxBoardLines;
    ParsedBoard parsed = endless ? ParsedBoard::tooBig(0) : syntax.parse(lines_);
    const auto place = [&](const Message& cause) {
        return messages::atLine(firstLine + parsed.faultLine, cause);
    };
    ++levels_;
    cells_ += parsed.cells + cellsPerAtom * parsed.atoms;
    if (static_cast<std::size_t>(levels_) > maxFileLevels)
        refusal_ = place(messages::tooManyLevels(maxFileLevels));
    else if (endless)
        refusal_ = place(parsed.fault);
    else if (cells_ > maxFileCells)
        refusal_ = place(messages::tooManyCells(maxFileCells));
    else if (parsed.pastLimit && watchesLevel())
        levelIsPastLimit(place(parsed.fault));
    else if (!parsed.tooManyPieces.empty() && watchesLevel())
        levelIsPastLimit(parsed.tooManyPieces);
    else
        refuseIfLarge();
    if (parsed.fault.empty())
        return {.board = std::move(parsed.board)};
    return {.board = rulesOf(syntax.traits.game).floor(0, 0),
            .unreadable = Unreadable{place(parsed.fault), std::string(syntax.traits.name),
                                     std::vector<std::string>(lines_.begin(), lines_.end())}};
}

bool LimitCheck::watchesLevel() const {
    return levels_ > 0 && isChosen_ && !pastLimit_.contains(levels_) && isChosen_(levels_);
}

void LimitCheck::levelIsPastLimit(Message cause) {
    pastLimit_.emplace(levels_, std::move(cause));
    refuseIfLarge();
}

void LimitCheck::refuseIfLarge() {
    const bool small =
        fileBytes_ <= smallFileBytes && cells_ <= smallFileCells && levels_ <= smallFileLevels;
    if (pastLimit_.empty() || small)
        return;
    const auto& [level, cause] = *pastLimit_.begin();
    refusal_ = messages::inLevel(level, cause);
    refusedForOneLevel_ = true;
}

} // namespace sokosmith::io
