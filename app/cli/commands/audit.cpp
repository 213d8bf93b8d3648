#include "core/solve/audit.h"

#include "app/cli/console.h"
#include "app/cli/search_options.h"
#include "core/base/os/os.h"
#include "core/formats/board_text.h"
#include "core/formats/strings/printable.h"
#include "core/formats/strings/string_tools.h"
#include "core/game/weights.h"
#include "core/solve/registry.h"

#include <QByteArray>

#include <cmath>
#include <numeric>

namespace sokosmith::cli {
namespace {

constexpr std::array auditedMetrics{Metric::Pushes, Metric::Moves, Metric::Cost};

std::string estimateNumber(double estimate) {
    return QByteArray::number(estimate, 'g', 15).toStdString();
}

std::string estimateText(double estimate) {
    return std::isinf(estimate) ? "a dead end" : estimateNumber(estimate);
}

std::string percentText(double share) {
    return io::decimal(100 * share, 1) + '%';
}

std::string auditJson(const LevelRef& ref, const SolveOptions& options, const Audit& found) {
    const auto estimate = [](double value) { return io::rounded(value, 6); };
    io::Json json{{"heuristic", options.heuristic}, {"metric", name(found.metric)},
                  {"positions", found.positions},   {"compared", found.compared},
                  {"complete", found.complete},     {"admissible", found.admissible},
                  {"consistent", found.consistent}, {"counterexample", nullptr},
                  {"inconsistency", nullptr}};
    json["informedness"] =
        found.informedness() ? estimate(found.informedness().value_or(0)) : io::Json();
    if (const auto& one = found.counterexample)
        json["counterexample"] = {{"board", io::boardToText(one->board)},
                                  {"estimate", estimate(one->estimate)},
                                  {"cost", one->cost}};
    if (const auto& one = found.inconsistency)
        json["inconsistency"] = {{"board", io::boardToText(one->before)},
                                 {"estimate", estimate(one->estimateBefore)},
                                 {"next_board", io::boardToText(one->after)},
                                 {"next_estimate", estimate(one->estimateAfter)},
                                 {"step_cost", one->stepCost}};
    return ref.line(json, io::withLimits(io::searchSettings(options, ref.level()), options));
}

std::string auditText(const LevelRef& ref, const SolveOptions& options, const Audit& found) {
    const auto answer = [](std::optional<bool> holds) {
        return !holds ? "not proved either way\n" : *holds ? "yes\n" : "no\n";
    };
    std::string text =
        ref.label() + ": " + io::printable(options.heuristic) +
        (options.weight == 1 ? "" : " times " + estimateNumber(options.weight)) + ", in " +
        std::string(name(found.metric)) + '\n' + io::counted(found.positions, "position") +
        (found.complete ? ", the whole state space; " : ", a part of the state space; ") +
        std::to_string(found.compared) + " with a known cheapest solution\n";
    if (const std::optional<double> share = found.informedness())
        text += "informed: " + percentText(*share) + " of the true cost\n";
    text.append("admissible: ").append(answer(found.admissible));
    if (const auto& one = found.counterexample)
        text += "Here the estimate is " + estimateText(one->estimate) + ", but the true cost is " +
                std::to_string(one->cost) + ":\n" + io::printableLines(io::boardToText(one->board));
    text.append("consistent: ").append(answer(found.consistent));
    if (const auto& one = found.inconsistency)
        text += "Here the estimate is " + estimateText(one->estimateBefore) + ":\n" +
                io::printableLines(io::boardToText(one->before)) + "After one step that costs " +
                std::to_string(one->stepCost) + ", it is " + estimateText(one->estimateAfter) +
                ":\n" + io::printableLines(io::boardToText(one->after));
    return text;
}

/// What holds over a collection.
struct AuditTotals {
    int levels = 0;
    int admissible = 0;
    int refuted = 0;
    std::vector<double> informedness;

    void add(const Audit& found) {
        ++levels;
        admissible += found.admissible == true;
        refuted += found.admissible == false;
        if (const std::optional<double> share = found.informedness())
            informedness.push_back(*share);
    }

    std::string text() const {
        const double sum = std::reduce(informedness.begin(), informedness.end());
        return io::counted(levels, "level") + ": admissible on " + std::to_string(admissible) +
               ", not on " + std::to_string(refuted) + ", not proved either way on " +
               std::to_string(levels - admissible - refuted) +
               (informedness.empty()
                    ? ""
                    : "; informed: " + percentText(sum / static_cast<double>(informedness.size())) +
                          " on average") +
               '\n';
    }
};

Audit auditOf(const Level& level, const SolveOptions& options) {
    std::optional<Message> fault = whyUnplayable(level);
    if (!fault && options.optimal == Metric::Cost)
        fault = whyWeightsMisfit(level);
    return fault ? Audit{*fault} : audit(level.board, options, os::interruptToken());
}

Exit runAudit(const Arguments& arguments) {
    SolveOptions options = readSolveOptions(arguments);
    options.algorithm = "astar";
    options.optimal = arguments.named("metric", auditedMetrics);
    options.pruning = arguments.named("pruning", allPrunings).value_or(Pruning::None);
    options.expansionLimit =
        arguments.integer("limit", 1, std::numeric_limits<long long>::max()).value_or(0);
    const Inputs inputs(arguments.operands(), arguments);
    if (options.optimal != Metric::Cost)
        inputs.warnOfWeights();
    warnOfIgnored(arguments, "audit", usesOn(inputs, options.algorithm));
    const bool isMany = inputs.levels().size() > 1 && !arguments.has("json");
    Exit status = inputs.status();
    AuditTotals totals;
    for (const LevelRef& ref : inputs.levels()) {
        SolveOptions own = options;
        if (own.heuristic.empty())
            own.heuristic = defaultHeuristic(gameOf(ref.level().board)).name;
        if (const Audit found = auditOf(ref.level(), own); found.error.empty()) {
            print((arguments.has("json") ? auditJson : auditText)(ref, own, found) +
                  (isMany ? "\n" : ""));
            totals.add(found);
        } else {
            ref.warnOf(found.error.english());
            status = Exit::BadInput;
        }
        if (os::wasInterrupted())
            break;
    }
    if (isMany)
        print(totals.text());
    return status;
}

} // namespace

Command auditCommand() {
    const Options own{
        heuristicOption(),
        heuristicProgramOption(),
        {"weight", "W", "Multiply the heuristic by W, as weighted A* does. Default: 1."},
        {"metric", "METRIC", "What the true cost counts: pushes, moves or cost. Default: steps.",
         namesOf(auditedMetrics)},
        listingOption("step", namesOf(allSteps),
                      "Whether a step is a push or a move of the player."),
        {"pruning", "KIND", "Which dead positions to leave out: none, taboo or all. Default: none.",
         namesOf(allPrunings)},
        {"limit", "K", "Stop at about K positions."}};
    return {"audit",
            "FILE...",
            "Check a heuristic against the true costs, and say how well informed it is.",
            levelOptions() + own + limitOptions() + Options{jsonOption()},
            runAudit,
            registryHelp()};
}

} // namespace sokosmith::cli
