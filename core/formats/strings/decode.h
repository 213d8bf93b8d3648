#pragma once

#include "core/base/messages/message.h"

#include <memory>
#include <string>
#include <string_view>

namespace sokosmith::io {

struct Decoded {
    /// Valid UTF-8 without a byte-order mark: the caller's own bytes, unless they were converted.
    std::string_view text;
    std::unique_ptr<char[]> storage;
    Message warning;
    Message error;
    bool guessed = false; ///< Some lines were taken for Windows-1252.
    bool isNamed = false; ///< Only the caller's word says what the bytes that are not ASCII mean.
};

/// Unicode is known by its byte-order mark or its bytes. Other text is in the code page `wanted`,
/// else in that of an XML declaration, else in Windows-1252.
Decoded decode(std::string_view bytes, const std::string& wanted);

/// For JSON, which has no code pages: bytes that are not Unicode stay as they are, to be refused.
Decoded decodeUnicode(std::string_view bytes);

} // namespace sokosmith::io
