#include "core/formats/strings/printable.h"

#include "core/formats/strings/lines.h"

#include <absl/strings/str_replace.h>

namespace sokosmith::io {

std::string printable(std::string_view text, std::string_view escape) {
    constexpr std::string_view digits = "0123456789abcdef";
    std::string safe;
    safe.reserve(text.size());
    for (std::size_t at = 0; at < text.size(); ++at) {
        const bool upper =
            text[at] == '\xC2' && at + 1 < text.size() && (text[at + 1] & 0xE0) == 0x80;
        at += upper;
        const auto code = static_cast<unsigned char>(text[at]);
        if (upper || code < 0x20 || code == 0x7F)
            safe.append(escape).append({digits[code >> 4], digits[code & 15]});
        else
            safe += text[at];
    }
    return safe;
}

std::string printableLines(std::string_view text) {
    std::string safe;
    while (!text.empty())
        safe.append(printable(takeLine(text))).push_back('\n');
    return safe;
}

std::string markupText(std::string_view text) {
    std::string shown = printableLines(text);
    shown.resize(shown.size() - !shown.empty());
    return absl::StrReplaceAll(shown, {{"&", "&amp;"},
                                       {"<", "&lt;"},
                                       {">", "&gt;"},
                                       {"\"", "&quot;"},
                                       {"\uFFFE", "\uFFFD"},
                                       {"\uFFFF", "\uFFFD"}});
}

} // namespace sokosmith::io
