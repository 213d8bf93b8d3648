#include "core/io/text/text_writer.h"

#include "core/io/losses.h"
#include "core/io/text/board_finder.h"
#include "core/io/text/line_kinds.h"
#include "core/io/text/sokoban_rows.h"
#include "core/io/text/sokobond_writer.h"

#include <algorithm>

namespace sokosmith::io {
namespace {

std::string fenced(std::string_view syntax, std::vector<std::string> lines) {
    for (std::string& line : lines) {
        // A row from an SLC file could end the fence early.
        const std::string_view bare = trim(unquoted(line));
        if (bare == directive::end || (bare.starts_with(directive::board) && couldStartBoard(bare)))
            line.insert(0, "-");
    }
    return std::string(directive::board) + " " + std::string(syntax) + "\n" + joinLines(lines) +
           std::string(directive::end) + "\n";
}

std::string onOneLine(std::string text) {
    std::replace_if(
        text.begin(), text.end(), [](char mark) { return mark == '\n' || mark == '\r'; }, ' ');
    return text;
}

/// Whether the reader would take the line, written bare, for anything but this very text.
bool isMisread(std::string_view text) {
    const TextLine line = classifyText(text);
    return (line.kind != LineKind::Text && line.kind != LineKind::Comment) || line.text != text ||
           couldStartBoard(text) || text.starts_with(byteOrderMark) ||
           trim(text).starts_with('<') || trim(unquoted(text)).starts_with(directive::version);
}

class CollectionWriter {
public:
    std::string text;

    void addNotes(const std::vector<std::string_view>& lines, bool underBoard) {
        // Backwards, since a `Comment:` may stand bare only where these notes also close it.
        std::vector<bool> escaped(lines.size());
        bool closed = false;
        for (std::size_t i = lines.size(); i-- > 0;) {
            const std::string_view line = lines[i];
            escaped[i] = line.empty() ? i == 0 || i + 1 == lines.size()
                                      : isMisread(line) || (underBoard && valueOf(line, "title")) ||
                                            (!closed && opensCommentBlock(line));
            if (!escaped[i] && (valueOf(line, "comment") || valueOf(line, "comment-end")))
                closed = !valueOf(line, "comment");
        }
        for (std::size_t i = 0; i < lines.size(); ++i)
            addLine(escaped[i] ? directive::note : "", lines[i]);
        noteCouldBeTitle_ =
            !lines.empty() && (!hasKnownKey(lines.back()) || valueOf(lines.back(), "title"));
    }

    void addLevel(const Level& level, const WriteOptions& options) {
        startParagraph();
        const std::string title = onOneLine(level.title);
        if (addTitle(title, bareTitle(title) == title))
            text += '\n';
        const Unreadable* unreadable = unreadableBoard(level);
        text += unreadable ? fenced(unreadable->syntax, unreadable->lines)
                           : boardLines(level.board, options);
        addNotes(noteLines(level), true);
        for (const Solution& solution : level.solutions)
            addSolution(solution);
    }

    void addLine(std::string_view directive, std::string_view line) {
        text.append(directive)
            .append(directive.empty() || line.empty() ? "" : " ")
            .append(line)
            .push_back('\n');
    }

    void startParagraph() {
        if (!text.empty())
            text += '\n';
    }

private:
    void addSolution(const Solution& solution) {
        startParagraph();
        const std::string title = onOneLine(solution.title);
        const std::string moves = onOneLine(solution.moves);
        noteCouldBeTitle_ = noteCouldBeTitle_ || couldBeWord(moves);
        addTitle(title, trim(title) == title);
        const bool plain = classifyText(moves).kind == LineKind::Moves &&
                           std::none_of(moves.begin(), moves.end(), isBlank);
        addLine(plain ? "" : directive::moves, moves);
        addNotes(noteLines(solution.notes), false);
    }

    /// Returns whether it wrote a line: an empty title needs one only to keep a note from its
    /// place.
    bool addTitle(std::string_view title, bool keepsItsEnds) {
        if (title.empty() && !noteCouldBeTitle_)
            return false;
        const bool plain = keepsItsEnds && !isMisread(title) &&
                           classifyText(title).kind == LineKind::Text && !hasKnownKey(title) &&
                           !valueOf(title, "comment_end");
        addLine(plain ? "" : directive::title, title);
        return true;
    }

    bool noteCouldBeTitle_ = false;
};

} // namespace

std::string boardLines(const Board& board, const WriteOptions& options) {
    if (const auto* molecules = std::get_if<sokobond::Board>(&board))
        return fenced(infoOf(Format::Bond).name, sokobondLines(*molecules, Format::Bond));
    std::vector<std::string> rows = sokobanRows(std::get<sokoban::Board>(board));
    if (options.runLength && !rows.empty())
        rows = {runLengthLine(rows)};
    if (std::string bare = joinLines(rows); isBareBoard(bare, Format::Sok))
        return bare;
    return fenced(infoOf(Format::Sok).name, std::move(rows));
}

WriteResult writeTextCollection(const Collection& collection, Format format,
                                const WriteOptions& options) {
    WriteResult result;
    Losses losses;
    CollectionWriter writer;
    if (format == Format::Bond) {
        writer.addLine(directive::version, "1");
        if (!collection.notes.lines.empty())
            writer.startParagraph();
    }
    writer.addNotes(noteLines(collection.notes), false);
    for (std::size_t number = 1; number <= collection.levels.size(); ++number) {
        const Level& level = collection.levels[number - 1];
        if (const auto* molecules = std::get_if<sokobond::Board>(&level.board)) {
            if (format == Format::Sok) {
                losses.add("Sokobond board, and so the whole,", number);
                continue;
            }
            for (const std::string_view what : sokobondLosses(*molecules, format))
                losses.add(what, number);
        }
        writer.addLevel(level, options);
        ++result.levels;
    }
    result.bytes = std::move(writer.text);
    result.losses = losses.sentences(format);
    return result;
}

WriteResult writeBareGrids(const Collection& collection, Format format) {
    WriteResult result;
    Losses losses;
    if (!collection.notes.lines.empty())
        losses.add("collection's notes", 0);
    for (std::size_t number = 1; number <= collection.levels.size(); ++number) {
        const Level& level = collection.levels[number - 1];
        const auto* board = std::get_if<sokobond::Board>(&level.board);
        if (!board) {
            losses.add("Sokoban board, and so the whole,", number);
            continue;
        }
        losses.addText(level, number);
        if (result.levels++ > 0)
            result.bytes += "\n\n";
        if (const Unreadable* unreadable = unreadableBoard(level)) {
            result.bytes += fenced(unreadable->syntax, unreadable->lines);
            continue;
        }
        result.bytes += joinLines(sokobondLines(*board, format));
        for (const std::string_view what : sokobondLosses(*board, format))
            losses.add(what, number);
    }
    result.losses = losses.sentences(format);
    return result;
}

} // namespace sokosmith::io
