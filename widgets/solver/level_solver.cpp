#include "widgets/solver/level_solver.h"

#include "core/batch/run_spec.h"
#include "core/game/replay.h"
#include "core/solve/registry.h"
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
    connect(&workspace, &Workspace::boardChanged, this, &LevelSolver::followWorkspace);
    connect(&workspace, &Workspace::documentClosing, this, [this](const Document* closing) {
        if (closing == document_)
            reset();
    });
    connect(&job_, &Job::runningChanged, this, &LevelSolver::activityChanged);
    connect(&polish_, &Job::runningChanged, this, &LevelSolver::activityChanged);
    connect(&job_, &Job::failed, this,
            [this](const QString& reason) { emit reported(reason, Tone::Danger); });
}

bool LevelSolver::isHere() const {
    return id_ == workspace_.levelId();
}

bool LevelSolver::isIntact() const {
    const Level* level = document_ ? document_->level(id_) : nullptr;
    return level != nullptr && level->board == board_;
}

QString LevelSolver::levelName() const {
    return document_->titleAt(document_->rowOf(id_));
}

void LevelSolver::followWorkspace() {
    if (isIntact() && (isRunning() ? optimized_.has_value() : isPolishing())) {
        emit cleared();
        if (isRunning())
            reportActivity();
        return;
    }
    if (isRunning())
        workspace_.showMessage(isIntact()
                                   ? tr("The search was stopped because you left its level.")
                                   : tr("The search was stopped because the board changed."));
    reset();
}

void LevelSolver::reportActivity() {
    if (isHere())
        emit reported(optimized_ ? TR("Optimizing…") : TR("Searching…"), Tone::Info);
    else
        emit reported([name = levelName()] { return tr("Still optimizing %1…").arg(name); },
                      Tone::Info);
}

bool LevelSolver::begin() {
    if (!workspace_.level())
        return false;
    reset();
    document_ = workspace_.document();
    id_ = workspace_.levelId();
    board_ = workspace_.level()->board;
    search_ = newGesture();
    return true;
}

void LevelSolver::solve(const SolveOptions& options) {
    if (!begin())
        return;
    optimized_.reset();
    boundMetric_ = sokosmith::boundMetric(options, gameOf(board_));
    run(
        [level = Level{{}, board_, workspace_.level()->notes, workspace_.level()->solutions},
         options](const std::stop_token& stop, const ProgressCallback& progress) {
            return sokosmith::solve(level, options, stop, progress);
        },
        tr("Best found"), {},
        [this, options](const SolveResult& result) {
            publish(result, options);
            if (result.bestSolution)
                keepAndReplay(tr("Best found"), *result.bestSolution);
            if (result.status != Status::Solved)
                return;
            keepAndReplay(QString::fromStdString(io::runName(options)), result.solution);
            if (options.algorithm == "auto" && !result.optimal)
                polish(result);
        });
}

void LevelSolver::optimize(Shortening task, const SolveOptions& limits) {
    if (!begin())
        return;
    const Metric metric = traitsOf(board_).hasPushes ? task.metric : Metric::Moves;
    const std::string moves = task.moves;
    optimized_ = metric;
    for (const Solution& stored : workspace_.level()->solutions)
        task.others.push_back(stored.moves);
    const QString title = optimizedTitle(metric);
    SolveOptions options;
    options.timeLimitSeconds = limits.timeLimitSeconds;
    options.memoryLimitMib = limits.memoryLimitMib;
    options.threads = limits.threads;
    run(
        [board = board_, task, options](const std::stop_token& stop,
                                        const ProgressCallback& progress) {
            return sokosmith::optimize(board, task, options, stop, progress);
        },
        title, moves,
        [this, moves, metric, title, options](const SolveResult& result) {
            publish(result, options);
            if (result.solution.empty())
                return;
            const Replay before = replay(board_, moves);
            if (result.counts() == before.counts())
                return workspace_.showMessage(tr("No shorter solution was found."));
            keepAndReplay(title, result.solution);
            if (isHere())
                emit reported(
                    [result, metric, game = gameOf(board_), was = before.counts()] {
                        return gainText(metric, result.counts(), was) + '\n' +
                               resultText(result, game, {});
                    },
                    Tone::Good);
        });
}

void LevelSolver::cancel() {
    job_.cancel();
    polish_.cancel();
}

void LevelSolver::run(Search search, const QString& gainTitle, const std::string& given,
                      std::function<void(const SolveResult&)> end) {
    reportActivity();
    job_.start([this, search = std::move(search), end = std::move(end), board = board_,
                title = gainTitle.toStdString(), given](const JobContext& context) {
        const Replay start = replay(board, given);
        std::string best = given;
        const SolveResult result = search(context.stop, [&](const Progress& progress) {
            context.post([this, progress] {
                if (isHere())
                    emit progressed(progress);
            });
            if (!progress.bestSolution || progress.bestSolution == best)
                return;
            best = *progress.bestSolution;
            const Replay played = replay(board, best);
            if (!played.solved || played.counts() == start.counts())
                return;
            context.post([this, gain = solutionFor(board, title, played.lurd),
                          now = played.counts(), was = start.counts()] {
                document_->holdSolution(search_, id_, board_, gain);
                if (optimized_ && isHere())
                    emit reported(
                        [metric = *optimized_, now, was] {
                            return tr("Optimizing…") + '\n' + gainText(metric, now, was);
                        },
                        Tone::Info);
            });
        });
        context.post([this, end, result] {
            if (!isIntact())
                return reset();
            if (result.status == Status::Solved || result.bestSolution)
                document_->dropHeldSolutions(search_);
            document_->addHeldSolutions(search_);
            if (isHere())
                emit ended(result);
            else
                emit cleared();
            end(result);
        });
    });
}

void LevelSolver::reset() {
    job_.abandon();
    polish_.abandon();
    if (document_ && document_->holdsSolutions())
        addHeldWhenIdle(document_, search_);
    emit cleared();
}

void LevelSolver::publish(const SolveResult& result, const SolveOptions& options) {
    const Game game = gameOf(board_);
    offerVerdict(*document_, id_, board_, verdictOf(result, options, game));
    if (isHere())
        emit reported(
            [result, game, metric = boundMetric_] { return resultText(result, game, metric); },
            statusTone(result.status));
}

void LevelSolver::keepAndReplay(const QString& title, const std::string& moves) {
    keepSolution(*document_, id_, title, moves);
    if (!isHere())
        return workspace_.showMessage(tr("%1 has a shorter solution now.").arg(levelName()));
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
            if (!isIntact())
                return;
            publish(result, options);
            replaceSolution(found.solution, result.solution);
            if (isHere())
                workspace_.showMessage(
                    tr("Polished from %1 to %2.")
                        .arg(lengthText(gameOf(board_), found.moves, found.pushes),
                             lengthText(gameOf(board_), result.moves, result.pushes)));
        });
    });
}

void LevelSolver::replaceSolution(const std::string& old, const std::string& shorter) {
    if (Playback* playback = workspace_.playback(); playback && isHere())
        playback->exchangeReplay(old, shorter);
    // An edit now would wipe out what the user can redo, or change what they have just saved.
    Document& document = *document_;
    if (document.undoStack().canRedo() || !document.isModified())
        return;
    const Level& level = *document.level(id_);
    std::vector<Solution> solutions = level.solutions;
    const auto found = std::find_if(solutions.begin(), solutions.end(), [&](const Solution& kept) {
        return kept.moves == old && kept.title == "auto";
    });
    if (found == solutions.end())
        return;
    if (hasSolution(level, shorter)) {
        solutions.erase(found);
    } else {
        found->moves = shorter;
        markContested(*found, replay(board_, shorter).contested);
    }
    document.setSolutions(id_, std::move(solutions), tr("Polish solution"));
}

} // namespace sokosmith::ui
