#pragma once

#include "core/design/explain.h"
#include "core/design/must_judge.h"

/// The solution that the designer has in mind, against the others.
namespace sokosmith::design {

/// A solution that is shorter than the intended one or, failing that, as short and different. A
/// mere reordering is neither. It tries the level's stored solutions and the shortest that the
/// solver finds from each side, so finding none does not prove that there is none.
std::optional<Deeds> findRival(const Level& level, const Deeds& intended,
                               const Effort& effort = {});

/// The single edits after which a cooked must holds, the level's other musts are kept, and its
/// intended solution still works. Where none is marked, any stored solution that fulfils the must
/// stands for it; with none of those, the level only has to stay solvable. `onFound` is called on
/// any of the threads, but never twice at once.
Fixes findCookFixes(const Level& level, const Must& must, const Effort& effort = {},
                    const std::function<void(const Fix&)>& onFound = {});

} // namespace sokosmith::design
