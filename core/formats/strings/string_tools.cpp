#include "core/formats/strings/string_tools.h"

#include <algorithm>
#include <bitset>
#include <numeric>

namespace sokosmith::io {

std::size_t distinctBytesIn(std::string_view text) {
    std::bitset<256> bytes;
    for (const char byte : text)
        bytes.set(static_cast<unsigned char>(byte));
    return bytes.count();
}

std::string_view takeField(std::string_view& text, char separator) {
    const std::string_view field = text.substr(0, text.find(separator));
    text.remove_prefix(std::min(field.size() + 1, text.size()));
    return field;
}

std::string_view takeWord(std::string_view& text) {
    text = trim(text);
    const std::string_view word(text.begin(),
                                std::find_if(text.begin(), text.end(), absl::ascii_isblank));
    text = trim(text.substr(word.size()));
    return word;
}

std::optional<int> wholeNumber(std::string_view text) {
    if (text.empty() || !std::all_of(text.begin(), text.end(), absl::ascii_isdigit))
        return std::nullopt;
    return std::accumulate(text.begin(), text.end(), 0, withDigit);
}

std::vector<int> numbersOn(std::string_view line, std::size_t maxCount) {
    std::vector<int> numbers;
    for (line = trim(line); !line.empty();) {
        const std::optional<int> number = wholeNumber(takeWord(line));
        if (!number || numbers.size() == maxCount)
            return {};
        numbers.push_back(*number);
    }
    return numbers;
}

std::string withPaddedNumbers(std::string_view name) {
    constexpr std::size_t width = 20;
    std::string padded;
    while (!name.empty()) {
        const std::size_t digits =
            std::ranges::find_if_not(name, absl::ascii_isdigit) - name.begin();
        if (digits > 0)
            padded.append(width - std::min(digits, width), '0');
        padded += name.substr(0, std::max<std::size_t>(digits, 1));
        name.remove_prefix(std::max<std::size_t>(digits, 1));
    }
    return padded;
}

std::string quotedMark(std::string_view text, std::size_t at) {
    std::size_t end = at + 1;
    while (end < text.size() && (text[end] & 0xC0) == 0x80)
        ++end;
    return "'" + std::string(text.substr(at, end - at)) + "'";
}

std::string counted(std::size_t count, std::string_view noun) {
    return std::to_string(count) + " " + std::string(noun) + (count == 1 ? "" : "s");
}

} // namespace sokosmith::io
