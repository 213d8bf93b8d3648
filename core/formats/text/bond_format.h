#pragma once

#include "core/formats/common/format.h"

namespace sokosmith::io {

/// Our own, which alone holds everything.
const Format& bondFormat();

} // namespace sokosmith::io
