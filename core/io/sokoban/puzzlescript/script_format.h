#pragma once

#include "core/io/format.h"

namespace sokosmith::io {

/// A whole PuzzleScript game that plays the levels.
const Format& puzzleScriptFormat();

} // namespace sokosmith::io
