#include "core/sokoban/solver/greedy/greedy_search.h"

#include "core/search/hashing.h"

namespace sokosmith::sokoban {
namespace {

constexpr int maxFarPushes = 40;
constexpr int nearRadius = 4;

} // namespace

GreedySearch::GreedySearch(StepBoard& board, const CostTable& costs, const GreedyWeights& weights,
                           std::uint64_t seed, SearchTree& tree, search::Probe& probe)
    : board_(board), maze_(board.maze()), costs_(costs), weights_(weights),
      seed_(search::mixBits(seed)), tree_(tree), probe_(probe),
      firstId_(static_cast<search::StateId>(tree.links.size())), cellScores_(maze_.size()),
      assignment_(costs.targets(), probe.monitor()),
      records_(sizeof(Node) + board.bytes() + assignment_.bytes(), probe.monitor().memory()),
      transpositions_(probe.monitor().memory()), queue_(weights.tries, probe.monitor().memory()) {
    for (const CellIndex cell : maze_.floor())
        cellScores_[cell] = (weights.unmoved + weights.landmark) * board.isStart(cell) -
                            weights.landmark * board.isTarget(cell);
}

void GreedySearch::addRoot(const SearchTree::Link& link) {
    Node root;
    const std::vector<CellIndex> boxes = boxesOn(board_);
    for (const CellIndex box : boxes)
        root.cellScores += cellScores_[box];
    if (!arrived_ && isNew() && assignment_.assign(costs_, boxes))
        visit(root, link);
}

bool GreedySearch::advance() {
    const int tier = queue_.nextTier();
    if (tier < 0)
        return false;
    for (int tries = 0; tries < 50; ++tries)
        if (const std::optional<CountedQueue::Choice> choice = queue_.pop(tier);
            !choice || tryStep(*choice))
            break;
    probe_.counters.frontier = queue_.size();
    return true;
}

bool GreedySearch::tryStep(const CountedQueue::Choice& choice) {
    // 1. Make the step. Only one that gives a new position counts as a try.
    const std::uint8_t* record = records_[choice.node - firstId_];
    board_.load(record + sizeof(Node));
    board_.play(choice.step);
    if (!isNew())
        return false;
    choice.count();

    // 2. Update the parent's matching for the moved box.
    const CellIndex to = board_.endOf(choice.step);
    assignment_.load(costs_, record + sizeof(Node) + board_.bytes());
    if (!assignment_.move(choice.step.from, to)) {
        probe_.counters.count(search::Prune::Matching);
        return false;
    }
    Node node;
    std::memcpy(&node, record, sizeof node);
    node.cellScores += cellScores_[to] - cellScores_[choice.step.from];
    return visit(node, {choice.node, packed(board_, choice.step)});
}

bool GreedySearch::isNew() {
    // The index keeps a key's upper half, and is given most of the lower half as an id.
    key_ = board_.key();
    const auto lower = static_cast<search::StateId>(key_ & INT32_MAX);
    if (transpositions_.find(key_, [&](search::StateId id) { return id == lower; }) !=
        search::noState)
        return false;
    transpositions_.add(key_, lower);
    return true;
}

bool GreedySearch::visit(Node node, const SearchTree::Link& link) {
    // 1. Score the position. It is dead if a wrong box or an empty target can never be uncovered.
    const std::optional<StepBoard::Burial> burial = board_.burial();
    if (!burial) {
        probe_.counters.count(search::Prune::Freeze);
        return false;
    }
    if (!probe_.expand())
        throw search::Interrupted{};
    const int score = node.cellScores + weights_.distance * assignment_.total() +
                      weights_.burial * burial->all + weights_.deepest * burial->deepest +
                      (weights_.untouched != 0 ? weights_.untouched * board_.untouchedBoxes() : 0);

    // 2. Keep it, in a new tier if it is the best on its path.
    const auto id = static_cast<search::StateId>(tree_.links.size());
    const bool gains = score < node.bestScore;
    if (gains) {
        node.bestScore = score;
        node.tier = queue_.tierAt(score / weights_.tierHeight, score);
    }
    std::uint8_t* record = records_.append();
    std::memcpy(record, &node, sizeof node);
    board_.store(record + sizeof node);
    assignment_.store(record + sizeof node + board_.bytes());
    tree_.links.append(link);
    arrived_ = assignment_.total() == 0 && board_.isHome();
    if (score < bestScore_) {
        bestScore_ = score;
        best_ = id;
    }
    report(link.move.to);

    // 3. Queue its steps.
    queueSteps(node, id, score, gains ? -1 : link.move.to);
    return true;
}

void GreedySearch::queueSteps(const Node& node, search::StateId id, int score, CellIndex moved) {
    board_.listSteps(steps_);
    probe_.counters.generated += steps_.size();
    // Ties go to the first step, so rotate the list at random.
    const std::uint64_t first = (search::mixBits(seed_ ^ key_) >> 32) * steps_.size() >> 32;
    std::rotate(steps_.begin(), steps_.begin() + static_cast<std::ptrdiff_t>(first), steps_.end());
    const Cell last = moved >= 0 ? maze_.cellOf(moved) : Cell{};
    int far = 0;
    options_.clear();
    for (const BoxStep step : steps_) {
        // On a detour, steps far from the last one are seldom relevant, so keep only some of them
        // (compare the relevance cuts of Junghanns and Schaeffer, 2001).
        if (moved >= 0 && ++far > maxFarPushes) {
            const Cell cell = maze_.cellOf(step.from);
            if (std::abs(cell.row - last.row) + std::abs(cell.column - last.column) > nearRadius)
                continue;
        }
        const CellIndex to = board_.endOf(step);
        int change = cellScores_[to] - cellScores_[step.from];
        if (weights_.distance != 0)
            change += weights_.distance *
                      (assignment_.leastReducedCost(to) - assignment_.leastReducedCost(step.from));
        options_.push_back(
            {step, contextOf(step), static_cast<std::int16_t>(std::clamp(change, -1000, 1000))});
    }
    queue_.push(node.tier, id, score, options_);
    charge(Operation::GreedyNode);
    charge(Operation::MatchingLane, options_.size() * costs_.width() / 4);
}

/// A hash of the step, and of the boxes round its destination and round the cell beyond that.
inline std::uint16_t GreedySearch::contextOf(BoxStep step) const {
    const int stride = maze_.stride();
    const int offset = maze_.offset(step.direction);
    const CellIndex to = step.from + offset;
    const CellIndex corner = std::min(to, to + offset) - stride - 1;
    const bool across = std::abs(offset) == 1;
    std::uint64_t rows = static_cast<std::uint64_t>(to) * 4 + index(step.direction);
    for (int row = 0; row < (across ? 3 : 4); ++row)
        rows = rows << 4 | (board_.freeFrom(corner + row * stride) & (across ? 15 : 7));
    return static_cast<std::uint16_t>(search::mixBits(rows * 2 + across + seed_) >>
                                      (64 - CountedQueue::contextBits));
}

void GreedySearch::report(CellIndex moved) {
    if (moved >= 0 && probe_.wantsSample())
        probe_.sample(maze_.cellOf(moved));
    if (board_.flow() == Flow::Push && !maze_.isSubproblem() &&
        probe_.monitor().wantsBest(assignment_.total()))
        probe_.monitor().offerBest(assignment_.total(),
                                   maze_.boardWith(boxesOn(board_), board_.player()));
}

} // namespace sokosmith::sokoban
