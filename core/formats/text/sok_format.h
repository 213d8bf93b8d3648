#pragma once

#include "core/formats/common/format.h"

namespace sokosmith::io {

/// Sokoban text, written so that each line means to other programs what it means here.
const Format& sokFormat();

} // namespace sokosmith::io
