#include "core/formats/common/format.h"

#include "core/base/messages/imports.h"
#include "core/formats/common/file_limits.h"
#include "core/formats/common/syntax.h"
#include "core/game/must.h"
#include "core/game/transform.h"
#include "core/game/weights.h"

#include <algorithm>
#include <set>

namespace sokosmith::io {
namespace {

/// Why the format leaves the level out, as a noun; empty where it does not.
Message whyLeftOut(const Level& level, const Format::Traits& format, bool isFirst) {
    if (format.oneLevel && !isFirst)
        return messages::lostFurtherBoard();
    if (format.syntax && !format.syntax->isFor(level.board))
        return messages::lostBoard(traitsOf(level.board).title());
    return format.exportOnly && whyUnplayable(level) ? messages::lostInvalidBoard() : Message();
}

std::vector<Message> lostText(const Level& level, Format::Keeps keeps) {
    std::vector<Message> lost;
    if (keeps < Format::Keeps::Titles && !level.title.empty())
        lost.push_back(messages::lostTitle());
    if (keeps < Format::Keeps::Notes && !noteLines(level).empty())
        lost.push_back(messages::lostNotes());
    if (keeps < Format::Keeps::Solutions && !level.solutions.empty())
        lost.push_back(messages::lostSolutions());
    return lost;
}

Message lossSentence(std::string_view format, const Message& what,
                     const std::set<std::size_t>& levels) {
    if (levels.contains(0))
        return messages::lostFromFile(format, what);
    if (levels.size() == 1)
        return messages::lostFromLevel(format, what, *levels.begin());
    std::vector<Literal> numbers;
    numbers.reserve(levels.size());
    for (const std::size_t level : levels)
        numbers.emplace_back(std::to_string(level));
    return messages::lostFromLevels(format, what, firstOf(std::move(numbers)));
}

} // namespace

bool Format::holds(const Board& board) const {
    return !traits.syntax || (traits.syntax->isFor(board) && traits.syntax->losses(board).empty());
}

bool Format::holdsBoards(const Collection& collection) const {
    return std::ranges::all_of(collection.levels,
                               [this](const Level& level) { return holds(level.board); });
}

WriteResult write(const Collection& collection, const Format& format, const WriteOptions& options) {
    std::map<std::string, std::pair<Message, std::set<std::size_t>>> losses; // Sorted by English.
    const auto addLoss = [&](const Message& what, std::size_t level) {
        losses.insert({what.english(), {what, {}}}).first->second.second.insert(level);
    };
    Collection kept{collection.notes};
    std::vector<std::size_t> numbers{0}; // In `collection`, of the levels in `kept`.
    for (std::size_t number = 1; number <= collection.levels.size(); ++number) {
        const Level& level = collection.levels[number - 1];
        if (const Message what = whyLeftOut(level, format.traits, kept.levels.empty());
            !what.empty()) {
            addLoss(what, number);
            continue;
        }
        numbers.push_back(number);
        kept.levels.push_back(level);
        if (traitsOf(level.board).hasIdleMargin && !mustTexts(level.notes).empty())
            kept.levels.back().notes =
                withMustsShifted(level.notes, Cell() - drawnArea(level.board).topLeft);
        if (!format.traits.writesWeights)
            putWeightsInNote(kept.levels.back());
        for (const Message& what : lostText(kept.levels.back(), format.traits.keeps))
            addLoss(what, number);
    }
    WriteResult result = format.write(kept, options, [&](const Message& what, std::size_t level) {
        addLoss(what, numbers[level]);
    });
    result.levels = kept.levels.size();
    for (const auto& [english, loss] : losses)
        result.losses.push_back(lossSentence(format.traits.name, loss.first, loss.second));
    if (result.bytes.size() > maxFileBytes || result.levels > maxFileLevels ||
        countLines(result.bytes) > maxFileLines)
        result.losses.push_back(messages::savedPastLimits());
    return result;
}

const Unreadable* unreadableBoard(const Level& level) {
    return level.unreadable && rowsOf(level.board) == 0 ? &*level.unreadable : nullptr;
}

std::vector<std::string_view> noteLines(const Notes& notes) {
    std::vector<std::string_view> lines;
    for (std::string_view note : notes.lines)
        do
            lines.push_back(takeLine(note));
        while (!note.empty());
    return lines;
}

std::vector<std::string_view> noteLines(const Level& level) {
    std::vector<std::string_view> lines = noteLines(level.notes);
    if (level.unreadable && !unreadableBoard(level))
        lines.insert(lines.end(), level.unreadable->lines.begin(), level.unreadable->lines.end());
    return lines;
}

} // namespace sokosmith::io
