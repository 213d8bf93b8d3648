#include "core/design/analysis/harder.h"

#include "core/design/must_judge.h"
#include "core/design/trials.h"

#include <algorithm>

namespace sokosmith::design {

Harder findHarder(const Level& level, const Effort& effort,
                  const std::function<void(const Harder&)>& onFound) {
    Trials trials(level, effort);
    Harder harder{trials.original().status, trials.length(), trials.original().optimal.has_value()};
    if (harder.status != Status::Solved)
        return harder;
    const MustGuard guard(level, effort);
    // The likeliest edits come first: removing a wall seldom makes a level longer.
    const std::vector<Edit> edits =
        editsOf(level.board, {piecesToMove, wallsToAdd, wallsToRemove}, effort);
    harder.unknown = static_cast<int>(edits.size());
    std::mutex mutex;
    forEachItem(harder.unknown, effort, [&](int item) {
        const Edit& edit = edits[item];
        const Board variant = edited(level.board, edit).value();
        // If a solution of the old length still works, the edit has not made the level longer.
        const Trial trial = trials.knownSolution(variant) ? Trial{Effect::Same}
                                                          : trials.tryEdit(edit, variant, effort);
        const bool isUnknown = trial.effect == Effect::Unknown ||
                               (trial.change > 0 && harder.shortest && !trial.shortest);
        const bool isListed =
            !isUnknown && trial.change > 0 && guard.allows(variant, trial.solution, edit);
        const std::scoped_lock lock(mutex);
        harder.unknown -= !isUnknown;
        if (!isListed)
            return;
        harder.found.push_back({edit, trial.solution, trial.length, trial.shortest});
        std::ranges::sort(harder.found, {},
                          [](const Fix& fix) { return std::pair(-fix.length, fix.edit); });
        if (onFound)
            onFound(harder);
    });
    return harder;
}

} // namespace sokosmith::design
