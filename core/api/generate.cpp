#include "core/api/data.h"
#include "core/design/duplicates.h"
#include "core/design/generator/data_set.h"

namespace sokosmith {

Puzzle::Generated Puzzle::generate(const Recipe& recipe, const std::stop_token& stop) {
    const design::Recipe own{valueNamed(allGames, "game", recipe.game),
                             recipe.count,
                             recipe.seed,
                             valueNamed(design::allDifficulties, "difficulty", recipe.difficulty),
                             recipe.rows,
                             recipe.columns,
                             recipe.pieces};
    design::Effort effort{.threads = recipe.threads, .stop = stop};
    if (recipe.timeLimitSeconds > 0)
        effort.deadline = design::deadlineIn(std::min(recipe.timeLimitSeconds, 1e8));
    design::MadeDataSet made;
    if (recipe.minLength != 0 || recipe.maxLength != 0) {
        design::DataSet dataSet{recipe.minLength, recipe.maxLength,
                                valueNamed(plainMetrics, "metric", recipe.optimal), recipe.shard,
                                recipe.shards};
        if (const Message fault = design::checkDataSet(own, dataSet); !fault.empty())
            throw std::invalid_argument(fault.english());
        for (const Puzzle& known : recipe.exclude)
            dataSet.excluded.insert(design::fingerprint(known.data_->level.board));
        made = design::makeDataSet(own, dataSet, effort);
    } else if (!recipe.exclude.empty() || recipe.shards != 1) {
        throw std::invalid_argument("to exclude levels or take a shard, give a length");
    } else if (const std::optional<design::RecipeFault> fault = design::checkRecipe(own)) {
        throw std::invalid_argument(design::describe(*fault).english());
    } else {
        made.levels = design::generate(own, effort);
    }
    std::vector<Level> levels;
    levels.reserve(made.levels.size());
    for (design::Generated& each : made.levels)
        levels.push_back(std::move(each.level));
    Generated result{Data::puzzlesOf(std::move(levels)), made.shortfall.english()};
    if (std::ssize(result.puzzles) < recipe.count && result.shortfall.empty())
        result.shortfall =
            effort.spent() ? "It was stopped, or met its time limit."
                           : "The best levels of this kind repeat. Give a length, for plain ones.";
    return result;
}

} // namespace sokosmith
