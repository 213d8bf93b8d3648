#include "app/cli/console.h"
#include "app/cli/option_values.h"
#include "app/cli/solving.h"
#include "app/cli/tables.h"

#include <algorithm>

namespace sokosmith::cli {
namespace {

std::vector<Run> comparedRuns(const Arguments& arguments) {
    std::vector<Run> runs;
    for (const std::string& spec : arguments.all("run")) {
        if (std::any_of(runs.begin(), runs.end(), [&](const Run& run) { return run.name == spec; }))
            throw Refusal("--run " + spec + " is given twice");
        SolveOptions options = readSolveOptions(arguments);
        const RunSpec named = readRunSpec(spec);
        options.algorithm = named.algorithm;
        options.heuristic = named.heuristic;
        runs.push_back(solverRun(spec, options));
    }
    if (runs.empty())
        throw Refusal("compare needs --run, as in --run bfs --run astar:manhattan");
    return runs;
}

Exit runCompare(const Arguments& arguments) {
    const std::vector<Run> runs = comparedRuns(arguments);
    const TableForm form = readTableForm(arguments);
    const Solving solving =
        runSearches(runs, Inputs(arguments.operands(), arguments), arguments, false);
    if (!arguments.has("json"))
        print(formatResults(solving.rows, form));
    return solving.status;
}

} // namespace

Command compareCommand() {
    const Options runs{{"run", "SPEC", "ALGORITHM[:HEURISTIC]; give it once for each column."}};
    return {"compare",
            "FILE...",
            "Race algorithms on the same levels, into a table.",
            runs + levelOptions() + tuningOptions() + limitOptions() +
                Options{tableOption(), jsonOption()} + batchOptions(),
            runCompare,
            registryHelp()};
}

} // namespace sokosmith::cli
