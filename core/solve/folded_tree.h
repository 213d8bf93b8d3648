#pragma once

#include "core/solve/recording.h"

namespace sokosmith {

/// A search's tree at one step, with a row for each depth, folded so that no row is too wide. The
/// way to the focus is always unfolded, and only the focus shows the children that were not queued.
/// Making one takes a time that depends on what it shows, not on the size of the tree.
struct FoldedTree {
    /// No more rows than this lie above the focus, or below it.
    static constexpr int reach = 200;

    /// How many nodes of this depth fit in a row.
    using Columns = std::function<int(int depth)>;

    struct Item {
        search::StateId node = 0;
        int row = 0;
        double column = 0;                 ///< Items of a row are at least 1 apart.
        std::optional<std::size_t> parent; ///< Among the items.
        int folded = 0;                    ///< How many of its children are left out.
    };

    /// `focus` must have been made by that step.
    FoldedTree(const Recording& recording, int step, search::StateId focus, const Columns& columns);
    FoldedTree(const Recording& recording, int step, search::StateId focus, int columns)
        : FoldedTree(recording, step, focus, [columns](int /*depth*/) { return columns; }) {}

    std::vector<Item> items; ///< Row by row, from the left.
};

} // namespace sokosmith
