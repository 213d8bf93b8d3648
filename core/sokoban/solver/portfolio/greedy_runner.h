#pragma once

#include "core/sokoban/solver/greedy/greedy_search.h"
#include "core/sokoban/solver/portfolio/shared_level.h"

namespace sokosmith::sokoban {

struct GreedyRecipe {
    GreedyWeights weights;
    std::uint64_t patience = 0; ///< It gives up after this many nodes with no better score.
    std::uint64_t seed = 0;
};

/// A GreedySearch from wherever the player may begin the flow.
std::unique_ptr<Runner> greedyRunner(SharedLevel& level, Flow flow, const GreedyRecipe& recipe);
} // namespace sokosmith::sokoban
