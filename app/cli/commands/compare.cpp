#include "app/cli/console.h"
#include "app/cli/fonts.h"
#include "app/cli/option_values.h"
#include "app/cli/output.h"
#include "app/cli/programs.h"
#include "app/cli/solving.h"
#include "app/cli/tables.h"
#include "core/batch/experiment/experiment.h"
#include "core/batch/run_spec.h"
#include "core/solve/given_heuristic.h"
#include "widgets/common/result_charts.h"

#include <absl/strings/str_join.h>

namespace sokosmith::cli {
namespace {

/// Fills in the levels and limits that the call leaves to it.
io::Experiment readExperiment(Arguments& arguments) {
    const std::optional<std::string> path = arguments.text("experiment");
    if (!path)
        return {};
    for (const Option& option : tuningOptions())
        arguments.refuseTogether("experiment", option.name);
    io::ReadExperiment read = io::loadExperiment(QString::fromStdString(*path));
    if (!read.error.empty())
        throw Refusal(*path + ": " + read.error.english());
    io::Experiment& experiment = read.experiment;
    if (const auto commands = experiment.commands(); !commands.empty() && !arguments.has("trust"))
        throw Refusal(*path + " would run commands; give --trust if you trust them: " +
                      absl::StrJoin(commands, " | "));
    if (!experiment.levels.empty() && arguments.operands().empty())
        arguments.assume("level", experiment.levels);
    const SolveOptions own = experiment.entries.front().options;
    arguments.assume("time-limit", io::decimal(own.timeLimitSeconds, 3));
    if (own.memoryLimitMib > 0)
        arguments.assume("memory-limit", std::to_string(own.memoryLimitMib));
    const SolveOptions limits = readSolveOptions(arguments);
    for (io::Experiment::Entry& entry : experiment.entries) {
        entry.options.timeLimitSeconds = limits.timeLimitSeconds;
        entry.options.memoryLimitMib = limits.memoryLimitMib;
        entry.options.threads = limits.threads;
    }
    return experiment;
}

std::vector<Run> searchRuns(const Arguments& arguments) {
    SolveOptions shared = readSolveOptions(arguments);
    shared.usesStoredSolutions = false;
    std::vector<Run> runs;
    for (const std::string& text : arguments.all("run")) {
        const io::RunSpecs specs = io::readRunSpec(text, shared);
        if (!specs.error.empty())
            throw Refusal("--run: " + specs.error.english());
        for (const io::RunSpec& spec : specs.runs)
            runs.push_back(io::solverRun(spec.text, spec.options));
    }
    return runs;
}

void warnOfIgnoredByRuns(const std::vector<Run>& runs, const Inputs& inputs,
                         const Arguments& arguments) {
    for (const Run& run : runs) {
        const Uses uses = run.isProgram ? Uses{} : usesOn(inputs, run.options.algorithm);
        warnOfIgnored(arguments, run.name, uses);
        if (!run.options.heuristic.empty() && !uses.heuristic && !usesGivenHeuristic(run.options))
            warn(run.name + " ignores its heuristic");
    }
}

Exit runCompare(const Arguments& given) {
    Arguments arguments = given;
    const io::Experiment experiment = readExperiment(arguments);
    const std::vector<Run> searches = searchRuns(arguments);
    if (searches.empty() && !arguments.has("external") && !arguments.has("experiment"))
        throw Refusal("compare needs --run or --external, as in --run bfs --run astar:manhattan");
    const TableForm form = readTableForm(arguments);
    const auto& files = arguments.operands().empty() ? experiment.files : arguments.operands();
    if (files.empty())
        throw Refusal("compare needs FILE...; see compare --help");
    const Inputs inputs(files, arguments);
    const auto key = answerKeyFor(inputs);
    std::vector<Run> runs = io::runsOf(experiment.entries, key);
    runs.insert(runs.end(), searches.begin(), searches.end());
    for (const std::string& text : arguments.all("external")) {
        io::ExternalSolver solver = readExternalSolver(text);
        solver.handOver = readHandOver(arguments, solver.handOver);
        runs.push_back(io::programRun(solver, readSolveOptions(arguments), key));
    }
    if (runs.empty())
        throw Refusal("the experiment's folder of submissions has no folders in it");
    for (const Run& run : runs)
        if (std::ranges::count(runs, run.name, &Run::name) > 1)
            throw Refusal((run.isProgram ? "--external " : "--run ") + run.name +
                          " is given twice");
    std::optional<OutputFile> report;
    if (const auto path = arguments.text("report"))
        report.emplace(sideFile(*path, {".html"})).checkAgainst(inputs, Saved::NoLevels);
    warnOfIgnoredByRuns(runs, inputs, arguments);
    const Solving solving = runSearches(runs, inputs, arguments, Telling::Faults);
    if (!arguments.has("json"))
        print(formatResults(solving.rows, form));
    if (report) {
        const auto application = startFonts();
        report->save(ui::reportWithCharts(io::Standings(solving.rows), experiment.heading));
    }
    return solving.status;
}

} // namespace

Command compareCommand() {
    const Options runs{
        {"run", "SPEC",
         "ALGORITHM[:HEURISTIC] and any options of its own, as in 'astar:manhattan weight=2'. A "
         "list "
         "such as weight=1,2,3 makes a run for each value. May be repeated.",
         namesOf(algorithms())},
        {"external", "NAME=COMMAND",
         "A run of your own program. The shell runs COMMAND with the level on standard "
         "input, and in the file that {} stands for. The moves that it prints are replayed."},
        handOverOption(io::ExternalSolver::rows),
        {"experiment", "FILE", "Take the runs, levels and limits that this file names."},
        {"trust", "", "Let the experiment run the commands that it holds."},
        {"report", "OUT.html", "Also save the tables and charts as one page."}};
    return {"compare",
            "[FILE...]",
            "Race algorithms, or your own solver, on the same levels, into a table.",
            runs + levelOptions() + tuningOptions() + limitOptions() + tableOptions() +
                Options{jsonOption()} + batchOptions(),
            runCompare,
            registryHelp()};
}

} // namespace sokosmith::cli
