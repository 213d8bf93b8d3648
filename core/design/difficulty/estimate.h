#pragma once

#include "core/design/difficulty/factors.h"

namespace sokosmith::design {

/// How hard people will find a level. docs/design-tools.md has the model.
struct Estimate {
    /// At 50 half of those who try give up, and each 10 more doubles the odds that one does.
    double score = 0;
    bool fitted = false;          ///< The model was fitted to people who played this game.
    std::vector<Message> reasons; ///< What sets it above the usual level, the weightiest first; or
                                  ///< that nothing does.
};

Estimate estimateFrom(const Factors& factors, Game game);

/// Nothing where no solution is found or `known`.
std::optional<Estimate> estimateDifficulty(const Board& board, const Effort& effort,
                                           const std::vector<Solution>& known = {});

/// Indices from the easiest to the hardest; levels with no estimate come last, in their order.
std::vector<int> orderByDifficulty(const std::vector<std::optional<double>>& difficulties);

} // namespace sokosmith::design
