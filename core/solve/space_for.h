#pragma once

#include "core/game/board.h"
#include "core/search/space.h"

#include <memory>

namespace sokosmith {

/// Normalizes checked options for this board: names the default heuristic, resets a weight that the
/// algorithm ignores, and turns the cost metric into moves if no box has a weight.
SolveOptions settled(SolveOptions options, const Board& board);

/// The heuristic of settled options.
search::Measure measureFor(const SolveOptions& options, Game game, search::Space& space,
                           search::Monitor& monitor);

/// A valid level for the textbook searches, with the heuristic of settled options.
std::unique_ptr<search::Space> spaceFor(const Board& board, const SolveOptions& options,
                                        search::Monitor& monitor);

} // namespace sokosmith
