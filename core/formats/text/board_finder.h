#pragma once

#include "core/formats/common/syntax.h"
#include "core/formats/text/line_kinds.h"

#include <optional>

namespace sokosmith::io {

/// What says that some lines are a board.
enum class Fence : std::uint8_t {
    None,       ///< Only their looks.
    Directives, ///< `::board` and `::end`
    RowKeys,    ///< `Draft:` above them, and `Row:` on each.
};

/// A board among a text's lines.
struct FoundBoard {
    const Syntax* syntax = nullptr;
    bool quoted = false;       ///< With the `>` of a mail.
    std::string_view before;   ///< The text that the search passed over.
    std::string_view rows;     ///< Without `::board` and `::end`.
    std::size_t firstLine = 0; ///< Of the rows.
    Fence fence = Fence::None;
};

/// Finds the next board and moves `at` past it. Calls that go on from there take linear time.
std::optional<FoundBoard> findBoard(LineCursor& at, Keys keys = Keys::Common);

/// Whether the text would be read as one board in this syntax and nothing else.
bool isBareBoard(std::string_view text, const Syntax& syntax);

/// Whether a board could start on this line.
bool couldStartBoard(std::string_view line);

} // namespace sokosmith::io
