#include "core/formats/common/write.h"

#include "core/base/messages/files.h"
#include "core/formats/common/file_limits.h"
#include "core/formats/common/format.h"
#include "core/formats/strings/lines.h"
#include "core/game/weights.h"

#include <algorithm>

namespace sokosmith::io {

WriteResult write(const Collection& collection, const Format& format, const WriteOptions& options) {
    std::optional<Collection> noted;
    if (std::ranges::any_of(collection.levels,
                            [](const Level& level) { return !weightsOf(level.board).empty(); }))
        for (Level& level : noted.emplace(collection).levels)
            putWeightsInNote(level);
    WriteResult result = format.write(noted ? *noted : collection, options);
    if (result.bytes.size() > maxFileBytes || result.levels > maxFileLevels ||
        countLines(result.bytes) > maxFileLines)
        result.losses.push_back(messages::savedPastLimits());
    return result;
}

} // namespace sokosmith::io
