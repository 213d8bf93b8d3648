#include "core/base/messages/searches.h"

#include "core/api/data.h"
#include "core/base/os/os.h"
#include "core/base/threads.h"
#include "core/solve/given_heuristic.h"
#include "core/solve/solve.h"

namespace sokosmith {
namespace {

SolveOptions optionsOf(const Puzzle::Settings& settings) {
    SolveOptions options{.algorithm = settings.algorithm,
                         .heuristic = settings.heuristic,
                         .pruning = valueNamed(allPrunings, "pruning", settings.pruning),
                         .timeLimitSeconds = settings.timeLimitSeconds,
                         .memoryLimitMib = settings.memoryLimitMib,
                         .threads = settings.threads,
                         .placedBonus = settings.placedBonus,
                         .recheckPercent = settings.recheck,
                         .seed = settings.seed,
                         .weight = settings.weight,
                         .beamWidth = settings.beamWidth,
                         .avoidContested = settings.avoidContested,
                         .tableSize = settings.tableSize};
    if (!settings.step.empty())
        options.step = valueNamed(allSteps, "step", settings.step);
    options.optimal = named(searchMetrics, settings.optimal);
    if (!options.optimal && !settings.optimal.empty())
        throw std::invalid_argument(messages::noSuchMetric(settings.optimal).english());
    return options;
}

Puzzle::Answer answerOf(SolveResult result) {
    return {std::string(name(result.status)),
            std::move(result.solution),
            result.moves,
            result.pushes,
            std::string(result.optimal ? name(*result.optimal) : ""),
            result.seconds,
            result.message.english(),
            result.cost,
            result.lowerBound,
            result.upperBound,
            result.bestSolution.value_or(""),
            result.contested,
            result.counters.expanded,
            result.counters.generated,
            result.peakMib};
}

Puzzle::Answer refusal(const std::invalid_argument& error) {
    return {.status = std::string(name(Status::Invalid)), .message = error.what()};
}

} // namespace

Puzzle::Answer Puzzle::solve() const {
    return solve(Settings{});
}

Puzzle::Answer Puzzle::solve(const Settings& settings, const std::stop_token& stop) const {
    SolveOptions options;
    try {
        options = optionsOf(settings);
    } catch (const std::invalid_argument& error) {
        return refusal(error);
    }
    const auto estimate = [&](const Board& position) {
        const State state = State::Data::stateOf(*this, position);
        const double value = settings.estimate(state);
        if (!(value >= 0))
            throw std::invalid_argument("the heuristic gave " + std::to_string(value) + " for\n" +
                                        state.board());
        return value;
    };
    if (settings.estimate) {
        options.algorithm = options.algorithm == "auto" ? "astar" : options.algorithm;
        options.heuristic = GivenHeuristic::name;
        options.givenHeuristic = std::make_shared<const GivenHeuristic>(
            GivenHeuristic{"", [&](const SolveOptions&, const Checkpoint& checkpoint) {
                               return [&estimate, checkpoint](const Board& position) {
                                   checkpoint();
                                   return estimate(position);
                               };
                           }});
    }
    return answerOf(sokosmith::solve(data_->level, options, stop));
}

std::vector<Puzzle::Answer> Puzzle::solveAll(std::span<const Puzzle> puzzles,
                                             const Settings& settings,
                                             const std::stop_token& stop) {
    const int count = static_cast<int>(puzzles.size());
    const int threads =
        std::max(1, std::min(count, settings.threads > 0 ? settings.threads : os::usableCores()));
    Settings each = settings;
    each.threads = settings.threads < 0 ? settings.threads : 1;
    if (each.memoryLimitMib == 0)
        each.memoryLimitMib = (os::usableMemoryBytes() >> 21) / threads;
    std::vector<Answer> answers(count, {.status = std::string(name(Status::Cancelled))});
    forEachItem(count, threads, [&](int item) {
        if (!stop.stop_requested())
            answers[item] = puzzles[item].solve(each, stop);
    });
    return answers;
}

Puzzle::Answer Puzzle::optimize(std::string_view moves, const std::string& metric,
                                const Settings& settings, const std::stop_token& stop) const try {
    return answerOf(sokosmith::optimize(data_->level.board, moves,
                                        valueNamed(allMetrics, "metric", metric),
                                        optionsOf(settings), stop));
} catch (const std::invalid_argument& error) {
    return refusal(error);
}

} // namespace sokosmith
