#pragma once

#include "core/game/board.h"
#include "core/search/space.h"

#include <memory>

namespace sokosmith {

/// Checked options as a search on this board takes them: with a heuristic named, with no weight
/// that the algorithm ignores, and with the cost as moves where nothing has a weight.
SolveOptions settled(SolveOptions options, const Board& board);

/// A heuristic or a formula that has been checked.
search::Measure measureFor(std::string_view heuristic, Game game, search::Space& space);

/// A valid level for the general algorithms, with the heuristic of settled options.
std::unique_ptr<search::Space> spaceFor(const Board& board, const SolveOptions& options,
                                        search::Monitor& monitor);

} // namespace sokosmith
