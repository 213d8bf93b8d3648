#include "app/cli/console.h"
#include "app/cli/fonts.h"
#include "app/cli/option_values.h"
#include "app/cli/output.h"
#include "app/cli/solving.h"
#include "app/cli/tables.h"
#include "core/solve/registry.h"
#include "widgets/common/result_charts.h"

#include <algorithm>

namespace sokosmith::cli {
namespace {

Run externalRun(const io::ExternalSolver& solver, const SolveOptions& options) {
    return {solver.name, options,
            [solver](const Level& level, const SolveOptions& own, const std::stop_token& stop,
                     const ProgressCallback& /*progress*/) {
                return io::solveExternally(solver, level, own, stop);
            },
            [settings = io::programSettings(solver, options)](const Level& /*level*/) {
                return settings;
            }};
}

std::vector<Run> comparedRuns(const Arguments& arguments) {
    std::vector<Run> runs;
    const auto add = [&](const std::string& option, Run run) {
        if (std::ranges::count(runs, run.name, &Run::name) > 0)
            throw Refusal(option + " " + run.name + " is given twice");
        runs.push_back(std::move(run));
    };
    for (const std::string& spec : arguments.all("run")) {
        SolveOptions options = readSolveOptions(arguments);
        const RunSpec named = readRunSpec(spec);
        options.algorithm = named.algorithm;
        options.heuristic = named.heuristic;
        options.usesStoredSolutions = false;
        add("--run", checkedRun(spec, options));
    }
    for (const std::string& text : arguments.all("external"))
        add("--external", externalRun(readExternalSolver(text), readSolveOptions(arguments)));
    if (runs.empty())
        throw Refusal("compare needs --run or --external, as in --run bfs --run astar:manhattan");
    return runs;
}

void warnOfIgnoredByRuns(const std::vector<Run>& runs, const Inputs& inputs,
                         const Arguments& arguments) {
    const std::size_t searches = arguments.all("run").size();
    for (std::size_t at = 0; at < runs.size(); ++at) {
        const Run& run = runs[at];
        const Uses uses = at < searches ? usesOn(inputs, run.options.algorithm) : Uses{};
        warnOfIgnored(arguments, run.name, uses);
        if (!run.options.heuristic.empty() && !uses.heuristic)
            warn(run.name + " ignores its heuristic");
        if (at >= searches && arguments.has("memory-limit"))
            warn(run.name + " ignores --memory-limit");
        if (at >= searches && run.options.optimal && run.options.optimal != Metric::Cost)
            warn(run.name + " ignores --optimal");
    }
}

Exit runCompare(const Arguments& arguments) {
    const std::vector<Run> runs = comparedRuns(arguments);
    const TableForm form = readTableForm(arguments);
    const Inputs inputs(arguments.operands(), arguments);
    std::optional<OutputFile> report;
    if (const auto path = arguments.text("report"))
        report.emplace(sideFile(*path, {".html"})).checkAgainst(inputs, Saved::NoLevels);
    warnOfIgnoredByRuns(runs, inputs, arguments);
    const Solving solving = runSearches(runs, inputs, arguments, true);
    if (!arguments.has("json"))
        print(formatResults(solving.rows, form));
    if (report) {
        const auto application = startFonts();
        report->save(ui::reportWithCharts(solving.rows));
    }
    return solving.status;
}

} // namespace

Command compareCommand() {
    const Options runs{
        {"run", "SPEC", "ALGORITHM[:HEURISTIC]; give it once for each column.",
         namesOf(algorithms())},
        {"external", "NAME=COMMAND",
         "A column for a program of your own. The shell runs COMMAND with the level on standard "
         "input, and in the file that {} stands for. The moves that it prints are replayed."},
        {"report", "OUT.html", "Also save the tables and charts as one page."}};
    return {"compare",
            "FILE...",
            "Race algorithms, or your own solver, on the same levels, into a table.",
            runs + levelOptions() + tuningOptions() + limitOptions() +
                Options{tableOption(), jsonOption()} + batchOptions(),
            runCompare,
            registryHelp()};
}

} // namespace sokosmith::cli
