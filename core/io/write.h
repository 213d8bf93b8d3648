#pragma once

#include "core/game/level.h"

class QString;

namespace sokosmith::io {

class Format;

struct WriteOptions {
    bool runLength = false; ///< Sokoban text: each board on one line, with counts and `|`.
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

WriteResult write(const Collection& collection, const Format& format,
                  const WriteOptions& options = {});

/// Replaces the file in one step: however it fails, the old file stays whole. Returns why it
/// failed, naming the file, or nothing on success.
[[nodiscard]] std::optional<Message> saveBytes(const QString& path, std::string_view bytes);

/// Saves it in the folder of `path`, as saveBytes() does. Nobody chose its name, so it fails rather
/// than replace another file.
[[nodiscard]] std::optional<Message> saveCompanion(const QString& path, const Companion& companion);

} // namespace sokosmith::io
