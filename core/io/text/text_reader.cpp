#include "core/io/text/text_reader.h"

#include "core/io/text/board_finder.h"
#include "core/io/text/gap.h"
#include "core/io/text/parsed_board.h"
#include "core/io/text/solution_limits.h"

#include <algorithm>

namespace sokosmith::io {
namespace {

/// A text cut into its boards and what stands between them.
struct Outline {
    std::vector<FoundBoard> boards;
    std::string_view tail;

    std::string_view gapBefore(std::size_t board) const {
        return board < boards.size() ? boards[board].before : tail;
    }
    bool isGapQuoted(std::size_t board) const {
        return (board > 0 && boards[board - 1].quoted) ||
               (board < boards.size() && boards[board].quoted);
    }
};

/// Stops where the file is refused.
Outline outlineWithinLimits(LineCursor at, LimitCheck& limits) {
    Outline outline;
    while (limits.refusal().empty()) {
        const std::size_t index = outline.boards.size();
        const std::size_t gapLine = at.number();
        outline.tail = at.rest();
        const auto found = findBoard(at);
        if (found)
            outline.boards.push_back(*found);
        if (limits.watchesLevel())
            if (auto fault = solutionPastLimit(LineCursor(outline.gapBefore(index), gapLine),
                                               outline.isGapQuoted(index)))
                limits.levelIsPastLimit(std::move(*fault));
        if (!found || !limits.refusal().empty())
            break;
        limits.addLevel(found->syntax, found->rows, found->firstLine);
    }
    return outline;
}

Collection collectionOf(const Outline& outline) {
    Collection collection;
    std::vector<Level>& levels = collection.levels;
    levels.reserve(outline.boards.size());
    Gap gap;
    for (std::size_t index = 0;; ++index) {
        const bool last = index == outline.boards.size();
        gap.assign(outline.gapBefore(index), outline.isGapQuoted(index));
        Level* previous = levels.empty() ? nullptr : &levels.back();
        Heading heading = last ? Heading{} : gap.takeHeading(previous);
        if (previous)
            gap.moveInto(*previous);
        else
            gap.moveInto(collection.notes);
        if (last)
            return collection;
        const FoundBoard& board = outline.boards[index];
        levels.push_back(levelWithBoard(board.syntax, board.rows, board.firstLine));
        levels.back().title = std::move(heading.title);
        levels.back().notes = std::move(heading.notes);
    }
}

/// A file that mixes syntaxes can only be saved again as our own format.
Format formatOf(const std::vector<FoundBoard>& boards) {
    const auto likeFirst = [&](const FoundBoard& board) {
        return board.syntax == boards[0].syntax;
    };
    return std::all_of(boards.begin(), boards.end(), likeFirst) ? boards[0].syntax : Format::Bond;
}

std::string whyNoBoard(std::string_view text) {
    if (whiteSpace.trim(text).empty())
        return "the file is empty";
    return has(text, '\0')
               ? "this is a binary file, not a level file"
               : "no board was found: a board's rows start and end with a wall, such as #";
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
        return {.error = atLine(first.number()) + "version '" +
                         std::string(version->substr(0, 20)) +
                         "' of the bond format needs a newer Sokosmith"};
    const Outline outline = outlineWithinLimits(version ? first.next() : LineCursor(text), limits);
    if (!limits.refusal().empty())
        return {.error = limits.refusal()};
    if (!version && outline.boards.empty())
        return {.error = whyNoBoard(text)};
    return {collectionOf(outline), version ? Format::Bond : formatOf(outline.boards)};
}

} // namespace sokosmith::io
