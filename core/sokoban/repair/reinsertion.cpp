#include "core/sokoban/repair/reinsertion.h"

#include "core/search/hashing.h"

#include <utility>

namespace sokosmith::sokoban {
namespace {

constexpr int seenBits = 14;
} // namespace

Reinsertion::Reinsertion(StepBoard& board, const CostTable& costs, const EndCost& endCost,
                         search::Probe& probe)
    : board_(board), costs_(costs), endCost_(endCost), probe_(probe),
      records_(sizeof(Node) + board.bytes(), probe.monitor().memory()),
      matchings_(LaneAssignment::bytesFor(costs.targets()), probe.monitor().memory()),
      seen_(1 << seenBits, &probe.monitor().memory()), besideLoose_(board.noCells()) {}

std::optional<Reinsertion::Task> Reinsertion::loosen(const Plan& plan, const Tracks& tracks,
                                                     std::span<const int> remoteness, int count,
                                                     LaneAssignment& matching) {
    std::vector<std::pair<int, int>> nearest;
    for (const int distance : remoteness)
        nearest.emplace_back(distance, nearest.size());
    count = std::min(count, static_cast<int>(nearest.size()));
    std::partial_sort(nearest.begin(), nearest.begin() + count, nearest.end());

    Task task{.entries = {&plan.entry, 1}, .looseFrom = tracks.cut};
    std::vector<bool> isLoose(nearest.size());
    for (const auto& [distance, box] : std::span(nearest).first(count)) {
        isLoose[box] = true;
        task.loose.push_back(tracks.atCut[box]);
        if (tracks.atCut[box] != tracks.atEnd[box] &&
            !matching.move(tracks.atEnd[box], tracks.atCut[box]))
            return std::nullopt;
        task.looseEnds.push_back(tracks.atEnd[box]);
    }
    for (int time = 0; time < std::ssize(plan.steps); ++time)
        if (time < tracks.cut || !isLoose[tracks.movers[time]])
            task.script.push_back(plan.steps[time]);
    return task;
}

std::optional<Reinsertion::Result> Reinsertion::run(const Task& task, LaneAssignment& matching,
                                                    std::uint64_t seed) {
    task_ = &task;
    matching_ = &matching;
    salt_ = seed | 1;
    records_.truncate(0);
    matchings_.truncate(0);
    queue_.reset(task.script.size() + 1);
    solved_ = false;
    best_ = -1;

    // 1. Play the script up to where the boxes come loose.
    matching.store(matchings_.append());
    for (const CellIndex entry : task.entries) {
        Node root{.boxCosts = task.boxCosts,
                  .distance = matching.total(),
                  .step = {static_cast<std::int16_t>(entry)}};
        std::ranges::copy(task.loose, root.loose.begin());
        root.time = task.looseFrom;
        playSteps(board_, entry, std::span(task.script).first(task.looseFrom));
        followScript(root);
        if (isNew(root))
            add(root);
    }

    // 2. Search.
    for (int turn = 0; !queue_.empty() && !solved_ && std::cmp_less(records_.size(), task.maxNodes);
         ++turn)
        expand(queue_.pop(turn % (task.maxLength ? 2 : 4) != 0));
    if (best_ < 0)
        return std::nullopt;
    matching.load(costs_, matchings_[node(best_).matching]);
    loadBoard(best_);
    return Result{planTo(best_), bestCost_};
}

void Reinsertion::expand(int id) {
    if (!probe_.expand())
        throw search::Interrupted{};
    const Node parent = node(id);
    loadBoard(id);
    std::uint64_t allowed = 0;
    static_assert(4 * maxLooseBoxes <= 64);
    for (int box = 0; box < std::ssize(task_->loose); ++box)
        for (const Direction direction : allDirections)
            allowed |= std::uint64_t{board_.allows({parent.loose[box], direction})}
                       << (4 * box + index(direction));

    if (parent.time < std::ssize(task_->script) && board_.allows(task_->script[parent.time])) {
        Node child = parent;
        child.parent = id;
        child.step = {};
        board_.play(task_->script[child.time++]);
        followScript(child);
        if (isNew(child))
            add(child);
    }
    for (; allowed != 0; allowed &= allowed - 1)
        stepLoose(parent, id, std::countr_zero(allowed) / 4,
                  allDirections[std::countr_zero(allowed) % 4]);
}

void Reinsertion::stepLoose(const Node& parent, int id, int box, Direction direction) {
    const BoxStep step{parent.loose[box], direction};
    loadBoard(id);
    board_.play(step);
    ++probe_.counters.generated;
    if (!isNew(parent))
        return;
    const CellIndex to = board_.endOf(step);
    matching_->load(costs_, matchings_[parent.matching]);
    if (!matching_->move(step.from, to) ||
        (task_->maxLength && parent.length + matching_->total() >= *task_->maxLength))
        return;
    Node child = parent;
    child.parent = id;
    child.matching = static_cast<int>(matchings_.size());
    child.boxCosts += endCost_.ofBox(to) - endCost_.ofBox(step.from);
    child.distance = matching_->total();
    ++child.length;
    child.step = step;
    child.loose[box] = static_cast<std::int16_t>(to);
    matching_->store(matchings_.append());
    add(child);
}

/// Plays the script without branching, for as long as it is not blocked and the player keeps access
/// to the sides of the loose boxes. Until then, any step of a loose box can be postponed.
void Reinsertion::followScript(Node& node) {
    besideLoose_.clear();
    for (int box = 0; box < std::ssize(task_->loose); ++box)
        for (const Direction side : allDirections)
            besideLoose_.set(node.loose[box] + board_.maze().offset(side));
    const std::vector<BoxStep>& script = task_->script;
    while (node.time < std::ssize(script) && board_.allows(script[node.time]) &&
           board_.playKeeping(script[node.time], besideLoose_))
        ++node.time;
}

bool Reinsertion::isNew(const Node& node) {
    const std::uint64_t key = (board_.key() + node.time * 0x9e3779b97f4a7c15) * salt_;
    return std::exchange(seen_[static_cast<std::size_t>(key >> (64 - seenBits))], key) != key;
}

void Reinsertion::add(const Node& node) {
    const int cost = EndCost::distanceWeight * node.distance + node.boxCosts;
    if (node.time == std::ssize(task_->script) && !solved_)
        noteEnd(node, cost);
    queue_.push(node.time, rankOf(node, cost), static_cast<int>(records_.size()));
    std::uint8_t* record = records_.append();
    new (record) Node(node);
    board_.store(record + sizeof(Node));
    charge(Operation::ReinsertionNode);
}

int Reinsertion::rankOf(const Node& node, int cost) const {
    if (!task_->maxLength)
        return cost + node.length;
    // The noise makes each run find a different path among those of equal length.
    return 12 * node.distance + 8 * node.length +
           static_cast<int>(search::mixBits(salt_ + records_.size()) % 16);
}

void Reinsertion::noteEnd(const Node& node, int cost) {
    constexpr int costRank = 8;
    const bool solves = node.distance == 0 && board_.isHome();
    if (!solves && (task_->maxLength || cost > task_->costToBeat ||
                    (best_ >= 0 && cost * costRank >= bestRank_)))
        return;
    cost += endCost_.ofPlayer(board_.fencesToHome(EndCost::maxFences));
    // A short plan leaves more room for the next repair, and noise lets equal plans drift.
    const int rank = cost * costRank + node.length / 2 +
                     static_cast<int>(search::mixBits(salt_ + records_.size()) % 4);
    if (!solves && (cost > task_->costToBeat || (best_ >= 0 && rank >= bestRank_)))
        return;
    best_ = static_cast<int>(records_.size());
    bestRank_ = rank;
    bestCost_ = cost;
    solved_ = solves;
}

Plan Reinsertion::planTo(int id) const {
    Plan plan{board_.flow()};
    for (; id >= 0; id = node(id).parent) {
        const Node& here = node(id);
        for (int time = here.time; time > (here.parent < 0 ? 0 : node(here.parent).time); --time)
            plan.steps.push_back(task_->script[time - 1]);
        if (here.parent < 0)
            plan.entry = here.step.from;
        else if (here.step.from >= 0)
            plan.steps.push_back(here.step);
    }
    std::ranges::reverse(plan.steps);
    return plan;
}

} // namespace sokosmith::sokoban
