#include "core/design/pack/check.h"

#include "core/base/messages/pack.h"
#include "core/design/difficulty/estimate.h"
#include "core/design/duplicates.h"
#include "core/design/must_judge.h"
#include "core/game/audience.h"
#include "core/game/solutions.h"
#include "core/solve/solve.h"

#include <cmath>
#include <deque>

namespace sokosmith::design {
namespace {

/// A level that is this much harder than each of the few before it nearly triples the odds that a
/// player gives up.
constexpr double minJump = 15;
constexpr std::size_t levelsBeforeJump = 3;
/// Only the counts and the estimate need the shortest solution, so its proof gets little time.
constexpr double maxSecondsForShortest = 2;

SolveResult bestFor(const Level& level, const Effort& effort) {
    Effort brief = effort;
    brief.secondsPerSearch = std::min(effort.secondsPerSearch, maxSecondsForShortest);
    SolveResult best = findShortestOrAny(level.board, brief, level.solutions);
    if (!best.isDecided() && effort.secondsPerSearch > brief.secondsPerSearch)
        best = findAny(level.board, effort);
    // A proof of the fewest pushes may walk further than the designer does.
    if (const auto stored = bestSolution(level, Metric::PushesMoves, effort.enoughForOneSearch());
        stored && traitsOf(level.board).hasPushes && best.status == Status::Solved &&
        stored->pushes == best.pushes && stored->moves < best.moves) {
        best.solution = stored->lurd;
        best.moves = stored->moves;
    }
    if (best.status == Status::Solved && best.contested) {
        SolveOptions options = effort.searchOptions();
        options.avoidContested = true;
        if (SolveResult safe = solve(level.board, options, effort.stop);
            safe.status == Status::Solved && !safe.contested) {
            best = std::move(safe);
            best.optimal.reset();
        }
    }
    return best;
}

/// Returns whether the solution that players would be shown is contested; nothing where none works.
std::optional<bool> checkSolutions(const Level& level, const Effort& effort,
                                   std::vector<Flaw>& flaws) {
    std::optional<bool> isContested;
    for (int number = 1; number <= std::ssize(level.solutions); ++number) {
        const Solution& solution = level.solutions[number - 1];
        if (solution.isSavedGame() || isTesters(solution))
            continue;
        const auto played = replayUntil(effort.enoughForOneSearch(), level.board, solution.moves);
        if (played && played->solved && !played->error)
            isContested = isContested.value_or(true) && played->contested;
        else if (played)
            flaws.push_back({Flaw::Kind::BrokenSolution, messages::packBrokenSolution(number)});
    }
    return isContested;
}

void checkIdea(const Level& level, const SolveResult& best, const Effort& effort,
               std::vector<Flaw>& flaws) {
    const std::vector<std::string> texts = mustTexts(level.notes);
    const std::vector<MustVerdict> verdicts =
        texts.empty() ? std::vector<MustVerdict>() : judgeMusts(level, texts, effort);
    for (std::size_t at = 0; at < texts.size(); ++at) {
        const MustVerdict& verdict = verdicts[at];
        const std::optional<Must> must = readMust(texts[at]);
        if (!must || !verdict.misfit.empty())
            flaws.push_back(
                {Flaw::Kind::BrokenMust, messages::packMustMisfit(texts[at], verdict.misfit)});
        else if (verdict.cook)
            flaws.push_back(
                {Flaw::Kind::Cooked, messages::packCooked(describe(*must)), *verdict.cook});
        else if (!verdict.holds)
            flaws.push_back({Flaw::Kind::Unproved, messages::packMustUnproved(describe(*must))});
    }
    const Solution* marked = intendedSolution(level);
    const auto intended =
        marked ? deedsOf(level.board, marked->moves, effort.enoughForOneSearch()) : std::nullopt;
    const auto shortest = intended ? deedsOf(level.board, best.solution) : std::nullopt;
    if (const Game game = gameOf(level.board);
        intended && shortest && isShortcut(*shortest, *intended, game))
        flaws.push_back({Flaw::Kind::Shortcut,
                         messages::packShortcut(shortest->length(game), intended->length(game)),
                         best.solution});
}

} // namespace

std::string_view name(Flaw::Kind kind) {
    constexpr std::array names{"invalid",     "unsolvable", "unproved",        "cooked",
                               "broken-must", "shortcut",   "broken-solution", "contested",
                               "duplicate",   "untitled",   "difficulty-jump"};
    return names[static_cast<std::size_t>(kind)];
}

LevelCheck checkLevel(const Level& level, const Effort& effort, const SolveResult& known) {
    if (const std::optional<Message> fault = whyUnplayable(level))
        return {.best = {.status = Status::Invalid},
                .flaws = {{Flaw::Kind::Invalid, messages::packInvalid(*fault)}}};
    Level informed = level;
    informed.solutions.push_back({.moves = known.solution});
    LevelCheck check{.best = known.status == Status::Unsolvable ? known : bestFor(informed, effort),
                     .fingerprint = fingerprint(level.board)};
    const SolveResult& best = check.best;
    if (best.status == Status::Unsolvable) {
        check.flaws.push_back({Flaw::Kind::Unsolvable, best.contested
                                                           ? messages::packUnsolvableByGuess()
                                                           : messages::packUnsolvable()});
    } else if (best.status != Status::Solved) {
        check.flaws.push_back({Flaw::Kind::Unproved, messages::packUnproved()});
    } else {
        informed.solutions.push_back({.moves = best.solution});
        checkIdea(informed, best, effort, check.flaws);
        if (const std::optional<Factors> factors = countFactors(level.board, best.solution, effort))
            check.difficulty = estimateFrom(*factors, gameOf(level.board)).score;
    }
    if (checkSolutions(level, effort, check.flaws)
            .value_or(best.status == Status::Solved && best.contested))
        check.flaws.push_back({Flaw::Kind::Contested, messages::packContested()});
    return check;
}

std::vector<std::vector<Flaw>> flawsOf(const std::vector<PackEntry>& pack) {
    std::vector<std::vector<Flaw>> all;
    std::map<std::string_view, int> firstWith;
    // The two games' estimates are not on one scale.
    std::map<Game, std::deque<std::optional<double>>> recentOf;
    for (const auto& [number, level, check] : pack) {
        std::vector<Flaw>& flaws = all.emplace_back(check ? check->flaws : std::vector<Flaw>());
        if (check && !check->fingerprint.empty())
            if (const auto [first, isNew] = firstWith.emplace(check->fingerprint, number); !isNew)
                flaws.push_back({Flaw::Kind::Duplicate, messages::packDuplicate(first->second)});
        if (level->title.empty())
            flaws.push_back({Flaw::Kind::Untitled, messages::packUntitled()});

        if (check && check->best.status != Status::Solved)
            continue;
        std::deque<std::optional<double>>& recent = recentOf[gameOf(level->board)];
        const std::optional<double> own = check ? check->difficulty : std::nullopt;
        if (own && !recent.empty() && std::ranges::count(recent, std::optional<double>()) == 0)
            if (const double before = std::ranges::max(recent).value_or(0);
                *own - before >= minJump)
                flaws.push_back({Flaw::Kind::DifficultyJump,
                                 messages::packJump(std::lround(*own), std::lround(before))});
        recent.push_back(own);
        if (recent.size() > levelsBeforeJump)
            recent.pop_front();
    }
    return all;
}

} // namespace sokosmith::design
