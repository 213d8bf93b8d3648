#include "core/sokoban/repair/window_reinsertion.h"

#include "core/search/hashing.h"

#include <limits>

namespace sokosmith::sokoban {
namespace {

constexpr int windowSeenBits = 12;
constexpr int neverLoose = std::numeric_limits<int>::max();
/// Every target's reward and every other cell's penalty. The matching's prices alone would reward
/// any number of boxes for heading towards one empty target.
constexpr int misplacedCost = 6;
constexpr int windowStepCost = 3;

} // namespace

WindowReinsertion::WindowReinsertion(StepBoard& board, const EndCost& endCost, search::Probe& probe)
    : board_(board), endCost_(endCost), probe_(probe), window_(board.maze()),
      script_(board, window_), seen_(1 << windowSeenBits) {}

std::optional<WindowReinsertion::Result> WindowReinsertion::run(const Plan& plan, const Task& task,
                                                                const LaneAssignment& matching) {
    if (!probe_.expand())
        throw search::Interrupted{};
    salt_ = task.seed | 1;
    window_.moveTo(task.focus, static_cast<unsigned>(task.seed >> 1));
    const Tracks tracks(board_, plan, task.cut);
    const Word oldEnds = chooseLoose(plan, tracks, task);
    if (oldEnds == 0)
        return std::nullopt;
    script_.build(plan, tracks, looseFrom_);
    priceCells(tracks, oldEnds, matching);

    const int best = search(costOf(oldEnds) + endCost_.ofPlayer(ownRing_), task.maxNodes);
    if (best < 0)
        return std::nullopt;
    Result result{planTo(best, plan, tracks), nodes_[best].length - script_.looseSteps()};
    const Word newEnds = nodes_[best].loose;
    for (Word left = oldEnds & ~newEnds, taken = newEnds & ~oldEnds; left != 0;
         left &= left - 1, taken &= taken - 1)
        result.changedEnds.emplace_back(window_.lowestOf(left), window_.lowestOf(taken));
    return result;
}

Word WindowReinsertion::chooseLoose(const Plan& plan, const Tracks& tracks, const Task& task) {
    // 1. A box can be loose from its last entry into the inner cells. Rank those by their closest
    // approach to the focus since then, with some noise.
    const int focus = window_.bitOf(task.focus);
    const auto distanceOf = [&](CellIndex cell) {
        const int bit = window_.bitOf(cell);
        return squaredDistance({bit / Window::side, bit % Window::side},
                               {focus / Window::side, focus % Window::side});
    };
    constexpr int farAway = 2 * Window::size;
    looseFrom_.assign(tracks.atEnd.size(), task.cut);
    std::vector<int> nearest(tracks.atEnd.size(), farAway);
    for (int time = task.cut; time < std::ssize(plan.steps); ++time) {
        const int box = tracks.movers[time];
        const bool isInner = window_.isInner(plan.steps[time].from);
        nearest[box] =
            isInner ? std::min(nearest[box], distanceOf(plan.steps[time].from)) : farAway;
        looseFrom_[box] = isInner ? looseFrom_[box] : time + 1;
    }
    std::vector<std::pair<int, int>> ranked;
    for (int box = 0; box < std::ssize(nearest); ++box)
        if (window_.isInner(tracks.atEnd[box]))
            ranked.emplace_back((std::min(nearest[box], distanceOf(tracks.atEnd[box])) + 1) *
                                    (16 + static_cast<int>(search::mixBits(salt_ + box) % 24)),
                                box);
        else
            looseFrom_[box] = neverLoose;
    std::sort(ranked.begin(), ranked.end());

    // 2. Keep the nearest.
    Word ends = 0;
    for (int place = 0; place < std::ssize(ranked); ++place)
        if (const int box = ranked[place].second; place < task.looseBoxes)
            ends |= window_.maskOf(tracks.atEnd[box]);
        else
            looseFrom_[box] = neverLoose;
    return ends;
}

void WindowReinsertion::priceCells(const Tracks& tracks, Word looseEnds,
                                   const LaneAssignment& matching) {
    Word taken = 0;
    for (const CellIndex end : tracks.atEnd)
        taken |= window_.maskOf(end) & ~looseEnds;
    live_ = 0;
    for (Word rest = window_.floor() & Window::innerCells; rest != 0; rest &= rest - 1) {
        const CellIndex cell = window_.lowestOf(rest);
        const bool isTaken = (taken & window_.maskOf(cell)) != 0;
        cellCosts_[window_.bitOf(cell)] =
            EndCost::distanceWeight * matching.leastReducedCost(cell) +
            (isTaken ? 0 : endCost_.ofBox(cell)) +
            (board_.isTarget(cell) && !isTaken ? -misplacedCost : misplacedCost);
        live_ |= board_.isLive(cell) ? window_.maskOf(cell) : 0;
    }
    // Costs are relative to the cheapest old end, so that a box which comes loose later adds
    // little.
    int least = neverLoose;
    for (Word rest = looseEnds; rest != 0; rest &= rest - 1)
        least = std::min(least, cellCosts_[std::countr_zero(rest)]);
    for (Word rest = window_.floor() & Window::innerCells; rest != 0; rest &= rest - 1)
        cellCosts_[std::countr_zero(rest)] -= least;

    ringParts_.clear();
    for (const StepBoard::Cells& ring : rings_)
        ringParts_.push_back(window_.partOf(ring));
    charge(Operation::MatchingLane, Window::size * (1 + tracks.atEnd.size() / laneCount) / 4);
}

int WindowReinsertion::costOf(Word boxes) const {
    int sum = 0;
    for (; boxes != 0; boxes &= boxes - 1)
        sum += cellCosts_[std::countr_zero(boxes)];
    return sum;
}

int WindowReinsertion::costOfPlayer(Word area) const {
    const auto ring = std::partition_point(ringParts_.begin(), ringParts_.end(),
                                           [&](Word part) { return (part & area) == 0; });
    return endCost_.ofPlayer(area == 0 ? ownRing_ : static_cast<int>(ring - ringParts_.begin()));
}

int WindowReinsertion::search(int costToBeat, int maxNodes) {
    const std::vector<WindowScript::Event>& events = script_.events();
    nodes_.clear();
    queue_.reset(events.size());
    for (int root = 0; root < std::ssize(script_.roots()); ++root)
        add({script_.looseAtCut(), script_.roots()[root].player, ~root, 0,
             costOf(script_.looseAtCut())});

    int best = -1;
    int bestRank = 0;
    for (int turn = 0, expanded = 0; !queue_.empty() && expanded < maxNodes; ++turn) {
        // A node's area is flooded only now, since most nodes are never taken.
        const int id = queue_.pop(turn % 4 != 0);
        const Node node = nodes_[id];
        const Word area = script_.areaOf(events[node.event], node.player, node.loose);
        charge(Operation::WindowNode);
        if (!isNew(node, area))
            continue;
        ++expanded;
        if (node.event + 1 < std::ssize(events)) {
            if (allowsEvent(node, area))
                followScript(id);
        } else if (const int cost = node.cost + costOfPlayer(area); cost <= costToBeat) {
            // Noise lets equal plans drift.
            const int rank =
                8 * cost + node.length / 2 + static_cast<int>(search::mixBits(salt_ + id) % 4);
            if (best < 0 || rank < bestRank) {
                best = id;
                bestRank = rank;
            }
        }
        stepLoose(id, area);
    }
    probe_.counters.generated += nodes_.size();
    return best;
}

inline void WindowReinsertion::add(const Node& node) {
    queue_.push(node.event, node.cost + windowStepCost * node.length,
                static_cast<int>(nodes_.size()));
    nodes_.push_back(node);
}

inline bool WindowReinsertion::isNew(const Node& node, Word area) {
    const std::uint64_t key =
        search::mixBits(node.loose * salt_ + (area & -area) * 0x9e3779b97f4a7c15 + node.event);
    return std::exchange(seen_[static_cast<std::size_t>(key >> (64 - windowSeenBits))], key) != key;
}

inline bool WindowReinsertion::allowsEvent(const Node& node, Word area) const {
    const WindowScript::Event& event = script_.events()[node.event];
    return (event.needed == 0 || (area & event.needed) != 0) &&
           (node.loose & (~script_.events()[node.event + 1].free | event.loosens)) == 0;
}

/// Plays one event, and more for as long as the player keeps access to the sides of the loose
/// boxes. Until then, any step of a loose box can be postponed.
void WindowReinsertion::followScript(int id) {
    const std::vector<WindowScript::Event>& events = script_.events();
    Node node = nodes_[id];
    node.parent = id;
    node.from = -1;
    for (Word kept = 0;;) {
        const WindowScript::Event& event = events[node.event];
        const Word area =
            script_.areaOf(events[node.event + 1], event.player, node.loose | event.loosens);
        if ((kept & ~area) != 0)
            break;
        ++node.event;
        node.player = event.player;
        node.loose |= event.loosens;
        node.cost += costOf(event.loosens);
        if (node.event + 1 == std::ssize(events) || !allowsEvent(node, area))
            break;
        kept = besideInWindow(node.loose) & area;
    }
    charge(Operation::WindowNode, (node.event - nodes_[id].event + 3) / 4);
    add(node);
}

void WindowReinsertion::stepLoose(int id, Word area) {
    const Node node = nodes_[id];
    const Word open = script_.events()[node.event].free & ~node.loose & live_;
    const bool pushes = board_.flow() == Flow::Push;
#pragma GCC unroll 4
    for (const Direction direction : allDirections) {
        // Boxes stay on inner cells, so no rotation carries a cell round to where it would count.
        const int offset = Window::offsets[index(direction)];
        const Word stands = pushes ? std::rotl(area, offset) : std::rotr(area, 2 * offset);
        for (Word rest = node.loose & std::rotr(open, offset) & stands; rest != 0;
             rest &= rest - 1) {
            const int from = std::countr_zero(rest);
            add({node.loose ^ Word{1} << from ^ Word{1} << (from + offset),
                 Word{1} << (pushes ? from : from + 2 * offset), id, node.event,
                 node.cost + cellCosts_[from + offset] - cellCosts_[from], node.length + 1,
                 static_cast<std::int8_t>(from), direction});
        }
    }
}

Plan WindowReinsertion::planTo(int id, const Plan& old, const Tracks& tracks) const {
    Plan plan{old.flow};
    plan.steps.reserve(old.steps.size() + nodes_[id].length);
    for (auto time = static_cast<int>(old.steps.size()); time >= 0; --time) {
        if (time < std::ssize(old.steps) && looseFrom_[tracks.movers[time]] > time)
            plan.steps.push_back(old.steps[time]);
        for (; id >= 0 && (nodes_[id].from < 0 || script_.events()[nodes_[id].event].time == time);
             id = nodes_[id].parent)
            if (const Node& node = nodes_[id]; node.from >= 0)
                plan.steps.push_back(
                    {static_cast<std::int16_t>(window_.cellOf(node.from)), node.direction});
    }
    std::ranges::reverse(plan.steps);
    plan.entry = script_.roots()[~id].entry;
    return plan;
}

} // namespace sokosmith::sokoban
