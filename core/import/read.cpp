#include "core/import/read.h"

#include "core/base/messages/files.h"
#include "core/formats/common/file_limits.h"
#include "core/formats/common/limit_check.h"
#include "core/formats/formats.h"
#include "core/formats/strings/decode.h"
#include "core/formats/strings/lines.h"
#include "core/game/weights.h"
#include "core/import/foreign.h"
#include "core/import/sokoban/picture/picture_file.h"

namespace sokosmith::io {

ReadResult readBytes(std::string_view bytes, const ReadOptions& options) try {
    if (bytes.size() > maxFileBytes)
        return {.error = messages::fileTooBig(maxFileBytes >> 20)};
    if (isPicture(bytes))
        return readPictureFile(bytes, options.decodePicture);
    Decoded decoded = decode(bytes, options.encoding);
    if (!decoded.error.empty())
        return {.error = std::move(decoded.error)};
    const std::string_view text = decoded.text();
    if (text.size() > maxFileLines && countLines(text, maxFileLines) > maxFileLines)
        return {.error = messages::tooManyLines(maxFileLines)};
    LimitCheck nativeLimits(options.isChosen, bytes.size());
    LimitCheck foreignLimits(options.isChosen, bytes.size());
    ReadResult result = readOwnFormat(text, nativeLimits);
    std::optional<ReadResult> foreign = readForeign(text, options, result, foreignLimits);
    const LimitCheck& limits = foreign ? foreignLimits : nativeLimits;
    if (foreign)
        result = std::move(*foreign);
    for (Level& level : result.collection.levels)
        takeWeightsFromNote(level);
    if (result.ok() && (decoded.isNamed || !decoded.warning.empty()))
        result.decoding = decoded.warning.empty() ? Decoding::Named : Decoding::Doubtful;
    if (!result.ok())
        result.collection = {};
    else if (result.decoding == Decoding::Doubtful)
        result.warnings.insert(result.warnings.begin(), std::move(decoded.warning));
    if (result.ok() || limits.refusedForOneLevel())
        result.pastLimit = limits.levelsPastLimit();
    return result;
} catch (const std::bad_alloc&) {
    return {.error = messages::noMemoryToRead()};
}

} // namespace sokosmith::io
