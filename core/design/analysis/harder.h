#pragma once

#include "core/design/explain.h"

namespace sokosmith::design {

/// The single edits that keep a level solvable, keep its musts and lengthen its shortest solution.
struct Harder {
    /// Status::Solved where the level has a known solution; else there are no edits.
    Status status = Status::GaveUp;
    int length = 0;
    /// Whether `length` and the edits' lengths are proved. If not, an edit is listed where no
    /// solution as short as before was found.
    bool shortest = false;
    std::vector<Fix> found; ///< Longest first.
    int unknown = 0;        ///< Edits whose search met a limit.
};

/// Tries adding and removing each wall and moving each piece by one cell. `onFound` gets what is
/// known so far whenever an edit turns up, on any of the threads but never twice at once.
Harder findHarder(const Level& level, const Effort& effort = {},
                  const std::function<void(const Harder&)>& onFound = {});

} // namespace sokosmith::design
