#include "core/solve/solve.h"

#include "core/base/check.h"
#include "core/base/messages/searches.h"
#include "core/game/moves.h"
#include "core/game/problem.h"
#include "core/game/replay.h"
#include "core/game/rules.h"
#include "core/game/solutions.h"
#include "core/game/weights.h"
#include "core/search/guarded.h"
#include "core/search/monitor.h"
#include "core/search/names.h"
#include "core/search/outcome.h"
#include "core/solve/registry.h"
#include "core/solve/space_for.h"

#include <algorithm>

namespace sokosmith {
namespace {

using search::Monitor;
using search::Outcome;

/// The f values of a search are lower bounds only if its heuristic is admissible.
bool boundsAreProofs(const SolveOptions& options) {
    const Algorithm* algorithm = findAlgorithm(options.algorithm);
    const Heuristic* heuristic = findHeuristic(options.heuristic);
    return algorithm != nullptr && (!algorithm->uses.heuristic || options.heuristic.empty() ||
                                    (heuristic != nullptr && heuristic->admissible));
}

Outcome runAlgorithm(const Board& board, const SolveOptions& options, Monitor& monitor) {
    const std::vector<Problem> problems = findProblems(board);
    if (!problems.empty() && problems.front().invalid())
        return {Status::Invalid, {}, {}, whyInvalid(board).value_or(Message())};
    const Game game = gameOf(board);
    if (const Message fault = checkOptions(options, game); !fault.empty())
        return {Status::Invalid, {}, {}, fault};

    if (const std::optional<Message> walledOff = whyWalledOff(problems))
        return {Status::Unsolvable, {}, {}, *walledOff};

    Outcome outcome =
        findAlgorithm(options.algorithm)->solverFor(game)(board, settled(options, board), monitor);
    if (!boundsAreProofs(options))
        outcome.optimal.reset();
    if (outcome.optimal && options.optimal == Metric::Cost)
        outcome.optimal = Metric::Cost;
    return outcome;
}

/// For replaying stored solutions, which must leave most of the time for the search.
Enough enoughReplaying(Monitor& monitor, const SolveOptions& options) {
    return [&] { return monitor.stopped() || monitor.seconds() > options.timeLimitSeconds / 4; };
}

/// Counts the time and nodes of an earlier stage as part of a later one's result or progress.
template <class Stage>
void addEarlier(const SolveResult& earlier, Stage& stage) {
    stage.seconds += earlier.seconds;
    stage.counters.expanded += earlier.counters.expanded;
    stage.counters.generated += earlier.counters.generated;
}

/// Rewrites the task in plain LURD.
Outcome runOptimizer(const Board& board, Shortening& task, const SolveOptions& options,
                     Monitor& monitor) {
    const auto invalid = [](Message why) {
        return Outcome{Status::Invalid, {}, {}, std::move(why)};
    };
    const Message fault =
        checkOptions({.timeLimitSeconds = options.timeLimitSeconds, .threads = options.threads});
    if (!fault.empty())
        return invalid(fault);
    const Replay played = replay(board, task.moves, monitor.replayCheckpoint());
    if (played.error)
        return invalid(played.error->message);
    if (!played.solved)
        return invalid(messages::notASolution());
    // Reserve time to replay the result, which takes no longer than the replay just made.
    monitor.reserveTime(monitor.seconds());
    task.moves = played.lurd;
    std::vector<std::string> others;
    const Enough enough = enoughReplaying(monitor, options);
    for (const std::string& other : task.hasRange() ? std::vector<std::string>() : task.others)
        if (std::optional<Replay> also = replayUntil(enough, board, other);
            also && also->solved && also->lurd != task.moves && also->contested <= played.contested)
            others.push_back(std::move(also->lurd));
    task.others = std::move(others);
    return shorten(board, task, monitor);
}

/// Replays a solved outcome. If the replay succeeds, fills in `result` and returns the outcome.
Outcome confirm(const Board& board, Outcome outcome, const Checkpoint& checkpoint, Monitor& monitor,
                SolveResult& result) {
    if (outcome.status != Status::Solved)
        return outcome;
    if (outcome.solution.size() > maxSolutionMoves)
        return {.message = messages::solutionTooLongToReplay(maxSolutionMoves)};
    Replay played = replay(board, outcome.solution, checkpoint);
    if (!played.solved)
        return {.message = messages::solutionDoesNotReplay()};
    monitor.offerBest(std::numeric_limits<std::int64_t>::min(), snapshotOf(played.board));
    result = resultOf(std::move(played));
    result.optimal = outcome.optimal;
    return outcome;
}

/// `checkpoint` may cut the replay of a solution short.
template <class Search>
SolveResult runAndConfirm(const Board& board, const Search& run, const Checkpoint& checkpoint,
                          Monitor& monitor) {
    SolveResult result;
    Outcome outcome = search::runGuarded(
        monitor, [&] { return confirm(board, run(), checkpoint, monitor, result); });
    result.status = outcome.status == Status::GaveUp ? monitor.stopReason() : outcome.status;
    result.message = std::move(outcome.message);
    result.finder = outcome.finder;
    result.sharing = outcome.sharing;
    if (result.status != Status::Invalid)
        monitor.report();
    result.counters = monitor.counters();
    result.peakMib = static_cast<double>(monitor.memory().peak()) / (1 << 20);
    result.seconds = monitor.seconds();
    return result;
}

search::Observer observerFor(const Board& board, const ProgressCallback& progress,
                             bool provesBounds) {
    if (!progress)
        return {};
    return [&, provesBounds](search::ProgressWith<search::Snapshot> seen) {
        progress({seen.seconds, seen.counters, seen.memoryMib,
                  seen.best ? std::optional(rulesOf(board).boardOf(std::move(*seen.best)))
                            : std::nullopt,
                  std::move(seen.heat), provesBounds ? seen.lowerBound : std::nullopt,
                  seen.upperBound, std::move(seen.bestSolution)});
    };
}

/// Adds the best solution that a search had found by its limit, if there is time to replay it.
void addUpperBound(const Board& board, Metric metric, Monitor& monitor, SolveResult& result) {
    const std::optional<std::string> moves = monitor.bestSolution();
    if (!moves)
        return;
    search::runGuarded(monitor, [&] {
        // The search may have been cancelled, so this replay ignores the cancel and has its own
        // deadline.
        const double end = monitor.seconds() + 0.03;
        Replay played = replay(board, *moves, [&] {
            if (monitor.seconds() > end)
                throw search::Interrupted{};
        });
        if (played.solved) {
            result.upperBound = static_cast<int>(played.counts()[firstCountIn(metric)]);
            result.bestSolution = std::move(played.lurd);
            result.contested = played.contested;
            if (played.contested)
                result.guess = messages::solutionIsContested();
        }
        return Outcome{};
    });
}

bool startsContested(Board drawn) {
    return rulesOf(drawn).start(drawn).contested;
}

/// Marks a proof that depends on contested bonds, or that left out the moves which have them.
void qualifyProof(const Board& board, const SolveOptions& options, const Monitor& monitor,
                  SolveResult& result) {
    const bool avoided = options.avoidContested && monitor.metContested();
    if (avoided && !result.contested && (result.optimal || result.lowerBound))
        result.guess = messages::proofAvoidsContested();
    if (result.status != Status::Unsolvable ||
        !(monitor.metContested() || startsContested(board)) ||
        std::ranges::count(findProblems(board), ProblemKind::OddElectrons, &Problem::kind) > 0)
        return;
    result.contested = true;
    result.guess = avoided ? messages::proofAvoidsContested() : messages::proofIsContested();
    result.message = result.guess;
}

/// Makes the level's best stored solution the incumbent.
void offerStored(const Level& level, const SolveOptions& options, Monitor& monitor) {
    const Game game = gameOf(level.board);
    const Metric metric =
        traitsOf(game).hasPushes ? options.optimal.value() : boundMetric(options, game);
    const std::optional<Replay> best =
        bestSolution(level, metric, enoughReplaying(monitor, options));
    if (!best || (best->contested && options.avoidContested))
        return;
    const Counts counts = best->counts();
    if (const std::int64_t first = counts[firstCountIn(metric)]; first < search::countLimit)
        monitor.offerSolution(best->lurd, search::costOf(metric, counts), static_cast<int>(first));
}

/// `stored` is the board's level, if its solutions are to be used.
SolveResult searchOnce(const Board& board, const SolveOptions& options, const std::stop_token& stop,
                       const ProgressCallback& progress, search::Tracer* tracer = nullptr,
                       const Level* stored = nullptr) {
    Monitor monitor(options, stop, observerFor(board, progress, boundsAreProofs(options)),
                    rowsOf(board), columnsOf(board));
    monitor.tracer = tracer;
    const auto search = [&] {
        if (stored != nullptr)
            offerStored(*stored, options, monitor);
        return runAlgorithm(board, options, monitor);
    };
    SolveResult result = runAndConfirm(board, search, monitor.replayCheckpoint(), monitor);
    const bool metLimit = result.status == Status::Timeout || result.status == Status::Memory ||
                          result.status == Status::Cancelled;
    if (metLimit && boundsAreProofs(options))
        result.lowerBound = monitor.lowerBound();
    if (metLimit && options.optimal)
        addUpperBound(board, boundMetric(options, gameOf(board)), monitor, result);
    qualifyProof(board, options, monitor, result);
    // No proved bound exceeds the cost of a solution.
    SOKOSMITH_CHECK(result.status != Status::Solved || !boundsAreProofs(options) ||
                    monitor.lowerBound() <=
                        result.counts()[firstCountIn(result.optimal.value_or(Metric::Moves))]);
    return result;
}

/// A solution without contested bonds, where a search for one succeeds; else the contested one.
SolveResult uncontestedOr(const SolveResult& contested, const Board& board,
                          const SolveOptions& options, const std::stop_token& stop,
                          const ProgressCallback& progress) {
    // Proving that every solution has a contested bond can take hours, so the work is bounded.
    constexpr std::uint64_t minExpansions = 200'000;
    constexpr std::uint64_t timesFirstSearch = 8;
    const search::Counters before = contested.counters;
    SolveOptions safely = options;
    safely.avoidContested = true;
    safely.timeLimitSeconds -= contested.seconds;
    safely.expansionLimit = options.expansionLimit != 0
                                ? options.expansionLimit - before.expanded
                                : minExpansions + timesFirstSearch * before.expanded;
    if (safely.timeLimitSeconds <= 0 || safely.expansionLimit == 0)
        return contested;
    const auto onward = [&](Progress now) {
        addEarlier(contested, now);
        now.lowerBound.reset();
        progress(now);
    };
    const SolveResult safe =
        searchOnce(board, safely, stop, progress ? onward : ProgressCallback());
    SolveResult result = safe.status == Status::Solved ? safe : contested;
    if (safe.status == Status::Solved) {
        result.optimal = safe.moves == contested.moves ? contested.optimal : std::nullopt;
        result.guess = {};
    }
    result.seconds = safe.seconds;
    result.counters.expanded = safe.counters.expanded;
    result.counters.generated = safe.counters.generated;
    addEarlier(contested, result);
    result.peakMib = std::max(contested.peakMib, safe.peakMib);
    return result;
}

} // namespace

SolveResult resultOf(Replay solved) {
    return {.status = Status::Solved,
            .solution = std::move(solved.lurd),
            .moves = solved.moves,
            .pushes = solved.pushes,
            .cost = solved.cost,
            .contested = solved.contested,
            .guess = solved.contested ? messages::solutionIsContested() : Message()};
}

Metric boundMetric(const SolveOptions& options, Game game) {
    if (options.optimal == Metric::Cost)
        return Metric::Cost;
    return traitsOf(game).hasPushes && countsPushesFirst(metricOf(options)) ? Metric::Pushes
                                                                            : Metric::Moves;
}

SolveResult solve(const Board& board, const SolveOptions& options, const std::stop_token& stop,
                  const ProgressCallback& progress, search::Tracer* tracer) {
    SolveResult result = searchOnce(board, options, stop, progress, tracer);
    const bool isPlainAuto = options.algorithm == "auto" && !options.optimal;
    if (result.status == Status::Solved && result.contested && isPlainAuto && options.prefersSafe &&
        !startsContested(board))
        return uncontestedOr(result, board, options, stop, progress);
    return result;
}

SolveResult solve(const Level& level, const SolveOptions& options, const std::stop_token& stop,
                  const ProgressCallback& progress) {
    std::optional<Message> fault =
        level.unreadable ? std::optional(level.unreadable->message) : std::nullopt;
    if (!fault && options.optimal == Metric::Cost)
        fault = whyWeightsMisfit(level);
    if (fault)
        return {.status = Status::Invalid, .message = *fault};
    if (options.algorithm == "auto" && options.optimal && options.usesStoredSolutions)
        return searchOnce(level.board, options, stop, progress, nullptr, &level);
    return solve(level.board, options, stop, progress);
}

SolveResult optimize(const Board& board, const Shortening& task, const SolveOptions& options,
                     const std::stop_token& stop, const ProgressCallback& progress) {
    Shortening plain = task;
    if (!traitsOf(board).hasPushes || task.metric == Metric::Cost)
        plain.metric = Metric::Moves;
    // Each stage has the time that is left, and reports as part of one search.
    SolveOptions left{.timeLimitSeconds = options.timeLimitSeconds,
                      .memoryLimitMib = options.memoryLimitMib,
                      .threads = options.threads,
                      .expansionLimit = options.expansionLimit,
                      .seed = options.seed};
    SolveResult best;
    const ProgressCallback onward = !progress ? progress : [&](Progress now) {
        addEarlier(best, now);
        now.best = board;
        progress(now);
    };
    const auto take = [&](SolveResult stage) {
        left.timeLimitSeconds -= stage.seconds;
        addEarlier(best, stage);
        stage.peakMib = std::max(stage.peakMib, best.peakMib);
        best = std::move(stage);
    };
    bool ranDry = false;
    const auto shortenOnce = [&] {
        Monitor monitor(left, stop, observerFor(board, onward, false), rowsOf(board),
                        columnsOf(board));
        const auto search = [&] { return runOptimizer(board, plain, left, monitor); };
        SolveResult stage = runAndConfirm(board, search, carryOn, monitor);
        ranDry = monitor.stopReason() == Status::GaveUp;
        return stage;
    };

    // 1. Search the vicinities.
    take(shortenOnce());
    if (best.status != Status::Solved || best.optimal || !ranDry || plain.hasRange() ||
        left.timeLimitSeconds <= 0 || options.expansionLimit != 0 ||
        std::ranges::count(searchMetrics, plain.metric) == 0)
        return best;

    // 2. Search for a proof, with the best as its upper bound.
    SolveOptions exact = left;
    exact.optimal = plain.metric;
    exact.avoidContested = !best.contested;
    const SolveResult proof =
        solve(Level{.board = board, .solutions = {{.moves = best.solution}}}, exact, stop, onward);
    const Replay found = replay(board, proof.bestSolution.value_or(proof.solution));
    const bool gains =
        found.solved && rankIn(plain.metric, found.counts()) < rankIn(plain.metric, best.counts());
    SolveResult stage = resultOf(gains ? found : replay(board, best.solution));
    stage.seconds = proof.seconds;
    stage.counters = proof.counters;
    stage.peakMib = proof.peakMib;
    take(std::move(stage));

    // 3. A new solution has new vicinities, in which to break the ties.
    plain.moves = best.solution;
    if (gains && left.timeLimitSeconds > 0 && !stop.stop_requested())
        if (SolveResult polished = shortenOnce(); polished.status == Status::Solved)
            take(std::move(polished));
    if (proof.guess.empty() || best.contested)
        best.optimal = best.optimal ? best.optimal : proof.optimal;
    return best;
}

} // namespace sokosmith
