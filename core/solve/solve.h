#pragma once

#include "core/game/level.h"
#include "core/game/replay.h"
#include "core/search/progress.h"
#include "core/solve/result.h"

#include <functional>
#include <stop_token>

namespace sokosmith {

namespace search {
class Tracer;
} // namespace search

using Progress = search::ProgressWith<Board>;

/// Called on a search's thread, never twice at once: about ten times a second, and at the end.
using ProgressCallback = std::function<void(const Progress&)>;

/// Whether the bounds of a search with these options count pushes, moves or cost.
Metric boundMetric(const SolveOptions& options, Game game);

/// The result that a solution is, with no proof and no search behind it.
SolveResult resultOf(Replay solved);

/// Solves one level. Plain `auto` prefers a solution with no contested bond. A bad level or bad
/// options give Status::Invalid and a message. A tracer sees each step, and needs a textbook
/// search.
SolveResult solve(const Board& board, const SolveOptions& options = {},
                  const std::stop_token& stop = {}, const ProgressCallback& progress = {},
                  search::Tracer* tracer = nullptr);
/// The same, unless the level is unreadable or a cost would leave out its note of weights.
SolveResult solve(const Level& level, const SolveOptions& options, const std::stop_token& stop = {},
                  const ProgressCallback& progress = {});

/// Shortens a solution in `metric`, within the limits of `options`. Unless they end the replay of
/// `moves` itself, the result is a solution that is no longer.
SolveResult optimize(const Board& board, std::string_view moves, Metric metric,
                     const SolveOptions& options = {}, const std::stop_token& stop = {},
                     const ProgressCallback& progress = {});

} // namespace sokosmith
