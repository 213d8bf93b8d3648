#include "core/sokoban/heuristics/lane_assignment.h"

#include "core/sokoban/model/work.h"

#include <algorithm>

namespace sokosmith::sokoban {
namespace {

constexpr std::int16_t vacant = -1;
constexpr std::int16_t maxPrice = 4000;
/// The cost of an augmenting path is capped at this, so that it stays distinct from noPath.
constexpr std::int16_t maxPathCost = 16000;
constexpr std::int16_t noPath = INT16_MAX;
static_assert(CostTable::longest + maxPrice < CostTable::never &&
                  2 * CostTable::never + maxPrice <= INT16_MAX &&
                  maxPathCost + CostTable::never + maxPrice < noPath,
              "the sum of two costs and a price, or of a path, a cost and a price, fits in a lane");
/// Computing all exchange costs takes cubic time.
constexpr int maxExchangedTargets = 64;

Lanes all(int value) {
    return Lanes{} + static_cast<std::int16_t>(value);
}

Lanes greater(Lanes a, Lanes b) {
    return a > b ? a : b;
}

int get(const Lanes* lanes, unsigned at) {
    return lanes[at / laneCount][at % laneCount];
}

void put(Lanes* lanes, unsigned at, int value) {
    lanes[at / laneCount][at % laneCount] = static_cast<std::int16_t>(value);
}

/// The first place at which `matches(i)` has a lane set. There must be one.
template <class Matches>
int firstWhere(const Matches& matches) {
    constexpr Lanes places{0, 1, 2, 3, 4, 5, 6, 7};
    for (int i = 0;; ++i) {
        const Lanes found = matches(i);
        if (const auto halves = std::bit_cast<std::array<Word, 2>>(found);
            (halves[0] | halves[1]) != 0)
            return i * laneCount + leastOf(places | (~found & laneCount));
    }
}

/// The Floyd–Warshall algorithm. A compile-time `width` lets the inner loop be unrolled.
template <class Width>
void shortenAll(Lanes* rows, int count, Width width) {
    for (int via = 0; via < count; ++via)
        for (int to = 0; to < count; ++to) {
            Lanes* row = &rows[to * width];
            const Lanes last = all(get(row, via));
            for (int i = 0; i < width; ++i)
                row[i] = lesser(row[i], rows[via * width + i] + last);
        }
}

} // namespace

LaneAssignment::LaneAssignment(int targets, search::Monitor& monitor)
    : count_(targets), width_((targets + laneCount - 1) / laneCount), monitor_(monitor),
      state_(1 + 2 * width_), slack_(width_), settled_(width_), cameFrom_(width_) {}

void LaneAssignment::setHeader(int total) {
    state_[0] = std::bit_cast<Lanes>(std::array{static_cast<std::uint64_t>(total), table_->key()});
}

bool LaneAssignment::assign(const CostTable& table, std::span<const CellIndex> boxes) {
    table_ = &table;
    std::fill_n(prices(), width_, Lanes{});
    std::fill_n(holders(), width_, all(vacant));
    for (int target = 0; target < count_; ++target)
        put(holders(), target, boxes[target]);
    return matchAgain();
}

bool LaneAssignment::move(CellIndex from, CellIndex to) {
    const int target = firstWhere([&](int i) { return holders()[i] == all(from); });
    if (headerWord(tableKeyAt) != table_->key()) {
        put(holders(), target, to);
        return matchAgain();
    }
    put(holders(), target, vacant);
    const std::optional<int> added = augment(to, target);
    setHeader(total() - table_->cost(from, target) + added.value_or(0));
    return added.has_value();
}

bool LaneAssignment::matchAgain() {
    int sum = 0;
    charge(Operation::MatchingLane, std::size_t{1} * count_ * width_ / 4);
    unmatched_.clear();
    for (int target = 0; target < count_; ++target) {
        const CellIndex box = get(holders(), target);
        const int cost = table_->cost(box, target);
        if (cost < CostTable::never && cost + get(prices(), target) == leastReducedCost(box)) {
            sum += cost;
        } else {
            put(holders(), target, vacant);
            unmatched_.push_back(box);
        }
    }
    for (const CellIndex box : unmatched_) {
        const std::optional<int> added =
            augment(box, firstWhere([&](int i) { return holders()[i] == vacant; }));
        if (!added)
            return false;
        sum += *added;
    }
    setHeader(sum);
    return true;
}

inline int LaneAssignment::relax(CellIndex mover, int through, int reached) {
    charge(Operation::MatchingLane, 3 + width_);
    const Lanes* costs = table_->row(mover);
    const Lanes* price = prices();
    const Lanes base =
        all(through == vacant ? 0 : reached - get(costs, through) - get(price, through));
    const Lanes floor = all(reached);
    const Lanes via = all(through);
    Lanes* slack = slack_.data();
    Lanes* cameFrom = cameFrom_.data();
    const Lanes* settled = settled_.data();
    Lanes least = all(noPath);
    for (int i = 0, width = width_; i < width; ++i) {
        const Lanes length = lesser(greater(costs[i] + price[i] + base, floor), all(maxPathCost));
        const Lanes shorter = (length < slack[i]) & (costs[i] < CostTable::never);
        slack[i] = shorter ? length : slack[i];
        cameFrom[i] = shorter ? via : cameFrom[i];
        least = lesser(least, slack[i] | settled[i]);
    }
    return leastOf(least);
}

std::optional<int> LaneAssignment::augment(CellIndex box, int vacantTarget) {
    // After most moves, the box's old target still has its least reduced cost.
    if (const int cost = table_->cost(box, vacantTarget);
        cost < CostTable::never && cost + get(prices(), vacantTarget) == leastReducedCost(box)) {
        put(holders(), vacantTarget, box);
        return cost;
    }
    for (int i = 0; i < width_; ++i) {
        slack_[i] = all(noPath);
        settled_[i] = Lanes{};
    }

    // 1. Find the shortest augmenting path to the vacant target, by Dijkstra's algorithm on the
    // reduced costs.
    int target = vacant;
    int length = 0;
    for (CellIndex mover = box, steps = 0; mover != vacant; mover = get(holders(), target)) {
        if (count_ > 256 && steps++ % 256 == 0)
            monitor_.throwIfStopped();
        length = relax(mover, target, length);
        if (length == noPath)
            return std::nullopt;
        // Ties are common, and a vacant target ends the search at once.
        target = get(slack_.data(), vacantTarget) == length
                     ? vacantTarget
                     : firstWhere([&](int i) { return (slack_[i] | settled_[i]) == all(length); });
        put(settled_.data(), target, noPath);
    }

    // 2. Raise the prices of the settled targets, so that every edge of the path is tight.
    raisePrices(length);

    // 3. Augment: each box on the path moves to the next target.
    int added = 0;
    for (int from = 0; (from = get(cameFrom_.data(), target)) != vacant; target = from) {
        const CellIndex mover = get(holders(), from);
        added += table_->cost(mover, target) - table_->cost(mover, from);
        put(holders(), target, mover);
    }
    put(holders(), target, box);
    return added + table_->cost(box, target);
}

void LaneAssignment::raisePrices(int length) {
    Lanes highest{};
    for (int i = 0; i < width_; ++i) {
        prices()[i] += (all(length) - slack_[i]) & (settled_[i] != 0);
        highest = greater(highest, prices()[i]);
    }
    if (-leastOf(-highest) <= maxPrice)
        return;
    // Only differences between prices matter, so shift the least to 0.
    int cheapest = noPath;
    for (int target = 0; target < count_; ++target)
        cheapest = std::min(cheapest, get(prices(), target));
    for (int target = 0; target < count_; ++target)
        put(prices(), target, std::min<int>(get(prices(), target) - cheapest, maxPrice));
}

void LaneAssignment::computeExchangeCosts() {
    if (count_ > maxExchangedTargets)
        return;
    const int width = width_;
    charge(Operation::ExchangeLane, std::size_t{1} * count_ * count_ * (2 + width));
    exchanges_.assign(count_ * width, Lanes{});
    for (int from = 0; from < count_; ++from) {
        const CellIndex box = get(holders(), from);
        const Lanes own = all(table_->cost(box, from) + get(prices(), from));
        for (int i = 0; i < width; ++i)
            slack_[i] = lesser(greater(table_->row(box)[i] + prices()[i] - own, Lanes{}),
                               all(CostTable::never));
        for (int to = 0; to < count_; ++to)
            put(&exchanges_[to * width], from, get(slack_.data(), to));
    }
    if (width == 1)
        shortenAll(exchanges_.data(), count_, std::integral_constant<int, 1>());
    else if (width == 2)
        shortenAll(exchanges_.data(), count_, std::integral_constant<int, 2>());
    else if (width == 3)
        shortenAll(exchanges_.data(), count_, std::integral_constant<int, 3>());
    else
        shortenAll(exchanges_.data(), count_, width);
    for (int to = 0; to < count_; ++to)
        for (int i = 0; i < width; ++i)
            exchanges_[to * width + i] += prices()[i];
}

void LaneAssignment::lift(CellIndex box) {
    const int target = firstWhere([&](int i) { return holders()[i] == all(box); });
    withoutLifted_ = total() - table_->cost(box, target) - get(prices(), target);
    detours_ = count_ > maxExchangedTargets ? prices() : &exchanges_[target * width_];
}

} // namespace sokosmith::sokoban
