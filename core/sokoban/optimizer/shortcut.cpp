#include "core/sokoban/optimizer/shortcut.h"

#include "core/search/state_store.h"
#include "core/sokoban/heuristics/level_tables.h"
#include "core/sokoban/optimizer/walks.h"

#include <queue>

namespace sokosmith::sokoban::optimizer {
namespace {

/// A level of its own, which starts where the stretch does and has its goals where that ends.
Board levelOf(const Maze& maze, const Route& route, Stretch stretch) {
    const Position start = route.after(stretch.first);
    Board board = maze.boardWith(start.boxes, start.player);
    for (const CellIndex goal : maze.goals())
        board[maze.cellOf(goal)].goal = false;
    for (const CellIndex box : route.after(stretch.end).boxes)
        board[maze.cellOf(box)].goal = true;
    return board;
}

/// A* between the ends of a stretch, by all six counts in a metric's order. A state includes the
/// last push, on which the next one's counts depend. The stretch itself is the first upper bound.
class ShortcutSearch {
public:
    /// With no vicinity, every layout is allowed.
    ShortcutSearch(const optimal::LevelTables& tables, const Vicinity* vicinity, const Route& route,
                   Stretch stretch, Metric metric, search::Monitor& monitor)
        : maze_(tables.maze), potential_(tables.potential.value()), vicinity_(vicinity),
          route_(route), stretch_(stretch), probe_(monitor, expansionsPerTurn),
          packing_(maze_, tables.boxCells), walks_(maze_), roles_(maze_.size()),
          key_(packing_.stateBytes() + 1), states_(key_.size(), monitor.memory()),
          nodes_(monitor.memory()),
          open_(std::greater<>(), std::pmr::vector<Entry>(&monitor.memory())) {
        for (const CellIndex cell : tables.boxCells)
            roles_[cell] |= usable;
        for (const CellIndex goal : maze_.goals())
            roles_[goal] |= isGoal;
        const std::string_view moves = route.moves();
        const Counts before = countsOf(moves.substr(0, route.movesAfter(stretch.first)));
        const Counts after = countsOf(moves.substr(0, route.movesAfter(stretch.end)));
        for (int place = 0; const Count count : orderOf(metric))
            if (count != Count::Cost) {
                bound_[place] = static_cast<int>(after[count] - before[count]);
                places_[static_cast<std::size_t>(count)] = place++;
            }
    }

    /// False where it was cut short.
    bool run(std::uint64_t maxExpansions) {
        begin();
        while (!open_.empty() && open_.top().first < bound_) {
            const auto [estimate, id] = open_.top();
            open_.pop();
            if (estimate != nodes_[id].estimate)
                continue;
            if (probe_.counters.expanded >= maxExpansions || !probe_.expand())
                return false;
            expand(id);
        }
        return true;
    }

    Route bestRoute() {
        if (end_ == search::noState)
            return route_;
        std::vector<search::StateId> path;
        for (search::StateId id = end_; id != 0; id = nodes_[id].parent)
            path.push_back(id);
        std::string moves;
        for (search::StateId from = 0; !path.empty(); from = path.back(), path.pop_back()) {
            probe_.monitor().replayCheckpoint()();
            packing_.hold(states_[from]);
            walks_.spread(packing_.held().boxes, packing_.held().player, headingOf(from), maxCells,
                          [](auto...) {});
            moves += walks_.movesToPush(packing_.playerOf(states_[path.back()]),
                                        headingOf(path.back()).value());
        }
        const std::size_t kept = route_.moves().size() + route_.movesAfter(stretch_.first) -
                                 route_.movesAfter(stretch_.end);
        return kept + moves.size() > maxSolutionMoves ? route_ : route_.with(stretch_, moves);
    }

private:
    /// The counts so far plus a lower bound on those to come, in the metric's order.
    using Estimate = std::array<int, playersCounts.size()>;
    using Entry = std::pair<Estimate, search::StateId>;

    struct Node {
        Estimate estimate;
        search::StateId parent;
    };

    static constexpr std::uint64_t expansionsPerTurn = 20'000;
    static constexpr std::uint8_t usable = 1;
    static constexpr std::uint8_t isGoal = 2;
    static constexpr std::uint8_t noHeading = 4;

    int& at(Estimate& estimate, Count count) const {
        return estimate[places_[static_cast<std::size_t>(count)]];
    }
    int isOffGoal(CellIndex box) const { return (roles_[box] & isGoal) == 0; }
    int boxesOffGoals() const {
        return static_cast<int>(std::ranges::count_if(
            packing_.held().boxes, [&](CellIndex box) { return isOffGoal(box); }));
    }

    std::optional<Direction> headingOf(search::StateId id) const {
        const std::uint8_t heading = states_[id][key_.size() - 1];
        return heading == noHeading ? std::nullopt : std::optional(allDirections[heading]);
    }

    std::optional<Direction> headingAfter(int pushes) const {
        return pushes == 0 ? std::nullopt
                           : directionOf(route_.moves()[route_.movesAfter(pushes) - 1]);
    }

    /// The pushes are bounded by the potential. Each box that is off its goal, unless it was the
    /// last to be pushed, needs a box change and a box line.
    void addToBound(Estimate& estimate, int pushes, int boxes) const {
        at(estimate, Count::Moves) += pushes;
        at(estimate, Count::Pushes) += pushes;
        at(estimate, Count::BoxLines) += boxes;
        at(estimate, Count::BoxChanges) += boxes;
    }

    void begin() {
        packing_.hold(maze_.boxes(), maze_.player());
        const std::optional<Direction> heading = headingAfter(stretch_.first);
        Estimate estimate{};
        addToBound(estimate, potential_.pushesLeft(maze_.boxes(), maze_.player()).value(),
                   boxesOffGoals() -
                       (heading ? isOffGoal(maze_.player() + maze_.offset(*heading)) : 0));
        reach(packing_.withPlayer(maze_.player()), heading, {estimate, search::noState});
        if (boxesOffGoals() == 0)
            arrive(0, maze_.player(), heading);
    }

    void expand(search::StateId id) {
        packing_.hold(states_[id]);
        const Position& position = packing_.held();
        const Estimate parent = nodes_[id].estimate;
        const std::optional<Direction> heading = headingOf(id);
        const CellIndex lastBox = heading ? position.player + maze_.offset(*heading) : -1;
        const int offGoals = boxesOffGoals();
        const int maxSteps =
            places_[static_cast<std::size_t>(Count::Moves)] == 0 ? bound_[0] - parent[0] : maxCells;
        walks_.spread(position.boxes, position.player, heading, maxSteps,
                      [&](CellIndex box, Direction direction, int steps, int lines) {
                          const CellIndex to = box + maze_.offset(direction);
                          if (walks_.isBlocked(to) || (roles_[to] & usable) == 0)
                              return;
                          const int waste = potential_.wasteOfPush(box, to);
                          const int isChange = box != lastBox;
                          Estimate estimate = parent;
                          addToBound(estimate, waste,
                                     isChange ? (heading ? isOffGoal(lastBox) : 0) - isOffGoal(box)
                                              : 0);
                          at(estimate, Count::Moves) += steps;
                          at(estimate, Count::BoxLines) += steps > 0 || direction != heading;
                          at(estimate, Count::BoxChanges) += isChange;
                          at(estimate, Count::PushingSessions) += steps > 0 || !heading;
                          at(estimate, Count::PlayerLines) += lines;
                          if (Potential::isHopeless(waste) || estimate >= bound_ ||
                              at(estimate, Count::Moves) > search::countLimit ||
                              (vicinity_ != nullptr &&
                               !vicinity_->contains(packing_.boxesKey() ^ maze_.boxKey(box) ^
                                                    maze_.boxKey(to))) ||
                              makesDeadBlock(to, direction))
                              return;
                          ++probe_.counters.generated;
                          const search::StateId child =
                              reach(packing_.after({box, to}, box), direction, {estimate, id});
                          if (offGoals - isOffGoal(box) + isOffGoal(to) == 0)
                              arrive(child, box, direction);
                      });
    }

    /// Whether a box that is pushed there completes a 2×2 block in which a box is off its goal.
    bool makesDeadBlock(CellIndex to, Direction direction) const {
        const CellIndex ahead = to + maze_.offset(direction);
        if (!walks_.isBlocked(ahead))
            return false;
        const int across = std::abs(ahead - to) == 1 ? maze_.stride() : 1;
        const auto isStray = [&](CellIndex cell) { return maze_.isFloor(cell) && isOffGoal(cell); };
        return std::ranges::any_of(std::array{across, -across}, [&](int side) {
            return walks_.isBlocked(to + side) && walks_.isBlocked(ahead + side) &&
                   std::ranges::any_of(std::array{to, ahead, to + side, ahead + side}, isStray);
        });
    }

    search::StateId reach(StatePacking::Packed packed, std::optional<Direction> heading,
                          const Node& node) {
        std::memcpy(key_.data(), packed.state, key_.size() - 1);
        key_.back() = heading ? static_cast<std::uint8_t>(index(*heading)) : noHeading;
        const auto [id, isNew] =
            states_.insert(key_.data(), packed.hash ^ search::mixBits(key_.back()));
        if (isNew)
            nodes_.append(node);
        else if (node.estimate < nodes_[id].estimate)
            nodes_[id] = node;
        else
            return id;
        open_.emplace(node.estimate, id);
        return id;
    }

    /// The boxes are where the stretch leaves them. Later pushes need the same last push too.
    void arrive(search::StateId id, CellIndex player, std::optional<Direction> heading) {
        if (stretch_.end < route_.whole().end &&
            (player != route_.pushes()[stretch_.end - 1].from ||
             heading != headingAfter(stretch_.end)))
            return;
        Estimate counts = nodes_[id].estimate;
        addToBound(counts, -potential_.pushesLeft(maze_.goals(), player).value(), 0);
        if (counts < bound_) {
            bound_ = counts;
            end_ = id;
        }
    }

    const Maze& maze_;
    const Potential& potential_;
    const Vicinity* vicinity_;
    const Route& route_;
    Stretch stretch_;
    search::Probe probe_;
    StatePacking packing_;
    Walks walks_;
    std::vector<std::uint8_t> roles_; ///< By cell.
    std::vector<std::uint8_t> key_;
    std::array<int, playersCounts.size()> places_{}; ///< Of each count in an estimate.
    search::StateStore states_;
    search::ChunkedArray<Node> nodes_;
    std::priority_queue<Entry, std::pmr::vector<Entry>, std::greater<>> open_;
    Estimate bound_{};
    search::StateId end_ = search::noState;
};

} // namespace

Route takeShortcuts(const Maze& maze, const Route& route, Stretch stretch, VicinitySize reach,
                    Metric metric, search::Monitor& monitor, const Route* other) {
    const Board level = levelOf(maze, route, stretch);
    const optimal::LevelTables tables(level, monitor);

    const int pushes = stretch.end - stretch.first + (other != nullptr ? other->whole().end : 0);
    Vicinity vicinity(maze, tables.boxCells, reach,
                      Vicinity::layoutsAlong(pushes, static_cast<int>(maze.boxes().size()),
                                             static_cast<int>(tables.boxCells.size()), reach),
                      monitor);
    vicinity.addAlong(route, stretch);
    if (other != nullptr)
        vicinity.addAlong(*other, other->whole());

    ShortcutSearch search(tables, &vicinity, route, stretch, metric, monitor);
    search.run(UINT64_MAX);
    return search.bestRoute();
}

std::optional<Route> findBest(const Maze& maze, const Route& route, Metric metric,
                              std::uint64_t maxExpansions, search::Monitor& monitor) {
    const optimal::LevelTables tables(levelOf(maze, route, route.whole()), monitor);
    ShortcutSearch search(tables, nullptr, route, route.whole(), metric, monitor);
    return search.run(maxExpansions) ? std::optional(search.bestRoute()) : std::nullopt;
}

} // namespace sokosmith::sokoban::optimizer
