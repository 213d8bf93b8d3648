#pragma once

#include "app/cli/output.h"
#include "app/cli/search_options.h"
#include "core/batch/results.h"
#include "core/batch/runs.h"

/// What solve, compare, mark and optimize share.
namespace sokosmith::cli {

using io::Run;

/// A run of solve(); throws a Refusal where the options do not go together.
Run checkedRun(std::string name, const SolveOptions& options);

struct Solving {
    std::vector<io::ResultRow> rows; ///< Those of an earlier run included.
    std::vector<LevelRef> levels;    ///< For each row.
    Exit status = Exit::Success;
};

/// What is said of each result as it comes, unless the command has --json.
enum class Telling : std::uint8_t { Everything, Faults, InvalidLevels };

/// Gives each selected level to each run.
Solving runSearches(const std::vector<Run>& runs, const Inputs& inputs, const Arguments& arguments,
                    Telling telling);

/// The whole of a command with one run: its results, a summary, and --output.
Exit solveAndReport(const Run& run, const Inputs& inputs, std::optional<LevelOutput> output,
                    const Arguments& arguments);

/// --notation, --output and --json, then the options of a batch.
Options reportOptions();

} // namespace sokosmith::cli
