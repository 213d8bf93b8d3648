#include "core/formats/strings/unicode.h"

#include <absl/strings/ascii.h>

#include <algorithm>
#include <array>
#include <utf8proc.h>

namespace sokosmith::io {
namespace {

/// Negative where the first byte starts no character.
utf8proc_int32_t takeOrFail(std::string_view& text) {
    utf8proc_int32_t point = -1;
    const utf8proc_ssize_t length = utf8proc_iterate(
        reinterpret_cast<const utf8proc_uint8_t*>(text.data()), std::ssize(text), &point);
    text.remove_prefix(std::max<utf8proc_ssize_t>(length, 1));
    return point;
}

} // namespace

bool isAscii(std::string_view bytes) {
    return std::ranges::all_of(bytes, [](char byte) { return absl::ascii_isascii(byte); });
}

bool isUtf8(std::string_view bytes) {
    while (!bytes.empty())
        if (absl::ascii_isascii(bytes.front()))
            bytes.remove_prefix(1);
        else if (takeOrFail(bytes) < 0)
            return false;
    return true;
}

char32_t takeCodePoint(std::string_view& text) {
    const utf8proc_int32_t point = takeOrFail(text);
    return point < 0 ? U'\uFFFD' : static_cast<char32_t>(point);
}

std::u32string codePointsOf(std::string_view text) {
    std::u32string points;
    while (!text.empty())
        points += takeCodePoint(text);
    return points;
}

std::string utf8Of(std::u32string_view codePoints) {
    std::string text;
    for (const char32_t each : codePoints) {
        const auto point = static_cast<utf8proc_int32_t>(each);
        std::array<utf8proc_uint8_t, 4> bytes{};
        const auto length =
            utf8proc_encode_char(utf8proc_codepoint_valid(point) ? point : 0xFFFD, bytes.data());
        text.append(bytes.begin(), bytes.begin() + length);
    }
    return text;
}

std::string validUtf8(std::string_view bytes) {
    return isUtf8(bytes) ? std::string(bytes) : utf8Of(codePointsOf(bytes));
}

std::vector<std::string_view> graphemesOf(std::string_view text) {
    std::vector<std::string_view> graphemes;
    utf8proc_int32_t state = 0;
    for (utf8proc_int32_t previous = 0; !text.empty();) {
        const char* start = text.data();
        const auto point = static_cast<utf8proc_int32_t>(takeCodePoint(text));
        if (graphemes.empty() || utf8proc_grapheme_break_stateful(previous, point, &state))
            graphemes.emplace_back(start, 0);
        graphemes.back() = {graphemes.back().data(), text.data()};
        previous = point;
    }
    return graphemes;
}

std::size_t displayWidth(std::string_view text) {
    std::size_t width = 0;
    while (!text.empty())
        width += utf8proc_charwidth(static_cast<utf8proc_int32_t>(takeCodePoint(text)));
    return width;
}

std::string lowerCase(std::string_view text) {
    std::u32string points = codePointsOf(text);
    for (char32_t& point : points)
        point = utf8proc_tolower(static_cast<utf8proc_int32_t>(point));
    return utf8Of(points);
}

std::string_view trimUnicode(std::string_view text) {
    std::string_view kept;
    while (!text.empty()) {
        const char* start = text.data();
        const auto point = static_cast<utf8proc_int32_t>(takeCodePoint(text));
        if (point != '\t' && utf8proc_category(point) != UTF8PROC_CATEGORY_ZS)
            kept = {kept.empty() ? start : kept.data(), text.data()};
    }
    return kept;
}

} // namespace sokosmith::io
