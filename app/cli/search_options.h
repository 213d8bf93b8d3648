#pragma once

#include "app/cli/batch.h"
#include "core/game/moves.h"
#include "core/search/options.h"
#include "core/solve/registry.h"

namespace sokosmith::cli {

/// --time-limit, --memory-limit and --threads.
Options limitOptions();
Option heuristicOption();
Option heuristicProgramOption();
/// What shapes a search, but for --algorithm and --heuristic.
Options tuningOptions();

/// The defaults, with whichever of the above, --algorithm and --heuristic were given.
SolveOptions readSolveOptions(const Arguments& arguments);
Notation readNotation(const Arguments& arguments);

/// Names each option of the call that `who` makes no use of.
void warnOfIgnored(const Arguments& arguments, const std::string& who, const Uses& uses);
/// What the algorithm uses on any of the chosen levels.
Uses usesOn(const Inputs& inputs, const std::string& algorithm);

/// For a command on one level: warns of weights that it will ignore, and refuses a cost that would
/// leave out the level's note of them.
void checkWeights(const Inputs& inputs, const SolveOptions& options);

/// The options with a task's share of the cores and, unless a limit was given, of the memory.
SolveOptions sharedOut(SolveOptions options, const TaskContext& context);

/// The registry's algorithms, heuristics and plain features, for a help text.
std::string registryHelp();

} // namespace sokosmith::cli
