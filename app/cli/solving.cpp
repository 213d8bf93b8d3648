#include "app/cli/solving.h"

#include "app/cli/console.h"
#include "app/cli/output.h"
#include "core/base/messages/searches.h"
#include "core/batch/json.h"
#include "core/formats/strings/printable.h"
#include "core/formats/strings/string_tools.h"
#include "core/game/replay.h"
#include "core/game/solutions.h"
#include "core/solve/registry.h"
#include "core/solve/solve.h"

#include <algorithm>
#include <map>

namespace sokosmith::cli {
namespace {

io::ResultRow rowFor(const Run& run, const LevelRef& ref) {
    const Game game = gameOf(ref.level().board);
    io::ResultRow row{ref.file->path,
                      ref.number,
                      ref.level().title,
                      game,
                      run.name,
                      {},
                      {},
                      boundMetric(run.options, game),
                      run.label};
    row.stamp();
    return row;
}

std::string searchLevel(const Run& run, const LevelRef& ref, const TaskContext& context,
                        Notation notation) {
    const Level& level = ref.level();
    io::ResultRow row = rowFor(run, ref);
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
    row.provenance = context.provenance();
    io::Json json = io::toJson(row);
    if (notation != Notation::Lurd && row.result.status == Status::Solved)
        json[std::string(name(notation))] = writeMoves(level.board, row.result.solution, notation);
    return io::jsonText(json);
}

/// The solution, or at a limit the best one found. Empty where there is neither.
const std::string& movesFound(const SolveResult& result) {
    return result.bestSolution ? *result.bestSolution : result.solution;
}

/// Whether its proof or its bound left contested bonds out.
bool isAmongSafeMoves(const io::ResultRow& row) {
    return std::ranges::count(row.provenance.guesses, messages::proofAvoidsContested().english()) >
           0;
}

bool stillStands(const Run& run, const Level& level, const std::string& line, bool lowerLimits) {
    const std::optional<io::ResultRow> row = io::readResultRow(line);
    if (!row)
        return false;
    const SolveResult& result = row->result;
    if (result.status == Status::Solved || result.bestSolution)
        if (const auto played = replayUntil(enoughAfter(run.options.timeLimitSeconds), level.board,
                                            movesFound(result));
            !played || !played->solved)
            return false;
    if (run.stands)
        return run.stands(level, result, lowerLimits);
    return !lowerLimits || (result.status != Status::Timeout && result.status != Status::Memory);
}

/// Of an older release's line, only a solution that replays is taken, and as no more than that.
std::optional<std::string> adoptedSolution(const Run& run, const LevelRef& ref,
                                           const std::string& line,
                                           const io::Provenance& provenance) {
    const std::optional<io::ResultRow> old = io::readResultRow(line);
    if (!old || run.options.optimal || run.stands || movesFound(old->result).empty())
        return std::nullopt;
    const auto played = replayUntil(enoughAfter(run.options.timeLimitSeconds), ref.level().board,
                                    movesFound(old->result));
    if (!played || !played->solved || played->contested)
        return std::nullopt;
    io::ResultRow row = rowFor(run, ref);
    row.result = resultOf(*played);
    row.provenance = provenance;
    return io::jsonText(io::toJson(row));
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
    if (result.contested && result.status != Status::Unsolvable)
        text += ", with a contested bond";
    else if (!result.contested && isAmongSafeMoves(row))
        text += ", among the solutions without contested bonds";
    if (result.status != Status::Invalid)
        text += " (" + io::secondsText(result.seconds) + ", " +
                io::counted(result.counters.expanded, "node") + ")";
    if (!result.message.empty())
        text += ": " + io::printableLines(result.message.english());
    if (const std::string& moves = movesFound(result); !moves.empty())
        text +=
            "\n" +
            (notation == Notation::Lurd ? moves : writeMoves(ref.level().board, moves, notation));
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

std::optional<Solution> solutionOf(const io::ResultRow& row) {
    if (movesFound(row.result).empty())
        return std::nullopt;
    Solution solution{provedTitle(row.result.optimal, isAmongSafeMoves(row)),
                      movesFound(row.result)};
    markContested(solution, row.result.contested);
    return solution;
}

void keepSolution(Level& level, const Solution& solution) {
    if (!hasSolution(level, solution.moves))
        level.solutions.push_back(solution);
}

/// Gives each solution to the levels that have its board, and returns whether each found one.
bool keepSolutions(const Solving& solving, Collection& collection) {
    std::multimap<std::string, Level*> byBoard;
    for (Level& level : collection.levels)
        byBoard.emplace(io::boardHash(level), &level);
    bool all = true;
    for (const io::ResultRow& row : solving.rows) {
        const std::optional<Solution> solution = solutionOf(row);
        const auto [first, last] = byBoard.equal_range(row.provenance.boardHash);
        all = all && (!solution || first != last);
        for (auto match = first; solution && match != last; ++match)
            keepSolution(*match->second, *solution);
    }
    return all;
}

} // namespace

Run checkedRun(std::string name, const SolveOptions& options) {
    if (const Message fault = checkOptions(options); !fault.empty())
        throw Refusal(fault);
    return io::solverRun(std::move(name), options);
}

Solving runSearches(const std::vector<Run>& runs, const Inputs& inputs, const Arguments& arguments,
                    Telling telling) {
    const bool compares = telling != Telling::Everything;
    const Notation notation = readNotation(arguments);
    if (runs.front().options.optimal != Metric::Cost)
        inputs.warnOfWeights();
    const auto usesThreads = [](const Run& run) {
        return !run.isProgram && findAlgorithm(run.options.algorithm)->uses.threads;
    };
    Batch batch{.runs = {}, .threads = std::any_of(runs.begin(), runs.end(), usesThreads) ? 0 : 1};
    if (runs.front().options.threads > 0)
        batch.threads = runs.front().options.threads;
    for (const Run& run : runs)
        batch.runs.push_back(run.name);
    batch.limits = runs.front().options;
    batch.settings = [&](const Task& task) { return runs[task.run].settings(task.level.level()); };
    batch.stands = [&](const Task& task, const std::string& line, bool lowerLimits) {
        return stillStands(runs[task.run], task.level.level(), line, lowerLimits);
    };
    // A comparison is of times and nodes, which mean nothing without their settings.
    if (!compares)
        batch.adopt = [&](const Task& task, const std::string& line, const io::Provenance& now) {
            return adoptedSolution(runs[task.run], task.level, line, now);
        };
    batch.work = [&](const Task& task, const TaskContext& context) {
        return searchLevel(runs[task.run], task.level, context, notation);
    };
    Solving solving;
    batch.report = [&](const Task& task, const std::string& line, bool resumed) {
        io::ResultRow& row = solving.rows.emplace_back(io::readResultRow(line).value());
        row.title = task.level.level().title;
        row.label = runs[task.run].label;
        solving.levels.push_back(task.level);
        if (row.result.status != Status::Solved)
            solving.status =
                std::max(solving.status,
                         row.result.status == Status::Invalid ? Exit::BadInput : Exit::NotSolved);
        if (!compares && !resumed && !arguments.has("json"))
            print(narration(task.level, row, runs[task.run].options, notation));
        else if (row.result.status == Status::Invalid && !resumed &&
                 (telling == Telling::Faults || task.run == 0))
            task.level.warnOf(row.result.message.english());
        else if ((row.result.status == Status::Wrong || row.result.status == Status::Failed) &&
                 !resumed && !arguments.has("json") && telling == Telling::Faults)
            task.level.warnOf(row.algorithm + ": " + row.result.message.english());
    };
    const Exit status = runBatch(batch, inputs, arguments);
    solving.status = std::max(solving.status, status);
    return solving;
}

Exit solveAndReport(const Run& run, const Inputs& inputs, std::optional<LevelOutput> output,
                    const Arguments& arguments) {
    if (output)
        output->checkAgainst(inputs, Saved::AllLevels);
    if (!arguments.has("json"))
        inputs.showPictures();
    const Solving solving = runSearches({run}, inputs, arguments, Telling::Everything);
    if (!arguments.has("json") && (solving.rows.size() > 1 || arguments.has("resume")))
        print(summaryOf(solving.rows));
    if (!output)
        return solving.status;
    for (std::size_t at = 0; at < solving.rows.size(); ++at)
        if (const std::optional<Solution> solution = solutionOf(solving.rows[at]))
            keepSolution(solving.levels[at].level(), *solution);
    output->save(joinedCollection(inputs, Saved::AllLevels),
                 [&](Collection& changed) { return keepSolutions(solving, changed); });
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
