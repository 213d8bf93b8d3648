#pragma once

#include "core/sokoban/optimal/packing_bound.h"
#include "core/sokoban/optimal/waste_free_paths.h"

#include <absl/container/flat_hash_map.h>

namespace sokosmith::sokoban::optimal {

/// Tie-breaking and goal macros (Junghanns and Schaeffer, 2001) for A*. It finds the orders in
/// which the stages of a PackingBound can be filled without waste, which the lower bounds barely
/// tell apart. It only adds edges and breaks ties, so optimality never depends on it.
class GoalFiller {
public:
    /// A goal macro: one box pushed all the way to a cell of the stage, with no waste.
    struct GoalMacro {
        CellIndex from;
        CellIndex to;
        CellIndex player; ///< After the delivery.
        int progress;     ///< After the delivery.
    };

    GoalFiller(const LevelTables& tables, const PackingBound& packingBound,
               search::Monitor& monitor);

    /// Sets the position for the queries below. `bits` must hold the boxes and the player's area.
    void hold(std::span<const CellIndex> boxes, const PushBoard& bits);

    /// Roughly how many of the PackingBound's deliveries and pushes are done after this push, or 0
    /// if the placed boxes block the remaining ones. `paysShare` tells whether the push incurs some
    /// of the PackingBound's waste. The count starts from `carried` if that is more.
    int progressAfter(SinglePush push, bool paysShare, int carried) const;
    /// The deliveries that block no other.
    const std::vector<GoalMacro>& deliveries() const { return deliveries_; }

private:
    bool isPlaced(CellIndex box) const {
        return std::ranges::binary_search(stages_[stage_].full, box);
    }
    void findDeliveries(std::span<const CellIndex> boxes, bool tidy);
    /// Collects in `placed_` the boxes that stand on cells of the stage, and returns their hash.
    std::uint64_t collectPlaced(std::span<const CellIndex> boxes, CellIndex except);
    /// Whether the stage's other cells can still be filled after `placed_`, whose hash is `key`.
    bool leavesStageFillable(std::uint64_t key);

    const Maze& maze_;
    search::Monitor& monitor_;
    std::vector<PackingBound::Stage> stages_;
    /// By stage: the progress at its start, minus its initial boxes.
    std::vector<int> progressBefore_;
    std::unique_ptr<PushBoard> emptied_;
    WasteFreePaths forward_;
    WasteFreePaths backward_;
    absl::flat_hash_map<std::uint64_t, bool> verdicts_;
    std::size_t asked_ = 0;
    std::vector<CellIndex> placed_;

    std::size_t stage_ = 0;
    int progress_ = 0;
    bool isFull_ = false;
    std::vector<GoalMacro> deliveries_;
};

} // namespace sokosmith::sokoban::optimal
