#pragma once

#include "core/solve/registry.h"

/// A search and its options as one line of text, such as `astar:manhattan weight=2 pruning=taboo`.
namespace sokosmith::io {

/// An option that shapes a search. The command line has it as `--NAME`.
struct RunOption {
    std::string_view name;
    bool Uses::*use; ///< Null where every algorithm takes it.
    /// Returns what the option takes, where the text is not that.
    Message (*set)(SolveOptions& options, std::string_view text);
    std::string (*text)(const SolveOptions& options);
};

std::span<const RunOption> runOptions();

/// What the algorithm uses in any of these games.
Uses usesIn(const Algorithm& algorithm, std::span<const Game> games);

struct RunSpec {
    std::string text; ///< As it was written, with one value from each list.
    SolveOptions options;
};

struct RunSpecs {
    std::vector<RunSpec> runs;
    Message error;
};

/// Each value may be a list, as in `weight=1,2,3`, and there is a run for each combination. What
/// the text does not name is as in `shared`.
RunSpecs readRunSpec(std::string_view text, const SolveOptions& shared = {});

/// Spells out each option that the search uses and that is not the default, limits aside. Given the
/// `spec` of these options, it adds only what that leaves out.
std::string runName(const SolveOptions& options, const std::string& spec = {});

} // namespace sokosmith::io
