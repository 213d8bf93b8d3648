#include "core/import/sokoban/notation/views.h"

#include "core/base/messages/imports.h"
#include "core/formats/strings/lines.h"
#include "core/formats/strings/string_tools.h"
#include "core/formats/strings/unicode.h"
#include "core/import/sokoban/notation/code_boards.h"
#include "core/import/sokoban/notation/coordinates.h"
#include "core/import/sokoban/notation/layers.h"
#include "core/import/sokoban/notation/role_words.h"

#include <absl/strings/ascii.h>

#include <algorithm>

namespace sokosmith::io {
namespace {

std::vector<TextRow> rowsOfLines(std::string_view text) {
    std::vector<TextRow> rows;
    for (LineCursor at(text); !at.done(); at.advance())
        rows.push_back({at.line(), at.number()});
    return rows;
}

/// Without the blank lines that stand between single lines, as some mail programs put them.
std::vector<TextRow> singleSpaced(const std::vector<TextRow>& rows) {
    const auto isBlank = [&](std::ptrdiff_t at) {
        return at < 0 || at >= std::ssize(rows) || trim(rows[at].content).empty();
    };
    std::vector<TextRow> kept;
    for (std::ptrdiff_t at = 0; at < std::ssize(rows); ++at)
        if (!isBlank(at) || isBlank(at - 1) || isBlank(at + 1) ||
            !(isBlank(at - 2) || isBlank(at + 2)))
            kept.push_back(rows[at]);
    return kept;
}

/// Any lines of code with as many words each make a rectangle too.
std::vector<MarkedBoard> withPlainMarks(std::vector<MarkedBoard> boards) {
    const auto isPlain = [](const std::string& mark) {
        return graphemesOf(mark).size() <= 1 || wholeNumber(mark.substr(mark.starts_with('-'))) ||
               roleNamedBy(mark);
    };
    std::erase_if(boards, [&](const MarkedBoard& board) {
        return !std::ranges::all_of(board.marks, isPlain);
    });
    return boards;
}

std::vector<MarkedBoard> withOuterWalls(std::vector<MarkedBoard> boards) {
    // A level is mostly one ground, and a few words are not.
    std::erase_if(boards, [](const MarkedBoard& board) {
        const auto isGround = [&](const std::string& mark) {
            return 3 * board.count(mark) >= board.rowCount() * board.columnCount();
        };
        return board.marks.size() < 4 || board.rowCount() * board.columnCount() < 12 ||
               std::none_of(board.marks.begin() + 1, board.marks.end(), isGround);
    });
    for (MarkedBoard& board : boards)
        board = board.withOuterWall();
    return boards;
}

} // namespace

std::vector<MarkedBoard> boardsInLines(std::string_view text) {
    return findMarkedBoards(rowsOfLines(text), Shape::Walled);
}

void forEachView(std::string_view text, const std::vector<MarkedBoard>& walledInLines,
                 const std::function<void(View)>& visit, const std::function<bool()>& isSatisfied) {
    const auto offer = [&](View view) {
        if (!view.boards.empty() || !view.fault.empty())
            visit(std::move(view));
    };
    const Datum yaml = literalsOf(yamlInBrackets(text));
    const Datum code = literalsOf(text);
    const std::vector<TextRow> lines = rowsOfLines(text);
    for (const Datum* data : {&yaml, &code})
        offer({boardsInCode(*data, Shape::Walled)});
    offer({walledInLines, true});
    if (const std::vector<TextRow> closed = singleSpaced(lines); closed.size() < lines.size())
        offer({findMarkedBoards(closed, Shape::Walled), true});

    // Mixed case may spoil only some levels of a file, so it is tried however well the others read.
    const std::string capitals = absl::AsciiStrToUpper(std::string(text));
    offer({boardsInLines(capitals), true, true, {messages::ignoredCase()}});

    if (isSatisfied())
        return;
    for (ListedBoards listed : {boardsInCoordinates(code), boardInCountedCoordinates(text)})
        offer({.boards = std::move(listed.boards),
               .guesses = {listed.guess},
               .hasOnlyLevels = true,
               .fault = listed.fault});
    const std::vector<MarkedBoard> inCode = withPlainMarks(boardsInCode(code, Shape::Rectangle));
    const std::vector<MarkedBoard> inLines =
        withPlainMarks(findMarkedBoards(lines, Shape::Rectangle));
    offer({.boards = stackedPairs(inCode), .guesses = {messages::joinedLayers()}});
    offer({.boards = stackedPairs(inLines), .guesses = {messages::joinedLayers()}});
    if (isSatisfied())
        return;
    offer({withOuterWalls(inCode)});
    offer({withOuterWalls(inLines), true});
}

} // namespace sokosmith::io
