#pragma once

// UTF-8 by way of utf8proc.

#include <string>
#include <string_view>
#include <vector>

namespace sokosmith::io {

inline constexpr std::string_view replacementCharacter = "\xEF\xBF\xBD";

bool isAscii(std::string_view bytes);
bool isUtf8(std::string_view bytes);

/// Removes the first character from `text`, which is not empty. A byte that is not UTF-8 gives
/// U+FFFD.
char32_t takeCodePoint(std::string_view& text);
std::u32string codePointsOf(std::string_view text);
/// A surrogate, or a number beyond Unicode, gives U+FFFD.
std::string utf8Of(std::u32string_view codePoints);
/// With U+FFFD for each byte that is not UTF-8.
std::string validUtf8(std::string_view bytes);

/// What a reader sees as single characters, such as an emoji with its skin tone.
std::vector<std::string_view> graphemesOf(std::string_view text);
/// In columns of a terminal.
std::size_t displayWidth(std::string_view text);
std::string lowerCase(std::string_view text);
/// Without the white space of any script at its ends.
std::string_view trimUnicode(std::string_view text);

} // namespace sokosmith::io
