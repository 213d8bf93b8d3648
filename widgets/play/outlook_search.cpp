#include "widgets/play/outlook_search.h"

#include "core/game/rules.h"
#include "widgets/document/searches.h"

namespace sokosmith::ui {

Prospect prospectOf(const Board& position, const std::optional<Board>& level, double seconds,
                    const std::stop_token& stop) {
    const ReversePlay* pulling = rulesOf(position).reversePlay();
    const SolveResult result = solve(level ? pulling->remainder(*level, position) : position,
                                     backgroundOptions(seconds), stop);
    std::optional<std::string> plan;
    if (result.status == Status::Solved)
        plan = level ? pulling->completion(*level, position, result.solution) : result.solution;
    if (plan)
        return {Outlook::Alive, *plan};
    return {result.status == Status::Unsolvable ? Outlook::Dead : Outlook::Unknown,
            {},
            result.contested};
}

OutlookSearch::OutlookSearch(QObject* parent) : QObject(parent) {
    // A held key or a dragged scrubber should not start a search for each position it passes.
    pause_.setSingleShot(true);
    pause_.setInterval(80);
    connect(&pause_, &QTimer::timeout, this, [this] { search(3); });
    connect(&job_, &Job::failed, this, [this] { settle(Outlook::Unknown); });
}

void OutlookSearch::consider(const Board& position, std::optional<Board> level) {
    position_ = position;
    reversedLevel_ = std::move(level);
    if (!reversedLevel_ && rulesOf(position).isPlainlyDead(position)) {
        settle(Outlook::Dead);
        return;
    }
    job_.abandon();
    pause_.start();
    outlook_ = Outlook::Thinking;
    emit changed();
}

void OutlookSearch::settle(Outlook outlook, std::string plan, bool contested) {
    job_.abandon();
    pause_.stop();
    outlook_ = outlook;
    plan_ = std::move(plan);
    contested_ = contested;
    emit changed();
}

void OutlookSearch::insist() {
    if (outlook_ != Outlook::Thinking && outlook_ != Outlook::Unknown) {
        emit changed();
        return;
    }
    pause_.stop();
    outlook_ = Outlook::Thinking;
    search(60);
    emit changed();
}

void OutlookSearch::search(double seconds) {
    job_.start(
        [this, seconds, position = position_, level = reversedLevel_](const JobContext& context) {
            context.post([this, found = prospectOf(position, level, seconds, context.stop)] {
                settle(found.outlook, found.plan, found.contested);
            });
        });
}

} // namespace sokosmith::ui
