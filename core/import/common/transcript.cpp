#include "core/import/common/transcript.h"

#include "core/formats/common/syntax.h"
#include "core/formats/formats.h"

namespace sokosmith::io {

ReadResult readTranscripts(std::span<const Transcript> transcripts, LimitCheck& limits) {
    for (const Transcript& each : transcripts) {
        limits.addLevel(*each.syntax, each.rows, each.firstLine);
        if (!limits.refusal().empty())
            return {.error = limits.refusal()};
    }
    ReadResult result{.imported = true};
    for (const Transcript& each : transcripts) {
        result.collection.levels.push_back(levelWithBoard(*each.syntax, each.rows, each.firstLine));
        result.collection.levels.back().title = each.title;
    }
    result.format = &usualFormat(result.collection);
    return result;
}

} // namespace sokosmith::io
