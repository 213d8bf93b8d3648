#pragma once

#include "core/search/monitor.h"
#include "core/sokoban/model/terrain.h"

namespace sokosmith::sokoban {

/// Tests whether every box can be given a target of its own that it could reach alone.
template <int Words>
class TargetMatching {
public:
    using Bits = Bitboard<Words>;

    TargetMatching(const Terrain<Words>& terrain, search::Monitor& monitor)
        : targets_(spotsOf(terrain.targets)), sources_(&monitor.memory()),
          owners_(terrain.maze.size()), held_(targets_.size()), askedBy_(targets_.size()) {
        const Obstacles obstacles(terrain.maze);
        Distances distances;
        sources_.reserve(targets_.size());
        for (const Spot target : targets_) {
            monitor.throwIfStopped();
            distances.measure(terrain.maze, obstacles, std::array{target}, terrain.flow);
            Bits& sources = sources_.emplace_back();
            for (const Spot spot : terrain.maze.floor())
                if (distances.reaches(spot))
                    sources.set(spot);
        }
    }

    /// There must be as many boxes as targets that are not `filled`.
    bool exists(const Bits& boxes, const Bits& filled = {}) {
        Bits spare = boxes;
        for (int target = 0; target < std::ssize(sources_); ++target)
            if (!filled.test(targets_[target]) && !augment(target, boxes, spare))
                return false;
        return true;
    }

private:
    /// Finds a box for `needy`, breadth first through the targets that could give theirs up.
    bool augment(int needy, Bits unseen, Bits& spare) {
        queue_.assign(1, needy);
        for (std::size_t i = 0; i < queue_.size(); ++i) {
            int target = queue_[i];
            Spot box = (sources_[target] & spare).lowest();
            if (box >= 0) {
                spare.reset(box);
                for (;; target = askedBy_[target]) {
                    owners_[box] = target;
                    std::swap(held_[target], box);
                    if (target == needy)
                        return true;
                }
            }
            for (const Spot taken : sources_[target] & unseen) {
                askedBy_[owners_[taken]] = target;
                queue_.push_back(owners_[taken]);
            }
            unseen -= sources_[target];
        }
        return false;
    }

    std::vector<Spot> targets_;
    std::pmr::vector<Bits> sources_; ///< By target: the spots from which a box can reach it.
    std::vector<int> owners_;        ///< By spot: the target that holds the box there.
    std::vector<Spot> held_;
    std::vector<int> askedBy_;
    std::vector<int> queue_;
};

} // namespace sokosmith::sokoban
