#pragma once

#include "core/formats/common/format.h"

namespace sokosmith::io {

/// XML by the schema SokobanLev.xsd.
const Format& slcFormat();

} // namespace sokosmith::io
