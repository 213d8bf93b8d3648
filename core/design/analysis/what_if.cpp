#include "core/design/analysis/what_if.h"

#include "core/game/problem.h"

#include <algorithm>

namespace sokosmith::design {

std::vector<WhatIf> whatIf(const Level& level, const Effort& effort,
                           const std::function<void(const WhatIf&)>& onResult) {
    Trials trials(level, effort);
    return whatIf(level, trials, effort, onResult);
}

std::vector<WhatIf> whatIf(const Level& level, Trials& trials, const Effort& effort,
                           const std::function<void(const WhatIf&)>& onResult) {
    if (whyInvalid(level.board))
        return {};
    // Added walls go first: they are the quicker to settle.
    std::vector<WhatIf> cells;
    for (const Edit& edit : editsOf(level.board, {wallsToAdd, wallsToRemove}, effort))
        cells.push_back({edit, {}});
    std::mutex mutex;
    // A brief pass first, so that a few hard cells do not hold up the map. The second also offers
    // each bound the solutions that other cells have found since.
    for (const double share : {0.1, 1.0}) {
        std::vector<WhatIf*> open;
        for (WhatIf& cell : cells)
            if (cell.trial.effect == Effect::Unknown ||
                (cell.trial.effect == Effect::Solvable && !cell.trial.shortest))
                open.push_back(&cell);
        forEachItem(static_cast<int>(open.size()), effort, [&](int item) {
            WhatIf& cell = *open[item];
            Trial trial = trials.tryEdit(cell.edit, edited(level.board, cell.edit).value(),
                                         effort.scaled(share));
            const std::scoped_lock lock(mutex);
            if (trial.effect != Effect::Unknown)
                cell.trial = std::move(trial);
            if (onResult)
                onResult(cell);
        });
    }
    std::sort(cells.begin(), cells.end(),
              [](const WhatIf& a, const WhatIf& b) { return a.edit.cell < b.edit.cell; });
    return cells;
}

} // namespace sokosmith::design
