#include "core/sokoban/model/obstacles.h"

#include "core/sokoban/model/work.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace sokosmith::sokoban {
namespace {

/// `shape` has a bit for each open side, then one for each pair of quarters that share a clump.
constexpr Surroundings surroundingsOf(int shape) {
    constexpr std::array<std::array<int, 2>, 6> quarterPairs{
        {{0, 1}, {0, 2}, {0, 3}, {1, 2}, {1, 3}, {2, 3}}};
    Surroundings result{.open = static_cast<Sides>(shape & 15)};
    for (int side = 0; side < 4; ++side) {
        if ((shape >> side & 1) == 0)
            continue;
        int joined = result.open;
        for (int pair = 0; pair < 6; ++pair) {
            const int between = (2 << quarterPairs[pair][1]) - (2 << quarterPairs[pair][0]);
            if ((shape >> (4 + pair) & 1) != 0)
                joined &= (between >> side & 1) != 0 ? between : ~between;
        }
        result.joined[side] = static_cast<Sides>(joined);
        if ((joined & ((1 << side) - 1)) == 0)
            ++result.regions;
    }
    return result;
}

constexpr std::array<Surroundings, 1024> allSurroundings() {
    std::array<Surroundings, 1024> all{};
    for (int shape = 0; shape < 1024; ++shape)
        all[shape] = surroundingsOf(shape);
    return all;
}

} // namespace

const std::array<Surroundings, 1024> Obstacles::shapes = allSurroundings();

Obstacles::Obstacles(const Maze& maze, std::span<const CellIndex> extraWalls) {
    for (const Direction direction : allDirections)
        offsets_[index(direction)] = maze.offset(direction);
    constexpr Label unlabelled = 0xffff;
    static_assert(maxCells < unlabelled, "each label belongs to a cell of its own");
    labels_.assign(maze.size(), unlabelled);
    for (const CellIndex cell : maze.floor())
        labels_[cell] = 0;
    for (const CellIndex cell : extraWalls)
        labels_[cell] = unlabelled;

    const std::array<int, 8> ring = ringOffsets();
    std::vector<CellIndex> pending;
    for (CellIndex first = 0; first < maze.size(); ++first) {
        if (labels_[first] != unlabelled)
            continue;
        labels_[first] = ++wallClumps_;
        for (pending.push_back(first); !pending.empty();) {
            const CellIndex cell = pending.back();
            pending.pop_back();
            for (const int offset : ring) {
                const CellIndex next = cell + offset;
                if (next >= 0 && next < maze.size() && labels_[next] == unlabelled) {
                    labels_[next] = wallClumps_;
                    pending.push_back(next);
                }
            }
        }
    }
    charge(Operation::CostCell, 8 * labels_.size());
    place({});
    lift(-1);
}

std::array<int, 8> Obstacles::ringOffsets() const {
    const int down = offsets_[index(Direction::Down)];
    return {-down - 1, -down, -down + 1, 1, down + 1, down, down - 1, -1};
}

void Obstacles::place(std::span<const CellIndex> boxes) {
    for (const CellIndex box : boxes_)
        labels_[box] = 0;
    boxes_.assign(boxes.begin(), boxes.end());
    contacts_.clear();
    allClumps_.clear();
    const std::array<int, 8> ring = ringOffsets();
    Label label = wallClumps_;
    for (const CellIndex box : boxes) {
        labels_[box] = ++label;
        Label last = 0;
        for (const int offset : ring) {
            const Label other = labels_[box + offset];
            if (other != 0 && other != last) {
                contacts_.push_back({label, other});
                last = other;
            }
        }
    }
    clumps_.resize(label + 1);
}

void Obstacles::remove(int box) {
    const Label label = std::exchange(labels_[boxes_[box]], 0);
    allClumps_.clear();
    std::erase_if(contacts_, [label](const std::array<Label, 2>& contact) {
        return contact[0] == label || contact[1] == label;
    });
}

bool Obstacles::joinsNothing(CellIndex cell) const {
    // Going round, a run of obstacles ends at each open side that follows one.
    int runs = 0;
    for (int side = 0; side < 4; ++side) {
        const int a = offsets_[side];
        const int b = offsets_[(side + 1) & 3];
        runs += labels_[cell + b] == 0 && (labels_[cell + a] | labels_[cell + a + b]) != 0;
    }
    return runs <= 1;
}

void Obstacles::lift(int box) {
    const int lifted = box < 0 ? 0 : wallClumps_ + 1 + box;
    if (box >= 0 && !allClumps_.empty() && joinsNothing(boxes_[box])) {
        std::ranges::copy(allClumps_, clumps_.begin());
        cutLoops_ = allCutLoops_;
    } else {
        findClumps(lifted);
    }
    if (box < 0) {
        allClumps_ = clumps_;
        allCutLoops_ = cutLoops_;
    }
    clumps_[lifted] = 0;
}

void Obstacles::findClumps(int lifted) {
    charge(Operation::Contact, contacts_.size() + clumps_.size());
    std::iota(clumps_.begin(), clumps_.end(), Label{0});
    const auto rootOf = [this](Label label) {
        while (clumps_[label] != label)
            label = clumps_[label] = clumps_[clumps_[label]];
        return label;
    };
    cutLoops_ = 0;
    for (const auto& [first, second] : contacts_) {
        if (first == lifted || second == lifted)
            continue;
        const Label a = rootOf(first);
        const Label b = rootOf(second);
        cutLoops_ += a != b && std::max(a, b) <= wallClumps_;
        clumps_[std::max(a, b)] = std::min(a, b);
    }
    // A label points only at lower ones, so one rising pass reaches every root.
    for (Label& clump : clumps_)
        clump = clumps_[clump];
}

} // namespace sokosmith::sokoban
