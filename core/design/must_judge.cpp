#include "core/design/must_judge.h"

#include "core/base/check.h"
#include "core/base/messages/musts.h"
#include "core/design/game_design.h"
#include "core/game/problem.h"
#include "core/search/algorithms.h"
#include "core/search/guarded.h"
#include "core/solve/solve.h"

#include <algorithm>

namespace sokosmith::design {
namespace {

/// A short cook is easier to understand, so a search for the shortest gets this much first.
constexpr std::uint64_t expansionsForShortest = 20'000;

Metric countedBy(Must::Kind kind) {
    return kind == Must::Kind::Pushes ? Metric::Pushes : Metric::Moves;
}

SolveResult shortestElseAny(const Board& board, const Effort& effort) {
    const SolveResult shortest = findShortest(board, effort.capped(expansionsForShortest));
    return shortest.isDecided() ? shortest : findAny(board, effort);
}

} // namespace

MustJudge::MustJudge(const Board& board, const Effort& effort, const std::vector<Solution>& known)
    : board_(board), effort_(effort) {
    if (whyInvalid(board)) {
        status_ = Status::Invalid;
        return;
    }
    for (const Solution& solution : known)
        remember(solution.moves);
    const SolveResult found = solutions_.empty()
                                  ? shortestElseAny(board, effort)
                                  : findShortest(board, effort.capped(expansionsForShortest));
    if (found.status == Status::Solved)
        remember(found.solution);
    if (solutions_.empty())
        status_ = found.status == Status::Solved ? Status::Timeout : found.status;
}

void MustJudge::remember(std::string_view moves) {
    // One second is ample for any solution that a search could have found.
    std::optional<Deeds> deeds = deedsOf(board_, moves, enoughAfter(1, effort_.stop));
    if (!deeds)
        return;
    const auto rank = [game = gameOf(board_)](const Deeds& each) {
        return std::tuple(each.contested, each.length(game), each.lurd.size());
    };
    const std::scoped_lock lock(mutex_);
    solutions_.insert(std::ranges::upper_bound(solutions_, rank(*deeds), {}, rank),
                      std::move(*deeds));
}

Deeds MustJudge::best() const {
    const std::scoped_lock lock(mutex_);
    return solutions_.at(0);
}

bool MustJudge::isBestContested() const {
    const std::scoped_lock lock(mutex_);
    return solutions_.at(0).contested;
}

std::optional<MustVerdict> MustJudge::knownCook(const Must& must) const {
    const std::scoped_lock lock(mutex_);
    for (const Deeds& deeds : solutions_)
        if (!deeds.fulfils(must))
            return MustVerdict{false, deeds.lurd, deeds.contested};
    return std::nullopt;
}

MustVerdict MustJudge::judge(std::string_view text) {
    const std::optional<Must> must = readMust(text);
    return must ? judge(*must) : MustVerdict{.misfit = messages::mustUnreadable()};
}

MustVerdict MustJudge::judge(const Must& must, const Effort& effort) {
    if (const std::optional<Message> misfit = whyMisfit(must, board_))
        return {.misfit = *misfit};
    if (status_ != Status::Solved)
        return {};
    if (const std::optional<MustVerdict> cooked = knownCook(must))
        return *cooked;
    if (anchorsOf(must.kind).empty())
        return judgeCount(must, effort);
    const SolveResult result = searchUnderBan(must, effort);
    if (result.status == Status::Unsolvable)
        return {.holds = true, .contested = result.contested || isBestContested()};
    if (result.status != Status::Solved)
        return {};
    // The plain rules have the last word on a cook.
    remember(result.solution);
    const std::optional<MustVerdict> cooked = knownCook(must);
    SOKOSMITH_CHECK(cooked || effort_.spent());
    return cooked.value_or(MustVerdict());
}

MustVerdict MustJudge::judgeCount(const Must& must, const Effort& effort) {
    if (effort.spent())
        return {};
    SolveOptions options = effort.searchOptions();
    options.optimal = countedBy(must.kind);
    // The search may end as soon as either bound passes the count.
    std::stop_source decided;
    const std::stop_callback cancel(effort.stop, [&] { decided.request_stop(); });
    const SolveResult result =
        solve(board_, options, decided.get_token(), [&](const Progress& now) {
            if (now.lowerBound >= must.count || now.upperBound.value_or(must.count) < must.count)
                decided.request_stop();
        });
    remember(result.status == Status::Solved ? result.solution : result.bestSolution.value_or(""));
    if (const std::optional<MustVerdict> cooked = knownCook(must))
        return *cooked;
    const int reached = must.kind == Must::Kind::Pushes ? result.pushes : result.moves;
    if ((result.optimal ? reached : result.lowerBound.value_or(0)) >= must.count)
        return {.holds = true, .contested = isBestContested()};
    return {};
}

int MustJudge::provedCount(Must::Kind kind) {
    const SolveResult result = findShortest(board_, countedBy(kind), effort_);
    if (result.status != Status::Solved)
        return result.lowerBound.value_or(0);
    remember(result.solution);
    return kind == Must::Kind::Pushes ? result.pushes : result.moves;
}

SolveResult MustJudge::searchUnderBan(const Must& must, const Effort& effort) const {
    const GameDesign& design = designOf(board_);
    if (const std::optional<Board> banned = design.withBan(board_, must);
        banned && !whyInvalid(*banned))
        return shortestElseAny(*banned, effort);
    SolveResult result{.status = Status::Timeout};
    for (const auto algorithm : {search::aStar, search::greedy}) {
        if (result.isDecided() || effort.spent())
            break;
        const SolveOptions options =
            (algorithm == search::aStar ? effort.capped(expansionsForShortest) : effort)
                .searchOptions();
        search::Monitor monitor(options, effort.stop);
        search::Outcome outcome = search::runGuarded(monitor, [&] {
            return algorithm(*design.banSpace(board_, must, monitor), options, monitor);
        });
        result = {.status = outcome.status,
                  .solution = std::move(outcome.solution),
                  .contested = monitor.metContested()};
    }
    return result;
}

std::vector<MustVerdict> judgeMusts(const Level& level, const std::vector<std::string>& texts,
                                    const Effort& effort) {
    std::vector<MustVerdict> verdicts(texts.size());
    if (texts.empty())
        return verdicts;
    MustJudge judge(level.board, effort, level.solutions);
    forEachItem(static_cast<int>(texts.size()), effort,
                [&](int item) { verdicts[item] = judge.judge(texts[item]); });
    return verdicts;
}

MustGuard::MustGuard(const Level& level, const Effort& effort) : effort_(effort) {
    const std::vector<std::string> texts = mustTexts(level.notes);
    std::array<std::vector<std::string>, 2> guarded;
    for (std::size_t at = 0; const MustVerdict& verdict : judgeMusts(level, texts, effort)) {
        if (verdict.holds != false && verdict.misfit.empty())
            guarded[verdict.holds ? 0 : 1].push_back(texts[at]);
        ++at;
    }
    proved_ = withMustTexts({}, guarded[0]);
    unknown_ = withMustTexts({}, guarded[1]);
}

bool MustGuard::allows(const Board& variant, const std::string& solution, const Edit& moved) const {
    if (proved_.lines.empty() && unknown_.lines.empty())
        return true;
    MustJudge judge(variant, effort_, {{.moves = solution}});
    for (const Notes* notes : {&proved_, &unknown_})
        for (const Must& must :
             mustsOf(moved.moves() ? withMustsFollowing(*notes, variant, moved.cell, moved.to)
                                   : *notes)) {
            const MustVerdict verdict = judge.judge(must);
            if (!verdict.misfit.empty() || !verdict.holds.value_or(notes == &unknown_))
                return false;
        }
    return true;
}

} // namespace sokosmith::design
