#include "core/import/common/transcript.h"

#include "core/formats/common/syntax.h"
#include "core/formats/formats.h"

namespace sokosmith::io {

ReadResult readTranscripts(std::span<const Transcript> transcripts, LimitCheck& limits) {
    ReadResult result{.imported = true};
    for (const Transcript& each : transcripts) {
        result.collection.levels.push_back(
            limits.readLevel(*each.syntax, each.rows, each.firstLine));
        result.collection.levels.back().title = each.title;
        if (!limits.refusal().empty())
            return {.error = limits.refusal()};
    }
    result.format = &usualFormat(result.collection);
    return result;
}

} // namespace sokosmith::io
