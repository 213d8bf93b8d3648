#pragma once

#include "core/formats/common/read_result.h"

#include <functional>

namespace sokosmith::io {

/// Whether the file is of another kind, as a read-me or a sprite is, rather than faulty.
bool holdsNoLevels(const ReadResult& read);

/// Whether the bytes start as a zip or a gzip file does.
bool isArchive(std::string_view bytes);

/// The levels of all its files, in the order of their names, as one collection. Nothing is written
/// to disk. `read` reads one file.
ReadResult readArchive(std::string_view bytes,
                       const std::function<ReadResult(std::string_view)>& read);

} // namespace sokosmith::io
