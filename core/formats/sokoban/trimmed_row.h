#pragma once

// Chats and forms trim the spaces at the start of a text, and with them a first row's indent.

#include "core/game/board.h"

#include <optional>

namespace sokosmith::io {

/// How far to indent the first row so that it closes the gap in the wall. Nothing where the row
/// has an indent, the level has no gap, or no indent closes it.
std::optional<int> lostIndent(const Board& board);

/// The board with its first row moved to the right, cut to its bounding box.
Board withFirstRowIndented(const Board& board, int indent);

} // namespace sokosmith::io
