#include "core/search/metric.h"

#include "core/grid/cell.h"

#include <optional>

namespace sokosmith {

Counts countsOf(std::string_view lurd) {
    Counts counts;
    Cell player;
    std::optional<Cell> lastBox;
    std::optional<Direction> heading;
    bool wasPush = false;
    for (const char move : lurd) {
        const std::optional<Direction> direction = directionOf(move);
        if (!direction)
            continue;
        const bool isPush = move == letter(*direction, true);
        player = step(player, *direction);
        ++counts[Count::Moves];
        counts[Count::PlayerLines] += direction != heading;
        if (isPush) {
            ++counts[Count::Pushes];
            counts[Count::BoxLines] += !wasPush || direction != heading;
            counts[Count::BoxChanges] += player != lastBox;
            counts[Count::PushingSessions] += !wasPush;
            lastBox = step(player, *direction);
        }
        heading = direction;
        wasPush = isPush;
    }
    counts[Count::Cost] = counts[Count::Moves];
    return counts;
}

} // namespace sokosmith
