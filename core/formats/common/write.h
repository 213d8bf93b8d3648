#pragma once

#include "core/game/level.h"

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

} // namespace sokosmith::io
