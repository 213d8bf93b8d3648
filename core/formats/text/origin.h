#pragma once

#include "core/formats/text/gap.h"

namespace sokosmith::io {

/// Who wrote a text, which says how much the reader may guess.
enum class Origin : std::uint8_t {
    Ours,       ///< It has a version line or a directive, so it means just what it says.
    ShapedOurs, ///< It has neither, but each line stands where our writers would put it.
    Foreign,
};

/// For a text without a version line or a fenced board. There is one gap more than boards.
Origin originOf(std::span<const Gap> gaps);

} // namespace sokosmith::io
