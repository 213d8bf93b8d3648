#include "core/design/musts/discovery.h"

#include "core/design/musts/surprise.h"
#include "core/solve/solve.h"

#include <algorithm>

namespace sokosmith::design {
namespace {

/// Each seed leads the solver another way, and each way cooks some musts far sooner than a search
/// under their ban would.
void gatherSolutions(const Board& board, const Effort& effort, MustJudge& judge) {
    constexpr int seeds = 6;
    Effort quiet = effort.scaled(0.25);
    quiet.progress = {};
    forEachItem(seeds, quiet, [&](int item) {
        SolveOptions options = quiet.searchOptions();
        options.seed = 2 + item;
        judge.remember(solve(board, options, effort.stop).solution);
    });
}

} // namespace

FoundMusts findMusts(const Level& level, const Effort& effort,
                     const std::function<void(const FoundMusts&)>& onFound) {
    const Board& board = level.board;
    MustJudge judge(board, effort, level.solutions);
    FoundMusts found{judge.status()};
    if (found.status != Status::Solved)
        return found;
    if (traitsOf(board).hasPushes)
        gatherSolutions(board, effort, judge);

    // 1. Only what one solution does can hold for all. The least expected is tried first.
    const Surprise surprise(board);
    const auto rank = [](const FoundMust& each) { return std::pair(-each.surprise, each.must); };
    std::vector<FoundMust> open;
    for (const Must& must : judge.best().musts(gameOf(board)))
        if (anchorsOf(must.kind).empty() || judge.mayHold(must))
            open.push_back({must, surprise.of(must)});
    std::ranges::sort(open, {}, rank);

    // 2. A brief search settles most, and its cooks spare the rest many a long one.
    std::mutex mutex;
    for (const Effort& pass : {effort.capped(5000), effort}) {
        std::vector<FoundMust> tried = std::move(open);
        open = tried;
        forEachItem(static_cast<int>(tried.size()), pass, [&](int item) {
            FoundMust each = tried[item];
            MustVerdict verdict;
            if (!anchorsOf(each.must.kind).empty()) {
                verdict = judge.judge(each.must, pass);
            } else if (pass.expansionsPerSearch == effort.expansionsPerSearch) {
                each.must.count = judge.provedCount(each.must.kind);
                verdict = {.holds = each.must.count > 0, .contested = judge.best().contested};
            }
            const std::scoped_lock lock(mutex);
            if (verdict.holds)
                std::erase_if(
                    open, [&](const FoundMust& other) { return other.must == tried[item].must; });
            if (verdict.holds != true)
                return;
            each.contested = verdict.contested;
            found.holding.insert(std::ranges::upper_bound(found.holding, rank(each), {}, rank),
                                 each);
            if (onFound)
                onFound(found);
        });
    }
    found.unknown = static_cast<int>(std::ranges::count_if(
        open, [&](const FoundMust& each) { return judge.mayHold(each.must); }));
    return found;
}

} // namespace sokosmith::design
