#pragma once

#include "core/formats/text/layout.h"

namespace sokosmith::io {

/// Gives a level the title and the notes that stand above its board, and marks them as spent.
/// `previous` is the level whose lines come first in that gap, if there is one.
void takeHeading(Level& level, Gap above, Gap below, const Level* previous, const Layout& layout);

/// Does the same for the title under a board, in a file that has them there.
void takeTitleBelow(Level& level, Gap below);

} // namespace sokosmith::io
