#include "core/solve/folded_tree.h"

#include <algorithm>
#include <numeric>

namespace sokosmith {
namespace {

class TreeFolder {
public:
    using Item = FoldedTree::Item;
    using Ids = std::vector<search::StateId>;

    TreeFolder(const Recording& recording, int step, search::StateId focus,
               const FoldedTree::Columns& columns, std::vector<Item>& items)
        : recording_(recording), step_(step), columns_(columns), items_(items) {
        for (auto id = focus; id != search::noState && way_.size() <= FoldedTree::reach;
             id = recording.nodes[id].parent)
            way_.push_back(id);
        std::ranges::reverse(way_);
    }

    void fold() {
        const bool fromRoot = recording_.nodes[way_[0]].parent == search::noState;
        add(narrowed(fromRoot ? recording_.rootsBeside(way_[0]) : Ids{way_[0]}, 0), 0,
            (columnsIn(0) - 1) / 2.0, {});
        std::size_t begin = 0;
        for (int row = 1; begin < items_.size(); ++row) {
            const std::size_t end = items_.size();
            spread(begin);
            unfold(begin, row, row < std::ssize(way_) + FoldedTree::reach ? columnsIn(row) : 0);
            begin = end;
        }
    }

private:
    int columnsIn(int row) const {
        return std::max(1, columns_(recording_.nodes[way_[0]].depth + row));
    }

    bool isOnWay(const Item& item) const {
        return item.row < std::ssize(way_) && way_[item.row] == item.node;
    }

    Ids childrenOf(search::StateId id) const {
        Ids children;
        if (const Recording::Node& node = recording_.nodes[id]; node.expandedAt <= step_)
            for (const Recording::Node& child : recording_.childrenOf(node))
                if (isQueued(child.fate) || id == way_.back() || child.id == way_.back())
                    children.push_back(child.id);
        return children;
    }

    /// Keeps as many of `ids` as fit in a row, centred on the one that leads to the focus.
    Ids narrowed(Ids ids, int row) const {
        const int columns = columnsIn(row);
        if (std::ssize(ids) <= columns)
            return ids;
        const auto kept =
            row < std::ssize(way_) ? std::ranges::find(ids, way_[row]) - ids.begin() : 0;
        const auto first = ids.begin() + std::clamp<std::ptrdiff_t>(kept - columns / 2, 0,
                                                                    std::ssize(ids) - columns);
        return {first, first + columns};
    }

    /// Adds the row under the items from `begin` on. The way to the focus gets its room first, and
    /// then the parents in the order of their expansion, so that the picture holds still as it
    /// grows.
    void unfold(std::size_t begin, int row, int room) {
        std::vector<std::size_t> parents(items_.size() - begin);
        std::iota(parents.begin(), parents.end(), begin);
        std::ranges::sort(parents, {}, [&](std::size_t at) {
            return std::pair(!isOnWay(items_[at]), recording_.nodes[items_[at].node].expandedAt);
        });
        std::vector<Ids> shown(parents.size());
        for (const std::size_t at : parents) {
            const Ids children = childrenOf(items_[at].node);
            Ids& own = shown[at - begin];
            own = isOnWay(items_[at])            ? narrowed(children, row)
                  : std::ssize(children) <= room ? children
                                                 : Ids();
            room -= static_cast<int>(own.size());
            items_[at].folded = static_cast<int>(children.size() - own.size());
        }
        const double scale = 1.0 * columnsIn(row) / columnsIn(row - 1);
        for (std::size_t at = 0; at < shown.size(); ++at)
            add(shown[at], row, (items_[begin + at].column + 0.5) * scale - 0.5, begin + at);
    }

    void add(const Ids& ids, int row, double middle, std::optional<std::size_t> parent) {
        for (double column = middle - static_cast<double>(std::ssize(ids) - 1) / 2;
             const search::StateId id : ids)
            items_.push_back({id, row, column++, parent});
    }

    /// Spaces out the items of the last row, evenly to the left and the right, within the columns.
    void spread(std::size_t begin) {
        const std::span<Item> row = std::span(items_).subspan(begin);
        std::vector<double> leftwards(row.size());
        const int columns = columnsIn(items_[begin].row);
        double limit = columns;
        for (std::size_t at = row.size(); at-- > 0;)
            limit = leftwards[at] = std::min(row[at].column, limit - 1);
        limit = -1;
        for (std::size_t at = 0; at < row.size(); ++at) {
            limit = std::max(row[at].column, limit + 1);
            const auto before = static_cast<double>(at);
            row[at].column = std::clamp((limit + leftwards[at]) / 2, before,
                                        before + columns - static_cast<double>(row.size()));
        }
    }

    const Recording& recording_;
    int step_;
    const FoldedTree::Columns& columns_;
    std::vector<Item>& items_;
    Ids way_; ///< By row, down to the focus.
};

} // namespace

FoldedTree::FoldedTree(const Recording& recording, int step, search::StateId focus,
                       const Columns& columns) {
    TreeFolder(recording, step, focus, columns, items).fold();
}

} // namespace sokosmith
