#pragma once

#include "core/base/messages/message.h"
#include "core/game/board.h"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace sokosmith {

/// Free text and `Key: value` lines in UTF-8, in the order of their file.
struct Notes {
    std::vector<std::string> lines;

    /// The value of the first line with this key, whatever its case; empty where there is none.
    std::string value(std::string_view key) const;
    /// Replaces or adds the key's line; an empty value removes it.
    void setValue(std::string_view key, std::string_view value);

    friend bool operator==(const Notes&, const Notes&) = default;
};

/// Whether the line starts with `Key:`, whatever its case.
bool hasKey(std::string_view line, std::string_view key);

/// A solution or a saved game. Whether it still solves its level is found by replaying it.
struct Solution {
    std::string title;
    std::string moves;
    Notes notes;

    /// Whether it is meant as unfinished: by its title or, where that does not tell, by a `*`.
    bool isSavedGame() const;

    friend bool operator==(const Solution&, const Solution&) = default;
};

/// Whether the text contains the word, ignoring case. `word` must be in lower case.
bool mentions(std::string_view text, std::string_view word);

/// A board that could not be read, kept so that saving loses nothing.
struct Unreadable {
    Message message;    ///< The place and the cause.
    std::string syntax; ///< What the lines were taken for, as core/formats names it.
    std::vector<std::string> lines;

    friend bool operator==(const Unreadable& a, const Unreadable& b) { return a.lines == b.lines; }
};

struct Level {
    std::string title;
    Board board;
    Notes notes;
    std::vector<Solution> solutions;
    /// If this is set, `board` has no cells. Once the user draws on it, the unreadable lines are
    /// saved as notes.
    std::optional<Unreadable> unreadable;

    friend bool operator==(const Level&, const Level&) = default;
};

/// The level's author, or else its collection's.
std::string authorOf(const Level& level, const Notes& collectionNotes);
/// The level with its collection's author where it names none.
Level credited(Level level, const Notes& collectionNotes);

/// Why the level is unreadable or invalid; nothing where it is neither.
std::optional<Message> whyUnplayable(const Level& level);

/// The levels of one file. Its title and author are the notes `Collection` and `Author`.
struct Collection {
    Notes notes;
    std::vector<Level> levels;

    friend bool operator==(const Collection&, const Collection&) = default;
};

} // namespace sokosmith
