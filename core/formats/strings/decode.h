#pragma once

#include "core/base/messages/message.h"

#include <optional>
#include <string>
#include <string_view>

namespace sokosmith::io {

struct Decoded {
    std::string_view bytes;               ///< The caller's, without a byte-order mark.
    std::optional<std::string> converted; ///< Unless they were UTF-8 already.
    Message warning;
    Message error;
    bool isNamed = false; ///< Only the caller's word says what the bytes that are not ASCII mean.

    std::string_view text() const { return converted ? *converted : bytes; }
};

/// Gives UTF-8. The encoding is that of a byte-order mark, else UTF-8 where the bytes are that,
/// else `wanted`, else that of an XML declaration, else the one that uchardet finds.
Decoded decode(std::string_view bytes, const std::string& wanted);

/// For JSON, which has no code pages: without a byte-order mark the bytes stay as they are.
Decoded decodeUnicode(std::string_view bytes);

} // namespace sokosmith::io
