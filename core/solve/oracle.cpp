#include "core/solve/oracle.h"

#include "core/game/position_array.h"
#include "core/game/rules.h"
#include "core/game/weights.h"
#include "core/search/guarded.h"
#include "core/search/state_graph.h"
#include "core/solve/solve.h"
#include "core/solve/space_for.h"

#include <absl/container/inlined_vector.h>

#include <map>

namespace sokosmith {
namespace {

/// A table of this size takes about a second, and 250 MiB while it is made.
constexpr std::size_t maxTabledPositions = 2'000'000;
/// About as long as tabling a typical small level takes.
constexpr double secondsBeforeTabling = 0.25;

using Bytes = absl::InlinedVector<std::uint8_t, 1024>;

} // namespace

Oracle::Oracle(const Board& level, const SolveOptions& options)
    : level_(weighed(level, {})), options_(options), ground_(groundOf(level)),
      depth_(traitsOf(level).arrayDepth),
      keyBytes_((pieceCells(level).size() + 1) * (sizeof(std::uint16_t) + depth_)),
      keys_(keyBytes_, *std::pmr::new_delete_resource()) {
    options_.prefersSafe = false;
}

bool Oracle::pack(std::span<const std::uint8_t> array, std::span<std::uint8_t> key) const {
    std::size_t used = 0;
    int differs = 0;
    std::uint16_t cell = 0;
    for (std::size_t at = 0; at < ground_.size(); at += depth_, ++cell) {
        if (array[at] < firstPieceCode) {
            for (std::size_t byte = at; byte < at + depth_; ++byte)
                differs |= array[byte] ^ ground_[byte];
            continue;
        }
        if (used == key.size())
            return false;
        std::memcpy(&key[used], &cell, sizeof cell);
        used += sizeof cell;
        for (std::size_t byte = at; byte < at + depth_; ++byte)
            key[used++] = array[byte];
    }
    std::ranges::fill(key.subspan(used), 0);
    return differs == 0;
}

void Oracle::lookUp(std::span<const std::uint8_t> arrays, std::span<Distance> distances) const {
    Bytes key(keyBytes_);
    const std::scoped_lock lock(mutex_);
    for (std::size_t at = 0; at < distances.size(); ++at) {
        const search::StateId id =
            pack(arrays.subspan(at * ground_.size(), ground_.size()), key)
                ? keys_.find(key.data(), search::hashBytes(key.data(), keyBytes_))
                : search::noState;
        distances[at] = id == search::noState ? unknown : std::max(distances_[id], unknown);
    }
}

Oracle::Distance Oracle::recall(const Board& position) const {
    if (isSolved(position))
        return 0;
    Bytes key(keyBytes_);
    pack(arrayOf(position), key);
    const std::scoped_lock lock(mutex_);
    const search::StateId id = keys_.find(key.data(), search::hashBytes(key.data(), keyBytes_));
    return id == search::noState ? unknown : distances_[id];
}

void Oracle::remember(const Board& position, Distance distance) {
    Bytes key(keyBytes_);
    pack(arrayOf(position), key);
    const std::scoped_lock lock(mutex_);
    distances_.resize(keys_.size() + 1, unknown);
    Distance& kept =
        distances_[keys_.insert(key.data(), search::hashBytes(key.data(), keyBytes_)).id];
    kept = kept >= dead ? kept : distance;
}

Oracle::Distance Oracle::search(const Board& position, bool isShortest,
                                const std::stop_token& stop) {
    SolveOptions options = options_;
    if (!isShortest)
        options.optimal.reset();
    const std::vector<std::uint8_t> array = arrayOf(position);
    const std::pair question(std::string(array.begin(), array.end()), isShortest);
    if (const std::scoped_lock lock(mutex_); tooHard_.contains(question))
        return unknown;
    const SolveResult result = solve(position, options, stop);
    if (const std::scoped_lock lock(mutex_);
        !result.isDecided() && result.status != Status::Cancelled)
        tooHard_.insert(question);
    if ((secondsSearched_ += result.seconds) > secondsBeforeTabling && table(stop))
        if (const Distance tabled = recall(position); tabled >= dead)
            return tabled;
    if (result.status == Status::Unsolvable)
        remember(position, dead);
    if (result.status != Status::Solved)
        return result.status == Status::Unsolvable ? dead : unknown;
    const bool countsPushes = options_.optimal == Metric::Pushes;
    const bool isExact = isShortest && result.optimal;
    Distance left = countsPushes ? result.pushes : result.moves;
    const Distance whole = isExact ? left : alive;
    Board next = position;
    for (const char move : result.solution) {
        remember(next, isExact ? left : alive);
        const bool pushed = playStep(next, directionOf(move).value()).pushed;
        left -= pushed || !countsPushes ? 1 : 0;
    }
    return whole;
}

Oracle::Distance Oracle::distance(const Board& position, const std::stop_token& stop) {
    Distance known = recall(position);
    if (known < dead && !stop.stop_requested())
        known = search(position, true, stop);
    return std::max(known, unknown);
}

std::optional<bool> Oracle::isDead(const Board& position, const std::stop_token& stop) {
    Distance known = recall(position);
    if (known == unknown && !stop.stop_requested())
        known = search(position, false, stop);
    return known == unknown ? std::nullopt : std::optional(known == dead);
}

std::optional<std::string> Oracle::bestMoves(const Board& position, const std::stop_token& stop) {
    const Distance here = distance(position, stop);
    if (here <= 0)
        return here == unknown ? std::nullopt : std::optional<std::string>("");
    // Breadth first over the walks that cost nothing, each with the first moves that lead to it.
    std::set<Cell> seen{playerCell(position).value()};
    std::map<Cell, std::pair<Board, std::set<char>>> layer{{*seen.begin(), {position, {}}}};
    std::set<char> best;
    while (best.empty() && !layer.empty())
        for (const auto& [cell, walk] : std::exchange(layer, {}))
            for (const Direction direction : allDirections) {
                Board next = walk.first;
                const StepOutcome outcome = playStep(next, direction);
                if (!outcome.moved)
                    continue;
                const std::set<char> firsts =
                    walk.second.empty() ? std::set{letter(direction)} : walk.second;
                if (outcome.pushed || options_.optimal == Metric::Moves) {
                    const Distance there = distance(next, stop);
                    if (there == unknown)
                        return std::nullopt;
                    if (there == here - 1)
                        best.insert(firsts.begin(), firsts.end());
                } else if (const Cell to = step(cell, direction);
                           seen.insert(to).second || layer.contains(to)) {
                    layer[to].first = std::move(next);
                    layer[to].second.insert(firsts.begin(), firsts.end());
                }
            }
    return std::string(best.begin(), best.end());
}

bool Oracle::table(const std::stop_token& stop) {
    if (const std::scoped_lock lock(mutex_); isTabled_)
        return *isTabled_;
    SolveOptions options = options_;
    options.algorithm = "astar";
    options.step = Step::Move;
    options.pruning = Pruning::None;
    options.threads = 1;
    options = settled(options, level_);
    search::Monitor monitor(options, stop);
    bool isComplete = false;
    search::runGuarded(monitor, [&] {
        if (whyWalledOff(findProblems(level_)))
            return search::Outcome{};
        const Rules& rules = rulesOf(level_);
        const std::unique_ptr<search::Space> space = rules.space(level_, options, monitor);
        search::StateGraph graph(
            *space, [](search::State) { return search::Cost{0}; }, monitor);
        if (!graph.explore([](search::State) {}, [&] { return graph.size() > maxTabledPositions; }))
            return search::Outcome{};
        const std::pmr::vector<search::Cost> costs =
            graph.trueCosts([&] { monitor.throwIfStopped(); });
        for (search::StateId id = 0; id < costs.size(); ++id) {
            monitor.throwIfStopped();
            remember(rules.boardOf(space->board(graph.state(id))),
                     costs[id] == search::deadEnd ? dead : static_cast<Distance>(costs[id]));
        }
        isComplete = true;
        return search::Outcome{};
    });
    if (const std::scoped_lock lock(mutex_); isComplete || !stop.stop_requested())
        isTabled_ = isComplete;
    return isComplete;
}

} // namespace sokosmith
