#pragma once

#include "core/design/generator/generate.h"

#include <set>

namespace sokosmith::design {

/// As many as one file may hold.
inline constexpr int maxDataSetLevels = 250'000;

/// Plain levels by the thousand. They have exactly the recipe's size, and one connected room. The
/// recipe's difficulty and drawn room are not used.
struct DataSet {
    int minLength = 1;
    int maxLength = 1;
    Metric metric = Metric::Moves; ///< Or, in a game that has them, the pushes.
    /// Shards share no room, however turned, whatever their seeds.
    int shard = 1;
    int shards = 1;
    std::set<std::string> excluded; ///< Fingerprints.
};

/// Empty where levels can be asked for so.
Message checkDataSet(const Recipe& recipe, const DataSet& dataSet);

struct MadeDataSet {
    std::vector<Generated> levels;
    Message shortfall; ///< Why they are fewer than were asked for, unless the effort was spent.
};

/// As generate(), but each level's shortest solution is proved, and its length is in the range.
MadeDataSet makeDataSet(const Recipe& recipe, const DataSet& dataSet, const Effort& effort = {},
                        const std::function<void(const Generated&)>& onLevel = {});

} // namespace sokosmith::design
