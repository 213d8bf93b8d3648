#include "core/import/sokoban/notation/notation_reader.h"

#include "core/base/messages/files.h"
#include "core/base/messages/imports.h"
#include "core/formats/sokoban/rows.h"
#include "core/formats/text/text_reader.h"
#include "core/import/common/transcript.h"
#include "core/import/sokoban/notation/code_boards.h"
#include "core/import/sokoban/notation/inference.h"
#include "core/import/sokoban/notation/literals.h"

#include <algorithm>

namespace sokosmith::io {
namespace {

std::vector<MarkedBoard> boardsInLines(std::string_view text) {
    std::vector<TextRow> rows;
    for (LineCursor at(text); !at.done(); at.advance())
        rows.push_back({at.line(), at.number()});
    return findMarkedBoards(rows);
}

int countAmong(const MarkedBoard& board, std::string_view marks) {
    int count = 0;
    for (const char mark : marks)
        count += board.count(std::string(1, mark));
    return count;
}

/// A board of ours with a fault, or with one slip of the hand, has a better message than any
/// legend.
bool isNativeBoard(const MarkedBoard& board) {
    if (board.splitting != Splitting::Characters || !board.isEnclosed)
        return false;
    const int solid = board.kinds.rows() * board.kinds.columns() - board.count("");
    const auto has = [&](std::string_view marks) { return countAmong(board, marks) > 0; };
    const int strays = solid - countAmong(board, "#@+$*.-_>");
    if (has("#") && (strays == 0 || (strays == 1 && has("@+") && has("$") && has("."))))
        return true;
    const int walls = std::max({board.count("x"), board.count("X"), board.count("#")});
    const int others = solid - walls - countAmong(board, "-honceHONCE>");
    return !has("@$") && (others == 0 || (others == 1 && countAmong(board, "HONCE") == 1));
}

/// Code under a board of ours is one of that level's notes.
bool followsNativeBoard(const MarkedBoard& inCode, std::string_view text) {
    return std::ranges::any_of(boardsInLines(text), [&](const MarkedBoard& board) {
        return board.firstLine + board.rowCount() <= inCode.firstLine && isNativeBoard(board);
    });
}

/// Whether a mark that is customarily a plain player had to stand on a goal to even the counts.
bool hidesSpareBox(const MarkLegend& legend) {
    return std::ranges::any_of(legend, [](const auto& entry) {
        return entry.second == Role::PlayerOnGoal && customOf(entry.first, Role::Player) > 0;
    });
}

/// The boards are rewritten where they stand, so that titles and solutions are read as ever.
ReadResult readInPlace(std::string_view text, std::span<const Transcript> boards,
                       LimitCheck& limits) {
    std::string rewritten;
    LineCursor at(text);
    for (const Transcript& board : boards) {
        for (; at.number() < board.firstLine; at.advance())
            rewritten.append(at.line()).push_back('\n');
        rewritten += board.rows;
        for (std::size_t rows = countLines(board.rows); rows > 0; --rows)
            at.advance();
    }
    ReadResult result = readTextCollection(rewritten.append(at.rest()), limits);
    result.imported = true;
    return result;
}

void addGuess(const Inference& inference, ReadResult& result) {
    const auto legendAt = [&](std::size_t index) {
        return legendText(inference.legends[index].legend);
    };
    for (std::size_t index = 0; index < inference.legends.size(); ++index)
        result.legends.push_back({legendAt(index), inference.legends[index].board});
    if (!inference.isDecided)
        result.error = messages::atLine(inference.line,
                                        inference.isUnsolvable ? messages::noSolvableLegend()
                                        : inference.mayBeMaze
                                            ? messages::levelOnlyOnGoal(legendAt(0))
                                            : messages::ambiguousLegend(legendAt(0), legendAt(1)));
    else if (inference.legends.size() == 1)
        result.warnings.push_back(messages::guessedLegend(legendAt(0)));
    else
        result.warnings.push_back(messages::guessedLegendByCustom(legendAt(0), legendAt(1)));
}

} // namespace

std::optional<ReadResult> readNotation(std::string_view text, const MarkLegend& given,
                                       const ReadResult& native, LimitCheck& limits) {
    enum class Place : std::uint8_t { Yaml, Code, Text };
    const bool nativeHasBoard = std::ranges::any_of(
        native.collection.levels, [](const Level& level) { return !level.unreadable; });
    std::optional<ReadResult> unlikely;
    for (const Place place : {Place::Yaml, Place::Code, Place::Text}) {
        const std::vector<MarkedBoard> boards =
            place == Place::Text
                ? boardsInLines(text)
                : boardsInCode(place == Place::Code ? text
                                                    : std::string_view(yamlInBrackets(text)));
        if (given.empty() && native.ok() && !boards.empty() &&
            (place == Place::Text ? std::ranges::any_of(boards, isNativeBoard)
                                  : followsNativeBoard(boards[0], text)))
            break;
        const Inference inference = inferLegend(boards, given);
        if (inference.legends.empty())
            continue;
        const MarkLegend& legend = inference.legends[0].legend;
        if (given.empty() && nativeHasBoard && place == Place::Text &&
            (inference.isUnsolvable || hidesSpareBox(legend) ||
             (!inference.isGuess && boards[0].splitting == Splitting::Characters)))
            break;
        std::vector<Transcript> transcripts;
        for (const MarkedBoard& board : boards)
            if (usesLegend(board, legend))
                transcripts.push_back(
                    {board.title, &sokSyntax(), board.rows(legend), board.firstLine});
        ReadResult result;
        if (inference.isDecided)
            result = place == Place::Text ? readInPlace(text, transcripts, limits)
                                          : readTranscripts(transcripts, limits);
        if (inference.isGuess)
            addGuess(inference, result);
        if (inference.isDecided || !(inference.isUnsolvable || inference.mayBeMaze))
            return result;
        if (!unlikely)
            unlikely = std::move(result);
    }
    return native.ok() ? std::nullopt : unlikely;
}

} // namespace sokosmith::io
