#include "core/io/losses.h"

#include "core/io/lines.h"
#include "core/io/string_tools.h"

namespace sokosmith::io {

void Losses::add(std::string_view what, std::size_t level) {
    std::vector<std::size_t>& levels = levels_[what];
    if (levels.empty() || levels.back() != level)
        levels.push_back(level);
}

void Losses::addText(const Level& level, std::size_t number) {
    if (!level.title.empty())
        add("title", number);
    if (!noteLines(level).empty())
        add("notes", number);
    if (!level.solutions.empty())
        add("solutions", number);
}

std::vector<std::string> Losses::sentences(Format format) const {
    constexpr std::size_t mostNamed = 8;
    std::vector<std::string> sentences;
    for (const auto& [what, levels] : levels_) {
        std::string text = "The " + std::string(infoOf(format).name) + " format cannot hold the " +
                           std::string(what);
        if (levels.front() > 0) {
            text += levels.size() == 1 ? " of level " : " of levels ";
            for (std::size_t i = 0; i < levels.size() && i < mostNamed; ++i)
                text += (i > 0 ? ", " : "") + std::to_string(levels[i]);
            if (levels.size() > mostNamed)
                text += " and " + std::to_string(levels.size() - mostNamed) + " more";
        }
        sentences.push_back(text + ".");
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
