#include "core/formats/common/losses.h"

#include "core/base/messages/files.h"
#include "core/base/messages/imports.h"
#include "core/formats/common/format.h"
#include "core/formats/strings/lines.h"
#include "core/formats/strings/string_tools.h"

namespace sokosmith::io {
namespace {

Message firstNumbers(const std::vector<std::size_t>& levels) {
    constexpr std::size_t mostNamed = 8;
    std::string numbers;
    for (std::size_t i = 0; i < levels.size() && i < mostNamed; ++i)
        numbers += (i > 0 ? ", " : "") + std::to_string(levels[i]);
    const Message named = Message::literal(std::move(numbers));
    return levels.size() > mostNamed ? messages::andSoManyMore(named, levels.size() - mostNamed)
                                     : named;
}

} // namespace

void Losses::add(const Message& what, std::size_t level) {
    std::vector<std::size_t>& levels =
        losses_.try_emplace(what.english(), Loss{what}).first->second.levels;
    if (levels.empty() || levels.back() != level)
        levels.push_back(level);
}

void Losses::addBoard(const Level& level, std::size_t number) {
    add(messages::lostBoard(traitsOf(level.board).title()), number);
}

bool Losses::admitsValid(const Format& format, const Level& level, std::size_t number) {
    if (!format.holds(level.board))
        addBoard(level, number);
    else if (whyUnplayable(level))
        add(messages::lostInvalidBoard(), number);
    else
        return true;
    return false;
}

void Losses::addText(const Level& level, std::size_t number) {
    if (!level.title.empty())
        add(messages::lostTitle(), number);
    if (!noteLines(level).empty())
        add(messages::lostNotes(), number);
    if (!level.solutions.empty())
        add(messages::lostSolutions(), number);
}

std::vector<Message> Losses::sentences(const Format& format) const {
    const std::string_view name = format.traits.name;
    std::vector<Message> sentences;
    for (const auto& [english, loss] : losses_) {
        if (loss.levels.front() == 0)
            sentences.push_back(messages::lostFromFile(name, loss.what));
        else if (loss.levels.size() == 1)
            sentences.push_back(messages::lostFromLevel(name, loss.what, loss.levels.front()));
        else
            sentences.push_back(
                messages::lostFromLevels(name, loss.what, firstNumbers(loss.levels)));
    }
    return sentences;
}

const Unreadable* unreadableBoard(const Level& level) {
    return level.unreadable && rowsOf(level.board) == 0 ? &*level.unreadable : nullptr;
}

std::vector<std::string_view> noteLines(const Notes& notes) {
    std::vector<std::string_view> lines;
    for (const std::string& note : notes.lines) {
        if (!has(note, '\n') && !has(note, '\r'))
            lines.emplace_back(note);
        else
            for (const std::string_view line : splitLines(note))
                lines.push_back(line);
    }
    return lines;
}

std::vector<std::string_view> noteLines(const Level& level) {
    std::vector<std::string_view> lines = noteLines(level.notes);
    if (level.unreadable && !unreadableBoard(level))
        lines.insert(lines.end(), level.unreadable->lines.begin(), level.unreadable->lines.end());
    return lines;
}

} // namespace sokosmith::io
