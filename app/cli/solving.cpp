#include "app/cli/solving.h"

#include "app/cli/console.h"
#include "app/cli/output.h"
#include "core/game/replay.h"
#include "core/io/json_line.h"
#include "core/io/printable.h"
#include "core/io/string_tools.h"
#include "core/solve/registry.h"
#include "core/solve/solve.h"

#include <algorithm>
#include <map>

namespace sokosmith::cli {
namespace {

std::string searchLevel(const Run& run, const LevelRef& ref, const TaskContext& context,
                        Notation notation) {
    const Level& level = ref.level();
    io::ResultRow row{ref.file->path, ref.number, level.title, gameOf(level.board), run.name};
    const auto observe = [&](const Progress& progress) {
        context.showDetail(run.name + ", " + io::decimal(progress.seconds, 1) + " s, " +
                           io::counted(progress.counters.expanded, "node") + ", " +
                           io::decimal(progress.memoryMib, 0) + " MiB");
    };
    if (level.unreadable)
        row.result = {.status = Status::Invalid, .message = level.unreadable->message};
    else
        row.result = run.search(level, sharedOut(run.options, context), context.stop,
                                progressIsShown() ? observe : ProgressCallback());
    io::JsonLine json = io::toJsonLine(row);
    if (notation != Notation::Lurd && row.result.status == Status::Solved)
        json.text(name(notation), writeMoves(level.board, row.result.solution, notation));
    return json.str();
}

/// The solution, or at a limit the best one found. Empty where there is neither.
const std::string& movesFound(const SolveResult& result) {
    return result.bestSolution ? *result.bestSolution : result.solution;
}

std::string narration(const LevelRef& ref, const io::ResultRow& row, const SolveOptions& options,
                      Notation notation) {
    const SolveResult& result = row.result;
    const Metric counted = boundMetric(options, row.game);
    std::string text = ref.label() + ": " + std::string(name(result.status));
    if (result.status == Status::Solved)
        text += " in " + io::solutionText(row.game, result);
    if (result.optimal)
        text += ", optimal in " + std::string(name(*result.optimal));
    else if (result.lowerBound && result.upperBound)
        text += (counted == Metric::Cost ? ", cost between " : ", between ") +
                std::to_string(*result.lowerBound) + " and " + std::to_string(*result.upperBound) +
                (counted == Metric::Cost ? "" : " " + std::string(name(counted)));
    else if (result.lowerBound)
        text += ", lower bound " + std::to_string(*result.lowerBound);
    if (result.contested)
        text += ", with a contested bond";
    if (result.status != Status::Invalid)
        text += " (" + io::secondsText(result.seconds) + ", " +
                io::counted(result.counters.expanded, "node") + ")";
    if (!result.message.empty())
        text += ": " + io::printable(result.message.english());
    if (const std::string& moves = movesFound(result); !moves.empty())
        text += "\n" + writeMoves(ref.level().board, moves, notation);
    return text + "\n";
}

std::string summaryOf(const std::vector<io::ResultRow>& rows) {
    std::map<Status, std::size_t> counts;
    double seconds = 0;
    for (const io::ResultRow& row : rows) {
        ++counts[row.result.status];
        seconds += row.result.seconds;
    }
    std::string text = "\n" + std::to_string(counts[Status::Solved]) + " of " +
                       std::to_string(rows.size()) + " solved";
    for (const auto& [status, count] : counts)
        if (status != Status::Solved)
            text += ", " + std::to_string(count) + " " + std::string(name(status));
    return text + "; " + io::secondsText(seconds) + " of search\n";
}

void keepSolution(Level& level, const SolveResult& result) {
    const std::string& moves = movesFound(result);
    const auto same = [&](const Solution& stored) { return stored.moves == moves; };
    if (moves.empty() || std::any_of(level.solutions.begin(), level.solutions.end(), same))
        return;
    const std::string proof =
        result.optimal ? " (optimal in " + std::string(name(*result.optimal)) + ")" : "";
    level.solutions.push_back({"Solution" + proof, moves});
}

} // namespace

Run solverRun(std::string name, const SolveOptions& options) {
    if (const Message fault = checkOptions(options); !fault.empty())
        throw Refusal(fault);
    return {std::move(name), options,
            [](const Level& level, const SolveOptions& own, const std::stop_token& stop,
               const ProgressCallback& progress) { return solve(level, own, stop, progress); }};
}

Solving runSearches(const std::vector<Run>& runs, const Inputs& inputs, const Arguments& arguments,
                    bool narrate) {
    const Notation notation = readNotation(arguments);
    if (runs.front().options.optimal != Metric::Cost)
        inputs.warnOfWeights();
    const auto usesThreads = [](const Run& run) {
        return findAlgorithm(run.options.algorithm)->uses.threads;
    };
    Batch batch{.runs = {}, .threads = std::any_of(runs.begin(), runs.end(), usesThreads) ? 0 : 1};
    if (runs.front().options.threads > 0)
        batch.threads = runs.front().options.threads;
    for (const Run& run : runs)
        batch.runs.push_back(run.name);
    batch.work = [&](const Task& task, const TaskContext& context) {
        return searchLevel(runs[task.run], task.level, context, notation);
    };
    Solving solving;
    batch.report = [&](const Task& task, const std::string& line, bool resumed) {
        io::ResultFile parsed = io::readResults(line);
        if (parsed.rows.empty())
            throw Refusal("the result to resume for " + task.level.label() +
                          " is not that of a search");
        const io::ResultRow& row = solving.rows.emplace_back(std::move(parsed.rows.front()));
        if (resumed && (row.result.status == Status::Solved || row.result.bestSolution) &&
            !replay(task.level.level().board, movesFound(row.result)).solved)
            throw Refusal("the solution to resume does not solve " + task.level.label() +
                          ": the levels have changed, so start a new result file");
        if (row.result.status != Status::Solved)
            solving.status =
                std::max(solving.status,
                         row.result.status == Status::Invalid ? Exit::BadInput : Exit::NotSolved);
        if (narrate && !resumed && !arguments.has("json"))
            print(narration(task.level, row, runs[task.run].options, notation));
        else if (row.result.status == Status::Invalid && !resumed)
            task.level.warnOf(row.result.message.english());
        else if ((row.result.status == Status::Wrong || row.result.status == Status::Failed) &&
                 !resumed && !arguments.has("json"))
            task.level.warnOf(row.algorithm + ": " + row.result.message.english());
        if (arguments.has("output"))
            keepSolution(task.level.level(), row.result);
    };
    const Exit status = runBatch(batch, inputs, arguments);
    solving.status = std::max(solving.status, status);
    return solving;
}

Exit solveAndReport(const Run& run, const Inputs& inputs, const Arguments& arguments) {
    const auto output = arguments.text("output");
    if (output) {
        checkOutputPath(*output);
        checkReplacing(*output, inputs, Saved::AllLevels);
    }
    const Solving solving = runSearches({run}, inputs, arguments, true);
    if (!arguments.has("json") && (solving.rows.size() > 1 || arguments.has("resume")))
        print(summaryOf(solving.rows));
    if (output)
        saveCollection(joinedCollection(inputs, Saved::AllLevels), *output, &inputs);
    return solving.status;
}

Options reportOptions() {
    return Options{{"notation", "KIND",
                    "How to write moves: lurd, actions or macro. Default: lurd.",
                    namesOf(allNotations)},
                   {"output", "OUT", "Save the collection with its solutions, as .sok or .bond."},
                   jsonOption()} +
           batchOptions();
}

} // namespace sokosmith::cli
