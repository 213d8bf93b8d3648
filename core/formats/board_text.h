#pragma once

#include "core/game/board.h"

#include <optional>
#include <string>

namespace sokosmith::io {

/// The first board in a UTF-8 text of any of our formats, valid or not. A scrap of Sokoban marks
/// without walls round it is a board too. Use readBytes() for titles, further levels and messages.
std::optional<Board> boardFromText(std::string_view text);

/// A board as people paste it, each line ending in '\n'; boardFromText() reads it back. A Sokoban
/// board is cut to its bounding box, and its weights follow it as a note.
std::string boardToText(const Board& board);

} // namespace sokosmith::io
