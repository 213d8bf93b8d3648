#pragma once

#include "core/formats/common/limit_check.h"

namespace sokosmith::io {

bool looksLikeXml(std::string_view text);

/// Reads SLC that has been decoded to UTF-8, whatever its declaration says.
ReadResult readSlc(std::string_view text, LimitCheck& limits);

} // namespace sokosmith::io
