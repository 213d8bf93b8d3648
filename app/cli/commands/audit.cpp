#include "core/solve/audit.h"

#include "app/cli/console.h"
#include "app/cli/search_options.h"
#include "core/base/os/os.h"
#include "core/io/board_text.h"
#include "core/io/printable.h"
#include "core/io/string_tools.h"
#include "core/search/cost.h"
#include "core/solve/registry.h"

namespace sokosmith::cli {
namespace {

constexpr std::array auditedMetrics{Metric::Pushes, Metric::Moves, Metric::Cost};

/// A heuristic calls a dead end by no number.
std::optional<std::int64_t> shownEstimate(std::int64_t estimate) {
    return estimate == search::deadEnd ? std::nullopt : std::optional(estimate);
}

std::string estimateText(std::int64_t estimate) {
    return shownEstimate(estimate) ? std::to_string(estimate) : "a dead end";
}

std::string auditJson(const LevelRef& ref, const std::string& heuristic, const Audit& found) {
    io::JsonLine json = ref.json();
    json.text("heuristic", heuristic).text("metric", name(found.metric));
    json.integer("positions", found.positions)
        .integer("compared", found.compared)
        .boolean("complete", found.complete);
    json.boolean("admissible", found.admissible).boolean("consistent", found.consistent);
    io::JsonLine example;
    if (const auto& one = found.counterexample)
        example.text("board", io::boardToText(one->board))
            .integer("estimate", shownEstimate(one->estimate))
            .integer("cost", one->cost);
    io::JsonLine step;
    if (const auto& one = found.inconsistency) {
        step.text("board", io::boardToText(one->before))
            .integer("estimate", shownEstimate(one->estimateBefore));
        step.text("next_board", io::boardToText(one->after))
            .integer("next_estimate", one->estimateAfter)
            .integer("step_cost", one->stepCost);
    }
    json.raw("counterexample", found.counterexample ? example.str() : "null");
    return json.raw("inconsistency", found.inconsistency ? step.str() : "null").str() + '\n';
}

std::string auditText(const LevelRef& ref, const std::string& heuristic, const Audit& found) {
    const auto answer = [](std::optional<bool> holds) {
        return !holds ? "not proved either way\n" : *holds ? "yes\n" : "no\n";
    };
    std::string text =
        ref.label() + ": " + io::printable(heuristic) + ", in " + std::string(name(found.metric)) +
        '\n' + io::counted(found.positions, "position") +
        (found.complete ? ", the whole state space; " : ", a part of the state space; ") +
        std::to_string(found.compared) + " with a known cheapest solution\n";
    text.append("admissible: ").append(answer(found.admissible));
    if (const auto& one = found.counterexample)
        text += "Here the estimate is " + estimateText(one->estimate) + ", but the true cost is " +
                std::to_string(one->cost) + ":\n" + io::printableLines(io::boardToText(one->board));
    text.append("consistent: ").append(answer(found.consistent));
    if (const auto& one = found.inconsistency)
        text += "Here the estimate is " + estimateText(one->estimateBefore) + ":\n" +
                io::printableLines(io::boardToText(one->before)) + "After one step that costs " +
                std::to_string(one->stepCost) + ", it is " + std::to_string(one->estimateAfter) +
                ":\n" + io::printableLines(io::boardToText(one->after));
    return text;
}

Exit runAudit(const Arguments& arguments) {
    SolveOptions options = readSolveOptions(arguments);
    options.optimal = arguments.named("metric", auditedMetrics);
    options.pruning = arguments.named("pruning", allPrunings).value_or(Pruning::None);
    options.expansionLimit =
        arguments.integer("limit", 1, std::numeric_limits<long long>::max()).value_or(0);
    const Inputs inputs(arguments.operands(), arguments);
    const LevelRef ref = inputs.onlyValidLevel();
    if (options.optimal == Metric::Cost)
        checkWeights(inputs, options);
    if (options.heuristic.empty())
        options.heuristic = defaultHeuristic(gameOf(ref.level().board)).name;
    const Audit found = audit(ref.level().board, options, os::interruptToken());
    if (!found.error.empty())
        throw Refusal(ref.label() + ": " + found.error.english());
    print((arguments.has("json") ? auditJson : auditText)(ref, options.heuristic, found));
    return Exit::Success;
}

} // namespace

Command auditCommand() {
    const Options own{
        heuristicOption(),
        {"metric", "METRIC", "What the true cost counts: pushes, moves or cost. Default: steps.",
         namesOf(auditedMetrics)},
        listingOption("step", namesOf(allSteps),
                      "Whether a step is a push or a move of the player."),
        {"pruning", "KIND", "Which dead positions to leave out: none, taboo or all. Default: none.",
         namesOf(allPrunings)},
        {"limit", "K", "Stop at about K positions."}};
    return {"audit",
            "FILE",
            "Check a heuristic against the true costs on one level.",
            oneLevelOptions() + own + limitOptions() + Options{jsonOption()},
            runAudit,
            registryHelp()};
}

} // namespace sokosmith::cli
