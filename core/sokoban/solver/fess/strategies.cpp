#include "core/sokoban/solver/fess/strategies.h"

namespace sokosmith::sokoban::strategies {
namespace {

constexpr Ranking byEverything{Unpacked,  Connectivity, RoomConnectivity,
                               OutOfPlan, Hotspots,     Distance};
constexpr FeatureSet planAxes = setOf({Unpacked, Connectivity, OutOfPlan});
constexpr FeatureSet usualAdvisors = setOf(
    {Unpacked, Connectivity, RoomConnectivity, OutOfPlan, Hotspots, Trapped, Approach, Blockers});

} // namespace

const Strategy classic{.packing = PackingStyle{.farEnough = 4},
                       .ranking = byEverything,
                       .axes = planAxes,
                       .advisors = usualAdvisors,
                       .novelty = Novelty::None,
                       .costsAddUp = true};

const Strategy quick{.axes = setOf({Unpacked, Connectivity}),
                     .advisors = setOf({Unpacked, Connectivity})};

const Strategy backward{
    .flow = Flow::Pull, .ranking = {Unpacked, Distance}, .axes = setOf({Unpacked})};

const Strategy opening{.ranking = {Connectivity, Distance},
                       .axes = setOf({Connectivity, Distance})};

const Strategy unblocking{
    .packing = PackingStyle{},
    .ranking = {Unpacked, Blockers, Connectivity, RoomConnectivity, Hotspots, Approach, Distance},
    .axes = setOf({Unpacked, Blockers, Connectivity}),
    .advisors = usualAdvisors};

const Strategy freeing{
    .packing = PackingStyle{},
    .ranking = {Unpacked, Trapped, Blockers, Connectivity, RoomConnectivity, Hotspots, Distance},
    .axes = setOf({Unpacked, Trapped, Connectivity}),
    .advisors = usualAdvisors};

const Strategy connecting{
    .packing = PackingStyle{},
    .ranking = {Unpacked, Connectivity, Blockers, RoomConnectivity, OutOfPlan, Hotspots, Distance},
    .axes = planAxes,
    .advisors = usualAdvisors};

const Strategy plain{.packing = PackingStyle{}, .axes = setOf({Unpacked, Connectivity})};

const Strategy untrapping{.packing = PackingStyle{},
                          .ranking = {Trapped, Unpacked, Connectivity, Distance},
                          .axes = setOf({Unpacked, Trapped}),
                          .advisors = setOf({Unpacked, Connectivity}),
                          .packedTrap = false};

const Strategy spreading{.packing = PackingStyle{},
                         .ranking = Ranking{Unpacked, Connectivity, RoomConnectivity, OutOfPlan,
                                            Hotspots, Approach, Distance}
                                        .spreading(),
                         .axes = planAxes,
                         .advisors = usualAdvisors};

Strategy hubSeeking(FeatureSet tasks, bool spreads) {
    const Ranking ranking =
        tasks == setOf({Trapped}) ? Ranking{Trapped, Connectivity, RoomConnectivity, Distance}
        : tasks == setOf({Unmoved})
            ? Ranking{Unmoved, Connectivity, RoomConnectivity, Distance}
            : Ranking{Trapped, Unmoved, Connectivity, RoomConnectivity, Distance};
    return {.ranking = spreads ? ranking.spreading() : ranking,
            .axes = static_cast<FeatureSet>(tasks | setOf({Connectivity})),
            .advisors = setOf({Connectivity, Unmoved}),
            .packedTrap = false,
            .tasks = tasks};
}

} // namespace sokosmith::sokoban::strategies
