#pragma once

#include "core/grid/flood.h"

namespace sokosmith {

bool hasAvx2();

/// Null where there is none for so many words, or none for this kind of processor.
FloodKernel avx2FloodKernel(int words);

} // namespace sokosmith
