#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace sokosmith::io {

/// One row's marks, each as plainMark() gives it.
using Marks = std::vector<std::string>;

/// How a line may be cut into cells.
enum class Splitting : std::uint8_t {
    Commas,
    Semicolons,
    Tabs,
    Bars,
    Spaced,     ///< A blank after each character, so that a cell may be blank too.
    Words,      ///< Any blanks between them, or the colons of a chat's emoji.
    Pairs,      ///< Two columns to a cell: an emoji, or two other characters.
    Characters, ///< As a reader counts them.
};

/// In the order in which to try them.
inline constexpr std::array allSplittings{
    Splitting::Commas, Splitting::Semicolons, Splitting::Tabs,  Splitting::Bars,
    Splitting::Spaced, Splitting::Words,      Splitting::Pairs, Splitting::Characters};

/// No marks where the line cannot be cut that way.
Marks splitRow(std::string_view line, Splitting splitting);

} // namespace sokosmith::io
