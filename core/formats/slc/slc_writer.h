#pragma once

#include "core/formats/common/write.h"

namespace sokosmith::io {

WriteResult writeSlc(const Collection& collection);

} // namespace sokosmith::io
