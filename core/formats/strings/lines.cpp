#include "core/formats/strings/lines.h"

namespace sokosmith::io {

std::vector<std::string_view> splitLines(std::string_view text, std::size_t most) {
    std::vector<std::string_view> lines;
    while (!text.empty() && lines.size() <= most)
        lines.push_back(takeLine(text));
    return lines;
}

std::size_t countLines(std::string_view text, std::size_t most) {
    std::size_t count = 0;
    for (; !text.empty() && count <= most; ++count)
        takeLine(text);
    return count;
}

std::size_t lineNumberAt(std::string_view text, std::size_t at) {
    return countLines(text.substr(0, at + 1));
}

std::string joinLines(const std::vector<std::string>& lines) {
    std::string text;
    for (const std::string& line : lines)
        text.append(line).push_back('\n');
    return text;
}

} // namespace sokosmith::io
