#include "app/cli/solving.h"
#include "core/solve/registry.h"

namespace sokosmith::cli {
namespace {

Exit runSolve(const Arguments& arguments) {
    const SolveOptions options = readSolveOptions(arguments);
    const Run run = checkedRun(options.algorithm, options);
    std::optional<LevelOutput> output = LevelOutput::of(arguments);
    const Inputs inputs(arguments.operands(), arguments);
    warnOfIgnored(arguments, run.name, usesOn(inputs, options.algorithm));
    return solveAndReport(run, inputs, std::move(output), arguments);
}

} // namespace

Command solveCommand() {
    const Options search{
        {"algorithm", "NAME", "One of those below. Default: auto.", namesOf(algorithms())},
        heuristicOption()};
    return {"solve",
            "FILE...",
            "Solve each level.",
            levelOptions() + search + tuningOptions() + limitOptions() + reportOptions(),
            runSolve,
            registryHelp()};
}

} // namespace sokosmith::cli
