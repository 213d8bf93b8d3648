#include "core/design/generator/generate.h"

#include "core/design/difficulty/estimate.h"
#include "core/design/game_design.h"
#include "core/design/generator/attempts.h"
#include "core/design/generator/breeder.h"
#include "core/design/idle.h"
#include "core/game/transform.h"

#include <cmath>

namespace sokosmith::design {
namespace {

int usualSide(const Recipe& recipe) {
    const int pieces = std::max(recipe.pieces, static_cast<int>(recipe.atoms.size()));
    return std::max(forDifficulty(recipe.difficulty, 7, 8, 9), 6 + pieces / 2);
}

/// How far the level's estimated difficulty is from the one that was asked for.
double missOf(const Board& level, Difficulty wanted, const Effort& effort) {
    const std::optional<Estimate> estimate = estimateDifficulty(level, effort);
    return estimate ? std::abs(estimate->score - forDifficulty(wanted, 30.0, 42.0, 1000.0))
                    : HUGE_VAL;
}

std::optional<Generated> attemptNew(const Recipe& recipe, int number, const Effort& effort) {
    Random random(recipe.seed, number);
    const Room room = roomFor(recipe, usualSide(recipe), random);
    const auto breeder = designOf(recipe.game).breeder(recipe, room, random, effort);
    const std::uint64_t budget = forDifficulty(recipe.difficulty, 100'000, 1'000'000, 5'000'000);
    std::vector<std::pair<double, Board>> best;
    for (const Board& level : improve(*breeder, budget, random, effort))
        best.emplace_back(missOf(level, recipe.difficulty, effort), level);
    if (best.empty())
        return std::nullopt;
    const Board& nearest =
        std::ranges::min_element(best, {}, &std::pair<double, Board>::first)->second;
    Board board =
        tighten({.board = nearest}, effort, {.locked = room.locked, .keepPieces = true}).board;
    if (!recipe.room)
        board = trimmed(designOf(recipe.game).withoutOrnament(std::move(board)));
    return finished(std::move(board), effort);
}

} // namespace

std::vector<Generated> generate(const Recipe& recipe, const Effort& effort,
                                const std::function<void(const Generated&)>& onLevel) {
    if (checkRecipe(recipe))
        return {};
    return collect(recipe, {"Seed " + std::to_string(recipe.seed) + " no. "},
                   std::bind_front(attemptNew, std::cref(recipe)), effort, onLevel);
}

} // namespace sokosmith::design
