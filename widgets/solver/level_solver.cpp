#include "widgets/solver/level_solver.h"

#include "core/game/replay.h"
#include "core/solve/registry.h"
#include "widgets/common/options_form.h"
#include "widgets/common/result_text.h"
#include "widgets/document/searches.h"
#include "widgets/shell/playback.h"
#include "widgets/shell/workspace.h"

#include <QLineEdit>
#include <QMainWindow>
#include <QPlainTextEdit>

namespace sokosmith::ui {
namespace {

constexpr double solutionPolishSeconds = 5;

} // namespace

LevelSolver::LevelSolver(Workspace& workspace) : QObject(&workspace), workspace_(workspace) {
    connect(&workspace, &Workspace::boardChanged, this, [this] {
        if (isRunning())
            workspace_.showMessage(tr("The search was stopped because the board changed."));
        reset();
    });
    connect(&job_, &Job::runningChanged, this, &LevelSolver::activityChanged);
    connect(&polish_, &Job::runningChanged, this, &LevelSolver::activityChanged);
    connect(&job_, &Job::failed, this,
            [this](const QString& reason) { emit reported(reason, Tone::Danger); });
}

void LevelSolver::solve(const SolveOptions& options) {
    if (!workspace_.level())
        return;
    board_ = workspace_.level()->board;
    boundMetric_ = sokosmith::boundMetric(options, gameOf(board_));
    run(
        TR("Searching…"),
        [level = Level{{}, board_, workspace_.level()->notes},
         options](const std::stop_token& stop, const ProgressCallback& progress) {
            return sokosmith::solve(level, options, stop, progress);
        },
        [this, options](const SolveResult& result) {
            publish(result, options);
            if (result.bestSolution)
                keepAndReplay(tr("Best found"), *result.bestSolution);
            if (result.status != Status::Solved)
                return;
            keepAndReplay(configurationName(options), result.solution);
            if (options.algorithm == "auto" && !result.optimal && findOptimizer(gameOf(board_)))
                polish(result);
        });
}

void LevelSolver::optimize(const std::string& moves, Metric metric, const SolveOptions& limits) {
    if (!workspace_.level())
        return;
    board_ = workspace_.level()->board;
    SolveOptions options;
    options.timeLimitSeconds = limits.timeLimitSeconds;
    options.memoryLimitMib = limits.memoryLimitMib;
    options.threads = limits.threads;
    run(
        TR("Optimizing…"),
        [board = board_, moves, metric, options](const std::stop_token& stop,
                                                 const ProgressCallback& progress) {
            return sokosmith::optimize(board, moves, metric, options, stop, progress);
        },
        [this, moves, metric, options](const SolveResult& result) {
            publish(result, options);
            if (result.solution.empty())
                return;
            const Replay before = replay(board_, moves);
            if (result.moves == before.moves && result.pushes == before.pushes)
                workspace_.showMessage(tr("No shorter solution was found."));
            else
                keepAndReplay(metric == Metric::Pushes ? tr("Optimized for pushes")
                                                       : tr("Optimized for moves"),
                              result.solution);
        });
}

void LevelSolver::cancel() {
    job_.cancel();
    polish_.cancel();
}

void LevelSolver::run(const Text& activity, Search search,
                      std::function<void(const SolveResult&)> end) {
    reset();
    emit reported(activity, Tone::Info);
    job_.start([this, search = std::move(search), end = std::move(end)](const JobContext& context) {
        const SolveResult result = search(context.stop, [&](const Progress& progress) {
            context.post([this, progress] { emit progressed(progress); });
        });
        context.post([this, end, result] {
            emit ended(result);
            end(result);
        });
    });
}

void LevelSolver::reset() {
    job_.abandon();
    polish_.abandon();
    emit cleared();
}

void LevelSolver::publish(const SolveResult& result, const SolveOptions& options) {
    const Game game = gameOf(board_);
    const Verdict verdict = verdictOf(result, options, game);
    offerVerdict(*workspace_.document(), workspace_.levelId(), board_, verdict);
    emit reported(
        [result, game, metric = boundMetric_] { return resultText(result, game, metric); },
        statusTone(result.status));
}

void LevelSolver::keepAndReplay(const QString& title, const std::string& moves) {
    keepSolution(*workspace_.document(), workspace_.levelId(), title, moves);
    // A replay takes the keys, so it must not open while they are used for a title or a note.
    const QWidget* focus = workspace_.window().focusWidget();
    const bool typing =
        qobject_cast<const QLineEdit*>(focus) || qobject_cast<const QPlainTextEdit*>(focus);
    if (Playback* playback = workspace_.playback();
        playback && (typing || !playback->offerReplay(moves)))
        workspace_.showMessage(tr("Play ▸ Replay Solution shows what was found."));
}

void LevelSolver::polish(const SolveResult& found) {
    polish_.start([this, board = board_, found](const JobContext& context) {
        const SolveOptions options = backgroundOptions(solutionPolishSeconds);
        const SolveResult result =
            sokosmith::optimize(board, found.solution, Metric::Pushes, options, context.stop);
        if (result.solution.empty() ||
            std::pair(result.pushes, result.moves) >= std::pair(found.pushes, found.moves))
            return;
        context.post([this, found, result, options] {
            publish(result, options);
            replaceSolution(found.solution, result.solution);
            workspace_.showMessage(
                tr("Polished from %1 to %2.")
                    .arg(lengthText(gameOf(board_), found.moves, found.pushes),
                         lengthText(gameOf(board_), result.moves, result.pushes)));
        });
    });
}

void LevelSolver::replaceSolution(const std::string& old, const std::string& shorter) {
    if (Playback* playback = workspace_.playback())
        playback->exchangeReplay(old, shorter);
    // An edit now would wipe out what the user can redo, or change what they have just saved.
    Document& document = *workspace_.document();
    if (document.undoStack().canRedo() || !document.isModified())
        return;
    const Level& level = *workspace_.level();
    std::vector<Solution> solutions = level.solutions;
    const auto found = std::find_if(solutions.begin(), solutions.end(), [&](const Solution& kept) {
        return kept.moves == old && kept.title == "auto";
    });
    if (found == solutions.end())
        return;
    if (hasSolution(level, shorter))
        solutions.erase(found);
    else
        found->moves = shorter;
    document.setSolutions(workspace_.levelId(), std::move(solutions), tr("Polish solution"));
}

} // namespace sokosmith::ui
