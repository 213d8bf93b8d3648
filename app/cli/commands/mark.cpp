#include "app/cli/console.h"
#include "app/cli/fonts.h"
#include "app/cli/programs.h"
#include "app/cli/solving.h"
#include "app/cli/tables.h"
#include "core/base/messages/experiments.h"
#include "core/base/os/os.h"
#include "core/batch/report/gradebook.h"
#include "widgets/solver/compare/mark_pages.h"

#include <QDir>

namespace sokosmith::cli {
namespace {

std::vector<io::ExternalSolver> readSubmissions(const Arguments& arguments) {
    const std::optional<std::string> folder = arguments.text("submissions");
    const std::optional<std::string> command = arguments.text("command");
    if (!folder || !command || command->empty())
        throw Refusal("mark needs --submissions and --command; see mark --help");
    std::vector<io::ExternalSolver> all = io::submissionsOf(
        {{}, *command, *folder, readHandOver(arguments, io::ExternalSolver::automatic)},
        arguments.text("output").value_or(""));
    if (all.empty())
        throw Refusal(messages::noSubmissions(*folder));
    return all;
}

/// Before the run, which may take hours.
void checkMarksFolder(const std::string& folder) {
    QDir().mkpath(QString::fromStdString(folder));
    if (const std::optional<std::string> why = os::whyUnwritable(folder))
        throw Refusal(folder + ": " + *why);
}

Exit runMark(const Arguments& arguments) {
    const std::vector<io::ExternalSolver> submissions = readSubmissions(arguments);
    SolveOptions options = readSolveOptions(arguments);
    options.optimal = options.optimal.value_or(Metric::Moves);
    const TableForm form = readTableForm(arguments);
    const Inputs inputs(arguments.operands(), arguments);
    const std::optional<std::string> output = arguments.text("output");
    if (output)
        checkMarksFolder(*output);
    const auto key = answerKeyFor(inputs);
    std::vector<Run> runs(submissions.size());
    std::ranges::transform(submissions, runs.begin(), [&](const io::ExternalSolver& submission) {
        return io::programRun(submission, options, key);
    });

    const Solving solving = runSearches(runs, inputs, arguments, Telling::InvalidLevels);
    // A gradebook with gaps could be taken for the marks.
    if (os::wasInterrupted() || solving.rows.size() < runs.size() * inputs.levels().size())
        return std::max(solving.status, Exit::NotSolved);
    const io::Standings standings(solving.rows);
    if (!arguments.has("json"))
        print(formatTable(form.markup == TableForm::Markup::Csv ? io::gradebook(standings)
                                                                : io::gradeTable(standings),
                          form));
    if (output) {
        const auto application = startFonts();
        const auto boardOf = [&](const io::ResultRow& row) {
            return &solving.levels[&row - solving.rows.data()].level().board;
        };
        if (const auto fault = ui::saveMarks(QString::fromStdString(*output), standings, boardOf))
            throw Refusal(*fault);
    }
    return solving.status == Exit::BadInput ? Exit::BadInput : Exit::Success;
}

} // namespace

Command markCommand() {
    const Options own{
        {"submissions", "DIR", "The folder that has a folder for each submission."},
        {"command", "COMMAND",
         "The shell runs it in each of those, with the level on standard input, and in the file "
         "that "
         "{} stands for."},
        handOverOption(io::ExternalSolver::automatic),
        {"optimal", "METRIC",
         "What a solution's excess counts: moves, pushes or cost. Default: moves.",
         namesOf(searchMetrics)},
        {"output", "DIR", "Save gradebook.csv and a page for each submission in this folder."},
        tableOptions().front(),
        jsonOption()};
    Options limits = limitOptions();
    std::erase_if(limits, [](const Option& option) { return option.name == "threads"; });
    Options batch = batchOptions();
    std::erase_if(batch, [](const Option& option) { return option.name == "shard"; });
    return {
        "mark",
        "FILE...",
        "Run each submission of a class on the levels, and mark its answers.",
        own + levelOptions() + limits + batch,
        runMark,
        "This is no sandbox: a submission can do all that you can. Mark in a virtual machine or\n"
        "a container unless you trust every one.\n"};
}

} // namespace sokosmith::cli
