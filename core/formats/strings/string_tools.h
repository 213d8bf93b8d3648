#pragma once

// Debian 12's Abseil has a string_view of its own, so its functions on views would need a
// conversion at every call.

#include <absl/strings/ascii.h>

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace sokosmith::io {

constexpr bool has(std::string_view text, char mark) {
    return text.find(mark) != std::string_view::npos;
}

/// A set of bytes, for loops in which has() would be too slow.
class MarkSet {
public:
    constexpr explicit MarkSet(std::string_view marks) {
        for (const char mark : marks)
            members_[static_cast<unsigned char>(mark)] = true;
    }
    constexpr bool operator()(char mark) const {
        return members_[static_cast<unsigned char>(mark)];
    }

    /// The text without the members at its two ends.
    constexpr std::string_view trim(std::string_view text) const {
        while (!text.empty() && (*this)(text.front()))
            text.remove_prefix(1);
        while (!text.empty() && (*this)(text.back()))
            text.remove_suffix(1);
        return text;
    }

private:
    std::array<bool, 256> members_{};
};

inline constexpr MarkSet whiteSpace(" \t\r\n");

inline std::string_view trimRight(std::string_view text) {
    while (!text.empty() && absl::ascii_isblank(text.back()))
        text.remove_suffix(1);
    return text;
}

inline std::string_view trim(std::string_view text) {
    while (!text.empty() && absl::ascii_isblank(text.front()))
        text.remove_prefix(1);
    return trimRight(text);
}

/// Whether `text` starts with `prefix`, ignoring case. `prefix` must be in lower case.
inline bool startsLike(std::string_view text, std::string_view prefix) {
    for (std::size_t i = 0; i < prefix.size(); ++i)
        if (i == text.size() || absl::ascii_tolower(text[i]) != prefix[i])
            return false;
    return true;
}

std::size_t distinctBytesIn(std::string_view text);

/// Removes `text` up to its first separator, or all of it, and returns that without the separator.
std::string_view takeField(std::string_view& text, char separator);

/// Removes the first word from `text` and returns it; empty where there is none.
std::string_view takeWord(std::string_view& text);

/// Appends a digit. A huge number stays at a billion, which is past every limit.
constexpr int withDigit(int number, char digit) {
    return number >= 100'000'000 ? 1'000'000'000 : number * 10 + (digit - '0');
}

/// Digits only.
std::optional<int> wholeNumber(std::string_view text);

/// Empty unless the line holds whole numbers, no more than `maxCount`, and nothing else.
std::vector<int> numbersOn(std::string_view line, std::size_t maxCount);

/// With every number padded to one width, so that "2" sorts before "10".
std::string withPaddedNumbers(std::string_view name);

/// The character that starts at `text[at]`, in quotes.
std::string quotedMark(std::string_view text, std::size_t at);

/// "1 level", "2 levels".
std::string counted(std::size_t count, std::string_view noun);

} // namespace sokosmith::io
