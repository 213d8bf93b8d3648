#pragma once

#include "core/formats/sokobond/grid_reader.h"

namespace sokosmith::io {

/// The lines of a board, less what that kind of grid cannot show.
std::vector<std::string> sokobondLines(const sokobond::Board& board, GridKind kind);

/// What that kind has no marks for, of the things that the board has.
std::vector<Message> unshownParts(const sokobond::Board& board, GridKind kind);

} // namespace sokosmith::io
