#pragma once

#include "core/io/write.h"

namespace sokosmith::io {

WriteResult writeSlc(const Collection& collection);

} // namespace sokosmith::io
