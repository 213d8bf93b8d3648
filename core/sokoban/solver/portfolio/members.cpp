#include "core/sokoban/solver/portfolio/members.h"

#include "core/sokoban/solver/fess/strategies.h"
#include "core/sokoban/solver/portfolio/bridge.h"
#include "core/sokoban/solver/portfolio/greedy_runner.h"
#include "core/sokoban/solver/portfolio/two_way_runner.h"
#include "core/sokoban/two_way/two_way_search.h"

namespace sokosmith::sokoban {
namespace {

using Leg = std::function<std::unique_ptr<Runner>(SharedLevel&)>;

Flow flowOf(int pulls) {
    return pulls != 0 ? Flow::Pull : Flow::Push;
}

Leg fessLeg(Strategy strategy, Flow flow, Dice& dice) {
    strategy.flow = flow;
    strategy.seed = dice.seed();
    return [strategy](SharedLevel& gap) { return gap.fess->runner(strategy); };
}

Leg variedLeg(Strategy strategy, Flow flow, Dice& dice) {
    strategy.novelty = static_cast<Novelty>(dice("fess.novelty"));
    strategy.costsAddUp = dice("fess.costs-add-up") != 0 || strategy.novelty == Novelty::Singles;
    strategy.patience = dice.patience("fess.patience-ms") * millisecond;
    return fessLeg(strategy, flow, dice);
}

Leg plannedLeg(Flow flow, Dice& dice) {
    using namespace strategies;
    Strategy strategy =
        *std::array{&unblocking, &freeing, &connecting, &plain, &untrapping, &spreading}.at(
            dice("planned.strategy"));
    strategy.packing = {dice("planner.far-enough"), dice("planner.layered") != 0,
                        dice("planner.area-by-area") != 0,
                        dice.patience("planner.patience-ms") * millisecond};
    return variedLeg(strategy, flow, dice);
}

Leg plainLeg(Flow flow, Dice& dice) {
    using namespace strategies;
    Strategy strategy = *std::array{&quick, &backward, &opening}.at(dice("plain.strategy"));
    strategy.macros = dice("plain.macros") != 0;
    return variedLeg(strategy, flow, dice);
}

Leg hubLeg(Flow flow, Dice& dice) {
    constexpr std::array tasks{setOf({Trapped}), setOf({Trapped, Unmoved}), setOf({Unmoved})};
    const FeatureSet task = tasks.at(dice("hub.tasks"));
    Strategy strategy = strategies::hubSeeking(task, dice("hub.spreads") != 0);
    strategy.scarceExits = dice("hub.scarce-exits") != 0;
    strategy.novelty = static_cast<Novelty>(dice("hub.novelty"));
    strategy.patience = dice.patience("hub.patience-ms") * millisecond;
    return fessLeg(strategy, flow, dice);
}

Leg greedyLeg(Flow flow, const GreedyWeights& weights, std::uint64_t patience, Dice& dice) {
    return [flow, recipe = GreedyRecipe{weights, patience, dice.seed()}](SharedLevel& gap) {
        return greedyRunner(gap, flow, recipe);
    };
}

GreedyWeights homing(Dice& dice) {
    return {.distance = dice("greedy.distance"),
            .burial = dice("greedy.burial"),
            .untouched = dice("greedy.untouched"),
            .tries = dice("greedy.tries"),
            .tierHeight = dice("greedy.tier-height")};
}

Leg shortGreedyLeg(Flow flow, Dice& dice) {
    const GreedyWeights weights = homing(dice);
    return greedyLeg(flow, weights, dice("greedy.short-patience"), dice);
}

/// Moves as many boxes as it can, and keeps them within reach.
Leg digLeg(Flow flow, Dice& dice) {
    const GreedyWeights weights{.deepest = dice("dig.deepest"),
                                .untouched = dice("dig.untouched"),
                                .unmoved = dice("dig.unmoved"),
                                .landmark = dice("dig.landmark"),
                                .tries = dice("dig.tries"),
                                .tierHeight = dice("dig.tier-height")};
    return greedyLeg(flow, weights, dice("dig.patience"), dice);
}

BridgeRecipe repaired(std::vector<Leg> legs, const std::string& patience, Dice& dice) {
    return {.legs = std::move(legs),
            .style = {{dice("repair.landmark"), dice("repair.window-percent"),
                       dice("repair.anywhere-percent"), dice("repair.max-nodes"),
                       dice("repair.max-loose-boxes"), dice("repair.repairs-to-forgive")},
                      {dice("repair.push-turn"), dice("repair.pull-turn")}},
            .patience = dice.patience(patience),
            .seed = dice.seed()};
}

/// A search that gives up with few boxes left has often made a single early mistake, which repair
/// can fix.
std::unique_ptr<Runner> repairedIfClose(SharedLevel& level, Leg leg, Dice& dice) {
    BridgeRecipe recipe = repaired({std::move(leg)}, "fess.repair-patience", dice);
    recipe.maxGapPercent = dice("fess.max-gap-percent");
    return bridge(level, std::move(recipe));
}

std::unique_ptr<Runner> quickMember(SharedLevel& level, Dice& dice) {
    return fessLeg(strategies::quick, Flow::Push, dice)(level);
}

template <Flow Way>
std::unique_ptr<Runner> plannedMember(SharedLevel& level, Dice& dice) {
    return repairedIfClose(level, plannedLeg(Way, dice), dice);
}

std::unique_ptr<Runner> hubMember(SharedLevel& level, Dice& dice) {
    const Flow first = flowOf(dice("hub.pulls-first"));
    std::vector<Leg> legs{hubLeg(first, dice)};
    if (dice("hub.second-hub") != 0)
        legs.push_back(hubLeg(reversed(first), dice));
    for (int count = dice("hub.legs"); count > 0; --count) {
        const Flow flow = legs.size() == 1 ? reversed(first) : flowOf(dice("hub.leg-pulls"));
        legs.push_back(
            std::array{plannedLeg, plainLeg, shortGreedyLeg}.at(dice("hub.leg-kind"))(flow, dice));
    }
    return bridge(level, repaired(std::move(legs), "hub.repair-patience", dice));
}

/// It pulls, since a pull is far less often fatal than a push.
std::unique_ptr<Runner> greedyMember(SharedLevel& level, Dice& dice) {
    const GreedyWeights weights = homing(dice);
    return bridge(level, repaired({greedyLeg(Flow::Pull, weights,
                                             dice.patience("greedy.long-patience"), dice)},
                                  "greedy.repair-patience", dice));
}

std::unique_ptr<Runner> repairMember(SharedLevel& level, Dice& dice) {
    return bridge(level, repaired({shortGreedyLeg(Flow::Pull, dice)}, "repair.patience", dice));
}

/// Where most boxes begin on goals, digging frees the few that do not, which a search straight for
/// the other end would never do.
std::unique_ptr<Runner> diveMember(SharedLevel& level, Dice& dice) {
    std::vector<Leg> legs{digLeg(Flow::Pull, dice)};
    const bool digsBoth = dice("dive.digs-both-ends") != 0;
    if (digsBoth)
        legs.push_back(digLeg(Flow::Push, dice));
    legs.push_back(shortGreedyLeg(Flow::Pull, dice));
    BridgeRecipe recipe = repaired(std::move(legs), "dive.repair-patience", dice);
    recipe.wholeLevelLegs = digsBoth ? 2 : 1;
    return bridge(level, std::move(recipe));
}

std::unique_ptr<Runner> twoWayMember(SharedLevel& level, Dice& /*dice*/) {
    constexpr double maxLayouts = 1e15;
    return TwoWaySearch::layoutsIn(CompactMaze(level.maze)) < maxLayouts ? twoWayRunner(level)
                                                                         : nullptr;
}

} // namespace

Member lasting(std::string_view name, const Strategy& strategy) {
    return {name, [&strategy](SharedLevel& level, Dice&) { return level.fess->runner(strategy); },
            false};
}

std::span<const Member> allMembers() {
    static const std::array<Member, 8> members{{
        {"quick", quickMember, false},
        {"planned", plannedMember<Flow::Push>},
        {"planned-backward", plannedMember<Flow::Pull>},
        {"hub", hubMember},
        {"greedy", greedyMember},
        {"repair", repairMember},
        {"dive", diveMember},
        {"two-way", twoWayMember, false},
    }};
    return members;
}

} // namespace sokosmith::sokoban
