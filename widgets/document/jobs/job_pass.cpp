#include "widgets/document/jobs/job_pass.h"

#include "core/batch/run_spec.h"
#include "core/batch/runs.h"
#include "core/solve/registry.h"
#include "widgets/common/result_text.h"
#include "widgets/document/records.h"
#include "widgets/document/searches.h"

namespace sokosmith::ui {
namespace {

/// A job may mix the games; a level that its options do not fit gets `auto`.
io::Run runFor(const JobPlan& plan, Game game, int passesDone) {
    SolveOptions options = plan.options;
    if (!checkOptions(options, game).empty())
        options = {.timeLimitSeconds = options.timeLimitSeconds,
                   .memoryLimitMib = options.memoryLimitMib};
    options = batchOptions(options);
    options.timeLimitSeconds *= passesDone > 0 ? TaskResult::secondPassFactor : 1;
    return plan.optimizes ? io::optimizerRun({.metric = *plan.optimizes}, false, options)
                          : io::solverRun(io::runName(options), options);
}

std::optional<Counts> countsOfBest(const std::optional<Replay>& best) {
    return best ? std::optional(best->counts()) : std::nullopt;
}

/// Puts each gain into the records at once, where a kill cannot take it.
ProgressCallback gainKeeper(Records& records, const LevelKey& key, const Board& board,
                            Metric metric) {
    return
        [=, path = records.store().path(), last = std::string()](const Progress& progress) mutable {
            if (!progress.bestSolution || *progress.bestSolution == last)
                return;
            last = *progress.bestSolution;
            // The call may come on another thread, which needs its own connection.
            Records(path).offer(key, replay(board, last), {}, metric);
        };
}

} // namespace

Finding runPass(const JobPlan& plan, const JobTask& task, Records& records, TaskResult& result,
                const std::function<void()>& keep, const std::stop_token& stop) {
    // 1. Gather what is known.
    const Board& board = task.level.board;
    const Game game = gameOf(board);
    const LevelKey key(board);
    if (!key.isValid()) {
        result = {.passes = 1, .status = Status::Invalid, .isLeft = false};
        keep();
        return {.stored = {Verdict::Kind::Invalid}};
    }
    const io::Run run = runFor(plan, game, result.passes);
    const Metric metric = plan.metricFor(board);
    const auto enough = [&] { return enoughAfter(run.options.timeLimitSeconds, stop); };
    records.offerStored(key, task.level, task.file, enough());
    Level level = task.level;
    std::ranges::move(records.solutions(key), std::back_inserter(level.solutions));
    Finding finding{.found = records.verdict(key, board, enough())};
    if (const std::optional<Replay> own = bestSolution(task.level, metric, enough()))
        finding.stored = verdictOf(*own);
    const std::optional<Replay> known = bestSolution(level, metric, enough());
    if (stop.stop_requested())
        return {};
    if (!std::exchange(result.isBegun, true)) {
        result.before = result.after = countsOfBest(known);
        keep();
    }

    // 2. Search, unless that is enough. To optimize a level, it takes a solution.
    SolveResult searched{.status = known ? Status::Solved : Status::GaveUp};
    Verdict found;
    if (finding.found.kind == Verdict::Kind::Unsolvable && !known) {
        searched.status = Status::Unsolvable;
    } else if (known ? plan.metric().has_value() : !plan.optimizes) {
        searched = run.search(level, run.options, stop, gainKeeper(records, key, board, metric));
        found = verdictOf(searched, run.options, game);
    }

    // 3. Keep the best.
    std::optional<Replay> best = known;
    if (Replay played = replay(board, found.solution);
        played.solved && found.kind == Verdict::Kind::Solvable &&
        (!known || rankIn(metric, played.counts()) < rankIn(metric, known->counts()))) {
        records.offer(key, played, {}, metric);
        best = std::move(played);
        if (searched.status == Status::Solved)
            finding.title =
                plan.optimizes ? optimizedTitle(metric) : QString::fromStdString(run.name);
    }
    records.keepProof(key, game, found);
    if (found.kind == Verdict::Kind::Unsolvable)
        finding.found = found;
    if (best && best->lurd != finding.found.solution)
        finding.found = verdictOf(*best);
    finding.found.optimal |= found.optimal;
    if (searched.optimal && !plan.optimizes && run.options.optimal) {
        finding.isProof = true;
        finding.title = QString::fromStdString(run.name);
    }

    const bool isSettled = searched.optimal || (searched.isDecided() && !plan.optimizes);
    const bool usedItsTime = searched.status == Status::Timeout ||
                             (!isSettled && searched.seconds > 0.9 * run.options.timeLimitSeconds);
    result.after = countsOfBest(best);
    result.optimal = searched.optimal && searched.guess.empty();
    result.contested = finding.found.contested;
    if (isSettled || !stop.stop_requested()) {
        // A proof that left contested bonds out decides nothing.
        const bool isPartial = searched.status == Status::Unsolvable &&
                               finding.found.kind != Verdict::Kind::Unsolvable;
        result.status = isPartial ? Status::GaveUp : searched.status;
        result.isLeft = ++result.passes == 1 && usedItsTime;
    }
    // The solution is in the records by now, so after a kill here the next pass finds it there.
    keep();
    return finding;
}

} // namespace sokosmith::ui
