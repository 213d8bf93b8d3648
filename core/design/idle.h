#pragma once

#include "core/design/trials.h"
#include "core/game/edit.h"

namespace sokosmith::design {

/// Edits that keep a level's musts and leave the length of its best solution as it is.
struct Idle {
    /// Status::Solved where a solution is known; else there are no edits.
    Status status = Status::GaveUp;
    /// Whether that solution is proved shortest. If not, no piece is known to be idle.
    bool shortest = false;
    std::vector<Edit> edits;
    int unknown = 0; ///< Edits whose search met a limit.
};

/// The floor that can be walled off and the pieces that can go, each on its own.
Idle findIdle(const Level& level, const Effort& effort = {});
/// The same for the pieces alone. `trials` are of that level.
Idle findIdlePieces(const Level& level, Trials& trials, const Effort& effort);

struct Tightened {
    Idle applied;
    Board board;
    std::string solution; ///< Of that board, as long as the best one before.
};

struct TightenOptions {
    Grid<bool> locked; ///< Cells to leave alone; it may be empty.
    bool keepPieces = false;
    /// Where the length is not proved, wall off what the best known solution does not need. That
    /// may shut out a shorter one. Without this, such a level stays as it is.
    bool trustsBestKnown = false;
};

/// Makes idle edits one after another, checking each, until none is left. The intended solution
/// still works. It uses one thread, since each edit depends on the last. If it is stopped early, it
/// returns the edits made so far.
Tightened tighten(const Level& level, const Effort& effort = {},
                  const TightenOptions& options = {});

} // namespace sokosmith::design
