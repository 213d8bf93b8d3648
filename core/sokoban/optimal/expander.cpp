#include "core/sokoban/optimal/expander.h"

#include "core/search/hashing.h"
#include "core/sokoban/space/maze_space.h"

namespace sokosmith::sokoban::optimal {
namespace {

/// Odd where every solution has an odd number of pushes.
int parityOfPushes(const Maze& maze) {
    int colours = 0;
    for (const auto* cells : {&maze.boxes(), &maze.goals()})
        for (const CellIndex cell : *cells)
            colours += maze.cellOf(cell).row + maze.cellOf(cell).column;
    return colours;
}

} // namespace

Expander::Expander(SharedSearch& shared, Nodes& nodes, TieBreaker::Rule rule, int variety,
                   search::Probe& probe, OnSolution onSolution)
    : shared_(shared), potential_(shared.tables.potential.value()), nodes_(nodes),
      variety_(variety), probe_(probe), onSolution_(std::move(onSolution)),
      bits_(PushBoard::make(shared.tables.maze, probe.monitor())),
      packing_(shared.tables.maze, shared.tables.boxCells),
      matching_(shared.tables, probe.monitor()), tieBreaker_(rule, variety, probe.monitor()) {}

search::Cost Expander::costOf(int pushes) const {
    return costIn(shared_.metric, pushes);
}

void Expander::begin() {
    const Maze& maze = shared_.tables.maze;
    packing_.hold(maze.boxes(), maze.player());
    bits_->place(maze.boxes());
    const CellIndex area = bits_->enter(maze.player());
    const int pushes =
        potential_.pushesLeft(maze.boxes(), area).value() + shared_.packingBound.waste();
    reach(packing_.withPlayer(shared_.metric == Metric::Pushes ? area : maze.player()), nullptr, 0,
          Candidate::roundedToParity(pushes, parityOfPushes(maze)), shared_.packingBound.waste(),
          maze.boxes() == maze.goals());
}

void Expander::assist(const Candidate& candidate) {
    hold(candidate);
    relaxedWaste(candidate);
}

void Expander::hold(const Candidate& candidate) {
    packing_.hold(Nodes::stateOf(*candidate.node));
    const Position& held = packing_.held();
    bits_->place(held.boxes);
    base_ = potential_.pushesLeft(held.boxes, held.player).value() +
            static_cast<int>(candidate.unpaidWaste);
}

void Expander::consider(Candidate candidate) {
    // 1. Drop it if a cheaper path has reached its position since.
    const search::Cost cost = candidate.bound - costOf(candidate.pushesLeft);
    if (cost != candidate.node->cost.load(std::memory_order_relaxed))
        return;
    hold(candidate);

    // 2. Try the patterns and the matching. Most nodes are never popped, and so never pay for
    // these.
    const int patternSize = shared_.patterns.size();
    const std::optional<int> pushesLeft = patternAndMatchingBound(candidate);
    static_assert(maxPatternBoxes <= 7);
    candidate.patternSize = patternSize & 7;
    if (!pushesLeft || requeueIfHigher(candidate, *pushesLeft))
        return;

    // 3. Try the relaxation, with more effort each time that it stays undecided. Skip it if moves
    // count first, since a push or two more in the bound is then not worth a search.
    if (countsPushesFirst(shared_.metric) && shared_.tools == Tools::All &&
        shared_.schedule.usesRelaxation) {
        const std::optional<int> waste = relaxedWaste(candidate);
        if (!waste) {
            candidate.retries = std::min(candidate.retries + 1, 127) & 127;
            return fresh.push_back(candidate);
        }
        if (*waste == deadWaste)
            return probe_.counters.count(search::Prune::DeadEnd);
        if (requeueIfHigher(candidate, base_ + *waste))
            return;
    }

    // 4. No heuristic has raised its f, so expand it.
    expand(candidate, cost);
}

std::optional<int> Expander::patternAndMatchingBound(const Candidate& candidate) {
    const Position& held = packing_.held();
    int bound = 0;
    if (static_cast<int>(candidate.patternSize) < shared_.patterns.size()) {
        const int waste = shared_.patterns.waste(held.boxes, held.player, matches_);
        if (waste == deadWaste) {
            probe_.counters.count(search::Prune::Pattern);
            return std::nullopt;
        }
        bound = base_ + waste;
    }
    if (candidate.patternSize != 0)
        return bound;

    bits_->listFrozen(frozen_);
    std::optional<int> matched;
    if (std::ranges::all_of(frozen_, [&](CellIndex box) { return bits_->isGoal(box); }))
        matched = matching_.pushesLeft(held.boxes, held.player, frozen_);
    if (matched)
        return std::max(bound, *matched);
    probe_.counters.count(search::Prune::Matching);
    return std::nullopt;
}

std::optional<int> Expander::relaxedWaste(const Candidate& candidate) {
    if (!relaxation_)
        relaxation_.emplace(shared_.tables, shared_.packingBound, shared_.patterns,
                            shared_.relaxedBounds, probe_, variety_);
    const std::uint64_t effort = 256U << std::min<int>(candidate.retries, 7);
    return relaxation_->waste(packing_.held(), candidate.pushesLeft - base_, effort);
}

bool Expander::requeueIfHigher(Candidate candidate, int pushesLeft) {
    pushesLeft = Candidate::roundedToParity(pushesLeft, candidate.pushesLeft);
    if (pushesLeft <= candidate.pushesLeft)
        return false;
    candidate.setBound(candidate.bound - costOf(candidate.pushesLeft), pushesLeft, costOf(1));
    candidate.retries = 0;
    fresh.push_back(candidate);
    return true;
}

void Expander::expand(const Candidate& candidate, search::Cost cost) {
    if (!probe_.expand())
        throw search::Interrupted{};
    const Position& held = packing_.held();
    const Maze& maze = shared_.tables.maze;
    const bool sampled = probe_.wantsSample();
    if (sampled && probe_.monitor().wantsBest(candidate.pushesLeft))
        probe_.monitor().offerBest(candidate.pushesLeft, maze.boardWith(held.boxes, held.player));

    const bool walksAreFree = shared_.metric == Metric::Pushes;
    const bool guided = shared_.isGuided();
    const int carried = tieBreaker_.carriedProgress(candidate.rank);
    if (guided)
        addGoalMacros(candidate, cost);
    bits_->enter(held.player);
    bits_->listPushes(true, walksAreFree ? CorralRule::Restrict : CorralRule::DeadOnly, pushes_,
                      probe_.counters);
    if (sampled && !pushes_.empty())
        probe_.sample(
            maze.cellOf(pushes_[search::placeAmong(pushes_.size(), probe_.counters.generated)].to));
    if (!walksAreFree)
        bits_->measureWalks(held.player, pushes_);
    const auto offGoals =
        std::ranges::count_if(held.boxes, [&](CellIndex box) { return !bits_->isGoal(box); });
    for (const SinglePush push : pushes_) {
        const int waste = potential_.wasteOfPush(push.from, push.to);
        if (Potential::isHopeless(waste) || bits_->isFreezeDeadlock(push, probe_.counters))
            continue;
        const int paid =
            std::min<int>(candidate.unpaidWaste, shared_.packingBound.shareOf(push.from, push.to));
        const int base = base_ + waste - paid - 1;
        const int pushesLeft = Candidate::roundedToParity(std::max(candidate.pushesLeft - 1, base),
                                                          candidate.pushesLeft - 1);
        Candidate* child =
            reach(packing_.after(push, walksAreFree ? bits_->areaAfter(push) : push.from),
                  candidate.node, search::extended(cost, costIn(shared_.metric, 1, push.walk)),
                  pushesLeft, candidate.unpaidWaste - paid,
                  offGoals == 1 && !bits_->isGoal(push.from) && bits_->isGoal(push.to));
        if (guided)
            breakTie(child, push, goalFiller_->progressAfter(push, paid > 0, carried),
                     pushesLeft - base);
    }
}

void Expander::breakTie(Candidate* child, SinglePush push, int progress, int wasteLeft) {
    if (child != nullptr)
        child->rank = tieBreaker_.rank({child->bound, progress, wasteLeft}, push) & 255;
}

void Expander::addGoalMacros(const Candidate& candidate, search::Cost cost) {
    if (!goalFiller_)
        goalFiller_.emplace(shared_.tables, shared_.packingBound, probe_.monitor());
    const Position& held = packing_.held();
    bits_->enter(held.player);
    goalFiller_->hold(held.boxes, *bits_);
    for (const GoalFiller::GoalMacro delivery : goalFiller_->deliveries()) {
        const int pushes =
            potential_.of(delivery.from, held.player) - potential_.of(delivery.to, delivery.player);
        // Moves are rebuilt from the positions on a path, where this macro would be mistaken for
        // one push or for none.
        if (delivery.from == delivery.to ||
            (pushes > 1 && areNeighbours(shared_.tables.maze, delivery.from, delivery.to)))
            continue;
        delivered_ = held.boxes;
        *std::ranges::find(delivered_, delivery.from) = delivery.to;
        bits_->place(delivered_);
        const int pushesLeft = candidate.pushesLeft - pushes;
        const SinglePush macro{delivery.from, delivery.to};
        Candidate* child = reach(
            packing_.after(macro, bits_->enter(delivery.player)), candidate.node,
            search::extended(cost, pushes), Candidate::roundedToParity(pushesLeft, pushesLeft),
            candidate.unpaidWaste,
            std::ranges::all_of(delivered_, [&](CellIndex box) { return bits_->isGoal(box); }));
        breakTie(child, macro, delivery.progress, candidate.pushesLeft - base_);
    }
    bits_->place(held.boxes);
}

Candidate* Expander::reach(StatePacking::Packed packed, const Node* parent, search::Cost cost,
                           int pushesLeft, int unpaidWaste, bool solved) {
    ++probe_.counters.generated;
    Node* improved = nodes_.visit(packed.state, packed.hash, [&](Node& node) -> Node* {
        if (cost >= node.cost.load(std::memory_order_relaxed))
            return nullptr;
        node.cost.store(cost, std::memory_order_relaxed);
        node.parent = parent;
        return &node;
    });
    if (improved == nullptr)
        return nullptr;
    probe_.counters.depth =
        std::max(probe_.counters.depth, search::firstCount(cost, shared_.metric));
    if (solved) {
        onSolution_(*improved, cost);
        return nullptr;
    }
    static_assert(PackingBound::maxWaste < 32);
    Candidate child{.node = improved, .unpaidWaste = static_cast<unsigned>(unpaidWaste) & 31};
    child.setBound(cost, pushesLeft, costOf(1));
    return &fresh.emplace_back(child);
}

std::string Expander::movesAlong(const Node& last) const {
    std::vector<search::State> path;
    for (const Node* node = &last; node != nullptr; node = node->parent)
        path.push_back(Nodes::stateOf(*node));
    std::ranges::reverse(path);
    return packing_.movesAlong(path, probe_.monitor().replayCheckpoint());
}

} // namespace sokosmith::sokoban::optimal
