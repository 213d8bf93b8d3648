#include "widgets/design/idea_check.h"

#include "core/base/messages/musts.h"
#include "core/game/solutions.h"
#include "widgets/document/searches.h"
#include "widgets/shell/workspace.h"

namespace sokosmith::ui {
namespace {

/// A brief pass comes first, so that one hard must does not hold up the others.
constexpr std::array secondsPerMust{0.3, 20.0};
constexpr double secondsPerRival = 1;

} // namespace

IdeaCheck::IdeaCheck(Workspace& workspace, QObject* parent)
    : QObject(parent), workspace_(workspace) {
    for (const auto signal : {&Workspace::boardChanged, &Workspace::detailsChanged,
                              &Workspace::solutionsChanged, &Workspace::verdictChanged})
        connect(&workspace, signal, this, &IdeaCheck::follow);
    connect(&job_, &Job::finished, this, [this] {
        for (Row& row : rows_)
            row.isPending = false;
        announce();
    });
    follow();
}

IdeaCheck::Subject IdeaCheck::subjectNow() const {
    const Level* level = workspace_.level();
    if (!level)
        return {};
    const Solution* intended = intendedSolution(*level);
    Subject subject{workspace_.levelId(),
                    {},
                    mustTexts(level->notes),
                    intended ? std::optional(intended->moves) : std::nullopt};
    if (subject.musts.empty() && !intended)
        return subject;
    subject.board = level->board;
    for (const Solution& solution : level->solutions)
        subject.solutions.push_back(solution.moves);
    subject.isSolvable = workspace_.document()->verdict(subject.id).kind == Verdict::Kind::Solvable;
    return subject;
}

void IdeaCheck::follow() {
    Subject now = subjectNow();
    if (now == subject_)
        return;
    subject_ = std::move(now);
    job_.abandon();
    intended_.reset();
    rival_.reset();
    isIntendedBroken_ = false;
    rows_.clear();
    for (const std::string& text : subject_.musts) {
        const std::optional<Must> must = readMust(text);
        const Message misfit = must ? whyMisfit(*must, subject_.board).value_or(Message())
                                    : messages::mustUnreadable();
        rows_.push_back({text, {.misfit = misfit}, subject_.isSolvable && misfit.empty()});
    }
    if (subject_.isSolvable)
        search();
    announce();
}

void IdeaCheck::search() {
    Level level = *workspace_.level();
    level.solutions.push_back({.moves = workspace_.document()->verdict(subject_.id).solution});
    job_.start([this, level, subject = subject_](const JobContext& context) {
        const design::Effort brief = backgroundEffort(secondsPerMust[0], context.stop);
        design::MustJudge judge(level.board, brief, level.solutions);
        std::vector<bool> isDecided(subject.musts.size());
        const auto judgeAll = [&](double seconds) {
            for (std::size_t row = 0; row < isDecided.size(); ++row) {
                const std::optional<Must> must = readMust(subject.musts[row]);
                if (!must || isDecided[row])
                    continue;
                const design::MustVerdict verdict =
                    judge.judge(*must, backgroundEffort(seconds, context.stop));
                isDecided[row] = verdict.holds.has_value();
                if (isDecided[row])
                    context.post([this, row, verdict] {
                        rows_[row] = {rows_[row].text, verdict};
                        announce();
                    });
            }
        };
        judgeAll(secondsPerMust[0]);
        if (subject.intended) {
            const design::Effort effort = backgroundEffort(secondsPerRival, context.stop);
            const auto intended =
                design::deedsOf(level.board, *subject.intended, effort.enoughForOneSearch());
            const auto rival =
                intended ? design::findRival(level, *intended, effort) : std::nullopt;
            context.post([this, intended, rival] {
                intended_ = intended;
                rival_ = rival;
                isIntendedBroken_ = !intended;
                announce();
            });
        }
        judgeAll(secondsPerMust[1]);
    });
}

void IdeaCheck::announce() {
    IdeaVerdict idea;
    for (const Row& row : rows_)
        ++(!row.verdict.holds ? idea.undecided : *row.verdict.holds ? idea.holding : idea.cooked);
    const Game game = gameOf(subject_.board);
    idea.hasShortcut = rival_ && intended_ && rival_->length(game) < intended_->length(game);
    if (Document* document = workspace_.document())
        document->setIdeaVerdict(subject_.id, subject_.isSolvable ? idea : IdeaVerdict());
    emit changed();
}

} // namespace sokosmith::ui
