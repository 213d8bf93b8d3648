#pragma once

#include "core/formats/common/read_result.h"

namespace sokosmith::io {

struct DecodedPicture;

/// Whether the bytes start as a PNG or a JPEG does.
bool isPicture(std::string_view bytes);

/// The one level in such a file, with each doubt as a warning.
ReadResult readPictureFile(std::string_view bytes,
                           DecodedPicture (*decode)(std::string_view bytes));

} // namespace sokosmith::io
