#include "core/import/read.h"

#include "core/base/messages/files.h"
#include "core/base/messages/imports.h"
#include "core/formats/common/file_limits.h"
#include "core/formats/common/limit_check.h"
#include "core/formats/formats.h"
#include "core/formats/slc/slc_format.h"
#include "core/formats/strings/decode.h"
#include "core/formats/strings/lines.h"
#include "core/formats/text/line_kinds.h"
#include "core/formats/text/own_keys.h"
#include "core/game/weights.h"
#include "core/import/sokoban/notation/notation_reader.h"
#include "core/import/sokoban/pddl_reader.h"
#include "core/import/sokoban/picture/picture_file.h"
#include "core/import/sokoban/script_reader.h"
#include "core/import/sokobond/other_grids.h"

#include <algorithm>

namespace sokosmith::io {
namespace {

/// A text that is offered to one reader after another.
struct Source {
    std::string_view text;
    ParsedLegend given; ///< Empty without ReadOptions::legend.
    bool hasLegend = false;
    LimitCheck limits;
    ReadResult own; ///< What our own formats made of it.
};

/// Nothing where the text is for a later reader.
using Reader = std::optional<ReadResult> (*)(Source&);

template <class Read>
std::optional<ReadResult> withinLimits(LimitCheck limits, Read read) {
    std::optional<ReadResult> result = read(limits);
    if (result && (result->ok() || limits.refusedForOneLevel()))
        result->pastLimit = limits.levelsPastLimit();
    return result;
}

/// SLC, a text past a limit, and what Sokosmith stored, however unfinished its levels are.
std::optional<ReadResult> takeIfCertain(Source& source) {
    const auto holds = [&](std::string_view line) {
        return source.text.find(line) != std::string_view::npos;
    };
    const bool isCertain =
        source.own.format == &slcFormat() ||
        (!source.own.ok() && !source.own.error.is(messages::noBoard)) ||
        std::ranges::any_of(std::array{directive::version, directive::board, own::format}, holds);
    return isCertain ? std::optional(std::move(source.own)) : std::nullopt;
}

std::optional<ReadResult> takeIfValid(Source& source) {
    // No notation is looked for in a larger text, so its levels need not be judged.
    const bool stands = source.own.ok() && !source.hasLegend &&
                        (source.text.size() > maxNotationBytes ||
                         !std::ranges::all_of(source.own.collection.levels, [](const Level& level) {
                             return whyUnplayable(level).has_value();
                         }));
    return stands ? std::optional(std::move(source.own)) : std::nullopt;
}

std::optional<ReadResult> refuseUnfitForNotations(Source& source) {
    if (source.text.size() > maxNotationBytes)
        return ReadResult{.error = messages::notationTooBig(maxNotationBytes >> 20)};
    if (!source.given.error.empty())
        return ReadResult{.error = source.given.error};
    return std::nullopt;
}

/// For a notation whose marks are fixed, and which a legend therefore rules out.
template <std::optional<ReadResult> (*Read)(std::string_view, LimitCheck&)>
std::optional<ReadResult> readFixedMarks(Source& source) {
    if (source.hasLegend)
        return std::nullopt;
    return withinLimits(source.limits,
                        [&](LimitCheck& limits) { return Read(source.text, limits); });
}

std::optional<ReadResult> readByLegend(Source& source) {
    return withinLimits(source.limits, [&](LimitCheck& limits) {
        return readNotation(source.text, source.given.legend, source.own, limits);
    });
}

/// In the order of the table in docs/formats.md.
constexpr std::array<Reader, 7> readers{
    takeIfCertain,
    takeIfValid,
    refuseUnfitForNotations,
    readFixedMarks<readPuzzleScript>,
    readFixedMarks<readPddl>,
    readFixedMarks<readOtherGrids>,
    readByLegend,
};

ReadResult readText(std::string_view text, const ReadOptions& options, std::size_t fileBytes) {
    Source source{text, parseLegend(options.legend), !options.legend.empty(),
                  LimitCheck(options.isChosen, fileBytes)};
    source.own = withinLimits(source.limits, [&](LimitCheck& limits) {
                     return readOwnFormat(text, limits);
                 }).value();
    for (const Reader reader : readers)
        if (std::optional<ReadResult> result = reader(source))
            return std::move(*result);
    return std::move(source.own);
}

} // namespace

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
    ReadResult result = readText(text, options, bytes.size());
    for (Level& level : result.collection.levels)
        takeWeightsFromNote(level);
    if (result.ok() && (decoded.isNamed || !decoded.warning.empty()))
        result.decoding = decoded.warning.empty() ? Decoding::Named : Decoding::Doubtful;
    if (!result.ok())
        result.collection = {};
    else if (result.decoding == Decoding::Doubtful)
        result.warnings.insert(result.warnings.begin(), std::move(decoded.warning));
    return result;
} catch (const std::bad_alloc&) {
    return {.error = messages::noMemoryToRead()};
}

} // namespace sokosmith::io
