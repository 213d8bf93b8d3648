#include "core/sokoban/heuristics/estimator.h"

#include "core/sokoban/heuristics/assignment.h"
#include "core/sokoban/heuristics/features.h"
#include "core/sokoban/model/distances.h"

#include <cmath>

namespace sokosmith::sokoban {
namespace {

using search::Cost;
using Prices = std::span<const int>;

Cost priceOf(Prices prices, std::size_t box) {
    return prices.empty() ? 1 : prices[box];
}

/// Capping a lower bound keeps it admissible.
Cost inRange(Cost estimate) {
    return std::min<Cost>(estimate, search::countLimit - 1);
}

/// The sum of each box's distance to its nearest goal, ignoring walls.
class NearestGoalEstimator final : public Estimator {
public:
    using Measure = double (*)(int rows, int columns);

    NearestGoalEstimator(const Maze& maze, Measure measure)
        : maze_(maze), measure_(measure), distances_(maze.size(), -1) {
        for (const CellIndex goal : maze.goals())
            goals_.push_back(maze.cellOf(goal));
    }

    Cost estimate(std::span<const CellIndex> boxes, CellIndex /*player*/, Prices prices) override {
        double total = 0;
        for (std::size_t box = 0; box < boxes.size(); ++box) {
            double& distance = distances_[boxes[box]];
            distance = distance >= 0 ? distance : nearest(boxes[box]);
            total += distance * static_cast<double>(priceOf(prices, box));
        }
        // Pushes are whole; the margin keeps a rounding error from adding one.
        return inRange(static_cast<Cost>(std::ceil(total - 1e-6)));
    }

    std::vector<Way> ways(std::span<const CellIndex> boxes, CellIndex /*player*/,
                          Prices prices) override {
        std::vector<Way> all;
        for (const CellIndex box : boxes) {
            const auto distanceTo = [&](CellIndex goal) {
                const Cell apart = maze_.cellOf(goal) - maze_.cellOf(box);
                return measure_(std::abs(apart.row), std::abs(apart.column));
            };
            const CellIndex goal = std::ranges::min(maze_.goals(), {}, distanceTo);
            const auto price = static_cast<double>(priceOf(prices, all.size()));
            all.push_back({goal, std::llround(distanceTo(goal) * price)});
        }
        return all;
    }

private:
    double nearest(CellIndex box) const {
        const Cell cell = maze_.cellOf(box);
        double least = 4 * maxBoardSide;
        for (const Cell goal : goals_) {
            const int rows = std::abs(goal.row - cell.row);
            const int columns = std::abs(goal.column - cell.column);
            if (std::max(rows, columns) < least)
                least = std::min(least, measure_(rows, columns));
        }
        return least;
    }

    const Maze& maze_;
    Measure measure_;
    std::vector<Cell> goals_;
    std::vector<double> distances_; ///< Negative until first asked for.
};

class PushDistanceEstimator final : public Estimator {
public:
    PushDistanceEstimator(const Maze& maze, search::Monitor& monitor)
        : maze_(maze), boxStates_(maze), pushes_(boxStates_.count()), monitor_(monitor) {
        const Distances distances(maze, Obstacles(maze), maze.goals(), Flow::Push);
        for (const CellIndex cell : maze.floor())
            for (const Direction side : allDirections)
                if (const CellIndex player = cell + maze.offset(side); maze.isFloor(player))
                    pushes_[boxStates_.of(cell, player)] = distances.from(cell, side);
    }

    Cost estimate(std::span<const CellIndex> boxes, CellIndex player, Prices prices) override {
        Cost total = 0;
        for (std::size_t box = 0; box < boxes.size(); ++box) {
            const int pushes = pushes_[boxStates_.of(boxes[box], player)];
            if (pushes == Distances::unreachable)
                return search::deadEnd;
            total += pushes * priceOf(prices, box);
        }
        return inRange(total);
    }

    std::vector<Way> ways(std::span<const CellIndex> boxes, CellIndex player,
                          Prices prices) override {
        if (estimate(boxes, player, prices) == search::deadEnd)
            return {};
        if (!byGoal_)
            byGoal_.emplace(maze_, boxStates_, std::span<const CellIndex>(), monitor_);
        std::vector<Way> all;
        for (const CellIndex box : boxes) {
            const std::span row(byGoal_->row(boxStates_.of(box, player)), maze_.goals().size());
            const auto least = std::ranges::min_element(row);
            all.push_back(
                {maze_.goals()[least - row.begin()], *least * priceOf(prices, all.size())});
        }
        return all;
    }

private:
    const Maze& maze_;
    BoxStates boxStates_;
    std::vector<int> pushes_;
    search::Monitor& monitor_;
    std::optional<GoalTable> byGoal_; ///< Only ways() needs it.
};

class MatchingEstimator final : public Estimator {
public:
    MatchingEstimator(const Maze& maze, search::Monitor& monitor)
        : maze_(maze), boxStates_(maze), table_(maze, boxStates_, {}, monitor),
          assignment_(maze, boxStates_, monitor), monitor_(monitor) {}

    Cost estimate(std::span<const CellIndex> boxes, CellIndex player, Prices prices) override {
        if (!prices.empty())
            return byPrices(boxes, player, prices);
        const std::optional<int> pushes = assignment_.solve(table_, boxes, player);
        return pushes ? *pushes : search::deadEnd;
    }

    std::vector<Way> ways(std::span<const CellIndex> boxes, CellIndex player,
                          Prices prices) override {
        const std::vector<int> ones(boxes.size(), 1);
        if (byPrices(boxes, player, prices.empty() ? ones : prices) == search::deadEnd)
            return {};
        std::vector<Way> all(boxes.size());
        for (std::size_t goal = 0; goal < all.size(); ++goal) {
            const auto box = priced_.holders[goal];
            all[box] = {maze_.goals()[goal],
                        table_.row(boxStates_.of(boxes[box], player))[goal] * priceOf(prices, box)};
        }
        return all;
    }

private:
    /// One weighted box's row of the cost matrix, by goal.
    struct PricedRow {
        static constexpr int never = -1;

        const std::uint16_t* pushes;
        Cost price;

        int operator[](int goal) const {
            return pushes[goal] == GoalTable::unreachable
                       ? never
                       : static_cast<int>(inRange(pushes[goal] * price));
        }
    };

    Cost byPrices(std::span<const CellIndex> boxes, CellIndex player, Prices prices) {
        const auto rowOf = [&](int box) {
            return PricedRow{table_.row(boxStates_.of(boxes[box], player)), prices[box]};
        };
        priced_.holders.assign(boxes.size(), Hungarian<Cost>::vacant);
        priced_.prices.assign(boxes.size(), 0);
        for (int box = 0; box < std::ssize(boxes); ++box)
            if (!priced_.augment(box, rowOf, PricedRow::never, monitor_))
                return search::deadEnd;
        Cost total = 0;
        for (int goal = 0; goal < std::ssize(boxes); ++goal)
            total += rowOf(priced_.holders[goal])[goal];
        return inRange(total);
    }

    const Maze& maze_;
    BoxStates boxStates_;
    GoalTable table_;
    Assignment assignment_;
    search::Monitor& monitor_;
    Hungarian<Cost> priced_;
};

} // namespace

std::unique_ptr<Estimator> makeEstimator(std::string_view name, const Maze& maze,
                                         search::Monitor& monitor) {
    const auto nearestBy = [&](NearestGoalEstimator::Measure measure) {
        return std::make_unique<NearestGoalEstimator>(maze, measure);
    };
    if (name == "manhattan")
        return nearestBy([](int rows, int columns) -> double { return rows + columns; });
    // There are as many empty goals as boxes off their goals.
    if (name == "manhattan-open-goals")
        return nearestBy(
            [](int rows, int columns) -> double { return rows + columns + (rows + columns > 0); });
    if (name == "euclidean")
        return nearestBy(
            [](int rows, int columns) { return std::sqrt(rows * rows + columns * columns); });
    if (name == "diagonal")
        return nearestBy([](int rows, int columns) -> double { return std::max(rows, columns); });
    if (name == "push-distance")
        return std::make_unique<PushDistanceEstimator>(maze, monitor);
    if (name == "matching")
        return std::make_unique<MatchingEstimator>(maze, monitor);
    return makeFeature(name, maze);
}

} // namespace sokosmith::sokoban
