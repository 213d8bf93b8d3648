#pragma once

#include "core/formats/common/syntax.h"

namespace sokosmith::io {

/// Rows of `#@+$*.`. Reading expands counts, groups and `|`. Both ways, a board is cut to the
/// bounding box of its marks, and `-` stands for an empty row.
const Syntax& sokSyntax();

} // namespace sokosmith::io
