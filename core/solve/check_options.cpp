#include "core/base/messages/searches.h"
#include "core/search/names.h"
#include "core/solve/formula.h"
#include "core/solve/given_heuristic.h"
#include "core/solve/option_ranges.h"
#include "core/solve/registry.h"

#include <cmath>

namespace sokosmith {
namespace {

template <class Entry>
std::string namesFor(std::span<const Entry> entries, std::optional<Game> game) {
    std::string names;
    for (const Entry& entry : entries)
        if (!game || entry.plays(*game))
            names.append(names.empty() ? "" : ", ").append(entry.name);
    return names;
}

Message checkAlgorithm(const std::string& chosen, std::optional<Game> game) {
    const Algorithm* algorithm = findAlgorithm(chosen);
    if (algorithm == nullptr)
        return messages::noSuchAlgorithm(chosen, namesFor(algorithms(), game));
    if (game && !algorithm->plays(*game))
        return messages::noSuchAlgorithmFor(chosen, name(*game), namesFor(algorithms(), game));
    return {};
}

Message checkHeuristic(const std::string& chosen, std::optional<Game> game) {
    if (isFormula(chosen)) {
        const std::optional<FormulaFault> fault = findFault(chosen, game);
        return fault ? fault->message(chosen) : Message();
    }
    const Heuristic* heuristic = findHeuristic(chosen);
    if (heuristic == nullptr)
        return messages::noSuchHeuristic(chosen, namesFor(heuristics(), game));
    if (game && !heuristic->plays(*game))
        return messages::noSuchHeuristicFor(chosen, name(*game), namesFor(heuristics(), game));
    return {};
}

Message checkRanges(const SolveOptions& options) {
    if (!(options.timeLimitSeconds > 0))
        return messages::badTimeLimit();
    if (options.threads != 0 && !range::threads.contains(options.threads))
        return messages::badThreads(range::threads.max);
    if (!range::placedBonus.contains(options.placedBonus))
        return messages::badPlacedBonus(std::llround(range::placedBonus.max));
    if (!range::recheck.contains(options.recheckPercent))
        return messages::badRecheckRate();
    if (!range::weight.contains(options.weight))
        return messages::badWeight(std::llround(range::weight.max));
    if (!range::beamWidth.contains(options.beamWidth))
        return messages::badBeamWidth(range::beamWidth.max);
    return {};
}

Message wordFor(Metric metric) {
    if (firstCountIn(metric) == Count::Cost)
        return messages::costMetric();
    if (countsPushesFirst(metric))
        return countsIn(metric).size() == 1 ? messages::pushesMetric()
                                            : messages::pushesMovesMetric();
    return countsIn(metric).size() == 1 ? messages::movesMetric() : messages::movesPushesMetric();
}

Message checkProof(const SolveOptions& options, const Algorithm& algorithm,
                   std::optional<Game> game) {
    if (const Metric metric = metricOf(options); std::ranges::count(searchMetrics, metric) == 0)
        return messages::noSuchMetric(std::string(name(metric)));
    if (!algorithm.exact)
        return messages::inexactAlgorithm(options.algorithm);
    if (const Heuristic* heuristic = findHeuristic(options.heuristic);
        algorithm.uses.heuristic && heuristic != nullptr && !heuristic->admissible)
        return messages::inadmissibleHeuristic(options.heuristic);
    if (algorithm.uses.heuristic && isFormula(options.heuristic))
        return messages::unprovedFormula();
    if (algorithm.uses.heuristic && usesGivenHeuristic(options))
        return messages::inadmissibleHeuristic(options.heuristic);
    if (algorithm.uses.weight && options.weight != 1)
        return messages::inexactWeight();
    if (algorithm.uses.tradeOffs && (options.placedBonus != 0 || options.recheckPercent != 100))
        return messages::inexactTradeOffs(options.algorithm);
    if (game && !traitsOf(*game).hasPushes && options.optimal != Metric::Moves &&
        options.optimal != Metric::Cost)
        return messages::movesOnly(traitsOf(*game).title());
    if (game && traitsOf(*game).hasPushes && algorithm.uses.step && !algorithm.uses.costs &&
        !hasUnitCosts(options))
        return messages::countsOtherSteps(
            options.algorithm, stepOf(options) == Step::Push ? messages::push() : messages::move(),
            wordFor(metricOf(options)));
    return {};
}

} // namespace

Message checkOptions(const SolveOptions& options, std::optional<Game> game) {
    const Algorithm* algorithm = findAlgorithm(options.algorithm);
    Message fault = checkAlgorithm(options.algorithm, game);
    // A heuristic of the other game does no harm to an algorithm that uses none.
    if (fault.empty() && !options.heuristic.empty() && !usesGivenHeuristic(options))
        fault = checkHeuristic(options.heuristic, algorithm->uses.heuristic ? game : std::nullopt);
    if (fault.empty())
        fault = checkRanges(options);
    if (fault.empty() && options.optimal)
        fault = checkProof(options, *algorithm, game);
    return fault;
}

} // namespace sokosmith
