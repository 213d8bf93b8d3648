#include "core/formats/sokoban/dialects.h"

#include "core/base/messages/imports.h"
#include "core/formats/sokoban/rows.h"
#include "core/formats/strings/string_tools.h"
#include "core/game/transform.h"
#include "core/game/weights.h"
#include "core/sokoban/rules/layout.h"
#include "core/sokoban/rules/marks.h"

#include <absl/strings/str_replace.h>

#include <algorithm>
#include <deque>

namespace sokosmith::io {
namespace {

// Each row follows its project's source.
// clang-format off
constexpr std::array<Dialect, 11> dialectTable{{
    //                 wall floor goal box  on goal player on goal
    {"gym-sokoban",   {"0", "1", "2", "4", "3", "5", "6"}, " ", "", "", true, true},
    {"gym-sokoban",   {"0", "1", "2", "4", "3", "",  "5"}, " ", "", "", true, true},
    {"ragen",         {"#", "_", "O", "X", "√", "P", "S"}, "",  "", "", true, true},
    {"ragen",         {"W", ".", "G", "B", "C", "A", "@"}, "",  "", "", true, true},
    {"reasoning-gym", {"+", "-", "X", "@", "$", "*", "%"}, " ", "", ""},
    {"lmgame",        {"#", " ", "?", "$", "*", "@", "+"}, "",  "Level %n\n", "", false},
    {"lmgame",        {"#", "_", "O", "X", "√", "P", "S"}, "",  "", "", true, true},
    {"boxoban",       {"#", " ", ".", "$", "",  "@", ""},  "",  "; %i\n", ""},
    {"qut",           {"#", " ", ".", "$", "*", "@", "!"}, "",  "%b", "", false},
    {"mf8",           {"H", "_", ".", "$", "*", "a", "x"}, "",  "[soko=%w,%h]\n", "[/soko]\n", false},
    {"mf8",           {"H", "-", ".", "$", "*", "a", "X"}, "",  "[soko=%w,%h]\n", "[/soko]\n", false},
}};
// clang-format on

class DialectFormat final : public Format {
public:
    explicit DialectFormat(const Dialect& dialect)
        : Format({.name = dialect.name,
                  .description = messages::dialectFormat,
                  .extensions = {"txt"},
                  .syntax = &sokSyntax(),
                  .keeps = Keeps::Boards,
                  .exportOnly = true,
                  .writesWeights = dialect.heading.find("%b") != std::string_view::npos}),
          dialect_(dialect) {}

    WriteResult write(const Collection& collection, const WriteOptions& /*options*/,
                      const AddLoss& addLoss) const override {
        if (!collection.notes.lines.empty())
            addLoss(messages::lostCollectionNotes(), 0);
        std::string text;
        for (std::size_t number = 1; number <= collection.levels.size(); ++number) {
            const Board board = trimmed(collection.levels[number - 1].board);
            const std::string weights = weightsText(weightsOf(board));
            text += number > 1 ? "\n" : "";
            text += absl::StrReplaceAll(std::string(dialect_.heading),
                                        {{"%n", std::to_string(number)},
                                         {"%i", std::to_string(number - 1)},
                                         {"%w", std::to_string(columnsOf(board))},
                                         {"%h", std::to_string(rowsOf(board))},
                                         {"%b", weights.empty() ? "" : weights + '\n'}});
            text += rowsText(std::get<sokoban::Board>(board),
                             [&] { addLoss(messages::lostStartOnGoal(), number); });
            text += dialect_.ending;
        }
        return {text};
    }

private:
    /// A square that the dialect has no mark for keeps its usual one.
    std::string rowsText(const sokoban::Board& board,
                         const std::function<void()>& onMissingMark) const {
        const Grid<bool> inside = sokoban::insideCells(board);
        std::vector<std::string> rows(board.rows());
        for (const Cell cell : board.cells()) {
            const bool isFilled =
                dialect_.isOutsideWall && !inside[cell] && board[cell].box == board[cell].goal;
            const char usual = isFilled ? '#' : markOf(board[cell]);
            const std::string_view mark =
                dialect_.marks[std::ranges::find(
                                   sokoban::squareMarks, usual,
                                   [](const auto& entry) { return entry.marks.front(); }) -
                               sokoban::squareMarks.begin()];
            if (mark.empty())
                onMissingMark();
            rows[cell.row]
                .append(cell.column > 0 ? dialect_.separator : "")
                .append(mark.empty() ? std::string_view(&usual, 1) : mark);
        }
        for (std::string& row : rows)
            row.resize(trimRight(row).size());
        return joinLines(rows);
    }

    const Dialect& dialect_;
};

} // namespace

std::span<const Dialect> dialects() {
    return dialectTable;
}

std::string_view actionsOfDialect(std::string_view name) {
    return name == "gym-sokoban" ? "-UDLRudlr" : name == "ragen" || name == "lmgame" ? "-UDLR" : "";
}

WriteResult write(const Collection& collection, const Dialect& dialect) {
    return write(collection, DialectFormat(dialect));
}

std::vector<const Format*> dialectFormats() {
    static const std::deque<DialectFormat> all(dialectTable.begin(), dialectTable.end());
    std::vector<const Format*> named;
    for (const Format& format : all)
        if (named.empty() || named.back()->traits.name != format.traits.name)
            named.push_back(&format);
    return named;
}

} // namespace sokosmith::io
