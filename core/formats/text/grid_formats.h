#pragma once

#include "core/formats/common/format.h"
#include "core/formats/common/syntax.h"

namespace sokosmith::io {

const Syntax& plainSyntax();
const Syntax& spacedSyntax();
const Syntax& countedSyntax();
/// A spaced grid with bonds, and with a legend of elements.
const Syntax& bondSyntax();

// Files of nothing but such boards.
const Format& plainFormat();
const Format& spacedFormat();
const Format& countedFormat();

} // namespace sokosmith::io
