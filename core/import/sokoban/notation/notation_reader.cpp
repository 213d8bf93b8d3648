#include "core/import/sokoban/notation/notation_reader.h"

#include "core/base/messages/files.h"
#include "core/base/messages/imports.h"
#include "core/formats/sokoban/rows.h"
#include "core/formats/text/board_finder.h"
#include "core/formats/text/grid_formats.h"
#include "core/formats/text/line_kinds.h"
#include "core/formats/text/text_reader.h"
#include "core/import/sokoban/notation/layers.h"
#include "core/import/sokoban/notation/legend_choice.h"
#include "core/import/sokoban/notation/reading.h"
#include "core/import/sokoban/notation/tiled.h"
#include "core/import/sokoban/notation/views.h"

#include <absl/strings/ascii.h>

#include <algorithm>
#include <set>

namespace sokosmith::io {
namespace {

/// A board of ours with a fault, or with one slip of the hand, has a better message than any
/// legend.
bool isNativeBoard(const MarkedBoard& board) {
    const auto count = [&](std::string_view marks) {
        int sum = 0;
        for (const char mark : marks)
            sum += board.count(std::string(1, mark));
        return sum;
    };
    if (board.splitting != Splitting::Characters)
        return false;
    const int solid = board.kinds.rows() * board.kinds.columns() - board.count("");
    const int strays = solid - count("#@+$*.-_>");
    if (count("#") > 0 &&
        (strays == 0 || (strays == 1 && count("@+") * count("$") * count(".") > 0)))
        return true;
    const int others =
        solid - std::max({count("x"), count("X"), count("#")}) - count("-honceHONCE>");
    return count("@$") == 0 && (others == 0 || (others == 1 && count("HONCE") == 1));
}

/// A view, and what its marks mean.
struct Interpretation {
    View view;
    LegendChoice choice;

    std::size_t plausibleLevels() const { return choice.isFarFetched ? 0 : choice.validBoards; }
    /// Levels count first, and a cause that can be named is better than nothing.
    auto merit() const {
        return std::tuple(plausibleLevels(), choice.lacksPlayer, choice.validBoards,
                          choice.legend.has_value());
    }
    bool saysAnything() const {
        return choice.legend || !choice.offers.empty() || choice.lacksPlayer;
    }
};

Interpretation interpret(std::string_view text, View view, std::vector<MarkLegend> given) {
    if (view.ignoresCase)
        for (MarkLegend& legend : given)
            for (const auto& [mark, role] : MarkLegend(legend))
                legend.emplace(absl::AsciiStrToUpper(mark), role);
    LegendChoice choice =
        chooseLegend(view.boards, {std::move(given), keysIn(text, nameableMarks(view.boards))});
    return {std::move(view), std::move(choice)};
}

/// Any three odd marks in a table make a level with a hidden goal or no outer wall, so a draft of
/// ours is the likelier reading.
bool isOutweighed(const Interpretation& reading, bool hasDraft) {
    const MarkedBoard& board = reading.view.boards[0];
    if (!board.hasAddedWall())
        return reading.choice.isFarFetched && hasDraft;
    return reading.choice.isFarFetched ||
           (hasDraft && (board.hasBlanks() || !reading.choice.legend));
}

Transcript transcriptOf(const MarkedBoard& board, const MarkLegend& legend) {
    Transcript transcript{board.title, &sokSyntax(), board.rows(legend), board.firstLine,
                          board.lastLine};
    const Legend roles = board.legendOfKinds(legend);
    if (const auto unknown = std::ranges::find(roles, std::optional<Role>());
        unknown != roles.end())
        transcript.fault = messages::markWithoutRole(board.marks[unknown - roles.begin()]);
    return transcript;
}

/// `at` is moved on to the line above the board.
bool isUnderSizeLine(const MarkedBoard& board, LineCursor& at) {
    while (at.number() + 1 < board.firstLine)
        at.advance();
    const int added = board.hasAddedWall() ? 2 : 0;
    return at.number() + 1 == board.firstLine &&
           isSizeLine(at.line(), board.rowCount() - added, board.columnCount() - added);
}

ReadResult readLevels(std::string_view text, const View& view, const MarkLegend& legend) {
    std::vector<Transcript> transcripts;
    bool addsWall = false;
    LineCursor at(text);
    for (const MarkedBoard& board : view.boards) {
        // A board in yet other marks is kept as an unreadable level.
        if (!view.hasOnlyLevels && !usesLegend(board, legend) &&
            ((view.isInText && isNativeBoard(board)) || !couldBeLevel(board)))
            continue;
        transcripts.push_back(transcriptOf(board, legend));
        if (view.isInText && isUnderSizeLine(board, at))
            --transcripts.back().firstLine;
        addsWall |= board.hasAddedWall();
    }
    ReadResult result =
        view.isInText ? readTextCollection(text, transcripts) : readTranscripts(transcripts);
    result.imported = true;
    std::ranges::copy_if(view.guesses, std::back_inserter(result.warnings),
                         std::not_fn(&Message::empty));
    if (addsWall)
        result.warnings.push_back(messages::addedOuterWall());
    return result;
}

ReadResult resultOf(std::string_view text, Interpretation reading) {
    LegendChoice& choice = reading.choice;
    if (!choice.legend)
        return {.error = messages::atLine(reading.view.boards[0].firstLine,
                                          choice.lacksPlayer ? messages::boardLacksPlayer()
                                                             : messages::legendNeeded()),
                .legends = std::move(choice.offers)};
    ReadResult result = readLevels(text, reading.view, *choice.legend);
    if (!choice.guess.empty())
        result.warnings.push_back(choice.guess);
    return result;
}

/// A quick test that nearly all notes fail: a board's top row has few different bytes.
bool mayHoldBoard(const Notes& notes) {
    return notes.lines.size() >= 3 && std::ranges::any_of(notes.lines, [](const std::string& line) {
               return line.size() >= 3 && distinctBytesIn(line) <= 8;
           });
}

bool hasBoardInNotes(const Collection& collection) {
    return mayHoldBoard(collection.notes) ||
           std::ranges::any_of(collection.levels, [](const Level& level) {
               return mayHoldBoard(level.notes) ||
                      std::ranges::any_of(level.solutions, mayHoldBoard, &Solution::notes);
           });
}

bool hasWalledCross(std::string_view text) {
    for (LineCursor at(has(text, 'X') ? text : ""); !at.done(); at.advance())
        if (trim(at.line()).starts_with('#') && has(at.line(), 'X'))
            return true;
    return false;
}

/// To our reader `X` is floor and `B` a box on a goal, but together they are more likely a goal and
/// a box.
bool hasMisleadingLetters(const MarkedBoard& board) {
    return board.count("X") > 0 && board.count("B") + board.count("b") > 0 &&
           board.count("$") == 0 && couldBeLevel(board);
}

} // namespace

std::optional<ReadResult> readNotation(std::string_view text, const std::vector<MarkLegend>& given,
                                       const ReadResult& native) {
    const bool prefersNative = given.empty() && native.ok();
    // These name themselves in their first line.
    if (prefersNative && (native.format == &spacedFormat() || native.format == &countedFormat()))
        return std::nullopt;
    const std::vector<MarkedBoard> inLines = boardsInLines(text);
    const auto firstNative =
        prefersNative ? std::ranges::find_if(inLines, isNativeBoard) : inLines.end();
    std::optional<Interpretation> best;
    Message fault;
    const auto consider = [&](View view) {
        // A faulty board of ours keeps its own message, and code under it is one of its notes.
        if (firstNative != inLines.end() && (view.isInText || !view.fault.empty() ||
                                             view.boards[0].firstLine > firstNative->lastLine))
            return;
        if (!view.fault.empty())
            fault = view.fault;
        if (!fault.empty())
            return;
        if (best && view.boards.size() <= best->plausibleLevels())
            return;
        Interpretation reading = interpret(text, std::move(view), given);
        if (isOutweighed(reading, prefersNative))
            return;
        if (reading.saysAnything() && (!best || reading.merit() > best->merit()))
            best = std::move(reading);
    };
    forEachView(text, inLines, consider, [&] { return best && best->plausibleLevels() > 0; });
    if (!fault.empty())
        return ReadResult{.error = std::move(fault)};
    return best ? std::optional(resultOf(text, std::move(*best))) : std::nullopt;
}

std::optional<ReadResult> readTiled(std::string_view text, const std::vector<MarkLegend>& given) {
    const std::optional<TiledMap> map = readTiledMap(text);
    if (!map || !map->board)
        return map ? std::optional(ReadResult{.error = map->fault}) : std::nullopt;
    const LegendHints hints{given, map->named.empty() ? std::vector<Key>()
                                                      : std::vector{Key{map->named, 1}}};
    const auto readingOf = [&](const MarkedBoard& board) {
        return Interpretation{{{board}}, chooseLegend({&board, 1}, hints)};
    };
    Interpretation best = readingOf(*map->board);
    if (best.plausibleLevels() == 0)
        if (Interpretation walled = readingOf(map->board->withOuterWall());
            walled.plausibleLevels() > 0 || !best.saysAnything())
            best = std::move(walled);
    if (best.saysAnything())
        return resultOf(text, std::move(best));
    const Marks marks = nameableMarks({&*map->board, 1});
    return ReadResult{.error = messages::noLegendFits(listOf({marks.begin(), marks.end()}))};
}

std::optional<ReadResult> readAmongNativeLevels(std::string_view text, const ReadResult& native) {
    const bool looksInNotes =
        native.origin == Origin::Foreign && hasBoardInNotes(native.collection);
    if (!looksInNotes && !hasWalledCross(text))
        return std::nullopt;
    std::set<std::size_t> nativeLines;
    for (LineCursor at(text); const auto found = findBoard(at);)
        for (std::size_t line = found->firstLine; line < at.number(); ++line)
            nativeLines.insert(line);
    const auto wasRead = [&](const MarkedBoard& board) {
        return nativeLines.lower_bound(board.firstLine) != nativeLines.upper_bound(board.lastLine);
    };
    View foreign{boardsInLines(text), true};
    std::erase_if(foreign.boards, [&](const MarkedBoard& board) {
        return wasRead(board) ? !hasMisleadingLetters(board)
                              : !looksInNotes || isNativeBoard(board) || !couldBeLevel(board);
    });
    if (foreign.boards.empty())
        return std::nullopt;
    // A question about the legend must not keep the user from the other levels.
    const bool hasOtherLevels =
        std::ranges::count_if(foreign.boards, wasRead) < std::ssize(native.collection.levels);
    Interpretation reading = interpret(text, std::move(foreign), {});
    return reading.choice.legend || (!hasOtherLevels && reading.saysAnything())
               ? resultOf(text, std::move(reading))
               : readLevels(text, reading.view, {});
}

} // namespace sokosmith::io
