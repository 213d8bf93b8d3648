#include "core/formats/common/limit_check.h"

#include "core/base/messages/files.h"
#include "core/formats/common/file_limits.h"
#include "core/formats/common/syntax.h"
#include "core/formats/strings/string_tools.h"

namespace sokosmith::io {

void LimitCheck::addLevel(const Syntax& syntax, std::string_view rows, std::size_t firstLine) {
    splitBoard(rows, lines_);
    const bool endless = lines_.size() > maxBoardLines;
    const ParsedBoard parsed =
        endless ? ParsedBoard::tooBig(0) : syntax.parse(lines_, Parse::MeasureOnly);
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
