#include "core/design/trials.h"

#include "core/game/replay.h"

#include <algorithm>

namespace sokosmith::design {

Trials::Trials(const Board& board, const Effort& effort)
    : effort_(effort), game_(gameOf(board)), original_(findShortest(board, effort)) {
    if (original_.status == Status::Solved)
        remember(board, original_.solution);
}

Trial Trials::tryNarrower(const Board& variant) {
    if (original_.status == Status::Unsolvable)
        return {.effect = Effect::Unsolvable, .reused = true, .contested = original_.contested};
    if (knownSolution(variant))
        return {.effect = Effect::Same, .length = lengthOf(original_, game_), .reused = true};
    return tryAny(variant);
}

Trial Trials::tryAny(const Board& variant) {
    const SolveResult result = findShortest(variant, effort_);
    if (result.status == Status::Invalid)
        return {.effect = Effect::Invalid};
    if (result.status == Status::Unsolvable)
        return {.effect = Effect::Unsolvable, .contested = result.contested};
    if (result.status != Status::Solved)
        return {};
    const int length = lengthOf(result, game_);
    if (original_.status != Status::Solved)
        return {.effect = Effect::Solvable, .length = length};
    const int change = length - lengthOf(original_, game_);
    if (change != 0)
        return {change > 0 ? Effect::Longer : Effect::Shorter, length, change};
    remember(variant, result.solution);
    return {.effect = Effect::Same, .length = length};
}

std::optional<std::string> Trials::knownSolution(const Board& variant) {
    std::unique_lock lock(mutex_);
    const std::vector<std::string> solutions = solutions_;
    lock.unlock();
    for (const std::string& solution : solutions) {
        Replay played = replay(variant, solution);
        const int length = traitsOf(game_).lengthOf(played.moves, played.pushes);
        if (played.solved && length == lengthOf(original_, game_))
            return std::move(played.lurd);
    }
    return std::nullopt;
}

// Kept as pushes alone, a Sokoban solution survives a wall that the player can walk round.
void Trials::remember(const Board& board, const std::string& solution) {
    std::string kept =
        traitsOf(game_).hasPushes ? writeMoves(board, solution, Notation::Macro) : solution;
    const std::scoped_lock lock(mutex_);
    if (std::find(solutions_.begin(), solutions_.end(), kept) == solutions_.end())
        solutions_.push_back(std::move(kept));
}

std::string_view name(Effect effect) {
    return std::array{"unknown", "invalid", "unsolvable", "same", "longer", "shorter", "solvable"}
        [static_cast<std::size_t>(effect)];
}

} // namespace sokosmith::design
