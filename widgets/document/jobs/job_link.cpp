#include "widgets/document/jobs/job_link.h"

#include "widgets/document/jobs/job_queue.h"
#include "widgets/document/searches.h"

namespace sokosmith::ui {

JobLink::JobLink(JobQueue& queue, const QString& job, std::optional<Metric> metric,
                 Document& document, const std::vector<LevelId>& levels)
    : QObject(&document), document_(document), metric_(metric) {
    for (const LevelId id : levels)
        levels_.emplace_back(id, document.level(id)->board);
    connect(&queue, &JobQueue::found, this,
            [this, job](const QString& id, int task, const Finding& finding) {
                if (id == job)
                    take(task, finding);
            });
    connect(&queue, &JobQueue::rested, this, [this, job](const QString& id) {
        if (id != job)
            return;
        findings_.clear();
        addHeldWhenIdle(&document_, search_);
    });
    connect(&queue, &JobQueue::changed, this, [this, job, &queue] {
        const auto listed = std::ranges::find(queue.jobs(), job, &JobQueue::Entry::id);
        if (!queue.isRunning(job) && (listed == queue.jobs().end() || listed->isFinished()))
            deleteLater();
    });
    connect(&document, &Document::verdictChanged, this, [this](LevelId id) {
        if (const auto found = findings_.find(id); found != findings_.end())
            holdBest(found->second.first, found->second.second);
    });
}

void JobLink::take(int task, const Finding& finding) {
    const auto& [id, board] = levels_[task];
    offerVerdict(document_, id, board, finding.stored);
    offerVerdict(document_, id, board, finding.found);
    findings_[id] = {task, finding};
    holdBest(task, finding);
}

void JobLink::holdBest(int task, const Finding& finding) {
    const LevelId id = levels_[task].first;
    const Board& board = levels_[task].second;
    const auto isBetter = [&](const Verdict& one, const Verdict& other) {
        if (one.kind != Verdict::Kind::Solvable || other.kind != Verdict::Kind::Solvable)
            return one.kind == Verdict::Kind::Solvable;
        return metric_ ? rankIn(*metric_, replay(board, one.solution).counts()) <
                             rankIn(*metric_, replay(board, other.solution).counts())
                       : saysMore(one, other);
    };
    const Level* level = document_.level(id);
    const Verdict known = level && level->board == board ? document_.verdict(id) : Verdict();
    const bool takesKnown =
        known.solution != finding.found.solution && isBetter(known, finding.found);
    const Verdict& best = takesKnown ? known : finding.found;
    // A proved solution is stored even if the level already has one that is as short.
    const bool isWanted = metric_
                              ? (finding.isProof && !takesKnown) || isBetter(best, finding.stored)
                              : finding.stored.solution.empty();
    if (best.solution.empty() || !isWanted)
        return;
    const QString title = takesKnown || finding.title.isEmpty() ? tr("Best found") : finding.title;
    document_.holdSolution(search_, id, board,
                           solutionFor(board, title.toStdString(), best.solution));
}

} // namespace sokosmith::ui
