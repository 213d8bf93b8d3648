#include "app/cli/solving.h"
#include "core/solve/registry.h"

namespace sokosmith::cli {
namespace {

Exit runSolve(const Arguments& arguments) {
    const SolveOptions options = readSolveOptions(arguments);
    const Run run = solverRun(options.algorithm, options);
    return solveAndReport(run, Inputs(arguments.operands(), arguments), arguments);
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
