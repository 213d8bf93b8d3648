#pragma once

#include "core/base/messages/files.h"
#include "core/game/level.h"

#include <functional>
#include <map>

namespace sokosmith::io {

class Format;
class Syntax;

/// One thing that a notation's marks may mean.
struct LegendGuess {
    std::string legend; ///< As ReadOptions takes it.
    Board board;        ///< A level as it then is.
};

/// How far the letters that were read can be trusted to be the file's.
enum class Decoding : std::uint8_t {
    Certain,  ///< The file is Unicode, or declares its encoding.
    Named,    ///< The user named it, and may be wrong.
    Doubtful, ///< It was guessed, or does not fit. The first warning says so.
};

/// Who wrote a file, which says how much a reader may guess.
enum class Origin : std::uint8_t {
    Ours,       ///< It has a version line or a directive, so it means just what it says.
    OldRelease, ///< It has neither, but each line stands where release 0.1.0 or 0.2.0 put it.
    Foreign,
};

struct ReadResult {
    Collection collection;
    const Format* format = nullptr; ///< Null where there is an error.
    std::vector<Message> warnings;  ///< Guesses that the user should hear of.
    /// Why nothing was read, with the place but not the file's name. A bad level is no error: it
    /// is in the collection, as drawn or as Level::unreadable.
    Message error;
    /// By number from 1, the levels whose board, atoms or solution are past a limit, each with the
    /// cause. Where there is an error too, they are the reason for it.
    std::map<int, Message> pastLimit;
    std::map<int, Message> mended; ///< The same for those whose board was corrected.
    std::size_t cells = 0;         ///< Of all boards, as maxFileCells counts them.
    Origin origin = Origin::Foreign;
    Decoding decoding = Decoding::Certain;
    /// It is a picture or a notation that no format writes, so the levels must not be saved over
    /// it.
    bool imported = false;
    bool isPicture = false;
    /// How the file's rules or goal differ from Sokoban's. readBytes() turns this into an error or
    /// a warning.
    Message otherRules;
    /// With an error: the legends among which the user must choose, the likeliest first.
    std::vector<LegendGuess> legends;

    /// Adds the level whose rows start on `firstLine`; an unreadable one keeps those rows. Sets
    /// `error` instead where the file is now past a limit.
    void addLevel(const Syntax& syntax, std::string_view rows, std::size_t firstLine);

    /// Makes the last level an unreadable one, which keeps these rows.
    void markUnreadable(const Syntax& syntax, std::string_view rows, Message fault);

    /// Leaves just the chosen levels in `pastLimit`. If there is one and the file is large, the
    /// result becomes a refusal that names it.
    void checkChosenLevels(const std::function<bool(int level)>& isChosen, std::size_t fileBytes);

    bool ok() const { return error.empty(); }
    /// Whether the file might be read if the user named its encoding.
    bool needsEncoding() const {
        return error.is(messages::undetectedEncoding) || error.is(messages::binaryFile);
    }
};

} // namespace sokosmith::io
