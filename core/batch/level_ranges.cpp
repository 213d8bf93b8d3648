#include "core/batch/level_ranges.h"

#include "core/formats/strings/string_tools.h"

namespace sokosmith::io {

std::vector<LevelRange> readLevelRanges(std::string_view list) {
    std::vector<LevelRange> ranges;
    for (std::size_t start = 0, end = 0; start <= list.size(); start = end + 1) {
        end = std::min(list.find(',', start), list.size());
        std::string_view rest = trim(list.substr(start, end - start));
        const bool hasDash = has(rest, '-');
        const int first = wholeNumber(trim(takeField(rest, '-'))).value_or(0);
        LevelRange& range = ranges.emplace_back(LevelRange{first});
        if (!hasDash || !rest.empty())
            range.last = hasDash ? wholeNumber(trim(rest)).value_or(0) : first;
        if (first < 1 || !range.contains(first))
            return {};
    }
    return ranges;
}

} // namespace sokosmith::io
