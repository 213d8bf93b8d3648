#include "widgets/solver/live_verdict.h"

#include "core/solve/registry.h"
#include "widgets/document/searches.h"
#include "widgets/shell/workspace.h"

namespace sokosmith::ui {
namespace {

constexpr double verdictSeconds = 30;
constexpr double verdictPolishSeconds = 2;

/// Reports a verdict as soon as it has one, and then any that is better.
void judgeLevel(const Level& level, const std::stop_token& stop,
                const std::function<void(const Verdict&)>& report) {
    const Board& board = level.board;
    const Game game = gameOf(board);
    Verdict verdict = evidentVerdict(level, [&] { return stop.stop_requested(); });
    if (verdict.kind == Verdict::Kind::Unknown || verdict.contested) {
        report(verdict);
        const SolveOptions options = backgroundOptions(verdictSeconds);
        if (const Verdict found = verdictOf(solve(board, options, stop), options, game);
            saysMore(found, verdict))
            verdict = found;
    }
    report(verdict);
    if (verdict.kind != Verdict::Kind::Solvable || verdict.optimal || stop.stop_requested())
        return;

    // An edit that keeps the last solution may still have opened a shortcut.
    SolveOptions options = backgroundOptions(verdictPolishSeconds);
    options.optimal = traitsOf(game).lengthMetric();
    SolveResult shorter = solve(board, options, stop);
    if (shorter.status == Status::Solved && shorter.contested && !verdict.contested) {
        const int fewest = shorter.moves;
        options.avoidContested = true;
        Verdict safe = verdictOf(solve(board, options, stop), options, game);
        safe.optimal = safe.moves == fewest;
        return report(safe);
    }
    if (shorter.status != Status::Solved && !stop.stop_requested())
        shorter = optimize(board, verdict.solution, Metric::Pushes,
                           backgroundOptions(verdictPolishSeconds), stop);
    report(verdictOf(shorter, options, game));
}

} // namespace

LiveVerdict::LiveVerdict(Workspace& workspace) : QObject(&workspace), workspace_(workspace) {
    // Long enough for a quick stroke to start one search rather than one for each cell.
    pause_.setSingleShot(true);
    pause_.setInterval(10);
    connect(&pause_, &QTimer::timeout, this, &LiveVerdict::search);
    connect(&workspace, &Workspace::boardChanged, this, &LiveVerdict::restart);
    connect(&workspace, &Workspace::verdictChanged, this, &LiveVerdict::remember);
    connect(&job_, &Job::runningChanged, this, &LiveVerdict::searchingChanged);
    restart();
}

void LiveVerdict::setEnabled(bool enabled) {
    enabled_ = enabled;
    restart();
}

void LiveVerdict::restart() {
    pause_.stop();
    if (enabled_ && workspace_.level())
        pause_.start();
    job_.abandon();
    remember();
    emit searchingChanged();
}

void LiveVerdict::search() {
    const Level* level = workspace_.level();
    const LevelId id = workspace_.levelId();
    const Verdict known = level ? workspace_.document()->verdict(id) : Verdict();
    // A solution from the records may never have been polished.
    const bool isRough = known.keptFrom && known.kind == Verdict::Kind::Solvable && !known.optimal;
    if (!level || (known.kind != Verdict::Kind::Unknown && !isRough)) {
        emit searchingChanged();
        return;
    }
    Level judged = *level;
    if (lastSolutions_.contains(id))
        judged.solutions.push_back({{}, lastSolutions_[id], {}});
    job_.start([this, id, judged](const JobContext& context) {
        judgeLevel(judged, context.stop, [&](const Verdict& verdict) {
            context.post([this, id, board = judged.board, verdict] {
                if (Document* document = workspace_.document())
                    offerVerdict(*document, id, board, verdict);
            });
        });
    });
}

void LiveVerdict::remember() {
    if (!workspace_.level())
        return;
    const Verdict verdict = workspace_.document()->verdict(workspace_.levelId());
    if (verdict.kind == Verdict::Kind::Solvable)
        lastSolutions_[workspace_.levelId()] = verdict.solution;
}

} // namespace sokosmith::ui
