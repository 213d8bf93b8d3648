#include "core/game/solutions.h"

#include "core/search/names.h"

#include <algorithm>

namespace sokosmith {
namespace {

constexpr std::string_view proofOpening = " (optimal in ";

} // namespace

std::optional<Replay> bestSolution(const Level& level, Metric metric, const Enough& enough) {
    std::optional<Replay> best;
    for (const Solution& stored : level.solutions)
        if (std::optional<Replay> played = replayUntil(enough, level.board, stored.moves);
            played && played->solved &&
            (!best || rankIn(metric, played->counts()) < rankIn(metric, best->counts())))
            best = std::move(played);
    return best;
}

bool hasSolution(const Level& level, std::string_view moves) {
    return std::ranges::count(level.solutions, moves, &Solution::moves) > 0;
}

void markContested(Solution& solution, bool contested) {
    constexpr std::string_view mark = "it rests on a guessed order of bonding";
    // Any other note with this key is the user's own.
    if (const std::string note = solution.notes.value(contestedKey); note.empty() || note == mark)
        solution.notes.setValue(contestedKey, contested ? mark : "");
}

const Solution* intendedSolution(const Level& level) {
    const auto found = std::ranges::find_if(level.solutions, isIntended);
    return found == level.solutions.end() ? nullptr : &*found;
}

std::vector<Solution> withIntended(std::vector<Solution> solutions, int index) {
    for (int at = 0; at < std::ssize(solutions); ++at)
        if (at == index || isIntended(solutions[at]))
            solutions[at].notes.setValue(intendedKey, at == index ? "yes" : "");
    return solutions;
}

Solution solutionFor(const Board& drawn, std::string title, std::string moves) {
    Solution solution{std::move(title), std::move(moves)};
    if (traitsOf(drawn).hasContestedMoves)
        markContested(solution, replay(drawn, solution.moves).contested);
    return solution;
}

std::string provedTitle(std::optional<Metric> optimal, bool amongSafeMoves) {
    std::string title = "Solution";
    if (optimal)
        title.append(proofOpening)
            .append(name(*optimal))
            .append(amongSafeMoves ? " without contested bonds)" : ")");
    return title;
}

std::string withoutProof(std::string title) {
    if (const std::size_t at = title.rfind(proofOpening);
        at != std::string::npos && title.ends_with(')'))
        title.erase(at);
    // The window names a solution after the options that found it.
    if (const std::size_t at = title.find(" optimal="); at != std::string::npos)
        title.erase(at, title.find(' ', at + 1) - at);
    return title;
}

} // namespace sokosmith
