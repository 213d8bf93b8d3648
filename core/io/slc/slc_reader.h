#pragma once

#include "core/io/limit_check.h"

namespace sokosmith::io {

bool looksLikeXml(std::string_view text);

/// Whether an attribute belongs to the format itself; any other one is a `Key: value` note.
bool isSlcLayoutKey(std::string_view key);

/// Reads SLC that has been decoded to UTF-8, whatever its declaration says.
ReadResult readSlc(std::string_view text, LimitCheck& limits);

} // namespace sokosmith::io
