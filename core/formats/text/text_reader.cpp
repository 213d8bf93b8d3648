#include "core/formats/text/text_reader.h"

#include "core/base/messages/files.h"
#include "core/formats/common/syntax.h"
#include "core/formats/sokoban/trimmed_row.h"
#include "core/formats/strings/pasted_lines.h"
#include "core/formats/text/board_finder.h"
#include "core/formats/text/bond_format.h"
#include "core/formats/text/grid_formats.h"
#include "core/formats/text/heading.h"
#include "core/formats/text/own_keys.h"
#include "core/formats/text/sok_format.h"
#include "core/formats/text/solution_limits.h"
#include "core/formats/text/tidy.h"
#include "core/game/weights.h"

#include <algorithm>
#include <forward_list>

namespace sokosmith::io {
namespace {

/// A text cut into its boards and what stands between them.
struct Outline {
    std::vector<FoundBoard> boards;
    std::vector<Level> levels; ///< With nothing but those boards.
    std::string_view tail;
    Keys keys = Keys::Common;
    std::forward_list<std::string> draftRows; ///< Those of `Row:` lines, which `boards` point to.

    std::string_view gapBefore(std::size_t board) const {
        return board < boards.size() ? boards[board].before : tail;
    }
    bool isGapQuoted(std::size_t board) const {
        return (board > 0 && boards[board - 1].quoted) ||
               (board < boards.size() && boards[board].quoted);
    }
};

std::string withoutRowKeys(std::string_view lines) {
    std::string rows;
    for (LineCursor at(lines); !at.done(); at.advance())
        rows.append(own::textOf(at.line(), own::row).value_or("")).push_back('\n');
    return rows;
}

/// Stops where the file is refused.
Outline outlineWithinLimits(LineCursor at, Keys keys, LimitCheck& limits) {
    Outline outline{.keys = keys};
    while (limits.refusal().empty()) {
        const std::size_t index = outline.boards.size();
        const std::size_t gapLine = at.number();
        outline.tail = at.rest();
        auto found = findBoard(at, keys);
        if (found && found->fence == Fence::RowKeys)
            found->rows = outline.draftRows.emplace_front(withoutRowKeys(found->rows));
        if (found)
            outline.boards.push_back(*found);
        if (limits.watchesLevel())
            if (auto fault = solutionPastLimit(LineCursor(outline.gapBefore(index), gapLine),
                                               outline.isGapQuoted(index), keys))
                limits.levelIsPastLimit(std::move(*fault));
        if (!found || !limits.refusal().empty())
            break;
        outline.levels.push_back(limits.readLevel(*found->syntax, found->rows, found->firstLine));
    }
    return outline;
}

/// Fills `lines`, into which the gaps point.
std::vector<Gap> gapsOf(const Outline& outline, std::vector<TextLine>& lines) {
    std::vector<std::size_t> starts{0};
    for (std::size_t index = 0; index <= outline.boards.size(); ++index) {
        forEachTextLine(
            LineCursor(outline.gapBefore(index)), outline.isGapQuoted(index), outline.keys,
            [&](const TextLine& line, std::size_t /*number*/) { lines.push_back(line); });
        starts.push_back(lines.size());
    }
    std::vector<Gap> gaps;
    gaps.reserve(starts.size() - 1);
    for (std::size_t index = 1; index < starts.size(); ++index)
        gaps.emplace_back(lines.data() + starts[index - 1], lines.data() + starts[index]);
    return gaps;
}

/// Gives back their indent to first rows that lost it, and warns of those that the caller chose.
void mendFirstRows(const Outline& outline, Origin origin, const LimitCheck& limits,
                   ReadResult& result) {
    constexpr int mostWarnings = 20;
    // In a file of our shape, only a board with no text above it can have been trimmed.
    bool bare = true;
    int mended = 0;
    for (std::size_t index = 0; index < outline.boards.size(); ++index) {
        const FoundBoard& found = outline.boards[index];
        bare = bare && whiteSpace.trim(found.before).empty();
        if (origin == Origin::Ours || (origin == Origin::ShapedOurs && !bare))
            break;
        Board& board = result.collection.levels[index].board;
        const std::string_view first = withoutCodeTags(LineCursor(found.rows).line());
        const auto indent = first.empty() || has(" \t-_", first[0]) || has(first, '|')
                                ? std::nullopt
                                : lostIndent(board);
        if (!indent)
            continue;
        board = withFirstRowIndented(board, *indent);
        if (limits.isChosen(static_cast<int>(index) + 1) && ++mended <= mostWarnings)
            result.warnings.push_back(
                messages::atLine(found.firstLine, messages::rowIndented(*indent)));
    }
    if (mended > mostWarnings)
        result.warnings.push_back(messages::rowsIndented(mended));
}

/// The LURD of a line such as `=DDW`, which gives a solution in the keys W, A, S and D.
std::optional<std::string> movesOfKeys(std::string_view line) {
    constexpr std::string_view keys = "WDSA";
    line = trim(line);
    if (!line.starts_with('=') || line.size() == 1)
        return std::nullopt;
    std::string moves;
    for (const char key : trim(line.substr(1))) {
        if (!has(keys, absl::ascii_toupper(key)))
            return std::nullopt;
        moves += letter(allDirections[keys.find(absl::ascii_toupper(key))]);
    }
    return moves;
}

/// Turns the lines under a Sokobond grid that give a solution in keys into moves, which `kept`
/// holds.
void readKeySolutions(const Outline& outline, std::span<const Gap> gaps,
                      std::forward_list<std::string>& kept) {
    for (std::size_t index = 0; index < outline.boards.size(); ++index) {
        if (!traitsOf(outline.boards[index].syntax->traits.game).hasElements)
            continue;
        for (TextLine& line : gaps[index + 1])
            if (auto moves = line.kind == LineKind::Text ? movesOfKeys(line.text) : std::nullopt)
                line = {LineKind::VerbatimMoves, kept.emplace_front(std::move(*moves))};
    }
}

/// Shares the text between the boards out among the levels and the file.
void addText(std::span<const Gap> gaps, Origin origin, Keys keys, Collection& collection) {
    std::vector<Level>& levels = collection.levels;
    const auto levelAbove = [&](std::size_t gap) { return gap > 0 ? &levels[gap - 1] : nullptr; };
    for (std::size_t index = 0; index < gaps.size(); ++index) {
        if (origin == Origin::Foreign)
            tidyForeignLines(gaps[index], index == 0);
        unmaskTitles(gaps[index], levelAbove(index), index == levels.size(), origin);
    }
    std::map<std::size_t, int> doubted;
    if (origin == Origin::Foreign)
        doubted = takeWeights(gaps, levels);
    const Layout layout = layoutOf(gaps, origin);
    for (std::size_t index = 0; index < gaps.size(); ++index) {
        Level* const above = levelAbove(index);
        if (index < levels.size())
            takeHeading(levels[index], gaps[index], gaps[index + 1], above, layout);
        if (above && layout.titles == Side::Below)
            takeTitleBelow(*above, gaps[index]);
        if (above)
            moveInto(*above, gaps[index], keys);
        else
            appendNotes(gaps[index], collection.notes);
    }
    for (const auto& [index, weight] : doubted)
        if (Notes& notes = levels[index].notes;
            weight > 0 && weight <= mostWeight && notes.value(weightsKey).empty())
            notes.setValue(weightsKey, doubtedWeight(weight));
}

ReadResult collectionOf(Outline& outline, bool versioned, const LimitCheck& limits) {
    ReadResult result;
    result.collection.levels = std::move(outline.levels);
    std::vector<TextLine> lines;
    const std::vector<Gap> gaps = gapsOf(outline, lines);
    const auto isFenced = [](const FoundBoard& board) { return board.fence != Fence::None; };
    const bool ours = versioned || std::ranges::any_of(outline.boards, isFenced);
    std::forward_list<std::string> keyMoves;
    if (!ours)
        readKeySolutions(outline, gaps, keyMoves);
    const Origin origin = ours ? Origin::Ours : originOf(gaps);
    mendFirstRows(outline, origin, limits, result);
    addText(gaps, origin, outline.keys, result.collection);
    return result;
}

/// A file that mixes syntaxes can only be saved again as our own format.
const Format* formatOf(const std::vector<FoundBoard>& boards) {
    const auto likeFirst = [&](const FoundBoard& board) {
        return board.syntax == boards[0].syntax;
    };
    for (const Format* format : {&sokFormat(), &plainFormat(), &spacedFormat(), &countedFormat()})
        if (format->traits.name == boards[0].syntax->traits.name &&
            std::ranges::all_of(boards, likeFirst))
            return format;
    return &bondFormat();
}

Message whyNoBoard(std::string_view text) {
    if (whiteSpace.trim(text).empty())
        return messages::emptyFile();
    return has(text, '\0') ? messages::binaryFile() : messages::noBoard();
}

} // namespace

ReadResult readTextCollection(std::string_view text, LimitCheck& limits) {
    if (text.ends_with('\x1A')) // The end-of-file mark of DOS.
        text.remove_suffix(1);
    LineCursor first(text);
    while (!first.done() && trim(first.line()).empty())
        first.advance();
    const auto version = argumentOf(trim(unquoted(first.line())), directive::version);
    if (version && version != "1")
        return {.error =
                    messages::atLine(first.number(), messages::newerBond(version->substr(0, 20)))};
    const auto sokVersion = argumentOf(trim(first.line()), own::format);
    const Keys keys = sokVersion == own::version ? Keys::Own : Keys::Common;
    const bool versioned = version || keys == Keys::Own;
    Outline outline =
        outlineWithinLimits(versioned ? first.next() : LineCursor(text), keys, limits);
    if (!limits.refusal().empty())
        return {.error = limits.refusal()};
    if (!version && outline.boards.empty())
        return {.error = whyNoBoard(text)};
    ReadResult result = collectionOf(outline, versioned, limits);
    result.format = version ? &bondFormat() : formatOf(outline.boards);
    if (sokVersion && !versioned)
        result.warnings.push_back(messages::atLine(first.number(), messages::newerSok()));
    return result;
}

} // namespace sokosmith::io
