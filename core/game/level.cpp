#include "core/game/level.h"

#include "core/game/problem.h"

#include <algorithm>
#include <cctype>

namespace sokosmith {
namespace {

bool isSameLetter(unsigned char a, unsigned char b) {
    return std::tolower(a) == std::tolower(b);
}

} // namespace

bool hasKey(std::string_view line, std::string_view key) {
    return line.size() > key.size() && line[key.size()] == ':' &&
           std::equal(key.begin(), key.end(), line.begin(), isSameLetter);
}

std::string Notes::value(std::string_view key) const {
    for (const std::string& line : lines)
        if (hasKey(line, key))
            return line.substr(
                std::min(line.find_first_not_of(" \t", key.size() + 1), line.size()));
    return {};
}

void Notes::setValue(std::string_view key, std::string_view value) {
    auto line = std::find_if(lines.begin(), lines.end(),
                             [key](const std::string& text) { return hasKey(text, key); });
    if (value.empty()) {
        if (line != lines.end())
            lines.erase(line);
        return;
    }
    if (line == lines.end())
        line = lines.emplace(line);
    *line = std::string(key).append(": ").append(value);
}

bool mentions(std::string_view text, std::string_view word) {
    return std::search(text.begin(), text.end(), word.begin(), word.end(), isSameLetter) !=
           text.end();
}

bool Solution::isSavedGame() const {
    return !mentions(title, "solution") &&
           (mentions(title, "save") || mentions(title, "snapshot") ||
            moves.find('*') != std::string::npos);
}

std::string authorOf(const Level& level, const Notes& collectionNotes) {
    const std::string own = level.notes.value("Author");
    return own.empty() ? collectionNotes.value("Author") : own;
}

Level credited(Level level, const Notes& collectionNotes) {
    if (level.notes.value("Author").empty())
        level.notes.setValue("Author", collectionNotes.value("Author"));
    return level;
}

std::optional<Message> whyUnplayable(const Level& level) {
    return level.unreadable ? level.unreadable->message : whyInvalid(level.board);
}

} // namespace sokosmith
