#include "app/cli/search_options.h"

#include "app/cli/console.h"
#include "app/cli/help.h"
#include "core/base/os/os.h"
#include "core/batch/json.h"
#include "core/game/weights.h"
#include "core/solve/formula.h"
#include "core/solve/registry.h"

#include <algorithm>
#include <set>

namespace sokosmith::cli {

Options limitOptions() {
    return {{"time-limit", "S",
             "Seconds for each level. Default: " + io::decimal(SolveOptions().timeLimitSeconds, 0) +
                 "."},
            {"memory-limit", "MIB",
             "Memory for each level. Default: half the machine's, shared by the levels that run at "
             "once."},
            {"threads", "N", "Threads for each level. Default: all cores."}};
}

Options tuningOptions() {
    return {
        {"optimal", "METRIC",
         "Prove the fewest pushes, moves, pushes-moves (pushes, then moves) or moves-pushes, or "
         "the least cost: the moves, plus the box's weight for each push.",
         namesOf(searchMetrics)},
        listingOption("step", namesOf(allSteps),
                      "Whether a step of the search is a push or a move of the player."),
        {"pruning", "KIND", "Which dead positions to drop: none, taboo or all. Default: all.",
         namesOf(allPrunings)},
        {"avoid-contested", "", "Sokobond: make no move with a contested bond."},
        {"weight", "W", "astar and idastar: multiply the heuristic by W. Default: 1."},
        {"beam-width", "N", "beam: the positions kept of each layer. Default: 100."},
        {"placed-bonus", "B", "idastar: take B off the cost for each box on a goal."},
        {"recheck", "PERCENT",
         "idastar: how often a repeated state is checked for a cheaper path. Default: 100."},
        {"seed", "S", "Seeds whatever is random. Default: 1."}};
}

SolveOptions readSolveOptions(const Arguments& arguments) {
    SolveOptions options;
    options.algorithm = arguments.text("algorithm").value_or(options.algorithm);
    options.heuristic = arguments.text("heuristic").value_or(options.heuristic);
    options.step = arguments.named("step", allSteps);
    options.optimal = arguments.named("optimal", searchMetrics);
    options.pruning = arguments.named("pruning", allPrunings).value_or(options.pruning);
    options.timeLimitSeconds =
        arguments.number("time-limit", range::timeLimit).value_or(options.timeLimitSeconds);
    options.memoryLimitMib =
        arguments.integer("memory-limit", range::memoryLimit).value_or(options.memoryLimitMib);
    options.threads =
        static_cast<int>(arguments.integer("threads", range::threads).value_or(options.threads));
    options.placedBonus =
        arguments.number("placed-bonus", range::placedBonus).value_or(options.placedBonus);
    options.recheckPercent = static_cast<int>(
        arguments.integer("recheck", range::recheck).value_or(options.recheckPercent));
    options.seed = arguments.integer("seed", range::seed).value_or(options.seed);
    options.weight = arguments.number("weight", range::weight).value_or(options.weight);
    options.beamWidth = static_cast<int>(
        arguments.integer("beam-width", range::beamWidth).value_or(options.beamWidth));
    options.avoidContested = arguments.has("avoid-contested");
    return options;
}

Notation readNotation(const Arguments& arguments) {
    return arguments.named("notation", allNotations).value_or(Notation::Lurd);
}

void warnOfIgnored(const Arguments& arguments, const std::string& who, const Uses& uses) {
    const bool oneThread = arguments.integer("threads", range::threads) == 1;
    for (const auto& [option, isUsed] : {std::pair("heuristic", uses.heuristic),
                                         {"step", uses.step},
                                         {"pruning", uses.pruning},
                                         {"weight", uses.weight},
                                         {"beam-width", uses.beamWidth},
                                         {"placed-bonus", uses.placedBonus},
                                         {"recheck", uses.tradeOffs},
                                         {"seed", uses.seed},
                                         {"avoid-contested", uses.avoidContested},
                                         {"threads", uses.threads || oneThread}})
        if (arguments.has(option) && !isUsed)
            warn(who + " ignores --" + option);
}

Uses usesOn(const Inputs& inputs, const std::string& algorithm) {
    std::set<Game> games;
    for (const LevelRef& ref : inputs.levels())
        games.insert(gameOf(ref.level().board));
    Uses any = findAlgorithm(algorithm)->usesIn(*games.begin());
    for (const Game game : games)
        for (bool Uses::*const use :
             {&Uses::step, &Uses::pruning, &Uses::placedBonus, &Uses::avoidContested})
            any.*use = any.*use || findAlgorithm(algorithm)->usesIn(game).*use;
    return any;
}

void checkWeights(const Inputs& inputs, const SolveOptions& options) {
    if (options.optimal != Metric::Cost)
        inputs.warnOfWeights();
    else if (const auto fault = whyWeightsMisfit(inputs.onlyLevel().level()))
        throw Refusal(inputs.onlyLevel().label() + ": " + fault->english());
}

SolveOptions sharedOut(SolveOptions options, const TaskContext& context) {
    options.threads = context.threads;
    if (options.memoryLimitMib == 0 && context.jobs > 1)
        options.memoryLimitMib =
            std::max<std::size_t>((os::usableMemoryBytes() >> 21) / context.jobs, 1);
    return options;
}

Option heuristicOption() {
    return {"heuristic", "NAME",
            "One of those below, or a formula. Default: the game's strongest admissible one.",
            namesOf(heuristics())};
}

std::string registryHelp() {
    const auto entry = [](const auto& item, std::string_view mark) {
        std::string help = item.help.english();
        const auto plays = [&](Game game) { return item.plays(game); };
        for (const Game game : allGames)
            if (plays(game) && !std::ranges::all_of(allGames, plays))
                help.append(" [").append(traitsOf(game).title.english()).append("]");
        return helpEntry(std::string(item.name), help.append(mark));
    };
    std::string text = "Algorithms:\n";
    for (const Algorithm& algorithm : algorithms())
        text += entry(algorithm, algorithm.exact ? " [exact]" : "");
    text += "\nHeuristics:\n";
    for (const Heuristic& heuristic : heuristics())
        text += entry(heuristic, heuristic.admissible ? " [admissible]" : "");
    text += "\nRound brackets make a formula, as in '(2 * manhattan + open_goals)'. Its names are\n"
            "the heuristics', with _ for -, and these:\n";
    for (const PlainFeature& feature : plainFeatures())
        text += entry(feature, "");
    std::string functions;
    for (const std::string& function : formulaFunctions())
        functions += function + " ";
    return text + helpEntry("functions", functions) +
           helpEntry("operators", "+ - * / ^ < <= > >= == != && || ?:");
}

} // namespace sokosmith::cli
