#include "core/import/sokoban/notation/marked_board.h"

#include "core/formats/strings/string_tools.h"
#include "core/formats/strings/unicode.h"
#include "core/grid/flood_steps.h"

#include <algorithm>
#include <bitset>

namespace sokosmith::io {
namespace {

/// Among lines of text, where more would let prose pass for a board.
constexpr std::size_t maxMarks = 12;
/// Well past the limit of a board, so that one which is too big is found and refused.
constexpr std::size_t maxMarkedSide = 4 * std::size_t{maxBoardSide};

int kindOf(const std::string& mark, Marks& marks) {
    const auto found = std::ranges::find(marks, mark);
    if (found != marks.end())
        return static_cast<int>(found - marks.begin());
    marks.push_back(mark);
    return static_cast<int>(marks.size()) - 1;
}

/// The kinds that cannot be reached from outside without crossing a wall.
template <class IsWall>
std::bitset<maxKinds + 1> enclosedKinds(const Kinds& kinds, const IsWall& isWall) {
    const Grid<int> outside = floodSteps(kinds.rows(), kinds.columns(), {{0, 0}},
                                         [&](Cell cell) { return !isWall(kinds[cell]); });
    std::bitset<maxKinds + 1> inside;
    for (const Cell cell : kinds.cells())
        if (outside[cell] < 0 && !isWall(kinds[cell]))
            inside.set(kinds[cell]);
    return inside;
}

void placeKinds(MarkedBoard& board, const std::vector<std::vector<int>>& rows) {
    std::size_t width = 0;
    for (const std::vector<int>& row : rows)
        width = std::max(width, row.size());
    board.kinds = Kinds(static_cast<int>(rows.size()) + 2, static_cast<int>(width) + 2);
    for (int row = 0; row < std::ssize(rows); ++row)
        for (int column = 0; column < std::ssize(rows[row]); ++column)
            board.kinds[{row + 1, column + 1}] = rows[row][column];
}

/// Whether one of the kinds up to `lastWall` surrounds three others.
bool isEnclosed(const MarkedBoard& board, int lastWall) {
    for (int wall = 1; wall <= lastWall && board.marks.size() >= 4; ++wall)
        if (enclosedKinds(board.kinds, [=](int kind) { return kind == wall; }).count() >= 3)
            return true;
    return false;
}

/// A walled board's top row has only wall and outside. Each further row ends in those marks or,
/// where it is as long, has one of them. `rowAt` gives no marks past the last row.
template <class RowAt>
MarkedBoard boardAt(std::size_t first, Shape shape, const RowAt& rowAt) {
    MarkedBoard board{.marks = {""}};
    std::vector<std::vector<int>> rows;
    int topMarks = 3;
    const auto isOnTop = [&](int kind) { return kind > 0 && kind < topMarks; };
    const auto isSolid = [](int kind) { return kind > 0; };
    const auto fits = [&](const std::vector<int>& kinds) {
        const bool isAsLong = rows.empty() || kinds.size() == rows[0].size();
        if (shape == Shape::Rectangle)
            return isAsLong && kinds.size() >= 3;
        return (!rows.empty() || board.marks.size() <= 3) && std::ranges::any_of(kinds, isOnTop) &&
               (isAsLong || (isOnTop(*std::ranges::find_if(kinds, isSolid)) &&
                             isOnTop(*std::find_if(kinds.rbegin(), kinds.rend(), isSolid))));
    };
    for (Marks row = rowAt(first); row.size() <= maxMarkedSide && rows.size() < maxMarkedSide;
         row = rowAt(first + rows.size())) {
        const std::size_t known = board.marks.size();
        std::vector<int> kinds;
        for (std::size_t at = 0; at < row.size() && board.marks.size() <= maxMarks; ++at)
            kinds.push_back(kindOf(row[at], board.marks));
        if (board.marks.size() > maxMarks || !fits(kinds)) {
            board.marks.resize(known);
            break;
        }
        if (rows.empty())
            topMarks = static_cast<int>(board.marks.size());
        rows.push_back(std::move(kinds));
    }
    placeKinds(board, rows);
    // The wall is in the top row or, under a row of padding, the next new mark.
    board.isEnclosed = isEnclosed(board, topMarks);
    return board;
}

/// Whether it may be a layer, or a level with a gap in its wall.
bool isWorthKeeping(const MarkedBoard& board, Shape shape) {
    if (shape == Shape::Rectangle)
        return board.rowCount() >= 2 && board.marks.size() >= 3;
    return board.rowCount() >= 3 && board.columnCount() >= 3 && board.marks.size() >= 5;
}

/// Two marks of a board that was drawn in pairs never share half of one.
bool isDrawnInPairs(const MarkedBoard& board) {
    Marks seen;
    for (const std::string& mark : board.marks) {
        Marks halves = splitRow(mark, Splitting::Characters);
        if (std::ranges::find_first_of(halves, seen) != halves.end())
            return false;
        seen.insert(seen.end(), halves.begin(), halves.end());
    }
    return true;
}

/// A quick test that nearly all prose fails.
bool mayBeTopRow(std::string_view line) {
    constexpr std::size_t longest = 32 * maxMarkedSide;
    return line.size() < longest && distinctBytesIn(line) <= 20 && !trim(line).empty();
}

} // namespace

std::optional<MarkedBoard> MarkedBoard::of(const std::vector<Marks>& rows) {
    MarkedBoard board{.marks = {""}, .splitting = Splitting::Commas};
    std::vector<std::vector<int>> kinds(rows.size());
    for (std::size_t row = 0; row < rows.size(); ++row)
        for (const std::string& mark : rows[row]) {
            kinds[row].push_back(kindOf(mark, board.marks));
            if (board.marks.size() > maxKinds)
                return std::nullopt;
        }
    placeKinds(board, kinds);
    board.isEnclosed = io::isEnclosed(board, static_cast<int>(board.marks.size()) - 1);
    return board;
}

MarkedBoard MarkedBoard::withOuterWall() const {
    MarkedBoard walled = *this;
    walled.isEnclosed = true;
    walled.marks.emplace_back(edgeMark);
    walled.kinds = Kinds(kinds.rows() + 2, kinds.columns() + 2);
    for (const Cell cell : kinds.cells())
        walled.kinds[cell + Cell{1, 1}] =
            kinds.isOnRim(cell) ? static_cast<int>(marks.size()) : kinds[cell];
    return walled;
}

int MarkedBoard::count(std::string_view mark) const {
    const auto kind = std::ranges::find(marks, mark) - marks.begin();
    int count = 0;
    for (const Cell cell : kinds.cells())
        count += kinds[cell] == kind;
    return count;
}

Legend MarkedBoard::legendOfKinds(const MarkLegend& legend) const {
    Legend roles{Role::Floor};
    for (std::size_t kind = 1; kind < marks.size(); ++kind) {
        const auto found = legend.find(marks[kind]);
        roles.push_back(found == legend.end() ? std::nullopt : std::optional(found->second));
    }
    if (hasAddedWall())
        roles.back() = Role::Wall;
    if (std::ranges::count(roles, std::optional<Role>()) == 0)
        return roles;
    const auto inside = enclosedKinds(kinds, [&](int kind) { return roles[kind] == Role::Wall; });
    for (std::size_t kind = 1; kind < marks.size() && inside.count() > 1; ++kind)
        if (!roles[kind] && !inside[kind])
            roles[kind] = Role::Floor;
    return roles;
}

std::string MarkedBoard::rows(const MarkLegend& legend) const {
    const Legend roles = legendOfKinds(legend);
    Marks written = marks;
    for (std::size_t kind = 0; kind < marks.size(); ++kind) {
        if (roles[kind])
            written[kind] = usualMark(*roles[kind]);
        else if (const char first = marks[kind][0]; graphemesOf(marks[kind]).size() > 1 ||
                                                    sokoban::squareOf(first) ||
                                                    has("0123456789()|", first))
            written[kind] = "?";
    }
    std::string text;
    for (int row = 1; row <= rowCount(); ++row) {
        std::string line;
        for (int column = 1; column <= columnCount(); ++column)
            line += written[kinds[{row, column}]];
        text.append(trimRight(line)).push_back('\n');
    }
    return text;
}

std::vector<MarkedBoard> findMarkedBoards(std::span<const TextRow> rows, Shape shape) {
    std::vector<MarkedBoard> boards;
    std::array<std::size_t, allSplittings.size()> triedUpTo{};
    for (std::size_t first = 0; first + 1 < rows.size(); ++first) {
        std::optional<MarkedBoard> best;
        for (const Splitting splitting : allSplittings) {
            std::size_t& tried = triedUpTo[static_cast<std::size_t>(splitting)];
            if (first + 1 < tried || (best && best->isEnclosed) ||
                !mayBeTopRow(rows[first].content))
                continue;
            MarkedBoard board = boardAt(first, shape, [&](std::size_t at) {
                return at < rows.size() ? splitRow(rows[at].content, splitting) : Marks();
            });
            tried = first + board.rowCount();
            board.splitting = splitting;
            if (splitting == Splitting::Pairs
                    ? board.isEnclosed && isDrawnInPairs(board)
                    : board.isEnclosed || (!best && isWorthKeeping(board, shape)))
                best = std::move(board);
        }
        if (!best)
            continue;
        best->firstLine = rows[first].line;
        first += best->rowCount() - 1;
        best->lastLine = rows[first].line;
        boards.push_back(std::move(*best));
    }
    return boards;
}

std::vector<MarkedBoard> findMarkedBoards(std::span<const SplitRow> rows, Shape shape) {
    std::vector<MarkedBoard> boards;
    for (std::size_t first = 0; first + 1 < rows.size();) {
        MarkedBoard board = boardAt(first, shape, [&](std::size_t at) {
            return at < rows.size() ? rows[at].content : Marks();
        });
        board.firstLine = rows[first].line;
        board.splitting = Splitting::Commas;
        first += std::max(1, board.rowCount());
        if (board.isEnclosed || isWorthKeeping(board, shape))
            boards.push_back(std::move(board));
    }
    return boards;
}

} // namespace sokosmith::io
