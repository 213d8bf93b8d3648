#include "core/formats/text/text_reader.h"

#include "core/base/messages/files.h"
#include "core/formats/sokoban/trimmed_row.h"
#include "core/formats/strings/pasted_lines.h"
#include "core/formats/text/board_finder.h"
#include "core/formats/text/bond_format.h"
#include "core/formats/text/grid_formats.h"
#include "core/formats/text/heading.h"
#include "core/formats/text/old_releases.h"
#include "core/formats/text/own_keys.h"
#include "core/formats/text/sok_format.h"
#include "core/formats/text/tidy.h"
#include "core/game/weights.h"

#include <algorithm>
#include <forward_list>

namespace sokosmith::io {
namespace {

/// A text cut into its boards and what stands between them.
struct Outline {
    std::vector<FoundBoard> boards;
    std::string_view tail;
    Keys keys = Keys::Common;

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

void keepFault(const Transcript& transcript, ReadResult& result) {
    if (!transcript.fault.empty() && result.ok())
        result.markUnreadable(*transcript.syntax, transcript.rows,
                              messages::atLine(transcript.firstLine, transcript.fault));
}

/// Adds a level with nothing but its board for each. Stops where the file is refused.
Outline readBoards(LineCursor at, Keys keys, std::span<const Transcript> transcripts,
                   ReadResult& result) {
    Outline outline{.keys = keys};
    const auto add = [&](const FoundBoard& found) {
        outline.boards.push_back(found);
        result.addLevel(*found.syntax,
                        found.fence == Fence::RowKeys ? withoutRowKeys(found.rows) : found.rows,
                        found.firstLine);
    };
    const auto addAllIn = [&](LineCursor part) {
        for (outline.tail = part.rest();
             const auto found = result.ok() ? findBoard(part, keys) : std::nullopt;
             outline.tail = part.rest())
            add(*found);
    };
    for (const Transcript& transcript : transcripts) {
        const LineCursor start = at;
        while (at.number() < transcript.firstLine)
            at.advance();
        addAllIn(LineCursor(start.upTo(at), start.number()));
        if (result.ok())
            add({transcript.syntax, false, outline.tail, transcript.rows, transcript.firstLine});
        keepFault(transcript, result);
        while (at.number() <= transcript.lastLine)
            at.advance();
    }
    addAllIn(at);
    return outline;
}

/// Fills `lines`, into which the gaps point.
std::vector<Gap> gapsOf(const Outline& outline, std::vector<TextLine>& lines) {
    // Growing by steps would touch twice the memory, which is a third of the time for a huge file.
    std::size_t count = 0;
    for (std::size_t index = 0; index <= outline.boards.size(); ++index)
        count += countLines(outline.gapBefore(index));
    lines.reserve(count);
    std::vector<std::size_t> starts{0};
    for (std::size_t index = 0; index <= outline.boards.size(); ++index) {
        classifyLines(outline.gapBefore(index), outline.isGapQuoted(index), outline.keys, lines);
        starts.push_back(lines.size());
    }
    std::vector<Gap> gaps;
    gaps.reserve(starts.size() - 1);
    for (std::size_t index = 1; index < starts.size(); ++index)
        gaps.emplace_back(lines.data() + starts[index - 1], lines.data() + starts[index]);
    return gaps;
}

/// Gives back their indent to first rows that lost it.
void mendFirstRows(const Outline& outline, Origin origin, ReadResult& result) {
    // In a file of our shape, only a board with no text above it can have been trimmed.
    bool bare = true;
    for (std::size_t index = 0; index < outline.boards.size(); ++index) {
        const FoundBoard& found = outline.boards[index];
        bare = bare && whiteSpace.trim(found.before).empty();
        if (origin == Origin::Ours || (origin == Origin::OldRelease && !bare))
            break;
        Board& board = result.collection.levels[index].board;
        const std::string_view first = withoutCodeTags(LineCursor(found.rows).line());
        const auto indent = first.empty() || has(" \t-_", first[0]) || has(first, '|')
                                ? std::nullopt
                                : lostIndent(board);
        if (!indent)
            continue;
        board = withFirstRowIndented(board, *indent);
        result.mended[static_cast<int>(index) + 1] =
            messages::atLine(found.firstLine, messages::rowIndented(*indent));
    }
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
            weight > 0 && weight <= maxWeight && notes.value(weightsKey).empty())
            notes.setValue(weightsKey, doubtedWeight(weight));
}

void readGaps(const Outline& outline, bool versioned, ReadResult& result) {
    std::vector<TextLine> lines;
    const std::vector<Gap> gaps = gapsOf(outline, lines);
    const auto isFenced = [](const FoundBoard& board) { return board.fence != Fence::None; };
    const bool ours = versioned || std::ranges::any_of(outline.boards, isFenced);
    std::forward_list<std::string> keyMoves;
    if (!ours)
        readKeySolutions(outline, gaps, keyMoves);
    const Origin origin = ours ? Origin::Ours : originOf(gaps);
    result.origin = origin;
    mendFirstRows(outline, origin, result);
    addText(gaps, origin, outline.keys, result.collection);
}

/// A file that mixes syntaxes can only be saved again as our own format.
const Format* formatOf(const std::vector<FoundBoard>& boards) {
    const auto likeFirst = [&](const FoundBoard& board) {
        return board.syntax == boards[0].syntax;
    };
    for (const Format* format : {&sokFormat(), &plainFormat(), &spacedFormat(), &countedFormat()})
        if (format->traits.syntax == boards[0].syntax && std::ranges::all_of(boards, likeFirst))
            return format;
    return &bondFormat();
}

/// The first line that starts as the version line of Sokoban text does. Other programs move it.
std::optional<std::string_view> sokVersionLine(std::string_view text) {
    for (std::size_t at = text.find(own::format); at < text.size();
         at = text.find(own::format, at + 1))
        if (at == 0 || has("\r\n", text[at - 1]) || text.substr(0, at).ends_with(byteOrderMark))
            return trimRight(LineCursor(text.substr(at)).line());
    return std::nullopt;
}

Message whyNoBoard(std::string_view text) {
    if (whiteSpace.trim(text).empty())
        return messages::emptyFile();
    return has(text, '\0') ? messages::binaryFile() : messages::noBoard();
}

} // namespace

ReadResult readTranscripts(std::span<const Transcript> transcripts) {
    ReadResult result{.format = &bondFormat(), .imported = true};
    for (std::size_t at = 0; at < transcripts.size() && result.ok(); ++at) {
        result.addLevel(*transcripts[at].syntax, transcripts[at].rows, transcripts[at].firstLine);
        result.collection.levels.back().title = transcripts[at].title;
        keepFault(transcripts[at], result);
    }
    return result;
}

ReadResult readTextCollection(std::string_view text, std::span<const Transcript> transcripts,
                              const std::function<bool(int level)>& isChosen) {
    if (text.ends_with('\x1A')) // The end-of-file mark of DOS.
        text.remove_suffix(1);
    LineCursor first(text);
    while (!first.done() && trim(first.line()).empty())
        first.advance();
    const auto version = argumentOf(trim(unquoted(first.line())), directive::version);
    if (version && version != "1")
        return {.error =
                    messages::atLine(first.number(), messages::newerBond(version->substr(0, 20)))};
    const auto sokVersion = version ? std::nullopt : sokVersionLine(text);
    const Keys keys = sokVersion == own::versionLine ? Keys::Own : Keys::Common;

    ReadResult result;
    const Outline outline =
        readBoards(version ? first.next() : LineCursor(text), keys, transcripts, result);
    if (!result.ok())
        return {.error = std::move(result.error)};
    if (!version && outline.boards.empty())
        return {.error = whyNoBoard(text)};
    if (isChosen)
        result.checkChosenLevels(isChosen, text.size());
    if (!result.ok())
        return result;
    readGaps(outline, version || keys == Keys::Own, result);
    result.format = version ? &bondFormat() : formatOf(outline.boards);
    if (sokVersion && keys != Keys::Own)
        result.warnings.push_back(messages::atLine(
            lineNumberAt(text, sokVersion->data() - text.data()), messages::newerSok()));
    return result;
}

} // namespace sokosmith::io
