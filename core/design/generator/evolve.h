#pragma once

#include "core/design/generator/generate.h"

namespace sokosmith::design {

struct Evolved {
    /// Status::Solved where the level's own length is proved; else there are no levels.
    Status status = Status::GaveUp;
    int length = 0;
    std::vector<Generated> levels;
};

/// Breeds versions of a level that are proved longer, with the same pieces and musts, and within
/// the same bounding box. Of the recipe it takes the count, the seed and the locked cells. The rest
/// is as in generate().
Evolved evolve(const Level& level, Recipe recipe, const Effort& effort = {},
               const std::function<void(const Generated&)>& onLevel = {});

} // namespace sokosmith::design
