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
    connect(&workspace, &Workspace::workWanted, this, [this](const Document* wanted) {
        if (wanted == document_ && isRunning())
            addSolutions();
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
    added_ = 0;
    emit progressed(0, document_->levelCount());
    job_.startBatch(document_->levelCount(), [this, tasks, options](int task,
                                                                    const JobContext& context) {
        const Level& level = (*tasks)[task].level;
        const Game game = gameOf(level.board);
        Finding finding{task, evidentVerdict(level, [&] { return context.stop.stop_requested(); })};
        const Verdict::Kind kind = finding.verdict.kind;
        if (kind == Verdict::Kind::Unknown ||
            (kind == Verdict::Kind::Solvable && options.optimal)) {
            const SolveOptions used = batchOptions(optionsFitting(options, game));
            const Verdict found = verdictOf(solve(level, used, context.stop), used, game);
            if (found.kind != Verdict::Kind::Unknown)
                finding = {task, found, configurationName(used)};
        }
        context.post([this, finding] { record(finding); });
    });
}

void CollectionSolver::record(const Finding& finding) {
    const Task& task = (*tasks_)[finding.task];
    offerVerdict(*document_, task.id, task.level.board, finding.verdict);
    findings_.push_back(finding);
    emit progressed(static_cast<int>(findings_.size()), static_cast<int>(tasks_->size()));
}

void CollectionSolver::addSolutions() {
    std::vector<const Finding*> fresh;
    for (; added_ < findings_.size(); ++added_) {
        const Finding& finding = findings_[added_];
        const Task& task = (*tasks_)[finding.task];
        const std::string& moves = finding.verdict.solution;
        const Level* level = document_->level(task.id);
        if (!moves.empty() && !finding.solvedBy.isEmpty() && level &&
            level->board == task.level.board && !hasSolution(*level, moves))
            fresh.push_back(&finding);
    }
    if (fresh.empty())
        return;
    document_->asOneUndo(tr("Add solutions"), [&] {
        for (const Finding* finding : fresh)
            keepSolution(*document_, (*tasks_)[finding->task].id, finding->solvedBy,
                         finding->verdict.solution);
    });
}

void CollectionSolver::finish() {
    addSolutions();
    int solvable = 0;
    int unsolvable = 0;
    for (const Finding& finding : findings_) {
        solvable += finding.verdict.kind == Verdict::Kind::Solvable;
        unsolvable += finding.verdict.kind == Verdict::Kind::Unsolvable;
    }
    workspace_.showMessage(tr("Solved: %1. Unsolvable: %2. Undecided or not valid: %3.")
                               .arg(solvable)
                               .arg(unsolvable)
                               .arg(static_cast<int>(tasks_->size()) - solvable - unsolvable));
    tasks_.reset();
    findings_.clear();
}

} // namespace sokosmith::ui
