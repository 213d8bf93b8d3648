#include "core/io/limit_check.h"

#include "core/io/file_limits.h"
#include "core/io/string_tools.h"
#include "core/io/text/parsed_board.h"
#include "core/sokobond/rules.h"

namespace sokosmith::io {

void LimitCheck::addLevel(Format syntax, std::string_view rows, std::size_t firstLine) {
    splitBoard(rows, lines_);
    const bool endless = lines_.size() > maxBoardLines;
    const ParsedBoard parsed =
        endless ? ParsedBoard::tooBig(0) : parseBoard(syntax, lines_, Parse::MeasureOnly);
    const auto place = [&] { return atLine(firstLine + parsed.faultLine); };
    ++levels_;
    cells_ += parsed.cells + cellsPerAtom * parsed.atoms;
    if (static_cast<std::size_t>(levels_) > maxFileLevels)
        refusal_ = place() + "more than the limit of " + counted(maxFileLevels, "level");
    else if (endless)
        refusal_ = place() + parsed.fault;
    else if (cells_ > maxFileCells)
        refusal_ = place() + "the boards together have more than the limit of " +
                   counted(maxFileCells, "cell");
    else if (parsed.pastLimit && watchesLevel())
        levelIsPastLimit(place() + parsed.fault);
    else if (parsed.atoms > sokobond::maxAtoms && watchesLevel())
        levelIsPastLimit("there are " + counted(parsed.atoms, "atom") + "; the limit is " +
                         std::to_string(sokobond::maxAtoms));
    else
        refuseIfLarge();
}

bool LimitCheck::watchesLevel() const {
    return levels_ > 0 && options_.isChosen && !pastLimit_.contains(levels_) &&
           options_.isChosen(levels_);
}

void LimitCheck::levelIsPastLimit(std::string cause) {
    pastLimit_.emplace(levels_, std::move(cause));
    refuseIfLarge();
}

void LimitCheck::refuseIfLarge() {
    const bool small =
        fileBytes_ <= smallFileBytes && cells_ <= smallFileCells && levels_ <= smallFileLevels;
    if (pastLimit_.empty() || small)
        return;
    const auto& [level, cause] = *pastLimit_.begin();
    refusal_ = "level " + std::to_string(level) + ": " + cause;
    refusedForOneLevel_ = true;
}

} // namespace sokosmith::io
