#pragma once

#include "core/batch/json.h"
#include "core/solve/solve.h"

/// What a batch does to each of its levels, on the command line and in the window's jobs.
namespace sokosmith::io {

/// A search on one readable level, given its options, stop token and observer.
using Search = std::function<SolveResult(const Level&, const SolveOptions&, const std::stop_token&,
                                         const ProgressCallback&)>;

struct Run {
    std::string name;
    SolveOptions options;
    Search search;
    /// What gives a result its meaning, besides the board and the limits.
    std::function<Json(const Level&)> settings;
    /// Whether an earlier result with the same settings still serves. By default
    /// any does, unless it met a limit that is higher now.
    std::function<bool(const Level&, const SolveResult&, bool lowerLimits)> stands;
    std::string label;      ///< For tables, where `name` leaves out some of its options.
    bool isProgram = false; ///< It is another program, and takes one core.
};

/// The options must pass checkOptions().
Run solverRun(std::string name, const SolveOptions& options);
/// Shortens the task's moves or, where it has none, the level's best stored solution.
Run optimizerRun(const Shortening& task, bool hasMoves, const SolveOptions& limits);

/// Every option, to be read again.
Json optionsJson(const SolveOptions& options);
/// An option that is missing gets its default.
SolveOptions optionsOf(const ParsedJson& json);

} // namespace sokosmith::io
