#include "core/design/musts/intent.h"

#include "core/game/carry_over.h"
#include "core/game/solutions.h"
#include "core/game/transform.h"

#include <algorithm>

namespace sokosmith::design {
namespace {

std::optional<Solution> solutionToKeep(const Level& level, const Must& must, const Effort& effort) {
    std::vector<Solution> stored = level.solutions;
    if (const Solution* intended = intendedSolution(level))
        stored.insert(stored.begin(), *intended);
    for (const Solution& solution : stored)
        if (const auto deeds = deedsOf(level.board, solution.moves, effort.enoughForOneSearch());
            deeds && deeds->fulfils(must))
            return Solution{.moves = deeds->lurd};
    return std::nullopt;
}

} // namespace

std::optional<Deeds> findRival(const Level& level, const Deeds& intended, const Effort& effort) {
    const Game game = gameOf(level.board);
    std::optional<Deeds> rival;
    const auto offer = [&](const std::string& moves) {
        std::optional<Deeds> deeds = deedsOf(level.board, moves, effort.enoughForOneSearch());
        if (deeds && differ(*deeds, intended) &&
            deeds->length(game) < (rival ? rival->length(game) : intended.length(game) + 1))
            rival = std::move(deeds);
    };
    for (const Solution& solution : level.solutions)
        offer(solution.moves);
    // Each image of the board breaks the solver's ties another way.
    for (const Symmetry symmetry : allSymmetries) {
        const SolveResult found = findShortestOrAny(transformed(level.board, symmetry), effort);
        offer(transformedMoves(found.solution, inverse(symmetry)));
        if (!found.optimal || (rival && rival->length(game) == lengthOf(found, game)))
            break;
    }
    return rival;
}

Fixes findCookFixes(const Level& level, const Must& must, const Effort& effort,
                    const std::function<void(const Fix&)>& onFound) {
    const Board& board = level.board;
    const std::optional<Solution> kept = solutionToKeep(level, must, effort);
    const MustGuard guard(level, effort);
    std::vector<Edit> edits = editsOf(board, {wallsToAdd, piecesToMove, piecesToRemove}, effort);
    // An edit of what the must names would change its meaning rather than close the cook.
    const std::span named(must.cells.data(), anchorsOf(must.kind).size());
    std::erase_if(edits, [&](const Edit& edit) {
        return edit.moves() &&
               (std::ranges::count(named, edit.cell) > 0 || std::ranges::count(named, edit.to) > 0);
    });
    Fixes fixes{.unknown = static_cast<int>(edits.size())};
    std::mutex mutex;
    forEachItem(fixes.unknown, effort, [&](int item) {
        const Edit& edit = edits[item];
        const Board variant = edited(board, edit).value();
        std::vector<Solution> known;
        if (kept)
            if (auto carried = carriedOver(*kept, board, variant, {}, effort.enoughForOneSearch()))
                known.push_back(std::move(*carried));
        std::optional<Fix> fix;
        bool isDecided = true;
        if (!kept || !known.empty()) {
            MustJudge judge(variant, effort, known);
            const MustVerdict verdict = judge.judge(must);
            isDecided = verdict.holds || !verdict.misfit.empty() ||
                        judge.status() == Status::Unsolvable || judge.status() == Status::Invalid;
            if (verdict.holds == true && guard.allows(variant, judge.best().lurd, edit))
                fix = {edit, judge.best().lurd, judge.best().length(gameOf(board))};
        }
        if (fix)
            if (const SolveResult best = findShortest(variant, effort);
                best.status == Status::Solved)
                fix = {edit, best.solution, lengthOf(best, gameOf(board)), true};
        const std::scoped_lock lock(mutex);
        fixes.unknown -= isDecided;
        if (fix && onFound)
            onFound(*fix);
        if (fix)
            fixes.found.push_back(*fix);
    });
    std::ranges::sort(fixes.found, {}, &Fix::edit);
    return fixes;
}

} // namespace sokosmith::design
