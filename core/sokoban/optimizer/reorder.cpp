#include "core/sokoban/optimizer/reorder.h"

#include "core/sokoban/optimizer/walks.h"

#include <algorithm>

namespace sokosmith::sokoban::optimizer {
namespace {

class Reordering {
public:
    Reordering(const Maze& maze, const Route& route, search::Monitor& monitor)
        : maze_(maze), probe_(monitor, expansionsPerTurn),
          pushes_(route.pushes().begin(), route.pushes().end()), hasBox_(maze.size()),
          steps_(maze.size()), visits_(maze.size()) {
        for (const CellIndex box : maze.boxes())
            hasBox_[box] = 1;
    }

    void run() {
        for (int first = 0; first < size(); ++first) {
            if (!startsRun(first))
                continue;
            for (int end = first + 1, runs = 0;
                 end <= size() && runs < maxRuns && !probe_.stopped(); ++end) {
                runs += startsRun(end);
                if (startsRun(end) && tryMoving(first, end))
                    break;
            }
        }
    }

    std::string moves() const {
        Walks walks(maze_);
        Position position{maze_.boxes(), maze_.player()};
        std::optional<Direction> heading;
        std::string lurd;
        for (const SinglePush push : pushes_) {
            probe_.monitor().replayCheckpoint()();
            walks.spread(position.boxes, position.player, heading, push.walk, [](auto...) {});
            for (const Direction direction : allDirections)
                if (push.from + maze_.offset(direction) == push.to)
                    heading = direction;
            lurd += walks.movesToPush(push.from, heading.value());
            *std::ranges::find(position.boxes, push.from) = push.to;
            position.player = push.from;
        }
        return lurd;
    }

private:
    static constexpr std::uint64_t expansionsPerTurn = 20'000;
    static constexpr int maxRuns = 6;
    static constexpr int triesPerBlock = 6;

    static CellIndex sideOf(SinglePush push) { return 2 * push.from - push.to; }
    int size() const { return static_cast<int>(pushes_.size()); }
    bool startsRun(int at) const {
        return at == 0 || at == size() || pushes_[at].from != pushes_[at - 1].to;
    }
    CellIndex playerBefore(int at) const { return at == 0 ? maze_.player() : pushes_[at - 1].from; }
    /// A lower bound on the walk from a cell to the push `at`; none follows the last push.
    int leastWalk(CellIndex from, int at) const {
        if (at == size())
            return 0;
        const Cell one = maze_.cellOf(from);
        const Cell other = maze_.cellOf(sideOf(pushes_[at]));
        return std::abs(one.row - other.row) + std::abs(one.column - other.column);
    }
    int walkAt(int at) const { return at == size() ? 0 : pushes_[at].walk; }

    /// Whether the two pushes need any cell in common, so that their order matters.
    static bool interfere(SinglePush one, SinglePush other) {
        const std::array cells{sideOf(other), other.from, other.to};
        return std::ranges::count(cells, one.from) + std::ranges::count(cells, one.to) > 0 ||
               sideOf(one) == other.from || sideOf(one) == other.to;
    }

    /// Tries the block of pushes at the times that promise the most gain.
    bool tryMoving(int first, int end) {
        const int saved = walkAt(first) + walkAt(end) - leastWalk(playerBefore(first), end);
        const auto blocks = [&](int at) {
            return std::any_of(&pushes_[first], &pushes_[end - 1] + 1,
                               [&](SinglePush push) { return interfere(push, pushes_[at]); });
        };
        std::vector<std::pair<int, int>> times;
        const auto consider = [&](int at) {
            if (const int added = leastWalk(playerBefore(at), first) +
                                  leastWalk(pushes_[end - 1].from, at) - walkAt(at);
                added < saved)
                times.emplace_back(added, at);
        };
        for (int at = first - 1; at >= 0 && saved > 0 && !blocks(at); --at)
            consider(at);
        for (int at = end; at < size() && saved > 0 && !blocks(at); ++at)
            consider(at + 1);
        std::ranges::sort(times);
        times.resize(std::min<std::size_t>(times.size(), triesPerBlock));
        return std::ranges::any_of(times, [&](std::pair<int, int> time) {
            return time.second < first ? trySwapping(time.second, first, end)
                                       : trySwapping(first, end, time.second);
        });
    }

    /// Lets the pushes from `middle` to `end` go before those from `first`, if all walks are then
    /// shorter in sum.
    bool trySwapping(int first, int middle, int end) {
        const int last = std::min(end + 1, size());
        std::vector<SinglePush> changed(pushes_.begin() + first, pushes_.begin() + last);
        std::rotate(changed.begin(), changed.begin() + (middle - first),
                    changed.begin() + (end - first));
        int gain = 0;
        for (const int seam : {first, middle, end})
            gain += walkAt(seam);
        goTo(first);
        std::vector<std::uint8_t> hasBox = hasBox_;
        CellIndex player = playerBefore(first);
        for (int at = 0; at < std::ssize(changed); ++at) {
            SinglePush& push = changed[at];
            // The other walks seldom get shorter, so a try ends once it has spent the seams' steps.
            const bool isSeam = at == 0 || at == end - middle || at == end - first;
            gain += isSeam ? 0 : push.walk;
            const std::optional<int> walk = walkWithin(hasBox, player, sideOf(push), gain - 1);
            if (!walk)
                return false;
            gain -= push.walk = *walk;
            std::swap(hasBox[push.from], hasBox[push.to]);
            player = push.from;
        }
        std::ranges::copy(changed, pushes_.begin() + first);
        return true;
    }

    /// Leaves the boxes as they are before this push.
    void goTo(int time) {
        while (time_ != time) {
            const SinglePush push = pushes_[time_ < time ? time_++ : --time_];
            std::swap(hasBox_[push.from], hasBox_[push.to]);
        }
    }

    std::optional<int> walkWithin(const std::vector<std::uint8_t>& hasBox, CellIndex from,
                                  CellIndex to, int maxSteps) {
        if (from != to && !probe_.expand())
            return std::nullopt;
        visits_[from] = ++visit_;
        steps_[from] = 0;
        queue_.assign(1, from);
        for (std::size_t done = 0;
             done < queue_.size() && visits_[to] != visit_ && steps_[queue_[done]] < maxSteps;
             ++done)
            for (const Direction direction : allDirections)
                if (const CellIndex next = queue_[done] + maze_.offset(direction);
                    maze_.isFloor(next) && hasBox[next] == 0 &&
                    std::exchange(visits_[next], visit_) != visit_) {
                    steps_[next] = steps_[queue_[done]] + 1;
                    queue_.push_back(next);
                }
        return visits_[to] == visit_ && steps_[to] <= maxSteps ? std::optional(steps_[to])
                                                               : std::nullopt;
    }

    const Maze& maze_;
    search::Probe probe_;
    std::vector<SinglePush> pushes_; ///< Each with the steps of the walk before it.
    std::vector<std::uint8_t> hasBox_;
    int time_ = 0; ///< Of `hasBox_`.
    std::vector<int> steps_;
    std::vector<std::uint64_t> visits_;
    std::uint64_t visit_ = 0;
    std::vector<CellIndex> queue_;
};

} // namespace

Route reordered(const Maze& maze, const Route& route, search::Monitor& monitor) {
    Reordering reordering(maze, route, monitor);
    reordering.run();
    return {maze, reordering.moves()};
}

} // namespace sokosmith::sokoban::optimizer
