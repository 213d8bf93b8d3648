#include "app/cli/solving.h"
#include "core/game/problem.h"
#include "core/game/solutions.h"
#include "core/search/names.h"

#include <QStringList>

#include <chrono>

namespace sokosmith::cli {
namespace {

constexpr std::array optimizedMetrics{Metric::Pushes,         Metric::Moves,
                                      Metric::BoxLines,       Metric::BoxChanges,
                                      Metric::BoxLinesPushes, Metric::BoxChangesPushes};

/// Replaying the stored solutions counts towards the time limit.
SolveResult optimizeStored(const Level& level, Shortening task, SolveOptions options,
                           const std::stop_token& stop, const ProgressCallback& progress) {
    if (const auto fault = whyInvalid(level.board))
        return {.status = Status::Invalid, .message = *fault};
    const auto start = std::chrono::steady_clock::now();
    const std::optional<Replay> best =
        bestSolution(level, task.metric, enoughAfter(options.timeLimitSeconds, stop));
    const std::chrono::duration<double> spent = std::chrono::steady_clock::now() - start;
    options.timeLimitSeconds -= spent.count();
    const bool hasTime = options.timeLimitSeconds > 0 && !stop.stop_requested();
    SolveResult result{.status = stop.stop_requested() ? Status::Cancelled : Status::Timeout};
    if (best && hasTime) {
        task.moves = best->lurd;
        for (const Solution& stored : level.solutions)
            task.others.push_back(stored.moves);
        result = optimize(level.board, task, options, stop, progress);
    }
    if (best && result.status != Status::Solved)
        result = resultOf(*best);
    else if (!best && hasTime)
        result = {.message = Message::literal("no stored solution solves this level; give --moves, "
                                              "or run solve with --output first")};
    else if (!best)
        result.message = Message::literal("the time went on replaying the stored solutions");
    result.seconds += spent.count();
    return result;
}

Shortening shorteningOf(const Arguments& arguments) {
    Shortening task{arguments.text("moves").value_or(""),
                    arguments.named("metric", optimizedMetrics).value_or(Metric::Pushes)};
    if (const std::optional<std::string> range = arguments.text("range")) {
        const QStringList ends = QString::fromStdString(*range).split('-');
        const int first = ends.first().toInt();
        const int last = ends.last().toInt();
        if (ends.size() != 2 || first < 1 || last < first)
            refuseValue("range", "the first and the last move, counted from 1, such as 10-80",
                        *range);
        task.first = first - 1;
        task.end = last;
    }
    return task;
}

Run optimizerRun(const Arguments& arguments) {
    const Shortening task = shorteningOf(arguments);
    const Metric metric = task.metric;
    const auto range = arguments.text("range");
    const auto given = arguments.text("moves");
    Run run{"optimize", readSolveOptions(arguments)};
    run.search = [=](const Level& level, const SolveOptions& options, const std::stop_token& stop,
                     const ProgressCallback& progress) {
        return given ? optimize(level.board, task, options, stop, progress)
                     : optimizeStored(level, task, options, stop, progress);
    };
    run.settings = [=](const Level& /*level*/) {
        io::Json json{{"metric", name(metric)}};
        if (given)
            json["moves_hash"] = io::hashOf(*given);
        if (range)
            json["range"] = *range;
        return json;
    };
    // More time may gain more, and so may a better solution that has been stored since.
    run.stands = [=, seconds = run.options.timeLimitSeconds](
                     const Level& level, const SolveResult& earlier, bool lowerLimits) {
        const auto best =
            given || lowerLimits ? std::nullopt : bestSolution(level, metric, enoughAfter(seconds));
        return !lowerLimits &&
               (!best || (earlier.status == Status::Solved &&
                          rankIn(metric, earlier.counts()) <= rankIn(metric, best->counts())));
    };
    return run;
}

Exit runOptimize(const Arguments& arguments) {
    const Run run = optimizerRun(arguments);
    std::optional<LevelOutput> output = LevelOutput::of(arguments);
    const Inputs inputs(arguments.operands(), arguments);
    if (arguments.has("moves"))
        inputs.onlyLevel();
    return solveAndReport(run, inputs, std::move(output), arguments);
}

} // namespace

Command optimizeCommand() {
    const Options own{
        listingOption("metric", namesOf(optimizedMetrics),
                      "What to have fewer of. Default: pushes, in a game that has them."),
        {"moves", "TEXT",
         "The solution of one level, in any notation. Default: each level's best stored one, "
         "crossed with its others."},
        {"range", "FIRST-LAST", "Change only these moves, counted from 1."}};
    return {"optimize", "FILE...", "Shorten solutions.",
            own + levelOptions() + limitOptions() + reportOptions(), runOptimize};
}

} // namespace sokosmith::cli
