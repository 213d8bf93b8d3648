#pragma once

#include "core/game/level.h"

#include <functional>
#include <map>

class QIODevice;
class QString;

namespace sokosmith::io {

class Format;
struct DecodedPicture;

struct ReadOptions {
    /// The code page of bytes that are not Unicode; by default Windows-1252, with a warning.
    std::string encoding;
    /// Which levels, from 1, the caller will work on. If it is set, those past a limit are listed,
    /// and a large file with such a level is refused, as the work would keep the refusal waiting.
    std::function<bool(int level)> isChosen;
    /// What marks stand for, as in `wall=X,box=*`. Those that it leaves out are inferred.
    std::string legend;
    /// Without one a picture is refused, since decoding it takes Qt Gui.
    DecodedPicture (*decodePicture)(std::string_view bytes) = nullptr;
};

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
};

/// Reads any format, found by content.
ReadResult readBytes(std::string_view bytes, const ReadOptions& options = {});
ReadResult readDevice(QIODevice& device, const ReadOptions& options = {});
ReadResult readFile(const QString& path, const ReadOptions& options = {});

/// Reads the rest of a device, up to a limit, into `bytes`. Returns why it failed, if it did.
[[nodiscard]] std::optional<Message> loadBytes(QIODevice& device, std::size_t limit,
                                               std::string& bytes);

} // namespace sokosmith::io
