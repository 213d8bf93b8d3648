#pragma once

#include "core/io/limit_check.h"

namespace sokosmith::io {

/// Reads the boards of Sokobond_JS, and grids with commas. Nothing where the text has neither.
std::optional<ReadResult> readOtherGrids(std::string_view text, LimitCheck& limits);

/// The LURD of a line such as `=DDW`, which gives a solution in the keys W, A, S and D.
std::optional<std::string> movesOfKeys(std::string_view line);

} // namespace sokosmith::io
