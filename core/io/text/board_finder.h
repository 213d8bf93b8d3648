#pragma once

#include "core/io/format.h"
#include "core/io/lines.h"

#include <optional>

namespace sokosmith::io {

/// A board among a text's lines.
struct FoundBoard {
    Format syntax = Format::Sok;
    bool quoted = false;       ///< With the `>` of a mail.
    std::string_view before;   ///< The text that the search passed over.
    std::string_view rows;     ///< Without `::board` and `::end`.
    std::size_t firstLine = 0; ///< Of the rows.
};

/// Finds the next board and moves `at` past it. Calls that go on from there take linear time.
std::optional<FoundBoard> findBoard(LineCursor& at);

/// Whether the text would be read as one board in this syntax and nothing else.
bool isBareBoard(std::string_view text, Format syntax);

/// Whether a board could start on this line.
bool couldStartBoard(std::string_view line);

} // namespace sokosmith::io
