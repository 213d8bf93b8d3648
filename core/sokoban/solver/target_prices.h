#pragma once

#include "core/sokoban/solver/cost_table.h"

namespace sokosmith::sokoban {

/// A target's box and its price in the Hungarian method. A node keeps these, so that its children
/// need repair only the path of the box that moved.
struct Claim {
    std::int16_t box = 0;
    std::int16_t price = 0;
};
static_assert(sizeof(Claim) == 4);

/// The cheapest matching of boxes to targets, and what it would cost after any one move. Unlike
/// Assignment it caps long distances, to work in 16-bit lanes, and so gives no bound for a proof.
class TargetPrices {
public:
    /// Makes `claims`, which may hold the boxes in any order and any prices, the cheapest matching.
    /// False where there is no matching. Throws search::Interrupted.
    bool repair(const CostTable& table, std::span<Claim> claims, search::Monitor& monitor);

    int total() const { return total_; }

    /// Prepares for lift(), after a repair.
    void priceExchanges();
    void lift(Spot box);
    /// The total with the lifted box on `spot`: exact up to 64 boxes, a lower bound beyond.
    int totalWith(Spot spot) const {
        const Lanes* costs = table_->row(spot);
        Lanes least = costs[0] + detours_[0];
        for (int i = 1; i < table_->width(); ++i)
            least = lesser(least, costs[i] + detours_[i]);
        return withoutLifted_ + leastOf(least);
    }

private:
    bool augment(Spot box);

    const CostTable* table_ = nullptr;
    int total_ = 0;
    std::vector<Spot> holders_; ///< By target; -1 while it has no box.
    std::vector<int> prices_;
    std::vector<Lanes> priceLanes_;
    std::vector<Spot> homeless_;
    std::vector<int> slack_;
    std::vector<int> cameFrom_;
    std::vector<int> order_;

    /// For each target, what it costs to free each other target by filling this one.
    std::vector<Lanes> exchanges_;
    const Lanes* detours_ = nullptr;
    int withoutLifted_ = 0;
};

} // namespace sokosmith::sokoban
