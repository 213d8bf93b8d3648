#include "core/design/pack/testers.h"

#include "core/base/messages/pack.h"
#include "core/design/deeds.h"
#include "core/game/audience.h"
#include "core/game/solutions.h"

#include <algorithm>
#include <charconv>

namespace sokosmith::design {
namespace {

/// The intended solution or, where none is marked, the designer's first that works.
std::optional<Deeds> designersDeeds(const Level& level, const Enough& enough) {
    if (const Solution* intended = intendedSolution(level))
        return deedsOf(level.board, intended->moves, enough);
    for (const Solution& solution : level.solutions)
        if (!isTesters(solution))
            if (std::optional<Deeds> deeds = deedsOf(level.board, solution.moves, enough))
                return deeds;
    return std::nullopt;
}

TesterOutcome outcomeOf(const Level& level, const Solution& run, const Replay& played,
                        const std::optional<Deeds>& designers) {
    using Kind = TesterOutcome::Kind;
    const std::string tester = run.notes.value(testerKey);
    const std::string count = run.notes.value(attemptsKey);
    int attempts = 1;
    std::from_chars(count.data(), count.data() + count.size(), attempts);
    const auto outcome = [&](Kind kind, Message sentence) {
        return TesterOutcome{tester, kind, std::move(sentence), run.moves};
    };
    const std::optional<Deeds> deeds = deedsOf(level.board, played.lurd);
    if (played.error || (!deeds && !run.isSavedGame()))
        return outcome(Kind::Outdated, messages::testerPlayedOtherBoard(tester));
    if (!deeds)
        return outcome(Kind::GaveUp, messages::testerGaveUp(tester, played.moves, attempts));
    for (const Must& must : mustsOf(level.notes))
        if (!whyMisfit(must, level.board) && !deeds->fulfils(must))
            return outcome(Kind::Cooked, messages::testerCooked(tester, describe(must)));
    if (const Game game = gameOf(level.board); designers && isShortcut(*deeds, *designers, game))
        return outcome(Kind::Shortcut, messages::testerFoundShortcut(tester, deeds->length(game),
                                                                     designers->length(game)));
    return run.notes.value(helpedKey).empty()
               ? outcome(Kind::Solved, messages::testerSolved(tester, attempts))
               : outcome(Kind::Helped, messages::testerWasHelped(tester, attempts));
}

} // namespace

std::vector<TesterOutcome> testerOutcomes(const Level& level, const Enough& enough) {
    std::vector<TesterOutcome> outcomes;
    if (std::ranges::none_of(level.solutions, isTesters))
        return outcomes;
    const std::optional<Deeds> designers = designersDeeds(level, enough);
    for (const Solution& run : level.solutions) {
        const auto played =
            isTesters(run) ? replayUntil(enough, level.board, run.moves) : std::nullopt;
        if (!played)
            continue;
        TesterOutcome outcome = outcomeOf(level, run, *played, designers);
        const auto known = std::ranges::find(outcomes, outcome.tester, &TesterOutcome::tester);
        if (known == outcomes.end())
            outcomes.push_back(std::move(outcome));
        else if (outcome.kind >= known->kind)
            *known = std::move(outcome);
    }
    return outcomes;
}

} // namespace sokosmith::design
