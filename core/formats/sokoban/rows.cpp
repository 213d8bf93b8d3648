#include "core/formats/sokoban/rows.h"

#include "core/base/messages/files.h"
#include "core/formats/common/file_limits.h"
#include "core/formats/strings/pasted_lines.h"
#include "core/sokoban/rules/marks.h"

#include <algorithm>
#include <array>
#include <utility>

namespace sokosmith::io {
namespace {

/// For each byte, the mark that we would write for it; 0 where it is no mark.
constexpr auto bareMarks = [] {
    std::array<char, 256> marks{};
    for (int byte = 0; byte < 128; ++byte)
        if (const auto square = sokoban::squareOf(static_cast<char>(byte)))
            marks[byte] = markOf(*square);
    marks['|'] = '|';
    return marks;
}();

/// By bare mark. A board's marks follow no pattern, so a branch on each would mostly be missed.
constexpr auto bareSquares = [] {
    std::array<sokoban::Square, 128> squares{};
    for (int byte = 0; byte < 128; ++byte)
        squares[byte] = sokoban::squareOf(static_cast<char>(byte)).value_or(sokoban::Square{});
    return squares;
}();

Message notAMark(std::string_view line, std::size_t at) {
    return messages::notSokobanMark(quotedMark(line, at), at + 1);
}

/// Turns lines into bare marks: floor as a space, and `|` at the end of each row.
class RowExpander {
public:
    /// False where the line cannot be read, and `failure` says why.
    bool expand(std::string_view line) {
        for (std::size_t at = copyMarks(line, 0); at < line.size(); at = copyMarks(line, at + 1)) {
            int count = absl::ascii_isdigit(line[at]) ? 0 : 1;
            for (; at < line.size() && absl::ascii_isdigit(line[at]); ++at)
                count = withDigit(count, line[at]);
            if (at == line.size())
                return fail(messages::countWithoutMark());
            if (count == 0)
                return fail(messages::zeroCount());
            if (!addMark(line, at, count))
                return false;
        }
        if (depth_ > 0)
            return fail(messages::openGroup());
        return (!line.empty() && marks().ends_with('|')) || addMark("|", 0, 1);
    }

    /// The quick way for a line of nothing but marks, as nearly all are. False, with nothing added,
    /// for any other.
    bool copyPlain(std::string_view line) {
        const std::size_t before = size_;
        if (copyMarks(line, 0) < line.size() || size_ == maxExpandedMarks || line.ends_with('|')) {
            size_ = before;
            return false;
        }
        marks_[size_++] = '|';
        return true;
    }

    std::string_view marks() const { return {marks_.data(), size_}; }

    ParsedBoard failure;

private:
    struct Group {
        std::size_t start;
        int count;
    };

    /// Takes the marks up to the next count, bracket or fault, and returns its place.
    std::size_t copyMarks(std::string_view line, std::size_t at) {
        char* to = marks_.data() + size_;
        for (const std::size_t end = std::min(line.size(), at + maxExpandedMarks - size_); at < end;
             ++at, ++to) {
            const char mark = bareMarks[static_cast<unsigned char>(line[at])];
            if (mark == 0)
                break;
            *to = mark;
        }
        size_ = to - marks_.data();
        return at;
    }

    bool addMark(std::string_view line, std::size_t at, int count) {
        if (const char mark = bareMarks[static_cast<unsigned char>(line[at])]) {
            marks_[size_++] = mark;
            return repeat({size_ - 1, count});
        }
        if (line[at] == ')' && depth_ > 0)
            return repeat(groups_[--depth_]);
        if (line[at] != '(' || depth_ == maxRowNesting)
            return failOnMark(line, at);
        groups_[depth_++] = {size_, count};
        return true;
    }

    bool repeat(Group group) {
        const std::size_t length = size_ - group.start;
        const std::size_t end = group.start + length * group.count;
        if (end > maxExpandedMarks)
            return failOnSize();
        for (std::size_t to = size_; to < end; ++to)
            marks_[to] = marks_[to - length];
        size_ = end;
        return true;
    }

    [[gnu::cold]] bool failOnMark(std::string_view line, std::size_t at) {
        if (line[at] == '(')
            return fail(messages::groupsTooDeep(depth_), true);
        if (line[at] == ')')
            return fail(messages::strayGroupEnd());
        return fail(notAMark(line, at));
    }

    [[gnu::cold]] bool failOnSize() {
        return fail(messages::tooManyMarks(maxExpandedMarks, maxBoardSide), true);
    }

    [[gnu::cold]] bool fail(Message cause, bool pastLimit = false) {
        failure = {.fault = std::move(cause), .pastLimit = pastLimit, .cells = size_};
        return false;
    }

    std::size_t size_ = 0;
    int depth_ = 0;
    // Not cleared, as most boards use little of them. A mark is added before it is counted.
    std::array<Group, maxRowNesting> groups_;
    std::array<char, maxExpandedMarks + 1> marks_;
};

/// The smallest rectangle round the cells that it was given.
struct MarkBox {
    Cell first{1 << 30, 1 << 30};
    Cell last{-1, -1};

    void add(Cell cell) {
        first = {std::min(first.row, cell.row), std::min(first.column, cell.column)};
        last = {std::max(last.row, cell.row), std::max(last.column, cell.column)};
    }
    bool empty() const { return last.row < 0; }
    int rows() const { return empty() ? 0 : last.row - first.row + 1; }
    int columns() const { return empty() ? 0 : last.column - first.column + 1; }
};

/// Calls `visit` with the number and the marks of each row.
template <class Visit>
void forEachRow(std::string_view marks, Visit visit) {
    for (int row = 0; !marks.empty(); ++row) {
        const std::size_t end = marks.find('|');
        visit(row, marks.substr(0, end));
        marks.remove_prefix(end + 1);
    }
}

/// Round the marks other than floor or, where there are none, round the floor.
MarkBox boundingBox(std::string_view marks) {
    MarkBox drawn;
    MarkBox floor;
    forEachRow(marks, [&](int row, std::string_view text) {
        const std::string_view kept = trim(text);
        const std::string_view ends = kept.empty() ? text : kept;
        if (ends.empty())
            return;
        MarkBox& box = kept.empty() ? floor : drawn;
        box.add({row, static_cast<int>(ends.data() - text.data())});
        box.add({row, static_cast<int>(&ends.back() - text.data())});
    });
    return drawn.empty() ? floor : drawn;
}

/// `X` marks taboo floor, but in a board without walls it is some other program's wall.
std::optional<ParsedBoard> faultOfCrossWalls(Lines lines) {
    std::string buffer;
    const std::string_view first = lines.empty() ? "" : bareRow(lines[0], buffer);
    const std::size_t at = first.find('X');
    if (at == std::string_view::npos)
        return std::nullopt;
    return ParsedBoard{.fault = notAMark(first, at)};
}

ParsedBoard parseSokobanRows(Lines lines) {
    RowExpander expander;
    std::string buffer;
    for (std::size_t line = 0; line < lines.size(); ++line) {
        if (!expander.copyPlain(trimRight(lines[line])) &&
            !expander.expand(bareRow(lines[line], buffer))) {
            expander.failure.faultLine = line;
            return std::move(expander.failure);
        }
    }
    if (auto fault = has(expander.marks(), '#') ? std::nullopt : faultOfCrossWalls(lines))
        return std::move(*fault);
    const MarkBox box = boundingBox(expander.marks());
    ParsedBoard parsed;
    if (isTooLarge(box.rows(), box.columns())) {
        parsed = ParsedBoard::tooBig(0);
    } else {
        parsed.cells = box.rows() * box.columns();
    }
    if (parsed.fault.empty()) {
        auto& board = parsed.board.emplace<sokoban::Board>(box.rows(), box.columns());
        forEachRow(expander.marks(), [&](int row, std::string_view text) {
            if (row < box.first.row || row > box.last.row)
                return;
            const int end = std::min(static_cast<int>(text.size()), box.last.column + 1);
            for (int column = box.first.column; column < end; ++column)
                board[Cell{row, column} - box.first] =
                    bareSquares[static_cast<unsigned char>(text[column])];
        });
    }
    parsed.cells = std::max(parsed.cells, expander.marks().size());
    return parsed;
}

std::vector<std::string> sokobanRows(const sokoban::Board& board) {
    MarkBox box;
    for (int row = 0; row < board.rows(); ++row)
        for (int column = 0; column < board.columns(); ++column)
            if (board[{row, column}] != sokoban::Square{})
                box.add({row, column});
    if (box.empty())
        return std::vector<std::string>(board.rows(), std::string(board.columns(), '-'));

    std::vector<std::string> rows(box.rows());
    for (int row = 0; row < box.rows(); ++row) {
        std::string& text = rows[row];
        for (int column = box.first.column; column <= box.last.column; ++column)
            text += markOf(board[{box.first.row + row, column}]);
        text.resize(trimRight(text).size());
        if (text.empty())
            text = "-";
    }
    return rows;
}

std::string runLengthLine(const std::vector<std::string>& rows) {
    std::string line;
    for (const std::string& row : rows) {
        if (!line.empty())
            line += '|';
        for (std::size_t start = 0; start < row.size();) {
            const std::size_t end = std::min(row.find_first_not_of(row[start], start), row.size());
            if (end - start > 1)
                line += std::to_string(end - start);
            line += row[start] == ' ' ? '-' : row[start];
            start = end;
        }
    }
    return line;
}

class SokSyntax final : public Syntax {
public:
    SokSyntax() : Syntax({.name = "sok", .game = Game::Sokoban, .pasted = true}) {}

    ParsedBoard parse(Lines lines) const override { return parseSokobanRows(lines); }

    std::vector<std::string> lines(const Board& board) const override {
        return sokobanRows(std::get<sokoban::Board>(board));
    }

    std::vector<std::string> runLengthLines(const Board& board) const override {
        const std::vector<std::string> rows = lines(board);
        return rows.empty() ? rows : std::vector{runLengthLine(rows)};
    }
};

} // namespace

const Syntax& sokSyntax() {
    static const SokSyntax syntax;
    return syntax;
}

} // namespace sokosmith::io
