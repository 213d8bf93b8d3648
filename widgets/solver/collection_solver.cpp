#include "widgets/solver/collection_solver.h"

#include "core/solve/registry.h"
#include "widgets/common/message_text.h"
#include "widgets/common/options_form.h"
#include "widgets/document/searches.h"
#include "widgets/shell/workspace.h"

namespace sokosmith::ui {
namespace {

/// A collection may mix the games; a level that `options` do not fit gets `auto`.
SolveOptions optionsFitting(const SolveOptions& options, Game game) {
    if (checkOptions(options, game).empty())
        return options;
    SolveOptions plain;
    plain.timeLimitSeconds = options.timeLimitSeconds;
    plain.memoryLimitMib = options.memoryLimitMib;
    return plain;
}

} // namespace

CollectionSolver::CollectionSolver(Workspace& workspace)
    : QObject(&workspace), workspace_(workspace) {
    connect(&workspace, &Workspace::documentClosing, this, [this](const Document* closing) {
        if (closing == document_)
            job_.abandon();
    });
    connect(&job_, &Job::runningChanged, this, &CollectionSolver::activityChanged);
    connect(&job_, &Job::failed, this, [this](const QString& /*reason*/, int task) {
        if (task >= 0)
            record({task});
    });
    connect(&job_, &Job::finished, this, &CollectionSolver::finish);
}

void CollectionSolver::start(const SolveOptions& options) {
    if (isRunning() || !workspace_.level())
        return;
    if (const Message fault = checkOptions(options); !fault.empty()) {
        workspace_.showError(messageText(fault));
        return;
    }
    document_ = workspace_.document();
    auto tasks = std::make_shared<std::vector<Task>>();
    for (int row = 0; row < document_->levelCount(); ++row)
        tasks->push_back({document_->idAt(row), document_->levelAt(row)});
    tasks_ = tasks;
    findings_.clear();
    metric_ = options.optimal;
    search_ = newGesture();
    disconnect(verdicts_);
    verdicts_ = connect(document_, &Document::verdictChanged, this, [this](LevelId id) {
        if (const auto found = findings_.find(id); found != findings_.end() && isRunning())
            holdBest(found->second);
    });
    emit progressed(0, document_->levelCount());
    job_.startBatch(document_->levelCount(), [this, tasks, options](int task,
                                                                    const JobContext& context) {
        const Level& level = (*tasks)[task].level;
        const Game game = gameOf(level.board);
        Finding finding{task, evidentVerdict(level, [&] { return context.stop.stop_requested(); })};
        const Verdict::Kind kind = finding.stored.kind;
        if (kind == Verdict::Kind::Unknown ||
            (kind == Verdict::Kind::Solvable && options.optimal)) {
            const SolveOptions used = batchOptions(optionsFitting(options, game));
            const SolveResult result = solve(level, used, context.stop);
            finding.found = verdictOf(result, used, game);
            if (result.status == Status::Solved)
                finding.solvedBy = configurationName(used);
        }
        context.post([this, finding] { record(finding); });
    });
}

void CollectionSolver::record(const Finding& finding) {
    const Task& task = (*tasks_)[finding.task];
    offerVerdict(*document_, task.id, task.level.board, finding.stored);
    offerVerdict(*document_, task.id, task.level.board, finding.found);
    holdBest(findings_[task.id] = finding);
    emit progressed(static_cast<int>(findings_.size()), static_cast<int>(tasks_->size()));
}

void CollectionSolver::holdBest(const Finding& finding) {
    const Task& task = (*tasks_)[finding.task];
    const Board& board = task.level.board;
    const auto isBetter = [&](const Verdict& one, const Verdict& other) {
        if (one.kind != Verdict::Kind::Solvable || other.kind != Verdict::Kind::Solvable)
            return one.kind == Verdict::Kind::Solvable;
        return metric_ ? rankIn(*metric_, replay(board, one.solution).counts()) <
                             rankIn(*metric_, replay(board, other.solution).counts())
                       : saysMore(one, other);
    };
    const Level* level = document_->level(task.id);
    const Verdict known = level && level->board == board ? document_->verdict(task.id) : Verdict();
    const bool takesKnown =
        known.solution != finding.found.solution && isBetter(known, finding.found);
    const Verdict& best = takesKnown ? known : finding.found;
    // A proved solution is stored even if the level already has one that is as short.
    const bool isProof = metric_ && !takesKnown && !finding.solvedBy.isEmpty();
    const bool isWanted =
        metric_ ? isProof || isBetter(best, finding.stored) : finding.stored.solution.empty();
    if (best.solution.empty() || !isWanted)
        return;
    const QString title =
        takesKnown || finding.solvedBy.isEmpty() ? tr("Best found") : finding.solvedBy;
    document_->holdSolution(search_, task.id, board,
                            solutionFor(board, title.toStdString(), best.solution));
}

void CollectionSolver::finish() {
    disconnect(verdicts_);
    document_->addHeldSolutions(search_);
    int solvable = 0;
    int unsolvable = 0;
    for (const auto& [id, finding] : findings_) {
        const Verdict::Kind kind = document_->verdict(id).kind;
        solvable += kind == Verdict::Kind::Solvable;
        unsolvable += kind == Verdict::Kind::Unsolvable;
    }
    workspace_.showMessage(tr("Solved: %1. Unsolvable: %2. Undecided or not valid: %3.")
                               .arg(solvable)
                               .arg(unsolvable)
                               .arg(static_cast<int>(tasks_->size()) - solvable - unsolvable));
    tasks_.reset();
    findings_.clear();
}

} // namespace sokosmith::ui
