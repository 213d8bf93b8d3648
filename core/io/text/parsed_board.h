#pragma once

#include "core/io/format.h"
#include "core/io/lines.h"
#include "core/level/level.h"

namespace sokosmith::io {

enum class Parse : std::uint8_t {
    Whole,
    MeasureOnly, ///< Finds the same faults and sizes, but leaves the board empty.
};

/// A board, or why its lines are none.
struct ParsedBoard {
    Board board;
    std::string fault;
    std::size_t faultLine = 0; ///< Among the board's own lines, from 0.
    bool pastLimit = false;
    std::size_t cells = 0; ///< Or the marks that its counts expand to, if those are more.
    std::size_t atoms = 0;

    static ParsedBoard tooBig(std::size_t line);
};

/// Fills `lines`, but stops at one more than maxBoardLines.
void splitBoard(std::string_view rows, std::vector<std::string_view>& lines);

/// Reads lines that hold one board in `syntax` and nothing else.
ParsedBoard parseBoard(Format syntax, Lines lines, Parse parse);

/// The level of a board whose rows start on `firstLine`; an unreadable one keeps those rows.
Level levelWithBoard(Format syntax, std::string_view rows, std::size_t firstLine);

} // namespace sokosmith::io
