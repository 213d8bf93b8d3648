#pragma once

#include <string>
#include <string_view>

namespace sokosmith::io {

/// The text with each control code, line breaks included, spelled out: `escape` and then two
/// hexadecimal digits.
std::string printable(std::string_view text, std::string_view escape = "\\x");

/// The same, line by line.
std::string printableLines(std::string_view text);

/// For the text or a quoted attribute of HTML or XML. Line breaks within it stay.
std::string markupText(std::string_view text);

} // namespace sokosmith::io
