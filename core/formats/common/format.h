#pragma once

#include "core/formats/common/read_result.h"

#include <functional>

namespace sokosmith::io {

struct WriteOptions {
    bool runLength = false; ///< Sokoban text: each board on one line, with counts and `|`.
    /// Sokoban text for the clipboard: it has a version line only where some other line needs one.
    bool isForPasting = false;
};

/// A second file that the first needs beside it. It is the same for all levels.
struct Companion {
    std::string name;
    std::string bytes;
};

struct WriteResult {
    std::string bytes;           ///< Always UTF-8, which holds any text.
    std::vector<Message> losses; ///< A sentence for each kind of thing that the format drops.
    std::size_t levels = 0;      ///< How many levels the bytes hold.
    std::optional<Companion> companion;
};

/// Reports that `what`, a noun such as "solutions", is dropped from a level, counted from 1, or
/// with 0 from the file itself.
using AddLoss = std::function<void(const Message& what, std::size_t level)>;

/// A way to keep a collection in a file. To add one, derive a class and list it in formats.cpp.
class Format {
public:
    /// What it stores of a level. Each includes those before it.
    enum class Keeps : std::uint8_t { Boards, Titles, Notes, Solutions };

    struct Traits {
        std::string_view name; ///< As the command line spells it.
        MessageType<> description;
        std::vector<std::string_view> extensions; ///< Without their dots, the usual one first.
        const Syntax* syntax = nullptr; ///< It holds the boards that this does; with none, all.
        Keeps keeps = Keeps::Solutions;
        bool runLength = false; ///< It heeds WriteOptions::runLength.
        /// The format is for another program. It takes only valid levels, and collections are never
        /// saved in it or searched for under its extensions.
        bool exportOnly = false;
        bool isGame = false; ///< Players get it, so it is written from a pack.
        bool oneLevel = false;
        bool writesWeights = false; ///< It takes them from the board, not from a note.
    };

    explicit Format(Traits given) : traits(std::move(given)) {}
    Format(const Format&) = delete;
    Format& operator=(const Format&) = delete;
    virtual ~Format() = default;

    /// Call io::write() instead, which gives this only the levels that the traits allow, and
    /// reports the losses that they imply.
    virtual WriteResult write(const Collection& collection, const WriteOptions& options,
                              const AddLoss& addLoss) const = 0;

    /// Whether the board would be read back as it is.
    bool holds(const Board& board) const;
    bool holdsBoards(const Collection& collection) const;

    const Traits traits;
};

/// Leaves out what the format cannot hold, and says so.
WriteResult write(const Collection& collection, const Format& format,
                  const WriteOptions& options = {});

/// The level's unreadable lines, unless a board has been drawn in their place.
const Unreadable* unreadableBoard(const Level& level);

/// The level's notes with one line in each entry, then any lines that a drawing has replaced.
std::vector<std::string_view> noteLines(const Level& level);
std::vector<std::string_view> noteLines(const Notes& notes);

} // namespace sokosmith::io
