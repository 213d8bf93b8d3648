#pragma once

#include "core/base/messages/message.h"
#include "core/formats/text/line_kinds.h"

#include <optional>

namespace sokosmith::io {

/// The place and the cause, where a solution in the text under a board is too long or nests too
/// deep. It counts the moves without expanding them, which a few bytes could make take hours.
std::optional<Message> solutionPastLimit(LineCursor text, bool quoted, Keys keys = Keys::Common);

} // namespace sokosmith::io
