#include "core/formats/strings/pasted_lines.h"

#include <algorithm>

namespace sokosmith::io {
namespace {

constexpr std::string_view backticks = "```";
constexpr std::size_t maxTagBytes = 64;

/// `tag` runs from one bracket to the other, as `[code=text]` and `</pre>` do.
bool isCodeTag(std::string_view tag) {
    constexpr std::array<std::string_view, 8> names{"code", "pre",     "tt",    "font",
                                                    "soko", "sokoban", "quote", "spoiler"};
    tag.remove_prefix(tag[1] == '/' ? 2 : 1);
    return std::any_of(names.begin(), names.end(), [&](std::string_view name) {
        return tag.size() > name.size() && startsLike(tag, name) && has("]>= ", tag[name.size()]);
    });
}

/// The length of the tag that starts the line; 0 where none does.
std::size_t leadingTag(std::string_view line) {
    if (line.starts_with(backticks)) { // A word that ends their line names a language.
        const auto end =
            std::find_if_not(line.begin() + backticks.size(), line.end(), absl::ascii_islower);
        return end == line.end() || has("\r\n", *end) ? end - line.begin() : backticks.size();
    }
    if (!line.starts_with('[') && !line.starts_with('<'))
        return 0;
    const std::size_t size = line.substr(0, maxTagBytes).find(line[0] == '[' ? ']' : '>') + 1;
    return size > 0 && isCodeTag(line.substr(0, size)) ? size : 0;
}

std::size_t trailingTag(std::string_view line) {
    if (line.ends_with(backticks))
        return backticks.size();
    if (!line.ends_with(']') && !line.ends_with('>'))
        return 0;
    line.remove_prefix(line.size() - std::min(line.size(), maxTagBytes));
    const std::size_t start = line.rfind(line.back() == ']' ? '[' : '<');
    return start != std::string_view::npos && isCodeTag(line.substr(start)) ? line.size() - start
                                                                            : 0;
}

} // namespace

std::string_view withoutCodeTags(std::string_view line) {
    static constexpr MarkSet endsTag("[]<>`");
    if (line.empty() || !(endsTag(line.front()) || endsTag(line.back())))
        return line;
    while (const std::size_t size = leadingTag(line))
        line.remove_prefix(size);
    while (const std::size_t size = trailingTag(line))
        line.remove_suffix(size);
    return line;
}

std::string_view bareRow(std::string_view line, std::string& buffer) {
    constexpr std::size_t tabWidth = 8;
    constexpr std::size_t lastTabStop = 1024;
    line = trimRight(withoutCodeTags(trimRight(unquoted(line))));
    if (!has(line, '\t') && !has(line, noBreakSpace.back()))
        return line;
    buffer.assign(std::min(line.size() * tabWidth, line.size() + lastTabStop), ' ');
    char* const row = buffer.data();
    std::size_t size = 0;
    for (std::size_t at = 0; at < line.size(); ++at) {
        if (line[at] == '\t') {
            size += size < lastTabStop ? tabWidth - size % tabWidth : 1;
        } else if (line.substr(at).starts_with(noBreakSpace)) {
            ++size;
            ++at;
        } else {
            row[size++] = line[at];
        }
    }
    return trimRight({row, size});
}

} // namespace sokosmith::io
