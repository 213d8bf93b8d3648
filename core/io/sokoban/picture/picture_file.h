#pragma once

#include "core/io/read.h"

namespace sokosmith::io {

/// Whether the bytes start as a PNG or a JPEG does.
bool isPicture(std::string_view bytes);

/// The one level in such a file, with each doubt as a warning.
ReadResult readPictureFile(std::string_view bytes, const ReadOptions& options);

} // namespace sokosmith::io
