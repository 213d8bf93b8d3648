#pragma once

#include "core/game/board.h"
#include "core/search/progress.h"
#include "core/solve/result.h"

#include <functional>
#include <stop_token>

namespace sokosmith {

using Progress = search::ProgressWith<Board>;

/// Called on a search's thread, never twice at once: about ten times a second, and at the end.
using ProgressCallback = std::function<void(const Progress&)>;

/// Whether the bounds of a search with these options count pushes or moves.
Metric boundMetric(const SolveOptions& options, Game game);

/// Solves one level. A bad level or bad options give Status::Invalid and a message.
SolveResult solve(const Board& board, const SolveOptions& options = {},
                  const std::stop_token& stop = {}, const ProgressCallback& progress = {});

/// Shortens a Sokoban solution in `metric`, within the limits of `options`. However it ends, the
/// result is a solution no longer than `moves`.
SolveResult optimize(const Board& board, std::string_view moves, Metric metric,
                     const SolveOptions& options = {}, const std::stop_token& stop = {},
                     const ProgressCallback& progress = {});

} // namespace sokosmith
