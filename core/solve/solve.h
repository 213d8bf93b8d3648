#pragma once

#include "core/game/level.h"
#include "core/game/replay.h"
#include "core/search/progress.h"
#include "core/search/shortening.h"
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

/// Wraps a replayed solution as a result, with no proof and no search statistics.
SolveResult resultOf(Replay solved);

/// Solves one level. Plain `auto` prefers a solution with no contested bond. A bad level or bad
/// options give Status::Invalid and a message. A tracer sees each step, and needs a textbook
/// search.
SolveResult solve(const Board& board, const SolveOptions& options = {},
                  const std::stop_token& stop = {}, const ProgressCallback& progress = {},
                  search::Tracer* tracer = nullptr);
/// The same for a level. It is also invalid if it is unreadable, or if the metric is cost and its
/// note of weights does not fit the board. For `auto` with `optimal`, its best stored solution is
/// the first upper bound.
SolveResult solve(const Level& level, const SolveOptions& options, const std::stop_token& stop = {},
                  const ProgressCallback& progress = {});

/// Shortens a solution, in any notation, within the limits of `options`. The result is a solution
/// that is no worse, unless a limit interrupts the replay of the given one. Any time that the
/// optimizer has no use for goes to the search for a proof.
SolveResult optimize(const Board& board, const Shortening& task, const SolveOptions& options = {},
                     const std::stop_token& stop = {}, const ProgressCallback& progress = {});

inline SolveResult optimize(const Board& board, std::string_view moves, Metric metric,
                            const SolveOptions& options = {}, const std::stop_token& stop = {},
                            const ProgressCallback& progress = {}) {
    return optimize(board, {std::string(moves), metric}, options, stop, progress);
}

} // namespace sokosmith
