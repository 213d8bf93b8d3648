#pragma once

#include "core/design/trials.h"
#include "core/game/edit.h"

namespace sokosmith::design {

/// What adding or removing the wall on one cell does.
struct WhatIf {
    Edit edit;
    Trial trial;
};

/// Tries each empty cell of the play area and each wall beside it; the result is in reading order.
/// `onResult` is called as answers arrive, on any of the threads but never twice at once. A later
/// answer for a cell replaces an earlier one.
std::vector<WhatIf> whatIf(const Level& level, const Effort& effort = {},
                           const std::function<void(const WhatIf&)>& onResult = {});
/// The same, where another tool shares the level's trials.
std::vector<WhatIf> whatIf(const Level& level, Trials& trials, const Effort& effort,
                           const std::function<void(const WhatIf&)>& onResult);

} // namespace sokosmith::design
