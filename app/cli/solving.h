#pragma once

#include "app/cli/output.h"
#include "app/cli/search_options.h"
#include "core/batch/results.h"
#include "core/solve/solve.h"

/// What solve, compare and optimize share.
namespace sokosmith::cli {

/// A search on one readable level, given its options, stop token and observer.
using Search = std::function<SolveResult(const Level&, const SolveOptions&, const std::stop_token&,
                                         const ProgressCallback&)>;

struct Run {
    std::string name;
    SolveOptions options;
    Search search;
    /// What gives a result its meaning, besides the board and the limits.
    std::function<io::Json(const Level&)> settings;
    /// Whether an earlier result with the same settings still serves; see Batch::stands. By default
    /// any does, unless it met a limit that is higher now.
    std::function<bool(const Level&, const SolveResult&, bool lowerLimits)> stands;
};

/// A run of solve(); throws a Refusal where the options do not go together.
Run solverRun(std::string name, const SolveOptions& options);

struct Solving {
    std::vector<io::ResultRow> rows; ///< Those of an earlier run included.
    std::vector<LevelRef> levels;    ///< For each row.
    Exit status = Exit::Success;
};

/// Gives each selected level to each run. Unless it `compares`, or has --json, it prints each
/// result.
Solving runSearches(const std::vector<Run>& runs, const Inputs& inputs, const Arguments& arguments,
                    bool compares);

/// The whole of a command with one run: its results, a summary, and --output.
Exit solveAndReport(const Run& run, const Inputs& inputs, std::optional<LevelOutput> output,
                    const Arguments& arguments);

/// --notation, --output and --json, then the options of a batch.
Options reportOptions();

} // namespace sokosmith::cli
