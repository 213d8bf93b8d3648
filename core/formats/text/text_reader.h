#pragma once

#include "core/formats/common/limit_check.h"

namespace sokosmith::io {

/// Reads a UTF-8 text with boards of any syntax, and the titles, notes and solutions round them.
ReadResult readTextCollection(std::string_view text, LimitCheck& limits);

} // namespace sokosmith::io
