#include "core/import/foreign.h"

#include "core/base/messages/files.h"
#include "core/base/messages/imports.h"
#include "core/formats/common/file_limits.h"
#include "core/formats/slc/slc_format.h"
#include "core/formats/text/line_kinds.h"
#include "core/formats/text/own_keys.h"
#include "core/import/sokoban/notation/notation_reader.h"
#include "core/import/sokoban/pddl_reader.h"
#include "core/import/sokoban/script_reader.h"
#include "core/import/sokobond/other_grids.h"

#include <algorithm>

namespace sokosmith::io {
namespace {

bool hasValidLevel(std::span<const Level> levels) {
    return std::ranges::any_of(levels, [](const Level& level) { return !whyUnplayable(level); });
}

/// What Sokosmith stored means what it says, however unfinished its levels are.
bool isOurs(std::string_view text) {
    return std::ranges::any_of(std::array{directive::version, directive::board, own::format},
                               [&](std::string_view line) { return text.find(line) != text.npos; });
}

} // namespace

std::optional<ReadResult> readForeign(std::string_view text, const ReadOptions& options,
                                      const ReadResult& native, LimitCheck& limits) {
    // Judging every level of a large file would take longer than reading it.
    const std::span<const Level> levels = native.collection.levels;
    const std::size_t sampled = std::min<std::size_t>(levels.size(), 100);
    const bool hasLegend = !options.legend.empty();
    if (native.ok()
            ? native.format == &slcFormat() || (!hasLegend && hasValidLevel(levels.first(sampled)))
            : !native.error.is(messages::noBoard))
        return std::nullopt;
    if (text.size() > maxNotationBytes) {
        if (native.ok() && !hasLegend)
            return std::nullopt;
        return ReadResult{.error = messages::notationTooBig(maxNotationBytes >> 20)};
    }
    if (isOurs(text))
        return std::nullopt;
    const ParsedLegend given = parseLegend(options.legend);
    if (!given.error.empty())
        return ReadResult{.error = given.error};

    std::optional<ReadResult> result;
    for (const auto read : {readPuzzleScript, readPddl, readOtherGrids})
        if (!result && !hasLegend)
            result = read(text, limits);
    if (!result)
        result = readNotation(text, given.legend, native, limits);
    if (result && !hasLegend && hasValidLevel(levels.subspan(sampled)))
        return std::nullopt;
    return result;
}

} // namespace sokosmith::io
