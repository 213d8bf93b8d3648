#include "core/batch/runs.h"

#include "core/batch/provenance.h"
#include "core/batch/run_spec.h"
#include "core/game/problem.h"
#include "core/game/solutions.h"
#include "core/search/names.h"

#include <chrono>

namespace sokosmith::io {
namespace {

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

/// Calls `visit` with the key and the member of each option that is a number.
template <class Options, class Visit>
void forEachNumber(Options& options, const Visit& visit) {
    visit("time_limit", options.timeLimitSeconds);
    visit("memory_limit", options.memoryLimitMib);
    visit("threads", options.threads);
    visit("expansion_limit", options.expansionLimit);
    visit("placed_bonus", options.placedBonus);
    visit("recheck", options.recheckPercent);
    visit("table_size", options.tableSize);
    visit("seed", options.seed);
    visit("weight", options.weight);
    visit("beam_width", options.beamWidth);
}

} // namespace

Run solverRun(std::string name, const SolveOptions& options) {
    Run run{std::move(name), options};
    run.search = [](const Level& level, const SolveOptions& given, const std::stop_token& stop,
                    const ProgressCallback& progress) {
        return solve(level, given, stop, progress);
    };
    run.settings = [options](const Level& level) { return searchSettings(options, level); };
    run.label = runName(options, run.name);
    return run;
}

Run optimizerRun(const Shortening& task, bool hasMoves, const SolveOptions& limits) {
    const Metric metric = task.metric;
    Run run{"optimize", limits};
    run.search = [=](const Level& level, const SolveOptions& options, const std::stop_token& stop,
                     const ProgressCallback& progress) {
        return hasMoves ? optimize(level.board, task, options, stop, progress)
                        : optimizeStored(level, task, options, stop, progress);
    };
    run.settings = [=](const Level& /*level*/) {
        Json json{{"metric", name(metric)}};
        if (hasMoves)
            json["moves_hash"] = hashOf(task.moves);
        if (task.end != Shortening().end)
            json["range"] = std::to_string(task.first + 1) + '-' + std::to_string(task.end);
        return json;
    };
    // More time may gain more, and so may a better solution that has been stored since.
    run.stands = [=, seconds = run.options.timeLimitSeconds](
                     const Level& level, const SolveResult& earlier, bool lowerLimits) {
        const auto best = hasMoves || lowerLimits
                              ? std::nullopt
                              : bestSolution(level, metric, enoughAfter(seconds));
        return !lowerLimits &&
               (!best || (earlier.status == Status::Solved &&
                          rankIn(metric, earlier.counts()) <= rankIn(metric, best->counts())));
    };
    return run;
}

Json optionsJson(const SolveOptions& options) {
    Json json{{"algorithm", options.algorithm},   {"heuristic", options.heuristic},
              {"step", nameOrNull(options.step)}, {"optimal", nameOrNull(options.optimal)},
              {"pruning", name(options.pruning)}, {"avoid_contested", options.avoidContested}};
    forEachNumber(options, [&](const char* key, auto value) { json[key] = value; });
    return json;
}

SolveOptions optionsOf(const ParsedJson& json) {
    SolveOptions options{.heuristic = textOf(json, "heuristic"),
                         .step = named(allSteps, textOf(json, "step")),
                         .optimal = named(allMetrics, textOf(json, "optimal")),
                         .pruning =
                             named(allPrunings, textOf(json, "pruning")).value_or(Pruning::All),
                         .avoidContested = memberOf(json, "avoid_contested") == true};
    if (const std::string algorithm = textOf(json, "algorithm"); !algorithm.empty())
        options.algorithm = algorithm;
    forEachNumber(options, [&]<class Number>(const char* key, Number& value) {
        value = numberOf<Number>(json, key).value_or(value);
    });
    return options;
}

} // namespace sokosmith::io
