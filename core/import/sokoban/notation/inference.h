#pragma once

#include "core/import/sokoban/legend/ranking.h"
#include "core/import/sokoban/notation/marked_board.h"

namespace sokosmith::io {

struct InferredLegend {
    MarkLegend legend;
    Board board; ///< The first level on which the legends differ.
};

/// What a file's marks may mean.
struct Inference {
    /// The likeliest first. Those that give no solvable level are left out, unless all are such.
    std::vector<InferredLegend> legends;
    bool isDecided = false; ///< There is one, or custom picks the first.
    bool isGuess = true;    ///< Else the marks are the usual ones, or all were given.
    bool isUnsolvable = false;
    /// Each legend needs a player on the only goal, as any maze with a start and an end would.
    bool mayBeMaze = false;
    std::size_t line = 0; ///< Where the board starts that it was drawn from.
};

/// One legend for all the boards, which keeps to `given`. No legends where none makes a level.
Inference inferLegend(std::span<const MarkedBoard> boards, const MarkLegend& given);

/// Whether the board is one of the levels that are written with the legend, valid or not.
bool usesLegend(const MarkedBoard& board, const MarkLegend& legend);

} // namespace sokosmith::io
