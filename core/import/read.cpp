#include "core/import/read.h"

#include "core/base/messages/imports.h"
#include "core/formats/common/file_limits.h"
#include "core/formats/slc/slc_format.h"
#include "core/formats/strings/decode.h"
#include "core/formats/strings/lines.h"
#include "core/formats/text/text_reader.h"
#include "core/game/moves.h"
#include "core/game/weights.h"
#include "core/import/archive.h"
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
    const std::vector<MarkLegend>& legend; ///< As ParsedLegend::variants.
    const std::function<bool(int level)>& isChosen;
    ReadResult own; ///< What our own text formats made of it.
};

/// Nothing where the text is for a later reader.
using Reader = std::optional<ReadResult> (*)(Source&);

std::optional<ReadResult> readOwnText(Source& source) {
    source.own = readTextCollection(source.text, {}, source.isChosen);
    const bool isCertain = source.own.ok() ? source.own.origin == Origin::Ours
                                           : !source.own.error.is(messages::noBoard);
    return isCertain ? std::optional(std::move(source.own)) : std::nullopt;
}

std::optional<ReadResult> takeIfValid(Source& source) {
    // No notation is looked for in a larger text, so its levels need not be judged.
    const bool stands = source.own.ok() && source.legend.empty() &&
                        (source.text.size() > maxNotationBytes ||
                         !std::ranges::all_of(source.own.collection.levels, [](const Level& level) {
                             return whyUnplayable(level).has_value();
                         }));
    if (stands && source.text.size() <= maxNotationBytes)
        if (std::optional<ReadResult> mixed = readAmongNativeLevels(source.text, source.own))
            return mixed;
    if (stands)
        return std::move(source.own);
    if (source.text.size() > maxNotationBytes)
        return ReadResult{.error = messages::notationTooBig(maxNotationBytes >> 20)};
    return std::nullopt;
}

/// For a notation whose marks are fixed, and which a legend therefore rules out.
template <std::optional<ReadResult> (*Read)(std::string_view)>
std::optional<ReadResult> readFixedMarks(Source& source) {
    return source.legend.empty() ? Read(source.text) : std::nullopt;
}

/// In the order of the table in docs/formats.md.
constexpr std::array<Reader, 8> readers{
    [](Source& source) {
        return source.text.size() > maxNotationBytes ? std::nullopt
                                                     : readTiled(source.text, source.legend);
    },
    [](Source& source) { return readSlc(source.text); },
    readOwnText,
    takeIfValid,
    readFixedMarks<readPuzzleScript>,
    readFixedMarks<readPddl>,
    readFixedMarks<readOtherGrids>,
    [](Source& source) { return readNotation(source.text, source.legend, source.own); },
};

ReadResult readText(std::string_view text, const ReadOptions& options) {
    if (text.size() > maxFileLines && countLines(text, maxFileLines) > maxFileLines)
        return {.error = messages::tooManyLines(maxFileLines)};
    ParsedLegend given = parseLegend(options.legend);
    if (!given.error.empty())
        return {.error = std::move(given.error)};
    Source source{text, given.variants, options.isChosen};
    for (const Reader reader : readers)
        if (std::optional<ReadResult> result = reader(source))
            return std::move(*result);
    return std::move(source.own);
}

void warnOfMendedLevels(ReadResult& result, const ReadOptions& options) {
    constexpr int maxWarnings = 20;
    int count = 0;
    for (const auto& [number, warning] : result.mended)
        if ((!options.isChosen || options.isChosen(number)) && ++count <= maxWarnings)
            result.warnings.push_back(warning);
    if (count > maxWarnings)
        result.warnings.push_back(messages::rowsIndented(count));
}

void listSolutionsPastLimit(ReadResult& result, const ReadOptions& options) {
    int number = 0;
    for (const Level& level : result.collection.levels)
        if (options.isChosen && options.isChosen(++number))
            for (const Solution& solution : level.solutions)
                if (std::optional<Message> why = whyMovesPastLimit(solution.moves))
                    result.pastLimit.emplace(number, std::move(*why));
}

/// A picture or a text, but no archive.
ReadResult readUnpacked(std::string_view bytes, const ReadOptions& options) {
    if (isPicture(bytes))
        return readPictureFile(bytes, options.decodePicture);
    Decoded decoded = decode(bytes, options.encoding);
    if (!decoded.error.empty())
        return {.error = std::move(decoded.error)};
    ReadResult result = readText(decoded.text(), options);
    if (decoded.isNamed || !decoded.warning.empty())
        result.decoding = decoded.warning.empty() ? Decoding::Named : Decoding::Doubtful;
    if (result.decoding == Decoding::Doubtful)
        result.warnings.insert(result.warnings.begin(), std::move(decoded.warning));
    return result;
}

} // namespace

ReadResult readBytes(std::string_view bytes, const ReadOptions& options) try {
    if (bytes.size() > maxFileBytes)
        return {.error = messages::fileTooBig(maxFileBytes >> 20)};
    // The levels of an archive get their numbers only once all its files are read.
    ReadOptions forMembers = options;
    forMembers.isChosen = nullptr;
    const auto readMember = [&](std::string_view file) { return readUnpacked(file, forMembers); };
    ReadResult result =
        isArchive(bytes) ? readArchive(bytes, readMember) : readUnpacked(bytes, options);
    if (result.error.is(messages::inLevel))
        return result;
    if (!result.ok())
        return {.error = std::move(result.error), .legends = std::move(result.legends)};
    if (!result.otherRules.empty() && !options.takesOtherRules)
        return {.error = messages::noVerdict(result.otherRules)};
    if (!result.otherRules.empty())
        result.warnings.push_back(messages::boardsTakenAnyway(result.otherRules));
    listSolutionsPastLimit(result, options);
    result.checkChosenLevels(options.isChosen, bytes.size());
    warnOfMendedLevels(result, options);
    for (Level& level : result.collection.levels)
        takeWeightsFromNote(level);
    return result;
} catch (const std::bad_alloc&) {
    return {.error = messages::noMemoryToRead()};
}

} // namespace sokosmith::io
