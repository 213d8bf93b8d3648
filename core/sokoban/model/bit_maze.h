#pragma once

#include "core/grid/flood.h"
#include "core/sokoban/model/distances.h"

namespace sokosmith::sokoban {

template <int Words>
std::vector<CellIndex> cellsOf(const Bitboard<Words>& bits) {
    std::vector<CellIndex> cells;
    for (const CellIndex cell : bits)
        cells.push_back(cell);
    return cells;
}

/// A maze as bitboards, for one flow. The maze must outlive it.
template <int Words>
struct BitMaze {
    using Bits = Bitboard<Words>;

    explicit BitMaze(const Maze& level, Flow way = Flow::Push)
        : maze(level), flow(way), stride(level.stride()), floor(Bits::of(level.floor())),
          targets(Bits::of(level.targets(way))) {
        const Distances distances(maze, Obstacles(maze), maze.targets(flow), flow);
        for (const CellIndex cell : maze.floor())
            if (distances.reaches(cell))
                live.set(cell);
    }

    /// The player's access area. Its lowest cell serves as the normalized player position.
    Bits reach(const Bits& boxes, CellIndex player) const {
        return flood(Bits::only(player), floor - boxes, stride);
    }

    Bits beside(const Bits& cells) const { return neighbours(cells, stride); }

    /// The boxes that a player in `area` can push in `direction` onto one of `allowed`.
    Bits pushable(const Bits& boxes, const Bits& area, Direction direction,
                  const Bits& allowed) const {
        const int offset = maze.offset(direction);
        return boxes & area.shifted(offset) & (allowed - boxes).shifted(-offset);
    }

    /// The boxes that a player in `area` can pull in `direction` onto one of `allowed`.
    Bits pullable(const Bits& boxes, const Bits& area, Direction direction,
                  const Bits& allowed) const {
        const int offset = maze.offset(direction);
        return boxes & (area & allowed & area.shifted(-offset)).shifted(-offset);
    }

    /// The boxes that can take one step of this flow onto a live cell.
    Bits movable(const Bits& boxes, const Bits& area, Direction direction) const {
        return flow == Flow::Push ? pushable(boxes, area, direction, live)
                                  : pullable(boxes, area, direction, live);
    }

    Bits movable(const Bits& boxes, const Bits& area) const {
        Bits all;
        for (const Direction direction : allDirections)
            all |= movable(boxes, area, direction);
        return all;
    }

    /// The lowest cell of each connected part of `open`.
    template <class Visit>
    void forEachRegion(Bits open, const Visit& visit) const {
        for (CellIndex first = open.lowest(); first >= 0; first = open.lowest()) {
            open -= flood(Bits::only(first), open, stride);
            visit(first);
        }
    }

    /// A cell of each region in which the player may begin this flow.
    template <class Visit>
    void forEachStart(const Visit& visit) const {
        if (const std::optional<CellIndex> entry = maze.entry(flow))
            visit(*entry);
        else
            forEachRegion(floor - Bits::of(maze.goals()), visit);
    }

    int countRegions(const Bits& open) const {
        int count = 0;
        forEachRegion(open, [&](CellIndex /*first*/) { ++count; });
        return count;
    }

    std::uint64_t keyOf(const Bits& boxes) const {
        std::uint64_t key = 0;
        for (const CellIndex box : boxes)
            key ^= maze.boxKey(box);
        return key;
    }

    const Maze& maze;
    Flow flow;
    int stride;
    Bits floor;
    Bits targets;
    Bits live; ///< The cells from which a lone box can reach a target.
};

} // namespace sokosmith::sokoban
