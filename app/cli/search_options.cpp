#include "app/cli/search_options.h"

#include "app/cli/console.h"
#include "app/cli/help.h"
#include "core/base/os/os.h"
#include "core/batch/external/heuristic_program.h"
#include "core/batch/json.h"
#include "core/batch/run_spec.h"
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
        {"table-size", "N",
         "idastar: remember only the first N positions; with 0, only the path. Default: all."},
        heuristicProgramOption(),
        {"seed", "S", "Seeds whatever is random. Default: 1."}};
}

SolveOptions readSolveOptions(const Arguments& arguments) {
    SolveOptions options;
    options.algorithm = arguments.text("algorithm").value_or(options.algorithm);
    options.heuristic = arguments.text("heuristic").value_or(options.heuristic);
    if (const auto command = arguments.text("heuristic-program")) {
        arguments.refuseTogether("heuristic", "heuristic-program");
        io::useHeuristicProgram(options, *command);
    }
    for (const io::RunOption& option : io::runOptions())
        if (const std::string name(option.name); arguments.has(name)) {
            const std::string value = arguments.text(name).value_or("yes");
            if (const Message wanted = option.set(options, value); !wanted.empty())
                refuseValue(name, wanted.english(), value);
        }
    options.timeLimitSeconds =
        arguments.number("time-limit", range::timeLimit).value_or(options.timeLimitSeconds);
    options.memoryLimitMib =
        arguments.integer("memory-limit", range::memoryLimit).value_or(options.memoryLimitMib);
    options.threads =
        static_cast<int>(arguments.integer("threads", range::threads).value_or(options.threads));
    return options;
}

Notation readNotation(const Arguments& arguments) {
    return arguments.named("notation", allNotations).value_or(Notation::Lurd);
}

void warnOfIgnored(const Arguments& arguments, const std::string& who, const Uses& uses) {
    const bool oneThread = arguments.integer("threads", range::threads) == 1;
    std::vector<std::pair<std::string, bool>> options{{"heuristic", uses.heuristic},
                                                      {"heuristic-program", uses.heuristic},
                                                      {"threads", uses.threads || oneThread}};
    for (const io::RunOption& option : io::runOptions())
        options.emplace_back(option.name, !option.use || uses.*option.use);
    for (const auto& [option, isUsed] : options)
        if (arguments.has(option) && !isUsed)
            warn(std::string(who).append(" ignores --").append(option));
}

Uses usesOn(const Inputs& inputs, const std::string& algorithm) {
    std::set<Game> games;
    for (const LevelRef& ref : inputs.levels())
        games.insert(gameOf(ref.level().board));
    return io::usesIn(*findAlgorithm(algorithm), std::vector(games.begin(), games.end()));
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

Option heuristicProgramOption() {
    return {
        "heuristic-program", "COMMAND",
        "A program as the heuristic. It reads boards, each ended by an empty line, and prints a "
        "line with a number for each."};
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
