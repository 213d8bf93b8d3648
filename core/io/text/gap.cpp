#include "core/io/text/gap.h"

#include <algorithm>
#include <utility>

namespace sokosmith::io {
namespace {

/// Marks a line that has been used; nothing sees it any more.
constexpr TextLine takenLine{LineKind::Comment, {}};

bool isTaken(const TextLine& line) {
    return line.kind == LineKind::Comment && line.text.empty();
}

bool startsSolution(const TextLine& line) {
    return line.kind == LineKind::Moves || line.kind == LineKind::VerbatimMoves ||
           line.kind == LineKind::TitledMoves;
}

} // namespace

void Gap::assign(std::string_view text, bool quoted) {
    lines_.clear();
    forEachTextLine(LineCursor(text), quoted,
                    [&](const TextLine& line, std::size_t /*number*/) { lines_.push_back(line); });
}

std::optional<std::size_t> Gap::lastContent(std::size_t begin, std::size_t end) const {
    while (end-- > begin)
        if (lines_[end].kind != LineKind::Blank && lines_[end].kind != LineKind::Comment)
            return end;
    return std::nullopt;
}

bool Gap::opensParagraph(std::size_t at, std::size_t begin) const {
    while (at > begin && lines_[at - 1].kind == LineKind::Comment)
        --at;
    return at == begin || lines_[at - 1].kind == LineKind::Blank;
}

bool Gap::isLoneTitle(std::size_t at, const Level* previous) const {
    const auto [kind, text] = lines_[at];
    const bool underBoard = previous && at == 0;
    if (kind == LineKind::Moves && previous) {
        const auto above = lastContent(0, at);
        return couldBeWord(text) && !underBoard &&
               !(above && (lines_[*above].kind == LineKind::Title ||
                           (lines_[*above].kind == LineKind::Text &&
                            isSolutionHeading(lines_[*above].text))));
    }
    if (kind != LineKind::Text && kind != LineKind::Moves)
        return false;
    if (valueOf(text, "title"))
        return !previous || (!underBoard && !previous->title.empty());
    return !hasKnownKey(text) && !(underBoard && isKeyed(text)) && !bareTitle(text).empty();
}

Heading Gap::takeHeading(const Level* previous) {
    const auto last = lastContent(0, lines_.size());
    if (!last)
        return {};
    const TextLine line = lines_[*last];
    if (line.kind == LineKind::Title) {
        lines_[*last] = takenLine;
        return {std::string(line.text)};
    }
    if (!opensParagraph(*last, 0))
        return takeParagraph(*last, previous);
    if (!isLoneTitle(*last, previous))
        return {};
    lines_[*last] = takenLine;
    return {std::string(valueOf(line.text, "title").value_or(bareTitle(line.text)))};
}

/// Several lines head a board where they are `; 12` and `'Name'`, or where they touch it and hold
/// a `Title:` or start with a title over keyed lines.
Heading Gap::takeParagraph(std::size_t last, const Level* previous) {
    std::size_t first = last + 1;
    while (first > 0 && lines_[first - 1].kind == LineKind::Text)
        --first;
    if (first >= last || !opensParagraph(first, 0) || (previous && first == 0))
        return {};
    const auto paragraph = std::span(lines_).subspan(first, last + 1 - first);
    const auto rest = paragraph.subspan(1);
    const bool touches = last + 1 == lines_.size();
    const auto keyed = std::find_if(paragraph.begin(), paragraph.end(), [](const TextLine& line) {
        return valueOf(line.text, "title").has_value();
    });
    const bool numbered = paragraph.front().text.starts_with(';');

    TextLine* title = nullptr;
    if (rest.size() == 1 && rest[0].text.starts_with('\'') && rest[0].text.ends_with('\'') &&
        !isKeyed(paragraph[0].text))
        title = rest.data();
    else if (touches && keyed != paragraph.end())
        title = &*keyed;
    else if (touches && !isKeyed(paragraph[0].text) &&
             ((numbered && first > 0) ||
              std::all_of(rest.begin(), rest.end(),
                          [](const TextLine& line) { return isKeyed(line.text); })))
        title = paragraph.data();
    if (!title)
        return {};
    Heading heading{std::string(valueOf(title->text, "title").value_or(bareTitle(title->text)))};
    *title = takenLine;
    appendNotes(first, last + 1, heading.notes);
    std::fill(paragraph.begin(), paragraph.end(), takenLine);
    return heading;
}

std::string Gap::takeSolutionTitle(std::size_t begin, std::size_t end) {
    const auto last = lastContent(begin, end);
    if (!last)
        return {};
    const TextLine line = lines_[*last];
    const bool guessed =
        line.kind == LineKind::Text &&
        (isSolutionHeading(line.text) || (opensParagraph(*last, begin) && !hasKnownKey(line.text) &&
                                          !(*last == begin && isKeyed(line.text))));
    if (!guessed && line.kind != LineKind::Title)
        return {};
    lines_[*last] = takenLine;
    return std::string(guessed ? trim(line.text) : line.text);
}

/// Returns the index of the first line after the moves.
std::size_t Gap::readSolution(std::size_t at, Solution& solution) const {
    std::string_view moves = lines_[at].text;
    if (lines_[at].kind == LineKind::VerbatimMoves) {
        solution.moves = moves;
        return at + 1;
    }
    if (lines_[at].kind == LineKind::TitledMoves) {
        solution.title = trim(moves.substr(0, moves.rfind(':')));
        moves.remove_prefix(moves.rfind(':') + 1);
    }
    solution.moves = moves;
    while (++at < lines_.size() && lines_[at].kind == LineKind::Moves)
        solution.moves += lines_[at].text;
    std::erase_if(solution.moves, isBlank);
    return at;
}

/// A `Title:` note wins over the line above the board, which is then kept as a note.
void Gap::takeTitleNote(Level& level, std::size_t end) {
    for (TextLine& line : std::span(lines_).first(end)) {
        const auto title = line.kind == LineKind::Text ? valueOf(line.text, "title") : std::nullopt;
        if (!title || title->empty())
            continue;
        if (!level.title.empty() && level.title != *title)
            level.notes.lines.insert(level.notes.lines.begin(), level.title);
        level.title = *title;
        line = takenLine;
        return;
    }
}

void Gap::appendNotes(std::size_t begin, std::size_t end, Notes& notes) const {
    std::size_t blanks = 0;
    bool started = false;
    for (const TextLine& line : std::span(lines_).subspan(begin, end - begin)) {
        if (line.kind == LineKind::Blank) {
            blanks += started;
        } else if (!isTaken(line)) {
            notes.lines.resize(notes.lines.size() + std::exchange(blanks, 0));
            notes.lines.emplace_back(line.text);
            started = true;
        }
    }
}

void Gap::moveInto(Level& level) {
    for (std::size_t begin = 0;;) {
        const std::size_t end =
            std::find_if(lines_.begin() + begin, lines_.end(), startsSolution) - lines_.begin();
        Solution solution;
        if (end < lines_.size() && lines_[end].kind != LineKind::TitledMoves)
            solution.title = takeSolutionTitle(begin, end);
        if (begin == 0)
            takeTitleNote(level, end);
        appendNotes(begin, end, begin == 0 ? level.notes : level.solutions.back().notes);
        if (end == lines_.size())
            return;
        begin = readSolution(end, solution);
        level.solutions.push_back(std::move(solution));
    }
}

void Gap::moveInto(Notes& fileNotes) {
    appendNotes(0, lines_.size(), fileNotes);
}

} // namespace sokosmith::io
