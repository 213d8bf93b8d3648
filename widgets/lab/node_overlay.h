#pragma once

#include "core/solve/recording.h"
#include "widgets/board/overlay.h"

namespace sokosmith::ui {

/// What goes on a node's board: the piece that has just moved and, for a pruned node, why it is
/// dead; for any other, what the heuristic counts for each piece.
Overlay nodeOverlay(const Recording& recording, const TraceReader& reader, search::StateId id);

} // namespace sokosmith::ui
