#pragma once

#include "core/search/outcome.h"
#include "core/search/path.h"
#include "core/search/space.h"
#include "core/search/state_store.h"

namespace sokosmith::search {

/// What the general algorithms share: expanding with all the counting and reporting that goes
/// with it, and turning a path into an outcome.
class Expander {
public:
    Expander(Space& space, Monitor& monitor)
        : space_(space), probe_(monitor, 12'000),
          successors_(space.stateBytes(), monitor.memory()) {}

    Counters& counters() { return probe_.counters; }

    /// The starting position, or nothing where it is dead.
    const Successors& start();
    /// Valid until the next call. Throws Interrupted at a limit.
    const Successors& expand(State state, int depth);
    /// Asks the heuristic, and counts a dead end.
    Cost estimate(State state);
    /// Records that no solution is cheaper than `cost`.
    void prove(Cost cost) { probe_.monitor().raiseLowerBound(firstCount(cost, space_.metric())); }

    template <class ParentOf, class StateOf>
    Outcome solved(StateId goal, const ParentOf& parentOf, const StateOf& stateOf, bool cheapest) {
        return outcomeOf(pathTo(goal, parentOf, stateOf, probe_.monitor().memory()), cheapest);
    }

private:
    Outcome outcomeOf(std::span<const State> path, bool cheapest);
    void observe(State state);

    Space& space_;
    Probe probe_;
    Successors successors_;
};

} // namespace sokosmith::search
