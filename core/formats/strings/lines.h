#pragma once

#include <cstdint>
#include <cstring>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace sokosmith::io {

using Lines = std::span<const std::string_view>;

inline constexpr std::string_view byteOrderMark = "\xEF\xBB\xBF";

/// Removes the first line from `text` and returns it without its end: LF, CRLF, CR, or the CRCRLF
/// of a file that was converted twice.
inline std::string_view takeLine(std::string_view& text) {
    constexpr std::uint64_t eachByte = 0x0101010101010101;
    const char* at = text.data();
    const char* const end = at + text.size();
    // Eight bytes at a time, until one of them is low enough to end a line.
    for (std::uint64_t word = 0; end - at >= 8; at += 8) {
        std::memcpy(&word, at, sizeof word);
        if (((word - eachByte * ('\r' + 1)) & ~word & eachByte * 0x80) != 0)
            break;
    }
    while (at != end && *at != '\n' && *at != '\r')
        ++at;
    const std::string_view line(text.data(), at);
    if (at != end && *at++ == '\r' && at != end) {
        if (*at == '\n')
            ++at;
        else if (*at == '\r' && end - at > 1 && at[1] == '\n')
            at += 2;
    }
    text = {at, end};
    return line;
}

/// Stops once there are more than `most` lines, as does countLines().
std::vector<std::string_view> splitLines(std::string_view text, std::size_t most = ~std::size_t{0});
std::size_t countLines(std::string_view text, std::size_t most = ~std::size_t{0});

/// The number, from 1, of the line that holds `text[at]`.
std::size_t lineNumberAt(std::string_view text, std::size_t at);

/// Ends each line with '\n'.
std::string joinLines(const std::vector<std::string>& lines);

/// A line of a text, from which one can step on. A copy looks ahead, so that no reader needs a
/// table of millions of lines.
class LineCursor {
public:
    explicit LineCursor(std::string_view text, std::size_t firstNumber = 1)
        : after_(text), number_(firstNumber - 1) {
        advance();
    }

    /// Whether it is past the last line; line() is then empty.
    bool done() const { return start_ == after_.data(); }
    /// Without the byte-order marks that files keep when they are joined.
    std::string_view line() const { return line_; }
    std::size_t number() const { return number_; }

    void advance() {
        start_ = after_.data();
        line_ = takeLine(after_);
        while (line_.starts_with(byteOrderMark))
            line_.remove_prefix(byteOrderMark.size());
        ++number_;
    }
    LineCursor next() const {
        LineCursor copy = *this;
        copy.advance();
        return copy;
    }

    /// The text from this line up to, but without, the other's.
    std::string_view upTo(const LineCursor& other) const { return {start_, other.start_}; }
    /// The text from this line to the end.
    std::string_view rest() const { return {start_, after_.data() + after_.size()}; }

private:
    const char* start_ = nullptr;
    std::string_view line_;
    std::string_view after_;
    std::size_t number_;
};

} // namespace sokosmith::io
