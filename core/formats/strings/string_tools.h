#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

namespace sokosmith::io {

constexpr bool isDigit(char mark) {
    return mark >= '0' && mark <= '9';
}
constexpr bool isUpper(char mark) {
    return mark >= 'A' && mark <= 'Z';
}
constexpr bool isLower(char mark) {
    return mark >= 'a' && mark <= 'z';
}
constexpr bool isLetter(char mark) {
    return isUpper(mark) || isLower(mark);
}
constexpr char toLower(char mark) {
    return isUpper(mark) ? static_cast<char>(mark + 32) : mark;
}
constexpr char toUpper(char mark) {
    return isLower(mark) ? static_cast<char>(mark - 32) : mark;
}
constexpr bool isBlank(char mark) {
    return mark == ' ' || mark == '\t';
}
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

constexpr std::string_view trimRight(std::string_view text) {
    while (!text.empty() && isBlank(text.back()))
        text.remove_suffix(1);
    return text;
}

constexpr std::string_view trim(std::string_view text) {
    while (!text.empty() && isBlank(text.front()))
        text.remove_prefix(1);
    return trimRight(text);
}

/// Whether `text` starts with `prefix`, which is in lower case, in either case.
constexpr bool startsLike(std::string_view text, std::string_view prefix) {
    for (std::size_t i = 0; i < prefix.size(); ++i)
        if (i == text.size() || toLower(text[i]) != prefix[i])
            return false;
    return true;
}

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

/// The character that starts at `text[at]`, in quotes.
std::string quotedMark(std::string_view text, std::size_t at);

/// "1 level", "2 levels".
std::string counted(std::size_t count, std::string_view noun);

} // namespace sokosmith::io
