#pragma once

#include "core/formats/common/limit_check.h"
#include "core/import/read.h"

namespace sokosmith::io {

/// Reads other people's notations of either game. They get a text only where `native`, which is
/// what our own readers made of it, has no valid level, or where a legend is given. Nothing where
/// `native` should stand.
std::optional<ReadResult> readForeign(std::string_view text, const ReadOptions& options,
                                      const ReadResult& native, LimitCheck& limits);

} // namespace sokosmith::io
