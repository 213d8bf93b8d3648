#include "core/design/explain.h"

#include "core/base/messages/design.h"
#include "core/base/messages/searches.h"
#include "core/design/culprits.h"
#include "core/design/game_design.h"

#include <algorithm>
#include <mutex>

namespace sokosmith::design {
namespace {

Message sentenceOf(const Explanation& why, Game game) {
    switch (why.cause) {
    case Cause::Pieces:
        return designOf(game).piecesSentence(why.pieces);
    case Cause::ScarceGoals:
        return why.possible == 0
                   ? messages::goalOutOfReach(listOf(why.goals))
                   : messages::goalsScarce(why.possible, why.goals.size(), listOf(why.goals));
    case Cause::Frozen:
        return messages::boxesHoldEachOther();
    case Cause::OddElectrons:
        return messages::electronLeftOver();
    case Cause::TooFewBonds:
        return messages::tooFewBonds(why.possible, why.pieces.size());
    case Cause::Crowding:
        return messages::boxesCrowd(why.pieces.size());
    case Cause::Unknown:
        break;
    }
    return messages::causeUnknown();
}

} // namespace

std::string_view name(Cause cause) {
    constexpr std::array names{"pieces",        "scarce-goals", "frozen", "odd-electrons",
                               "too-few-bonds", "crowding",     "unknown"};
    return names[static_cast<std::size_t>(cause)];
}

std::string_view name(Deadlock deadlock) {
    return std::array{"dead-cell", "freeze", "corral",
                      "too-few-goals"}[static_cast<std::size_t>(deadlock)];
}

Message describe(Deadlock deadlock) {
    constexpr std::array lessons{messages::deadCellLesson, messages::freezeLesson,
                                 messages::corralLesson, messages::tooFewGoalsLesson};
    return lessons[static_cast<std::size_t>(deadlock)]();
}

Explanation explain(const Board& board, const Effort& effort) {
    return explain(board, findAny(board, effort), effort);
}

Explanation explain(const Board& board, const SolveResult& found, const Effort& effort) {
    const Status verdict = found.status;
    if (verdict == Status::Solved || verdict == Status::Invalid || verdict == Status::Cancelled)
        return {.status = verdict};
    Explanation explanation = designOf(board).blame(board, verdict, effort);
    std::sort(explanation.pieces.begin(), explanation.pieces.end());
    if (explanation.status == Status::Unsolvable)
        explanation.sentence = sentenceOf(explanation, gameOf(board));
    explanation.guess = found.guess;
    // The searches for a cause do not note whether they met a contested bond.
    if (explanation.status == Status::Unsolvable && verdict != Status::Unsolvable &&
        traitsOf(board).hasContestedMoves && explanation.cause != Cause::OddElectrons)
        explanation.guess = messages::proofIsContested();
    return explanation;
}

Fixes findFixes(const Board& board, const Effort& effort,
                const std::function<void(const Fix&)>& onFound) {
    const std::vector<Edit> edits =
        editsOf(board, {wallsToRemove, piecesToMove, piecesToRemove, piecesToAdd}, effort);
    Fixes fixes{.unknown = static_cast<int>(edits.size())};
    std::mutex mutex;
    forEachItem(static_cast<int>(edits.size()), effort, [&](int item) {
        const SolveResult result = findAny(edited(board, edits[item]).value(), effort);
        const std::scoped_lock lock(mutex);
        fixes.unknown -= result.status == Status::Solved || result.status == Status::Unsolvable ||
                         result.status == Status::Invalid;
        if (result.status != Status::Solved)
            return;
        fixes.found.push_back({edits[item], result.solution, lengthOf(result, gameOf(board))});
        if (onFound)
            onFound(fixes.found.back());
    });
    std::sort(fixes.found.begin(), fixes.found.end(),
              [](const Fix& a, const Fix& b) { return a.edit < b.edit; });
    // Prove the lengths last, so that a hard proof never keeps another fix from being found.
    forEachItem(static_cast<int>(fixes.found.size()), effort, [&](int item) {
        Fix& fix = fixes.found[item];
        const SolveResult best = findShortest(edited(board, fix.edit).value(), effort);
        if (best.status == Status::Solved)
            fix = {fix.edit, best.solution, lengthOf(best, gameOf(board)), true};
    });
    return fixes;
}

} // namespace sokosmith::design
