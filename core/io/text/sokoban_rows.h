#pragma once

#include "core/io/text/parsed_board.h"

namespace sokosmith::io {

/// Expands counts, groups and `|`, and cuts the board to the bounding box of its marks.
ParsedBoard parseSokobanRows(Lines lines, Parse parse = Parse::Whole);

/// The bounding box's rows in the marks that every program reads, with `-` for an empty one.
std::vector<std::string> sokobanRows(const sokoban::Board& board);

/// Those rows on one line, with counts.
std::string runLengthLine(const std::vector<std::string>& rows);

} // namespace sokosmith::io
