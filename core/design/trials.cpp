#include "core/design/trials.h"

#include "core/game/problem.h"
#include "core/game/replay.h"
#include "core/solve/solve.h"

#include <algorithm>

namespace sokosmith::design {

Trials::Trials(const Level& level, const Effort& effort)
    : game_(gameOf(level.board)),
      original_(findShortestOrAny(level.board, effort, level.solutions)) {
    if (original_.status != Status::Solved)
        return;
    strides_ = designOf(game_).strides(level.board, original_.solution);
    solvedBy(level.board, original_.solution, original_.optimal.has_value());
}

Trial Trials::tryEdit(const Edit& edit, const Board& variant, const Effort& effort) {
    // 1. A new wall cannot make a level easier.
    const bool isNarrower = edit.kind == EditKind::AddWall;
    if (isNarrower && original_.status == Status::Unsolvable)
        return {.effect = Effect::Unsolvable, .reused = true, .contested = original_.contested};
    if (whyInvalid(variant))
        return {.effect = Effect::Invalid};
    if (const auto known = isNarrower && original_.optimal ? knownSolution(variant) : std::nullopt)
        return {Effect::Same, length(), 0, true, true, false, *known};

    // 2. Where the level itself was too hard for a proof, so are its variants.
    if (!original_.optimal && original_.status != Status::Unsolvable)
        return bound(variant, std::nullopt, effort);
    const SolveResult result = findShortest(variant, effort);
    if (result.status == Status::Solved)
        return solvedBy(variant, result.solution, true);
    if (result.status == Status::Unsolvable)
        return {.effect = Effect::Unsolvable, .contested = result.contested};
    return bound(variant, result.bestSolution, effort);
}

Trial Trials::bound(const Board& variant, std::optional<std::string> moves, const Effort& effort) {
    if (moves)
        solvedBy(variant, *moves, false);
    if (const std::optional<Replay> known = bestKnown(variant)) {
        Trial trial = solvedBy(variant, known->lurd, false);
        trial.reused = !moves;
        return trial;
    }
    // Most edits that break a solution make the level plainly unsolvable, which no repair can show.
    SolveResult result = findAny(variant, effort.capped(2000));
    if (!result.isDecided() && !strides_.empty())
        if (const auto repair = designOf(game_).repaired(variant, strides_, effort.scaled(0.3)))
            if (Replay played = replay(variant, *repair); played.solved)
                result = resultOf(std::move(played));
    if (!result.isDecided())
        result = findAny(variant, effort);
    if (result.status == Status::Unsolvable)
        return {.effect = Effect::Unsolvable, .contested = result.contested};
    if (result.status != Status::Solved)
        return {};
    const SolveResult shorter = optimize(variant, result.solution, traitsOf(game_).lengthMetric(),
                                         effort.scaled(0.3).searchOptions(), effort.stop);
    return solvedBy(variant, (shorter.status == Status::Solved ? shorter : result).solution,
                    shorter.optimal.has_value());
}

std::optional<std::string> Trials::knownSolution(const Board& variant) {
    std::optional<Replay> best = bestKnown(variant);
    if (!best || traitsOf(game_).lengthOf(best->moves, best->pushes) > length())
        return std::nullopt;
    return std::move(best->lurd);
}

std::optional<Replay> Trials::bestKnown(const Board& variant) {
    std::unique_lock lock(mutex_);
    const std::vector<std::string> solutions = solutions_;
    lock.unlock();
    const auto lengthOfReplay = [this](const Replay& played) {
        return traitsOf(game_).lengthOf(played.moves, played.pushes);
    };
    std::optional<Replay> best;
    for (const std::string& solution : solutions) {
        if (Replay played = replay(variant, solution);
            played.solved && (!best || lengthOfReplay(played) < lengthOfReplay(*best)))
            best = std::move(played);
        if (best && lengthOfReplay(*best) <= length())
            break;
    }
    return best;
}

Trial Trials::solvedBy(const Board& variant, const std::string& solution, bool shortest) {
    const Replay played = replay(variant, solution);
    Trial trial{.effect = Effect::Solvable,
                .length = traitsOf(game_).lengthOf(played.moves, played.pushes),
                .shortest = shortest,
                .solution = solution};
    if (original_.status == Status::Solved)
        trial.change = trial.length - length();
    if (shortest && original_.optimal)
        trial.effect = trial.change == 0  ? Effect::Same
                       : trial.change > 0 ? Effect::Longer
                                          : Effect::Shorter;
    if (shortest && trial.effect != Effect::Same)
        return trial;
    // Kept as pushes alone, a Sokoban solution survives a wall that the player can walk round.
    std::string kept =
        traitsOf(game_).hasPushes ? writeMoves(variant, solution, Notation::Macro) : solution;
    const std::scoped_lock lock(mutex_);
    if (std::ranges::count(solutions_, kept) == 0)
        solutions_.push_back(std::move(kept));
    return trial;
}

std::string_view name(Effect effect) {
    return std::array{"unknown", "invalid", "unsolvable", "same", "longer", "shorter", "solvable"}
        [static_cast<std::size_t>(effect)];
}

} // namespace sokosmith::design
