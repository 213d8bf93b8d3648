#pragma once

#include "core/import/sokoban/picture/pixels.h"

namespace sokosmith::io {

/// Slides a tile until its edges lie where the picture's own tiles meet, near where it was. Gives
/// up to three such places, the likeliest first.
std::vector<Patch> alignedTiles(const Sampler& sampler, const Patch& tile);

} // namespace sokosmith::io
