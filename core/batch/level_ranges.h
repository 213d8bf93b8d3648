#pragma once

#include <algorithm>
#include <optional>
#include <string_view>
#include <vector>

namespace sokosmith::io {

struct LevelRange {
    int first = 1;
    std::optional<int> last; ///< Empty: to the end.

    bool contains(int level) const { return level >= first && level <= last.value_or(level); }
};

/// `3,7-12,40-`; none where the text is no such list.
std::vector<LevelRange> readLevelRanges(std::string_view list);

inline bool contains(const std::vector<LevelRange>& ranges, int level) {
    return std::ranges::any_of(ranges, [&](const LevelRange& one) { return one.contains(level); });
}

} // namespace sokosmith::io
