#pragma once

#include "core/base/messages/files.h"
#include "core/game/level.h"

#include <map>

namespace sokosmith::io {

class Format;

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

struct ReadResult {
    Collection collection;
    const Format* format = nullptr; ///< Null where there is an error.
    std::vector<Message> warnings;  ///< Guesses that the user should hear of.
    /// Why nothing was read, with the place but not the file's name. A bad level is no error: it
    /// is in the collection, as drawn or as Level::unreadable.
    Message error;
    /// The chosen levels whose board, atoms or solution are past a limit, each with the cause.
    /// Where there is an error too, they are the reason for it.
    std::map<int, Message> pastLimit;
    Decoding decoding = Decoding::Certain;
    /// It is a picture or a notation that no format writes, so the levels must not be saved over
    /// it.
    bool imported = false;
    /// The legend that was guessed, then its rivals. With an error, the user must choose.
    std::vector<LegendGuess> legends;

    bool ok() const { return error.empty(); }
    /// Whether the file might be read if the user named its encoding.
    bool needsEncoding() const {
        return error.is(messages::undetectedEncoding) || error.is(messages::binaryFile);
    }
};

} // namespace sokosmith::io
