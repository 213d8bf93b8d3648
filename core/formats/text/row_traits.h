#pragma once

#include <cstdint>
#include <string_view>

namespace sokosmith::io {

/// How much a line looks like a row of a Sokoban board or a plain Sokobond grid.
enum class RowFit : std::uint8_t {
    None,
    Typo,   ///< Walls at both ends and a few kinds of stray mark: a row where rows surround it.
    Loose,  ///< Only a board's marks, but no wall: likewise.
    Walled, ///< Only a board's marks, with a wall: a row where it touches one.
    Sure,
};

struct RowTraits {
    RowFit fit = RowFit::None;
    bool hashes = false;
    bool crosses = false;
    bool letterWalls = false; ///< `W`
    bool typo = false;        ///< It has a mark of neither game, or marks of both.
    bool sokoban = false;     ///< It has `@` or `$`, which no plain Sokobond grid has.
    bool player = false;
    std::size_t pieces = 0;
    std::size_t atoms = 0;
    std::size_t rows = 1;
};

/// `row` is a line without its quote marks and the blanks round it.
RowTraits rowTraitsOf(std::string_view row);

} // namespace sokosmith::io
