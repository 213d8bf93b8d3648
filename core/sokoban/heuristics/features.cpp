#include "core/sokoban/heuristics/features.h"

#include "core/sokoban/model/distances.h"

#include <stdexcept>

namespace sokosmith::sokoban {
namespace {

class FeatureCounter final : public Estimator {
public:
    using Boxes = std::span<const CellIndex>;
    using Count = std::ptrdiff_t (*)(FeatureCounter&, Boxes, CellIndex player);

    FeatureCounter(const Maze& level, Count count)
        : maze(level), toGoals(level, Obstacles(level), level.goals(), Flow::Push), count_(count) {}

    search::Cost estimate(Boxes boxes, CellIndex player, std::span<const int> /*prices*/) override {
        return count_(*this, boxes, player);
    }

    bool isPlaced(CellIndex box) const { return std::ranges::binary_search(maze.goals(), box); }

    /// The cells that the player can walk to, and the pushes from there.
    std::pair<std::ptrdiff_t, std::ptrdiff_t> survey(Boxes boxes, CellIndex player) {
        enum Mark : std::uint8_t { Unseen, Seen, Box };
        marks_.assign(maze.size(), Unseen);
        for (const CellIndex box : boxes)
            marks_[box] = Box;
        marks_[player] = Seen;
        area_.assign(1, player);
        std::ptrdiff_t pushes = 0;
        for (std::size_t done = 0; done < area_.size(); ++done)
            for (const Direction direction : allDirections) {
                const CellIndex next = area_[done] + maze.offset(direction);
                const CellIndex beyond = next + maze.offset(direction);
                if (marks_[next] == Box) {
                    pushes += maze.isFloor(beyond) && marks_[beyond] != Box;
                } else if (marks_[next] == Unseen && maze.isFloor(next)) {
                    marks_[next] = Seen;
                    area_.push_back(next);
                }
            }
        return {std::ssize(area_), pushes};
    }

    const Maze& maze;
    const Distances toGoals;

private:
    Count count_;
    std::vector<std::uint8_t> marks_;
    std::vector<CellIndex> area_;
};

std::ptrdiff_t placedBoxes(FeatureCounter& level, FeatureCounter::Boxes boxes,
                           CellIndex /*player*/) {
    return std::ranges::count_if(boxes, [&](CellIndex box) { return level.isPlaced(box); });
}

std::ptrdiff_t playerDistance(FeatureCounter& level, FeatureCounter::Boxes boxes,
                              CellIndex player) {
    int least = 0;
    for (const CellIndex box : boxes) {
        const Cell way = level.maze.cellOf(box) - level.maze.cellOf(player);
        const int distance = std::abs(way.row) + std::abs(way.column);
        if (!level.isPlaced(box) && (least == 0 || distance < least))
            least = distance;
    }
    return least;
}

FeatureCounter::Count countNamed(std::string_view name) {
    using Boxes = FeatureCounter::Boxes;
    using Level = FeatureCounter;
    if (name == "zero")
        return [](Level&, Boxes, CellIndex) { return std::ptrdiff_t{0}; };
    if (name == "boxes")
        return [](Level&, Boxes boxes, CellIndex) { return std::ssize(boxes); };
    if (name == "placed_boxes")
        return placedBoxes;
    if (name == "open_goals")
        return [](Level& level, Boxes boxes, CellIndex player) {
            return std::ssize(boxes) - placedBoxes(level, boxes, player);
        };
    if (name == "dead_boxes")
        return [](Level& level, Boxes boxes, CellIndex) {
            return std::ranges::count_if(
                boxes, [&](CellIndex box) { return !level.toGoals.reaches(box); });
        };
    if (name == "player_distance")
        return playerDistance;
    if (name == "area")
        return [](Level& level, Boxes boxes, CellIndex player) {
            return level.survey(boxes, player).first;
        };
    if (name == "legal_pushes")
        return [](Level& level, Boxes boxes, CellIndex player) {
            return level.survey(boxes, player).second;
        };
    throw std::invalid_argument("no such Sokoban heuristic or feature");
}

} // namespace

std::unique_ptr<Estimator> makeFeature(std::string_view name, const Maze& maze) {
    return std::make_unique<FeatureCounter>(maze, countNamed(name));
}

} // namespace sokosmith::sokoban
