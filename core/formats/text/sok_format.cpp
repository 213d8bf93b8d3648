#include "core/formats/text/sok_format.h"

#include "core/base/messages/files.h"
#include "core/formats/common/losses.h"
#include "core/formats/sokoban/rows.h"
#include "core/formats/sokoban/trimmed_row.h"
#include "core/formats/strings/pasted_lines.h"
#include "core/formats/text/board_finder.h"
#include "core/formats/text/escapes.h"
#include "core/formats/text/own_keys.h"
#include "core/formats/text/row_traits.h"
#include "core/game/replay.h"
#include "core/sokoban/rules/marks.h"

#include <algorithm>

namespace sokosmith::io {
namespace {

bool isBareMoves(std::string_view moves) {
    return classifyText(moves).kind == LineKind::Moves &&
           std::ranges::none_of(moves, absl::ascii_isblank);
}

/// Whether our reader or another program's would take the line for more than text.
bool isMisreadAsSok(std::string_view text) {
    static constexpr MarkSet amongMoves("0123456789 \t()[]{}*");
    const bool mayBeMoves =
        amongMoves.trim(text).empty() && text.find_first_of("()[]{}*") != std::string_view::npos;
    const RowTraits row = rowTraitsOf(trim(text));
    return isMisread(text) || mayBeMoves ||
           (row.fit == RowFit::Loose && row.pieces > 0 && has("@+$*", trim(text)[0])) ||
           classifyText(text, Keys::Own).kind != classifyText(text).kind ||
           own::textOf(text, own::row) || trim(unquoted(text)).starts_with(own::format);
}

bool isInOtherProgramsRows(char mark) {
    return (sokoban::squareOf(mark) && !has("X!", mark)) || has("0123456789()|\n", mark);
}

bool canBeTitleLine(std::string_view title) {
    return !title.empty() && !isMisreadAsSok(title) && classifyText(title).kind == LineKind::Text &&
           !isKeyed(title) && !valueOf(title, "comment_end") && !isSeparator(title) &&
           withoutCodeTags(title) == title && bareTitle(title) == title &&
           !hasKnownKey(uncommented(title));
}

/// JSoko takes such lines out before it looks for a title.
bool isJSokoProperty(std::string_view line) {
    constexpr std::array keys{
        "title:", "collection:", "author:", "email:", "homepage:", "view:", "difficulty:", "id:"};
    return has(line, ':') &&
           std::ranges::any_of(keys, [&](const char* key) { return mentions(line, key); });
}

/// The moves as other programs read them; empty where they cannot be put so.
std::string lurdFor(const Board& board, std::string moves) {
    if (classifyText(moves).kind == LineKind::Moves) {
        std::erase_if(moves, absl::ascii_isblank);
        return moves;
    }
    // LURD that is no line of moves is broken, and may take long to expand.
    if (moves.find_first_of("pPwWfFgG") == std::string::npos)
        return {};
    Replay played = replay(board, moves);
    return played.error ? "" : std::move(played.lurd);
}

/// The title without the word by which JSoko knows the one saved game that it keeps.
std::string snapshotTitle(std::string_view title) {
    std::string escaped;
    for (std::size_t at = 0; at < title.size(); ++at) {
        if (title[at] == '\\' || (at >= 4 && startsLike(title.substr(at - 4), "savegame")))
            escaped += '\\';
        escaped += title[at];
    }
    return escaped;
}

class SokWriter {
public:
    explicit SokWriter(const Notes& fileNotes) {
        const std::vector<std::string_view> lines = noteLines(fileNotes);
        addNotes(lines, false);
        const auto hasTitleKey = [](std::string_view line) {
            return valueOf(line, "title").has_value();
        };
        headerHasTitleKey_ = std::ranges::any_of(lines, hasTitleKey);
        needsVersion_ |= !lines.empty() && withoutCodeTags(lines[0]).empty();
    }

    void addLevel(const Level& level, const WriteOptions& options) {
        const std::string title = onOneLine(level.title);
        const Unreadable* unreadable = unreadableBoard(level);
        const std::vector<std::string> rows =
            unreadable ? unreadable->lines : sokSyntax().lines(level.board);
        const std::string board = joinLines(
            options.runLength && !unreadable ? sokSyntax().runLengthLines(level.board) : rows);
        const bool draft = !isBareBoard(board, sokSyntax()) ||
                           (unreadable && !std::ranges::all_of(board, isInOtherProgramsRows));
        const std::vector<std::string_view> notes = noteLines(level);
        if (draft) {
            startParagraph();
            addOwn(own::draft, title);
            for (const std::string& row : rows)
                addOwn(own::row, row);
            // Other programs see no board, and would give these lines to the level above.
            for (const std::string_view note : notes)
                addOwn(own::note, note);
        } else {
            addTitledBoard(title, board);
            needsVersion_ |= lostIndent(level.board).has_value() ||
                             (title.empty() && !notes.empty() && notes[0].starts_with(';'));
            addNotes(notes, true);
        }
        const Solution* lastSavegame = nullptr;
        for (const Solution& solution : level.solutions)
            if (mentions(solution.title, "savegame"))
                lastSavegame = &solution;
        for (const Solution& solution : level.solutions)
            addSolution(solution, draft ? nullptr : &level.board, &solution == lastSavegame);
        inHeader_ = false;
        hasValidLevel_ = hasValidLevel_ || !whyUnplayable(level);
    }

    std::string finish() && {
        // Only a file with no valid level is searched for other people's notations.
        if (!needsVersion_ && (hasValidLevel_ || text_.empty()))
            return std::move(text_);
        std::string head = std::string(own::format).append(" ").append(own::version) + '\n';
        // The version line needs company as any other note does.
        if (opensUntitled_)
            head.append(own::notesEnd).push_back('\n');
        return head + (opensWithParagraph_ ? "\n" : "") + text_;
    }

private:
    void addTitledBoard(const std::string& title, const std::string& board) {
        const bool onLine = canBeTitleLine(title);
        if (onLine) {
            startParagraph();
            addText(title);
        } else {
            opensUntitled_ |= inHeader_;
            endNotes();
        }
        startParagraph();
        text_ += board;
        afterBoardOrMoves();
        if (onLine || title.empty())
            return;
        const std::string note = std::string(own::title) + title;
        needsVersion_ = true;
        addText(trim(title) == title && !own::textOf(note, own::title)
                    ? note
                    : own::quote(own::title, title));
    }

    /// Before a board without a title line: a last line that stands alone would become its title.
    void endNotes() {
        if (lastText_.empty())
            return;
        // Only a known key tells our reader, without the version line, that it is a note.
        needsVersion_ |= !hasKnownKey(lastText_) || valueOf(lastText_, "title") ||
                         (inHeader_ && headerHasTitleKey_);
        for (bool pair = isQuotedName(lastText_); pair || paragraphLines_ < 2 || freeLines_ == 1;
             pair = false) {
            needsVersion_ = true;
            addText(own::notesEnd);
        }
    }

    /// `board` is null where other programs see none. JSoko keeps every Snapshot of a level, but
    /// only the last Savegame.
    void addSolution(const Solution& solution, const Board* board, bool isLastSavegame) {
        startParagraph();
        const std::string title = onOneLine(solution.title);
        const std::string moves = onOneLine(solution.moves);
        // Other programs know moves only by one of three words above them.
        const bool unfinished = has(moves, '*') || solution.isSavedGame();
        const bool known =
            mentions(title, "savegame") && (unfinished || !mentions(title, "solution"))
                ? isLastSavegame
                : mentions(title, "snapshot") || (!unfinished && mentions(title, "solution"));
        if (known && !isMisreadAsSok(title) && classifyText(title).kind == LineKind::Text &&
            trim(title) == title && !hasKnownKey(title) && !valueOf(title, "comment_end") &&
            !own::textOf(title, own::solution) && !own::textOf(title, own::savedGame) &&
            !own::textOf(title, own::snapshot))
            addText(title);
        else if (unfinished)
            addOwn(own::snapshot, snapshotTitle(title));
        else
            addOwn(own::solution, title);
        const std::string lurd = !board ? "" : isBareMoves(moves) ? moves : lurdFor(*board, moves);
        if (lurd.empty())
            addOwn(own::moves, moves);
        else
            text_.append(lurd).push_back('\n');
        afterBoardOrMoves();
        if (!lurd.empty() && lurd != moves) {
            addOwn(own::moves, moves);
            paragraphLines_ = 0; // It is text to other programs, but moves to our reader.
        }
        const std::vector<std::string_view> notes = noteLines(solution.notes);
        if (board)
            return addNotes(notes, true);
        for (const std::string_view note : notes)
            addOwn(own::note, note);
    }

    void addNotes(const std::vector<std::string_view>& lines, bool underBoard) {
        const std::vector<bool> escaped = notesToEscape(lines, underBoard, isMisreadAsSok);
        for (std::size_t at = 0; at < lines.size(); ++at) {
            if (escaped[at])
                addOwn(own::note, lines[at]);
            else
                addText(lines[at]);
        }
    }

    void addOwn(std::string_view key, std::string_view text) {
        needsVersion_ = true;
        addText(own::quote(key, text));
    }

    void addText(std::string_view line) {
        text_.append(line).push_back('\n');
        lastText_ = line;
        paragraphLines_ =
            line.empty() ? 0 : paragraphLines_ + (classifyText(line).kind != LineKind::Comment);
        freeLines_ = line.empty() ? 0 : freeLines_ + !isJSokoProperty(line);
    }

    void startParagraph() {
        opensWithParagraph_ |= text_.empty();
        if (!text_.empty())
            addText({});
    }

    void afterBoardOrMoves() {
        lastText_.clear();
        paragraphLines_ = freeLines_ = 0;
    }

    std::string text_;
    std::string lastText_;   ///< The last line, unless it is a row or moves.
    int paragraphLines_ = 0; ///< Without comments.
    int freeLines_ = 0;      ///< Of that paragraph, those that JSoko does not take as properties.
    bool needsVersion_ = false;
    bool hasValidLevel_ = false;
    bool inHeader_ = true; ///< Until the first level is written.
    bool headerHasTitleKey_ = false;
    bool opensWithParagraph_ = false; ///< The file has no notes.
    bool opensUntitled_ = false;      ///< The first board has no title line.
};

class SokFormat final : public Format {
public:
    SokFormat()
        : Format({.name = "sok",
                  .description = messages::sokFormat,
                  .extensions = {"sok", "xsb", "txt"},
                  .runLength = true}) {}

    WriteResult write(const Collection& collection, const WriteOptions& options) const override {
        WriteResult result;
        Losses losses;
        SokWriter writer(collection.notes);
        for (std::size_t number = 1; number <= collection.levels.size(); ++number) {
            const Level& level = collection.levels[number - 1];
            if (!holds(level.board)) {
                losses.addBoard(level, number);
                continue;
            }
            writer.addLevel(level, options);
            ++result.levels;
        }
        result.bytes = std::move(writer).finish();
        result.losses = losses.sentences(*this);
        return result;
    }

    bool holds(const Board& board) const override { return sokSyntax().isFor(board); }
};

} // namespace

const Format& sokFormat() {
    static const SokFormat format;
    return format;
}

} // namespace sokosmith::io
