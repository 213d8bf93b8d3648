#include "core/formats/sokoban/script_format.h"

#include "core/base/messages/files.h"
#include "core/base/messages/imports.h"
#include "core/formats/sokoban/rows.h"
#include "core/formats/strings/printable.h"
#include "core/formats/strings/string_tools.h"

#include <algorithm>

namespace sokosmith::io {
namespace {

constexpr std::string_view scriptRules = R"(
========
OBJECTS
========

Background
#fdfbf6

Target
#1f9a62
.....
..0..
.0.0.
..0..
.....

Wall
#66738a #4b566a
00001
00001
11111
01000
11111

Player
#2f78dc white
.000.
01010
00000
00100
.000.

Crate
#e5a446 #9e7130
11111
10001
10.01
10001
11111

=======
LEGEND
=======

. = Background
# = Wall
O = Target
* = Crate
@ = Crate and Target
P = Player
Q = Player and Target

=======
SOUNDS
=======

================
COLLISIONLAYERS
================

Background
Target
Wall, Player, Crate

======
RULES
======

[ > Player | Crate ] -> [ > Player | > Crate ]

==============
WINCONDITIONS
==============

all Crate on Target

=======
LEVELS
=======
)";

/// Round brackets open a comment there, and the editor shows titles as HTML.
std::string scriptText(std::string_view text) {
    std::string plain = printable(trim(text));
    std::ranges::replace_if(
        plain, [](char mark) { return mark == '(' || mark == '<'; }, '[');
    std::ranges::replace_if(
        plain, [](char mark) { return mark == ')' || mark == '>'; }, ']');
    return plain;
}

std::string scriptRows(const Board& board) {
    constexpr std::string_view ours = " #.$*@+";
    constexpr std::string_view theirs = ".#O*@PQ";
    std::vector<std::string> rows = sokSyntax().lines(board);
    const std::size_t width = std::ranges::max(rows, {}, &std::string::size).size();
    for (std::string& row : rows) {
        row.resize(width, ' ');
        for (char& mark : row)
            mark = has(ours, mark) ? theirs[ours.find(mark)] : '.';
    }
    return joinLines(rows);
}

class PuzzleScriptFormat final : public Format {
public:
    PuzzleScriptFormat()
        : Format({.name = "puzzlescript",
                  .description = messages::puzzleScriptFormat,
                  .extensions = {"puzzlescript", "pzl"},
                  .syntax = &sokSyntax(),
                  .keeps = Keeps::Titles,
                  .exportOnly = true,
                  .isGame = true}) {}

    WriteResult write(const Collection& collection, const WriteOptions& /*options*/,
                      const AddLoss& addLoss) const override {
        const std::string title = scriptText(collection.notes.value("Collection"));
        const std::string author = scriptText(collection.notes.value("Author"));
        if (noteLines(collection.notes).size() > std::size_t{!title.empty()} + !author.empty())
            addLoss(messages::lostCollectionNotes(), 0);
        std::string text = "title " + (title.empty() ? "Sokoban" : title) + '\n' +
                           (author.empty() ? "" : "author " + author + '\n') +
                           std::string(scriptRules);
        for (std::size_t number = 1; number <= collection.levels.size(); ++number) {
            const Level& level = collection.levels[number - 1];
            const std::string message = scriptText(level.title);
            if (message != level.title)
                addLoss(messages::lostTitle(), number);
            text += (message.empty() ? "" : "\nmessage " + message + '\n') + '\n' +
                    scriptRows(level.board);
        }
        return {text};
    }
};

} // namespace

const Format& puzzleScriptFormat() {
    static const PuzzleScriptFormat format;
    return format;
}

} // namespace sokosmith::io
