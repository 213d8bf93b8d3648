#pragma once

#include "core/search/monitor.h"
#include "core/sokoban/model/bit_maze.h"

namespace sokosmith::sokoban {

/// A packing order, or packing plan (Shoham and Schaeffer, 2020): the order in which to fill the
/// targets, with the cells where boxes must be parked on the way.
template <int Words>
struct PackingOrder {
    using Bits = Bitboard<Words>;

    static constexpr int farOff = 63;

    struct Stage {
        Bits placed; ///< The stage has begun once all of these hold boxes.
        Bits next;   ///< To fill during it, in any order.
        int stepsLeft = 0;
        /// Cells from which a box cannot reach the following stage once `next` is filled.
        Bits stranding;
        std::vector<std::uint8_t> approach; ///< By cell: the distance to `next`, capped at farOff.

        /// By cell: Surroundings::joined, with only the placed boxes on the board.
        std::vector<std::array<Sides, 4>> joined;

        int nearestOf(const Bits& boxes) const {
            int nearest = next.any() ? farOff : 0;
            for (const CellIndex box : boxes - placed - next)
                nearest = std::min<int>(nearest, approach[box]);
            return nearest;
        }
    };

    struct PackingProgress {
        const Stage* stage;
        int stepsLeft;
    };

    /// All targets in any order.
    static PackingOrder unordered(const Bits& targets) {
        return {{{.placed = targets}, {.next = targets, .stepsLeft = targets.count()}}};
    }

    /// Fills in each stage's `approach`, `joined` and `stranding`.
    void survey(const Maze& maze, Flow flow, search::Monitor& monitor) {
        Distances distances;
        for (std::size_t i = 0; i < stages.size(); ++i) {
            monitor.throwIfStopped();
            Stage& stage = stages[i];
            const Obstacles placed(maze, cellsOf(stage.placed));
            stage.joined.resize(maze.size());
            for (const CellIndex cell : maze.floor())
                stage.joined[cell] = placed.around(cell).joined;
            charge(Operation::DistanceState, maze.floor().size());
            distances.measure(maze, placed, cellsOf(stage.next), flow);
            stage.approach.reserve(maze.size());
            for (CellIndex cell = 0; cell < maze.size(); ++cell)
                stage.approach.push_back(
                    static_cast<std::uint8_t>(std::min(distances.from(cell), farOff)));
            if (i == 0 || i + 1 == stages.size())
                continue;
            Stage& earlier = stages[i + 1];
            for (const CellIndex cell : maze.floor())
                if (!distances.reaches(cell))
                    earlier.stranding.set(cell);
            earlier.stranding -= stage.placed | earlier.placed;
        }
    }

    /// The memory that it takes once surveyed.
    std::size_t bytes(const Maze& maze) const {
        return stages.size() * (sizeof(Stage) + (1 + 4 * sizeof(Sides)) * maze.size());
    }

    PackingProgress progressOf(const Bits& boxes) const {
        const Stage* stage = stages.data();
        while (!boxes.contains(stage->placed))
            ++stage;
        return {stage, stage->stepsLeft - (stage->next & boxes).count()};
    }

    /// The cells on which one more box could change the progress.
    Bits decisiveCells(const Bits& boxes, const PackingProgress& progress) const {
        Bits cells = progress.stage->next;
        for (const Stage* stage = stages.data(); stage != progress.stage; ++stage)
            if (const Bits missing = stage->placed - boxes; missing == Bits::only(missing.lowest()))
                cells |= missing;
        return cells;
    }

    std::vector<Stage> stages; ///< In reverse order. The earliest stage has nothing placed.
};

} // namespace sokosmith::sokoban
