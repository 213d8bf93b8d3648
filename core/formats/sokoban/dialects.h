#pragma once

#include "core/formats/common/format.h"

#include <array>
#include <span>

namespace sokosmith::io {

/// The marks in which another program writes Sokoban boards.
struct Dialect {
    std::string_view name;
    /// In the order of sokoban::squareMarks. Empty where the dialect has none.
    std::array<std::string_view, 7> marks;
    std::string_view separator; ///< Between the cells of a row.
    /// The lines above a board. `%n` is the level's number from 1, `%i` from 0, `%w` the board's
    /// width, `%h` its height, and `%b` the weights of its boxes.
    std::string_view heading;
    std::string_view ending;
    bool isOutsideWall = true; ///< Its boards are rectangles, with wall all round the play area.
    bool isCommon = false;     ///< Other programs use these marks too, with other meanings.
};

/// Of the rows that share a name, the first is written and each is read.
std::span<const Dialect> dialects();
/// What each digit means as an action of a dialect's environment: a LURD letter, a capital if it
/// may push, or `-` for no move. Empty where it has no such actions.
std::string_view actionsOfDialect(std::string_view name);

/// Writes boards in a dialect of the caller's own.
WriteResult write(const Collection& collection, const Dialect& dialect);

/// One for each name.
std::vector<const Format*> dialectFormats();

} // namespace sokosmith::io
