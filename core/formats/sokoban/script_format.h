#pragma once

#include "core/formats/common/format.h"

namespace sokosmith::io {

/// A whole PuzzleScript game that plays the levels.
const Format& puzzleScriptFormat();

} // namespace sokosmith::io
