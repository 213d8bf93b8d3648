#pragma once

#include "core/formats/strings/string_tools.h"

// What mail, chats and forums add to the lines of a board.

namespace sokosmith::io {

/// A line or a text without the tags at its ends that a forum or a chat puts round a board:
/// `[code]`, `<pre>`, three backticks and the like.
std::string_view withoutCodeTags(std::string_view line);

/// The line without the `>` marks of a quoted mail.
inline std::string_view unquoted(std::string_view line) {
    std::size_t start = 0;
    for (std::size_t at = 0; at < line.size() && (line[at] == '>' || absl::ascii_isblank(line[at]));
         ++at)
        if (line[at] == '>')
            start = at + 1;
    return line.substr(start);
}

inline constexpr std::string_view noBreakSpace = "\xC2\xA0";

/// A board's row unquoted, without code tags, and with tabs and no-break spaces as spaces. It may
/// point into `buffer`.
std::string_view bareRow(std::string_view line, std::string& buffer);

} // namespace sokosmith::io
