#pragma once

// What a line of a text collection looks like. The reader goes by these, and the writer escapes
// whatever they would mistake.

#include "core/io/lines.h"
#include "core/io/string_tools.h"

namespace sokosmith::io {

/// Lines that other programs pass over as comments, and that say outright what we would guess.
namespace directive {
inline constexpr std::string_view version = "::sokosmith bond";
inline constexpr std::string_view board = "::board";
inline constexpr std::string_view end = "::end";
inline constexpr std::string_view title = "::title";
inline constexpr std::string_view moves = "::moves";
inline constexpr std::string_view note = "::|";
} // namespace directive

/// What follows the directive and one space, where the line starts with it.
inline std::optional<std::string_view> argumentOf(std::string_view line,
                                                  std::string_view directive) {
    if (!line.starts_with(directive))
        return std::nullopt;
    line.remove_prefix(directive.size());
    if (!line.empty() && line.front() != ' ')
        return std::nullopt;
    return line.substr(line.empty() ? 0 : 1);
}

/// The line without the `>` marks of a quoted mail.
inline std::string_view unquoted(std::string_view line) {
    std::size_t start = 0;
    for (std::size_t at = 0; at < line.size() && (line[at] == '>' || isBlank(line[at])); ++at)
        if (line[at] == '>')
            start = at + 1;
    return line.substr(start);
}

inline constexpr std::string_view noBreakSpace = "\xC2\xA0";

/// A board's row unquoted, with tabs and no-break spaces as spaces. It may point into `buffer`.
std::string_view bareRow(std::string_view line, std::string& buffer);

enum class LineKind : std::uint8_t {
    Blank,
    Text,
    Comment, ///< A note that the search for a title looks through.
    Literal, ///< A note for certain.
    Title,   ///< A title for certain.
    Moves,
    VerbatimMoves,
    TitledMoves, ///< `Solution: rrUL`
};

struct TextLine {
    LineKind kind = LineKind::Blank;
    std::string_view text; ///< Without its directive.
};

/// For a line that is no part of a board.
TextLine classifyText(std::string_view line);

/// The value of a `Key: value` line with this key, which is in lower case.
[[gnu::always_inline]] inline std::optional<std::string_view> valueOf(std::string_view line,
                                                                      std::string_view key) {
    line = trim(line);
    if (line.size() <= key.size() || line[key.size()] != ':' || !startsLike(line, key))
        return std::nullopt;
    line.remove_prefix(key.size() + 1);
    return trim(line);
}

/// Whether the line has the shape `Key: value`.
bool isKeyed(std::string_view line);
/// Whether it has a key such as `Author`, with which no title starts.
bool hasKnownKey(std::string_view line);

/// Whether moves could as well be a title, as "Dull" or "L1" could.
bool couldBeWord(std::string_view moves);
bool isSolutionHeading(std::string_view line);

/// A title without the `;` in front or the quotes round it.
std::string_view bareTitle(std::string_view line);

inline bool opensCommentBlock(std::string_view line) {
    return valueOf(line, "comment") == "";
}

/// The `Comment-End:` that closes the block which this line opens, if one does.
std::optional<LineCursor> commentBlockEnd(LineCursor opening);

/// Calls `visit` with each line of the text between two boards, and with the line's number.
template <class Visit>
void forEachTextLine(LineCursor at, bool quoted, Visit visit) {
    for (std::size_t lastLiteral = 0; !at.done(); at.advance()) {
        std::string_view text = at.line();
        if (const std::string_view bare = quoted ? unquoted(text) : text; bare.size() < text.size())
            text = bare.substr(bare.starts_with(' '));
        if (trimRight(text).ends_with(':') && opensCommentBlock(at.line()))
            if (const auto end = commentBlockEnd(at))
                lastLiteral = end->number();
        TextLine line = classifyText(text);
        if (at.number() <= lastLiteral && line.kind != LineKind::Literal)
            line = {LineKind::Literal, trimRight(text)};
        visit(line, at.number());
    }
}

} // namespace sokosmith::io
