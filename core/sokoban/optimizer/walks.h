#pragma once

#include "core/sokoban/model/maze.h"

#include <string>

namespace sokosmith::sokoban::optimizer {

/// The player's shortest walks from one cell, and of those the ones with the fewest turns.
class Walks {
public:
    explicit Walks(const Maze& maze) : maze_(maze), cells_(maze.size()), queue_(maze.size()) {
        for (CellIndex at = 0; at < maze.size(); ++at)
            cells_[at].visit = maze.isFloor(at) ? 0 : wall;
    }

    /// Walks up to `maxSteps` from a player who last moved towards `heading`. Calls
    /// `meet(box, direction, steps, lines)` for each side of a box that it comes to, where `lines`
    /// counts the new player lines, that of a push included.
    template <class Meet>
    void spread(std::span<const CellIndex> boxes, CellIndex player,
                std::optional<Direction> heading, int maxSteps, const Meet& meet) {
        // Marks that are higher than any before spare clearing the cells.
        const std::uint64_t seen = visit_ += 2;
        const std::uint64_t box = seen + 1;
        for (const CellIndex at : boxes)
            cells_[at].visit = box;
        cells_[player] = {seen, 0, 0, heading ? bitOf(*heading) : std::uint8_t{0}};
        queue_[0] = player;
        for (std::size_t done = 0, size = 1; done < size; ++done) {
            const Reached here = cells_[queue_[done]];
            if (here.steps > maxSteps)
                break;
            for (const Direction direction : allDirections) {
                const CellIndex next = queue_[done] + maze_.offset(direction);
                Reached& there = cells_[next];
                const auto steps = static_cast<std::int16_t>(here.steps + 1);
                const auto lines = static_cast<std::int16_t>(
                    here.lines + ((here.headings & bitOf(direction)) == 0));
                if (there.visit < seen) {
                    there = {seen, steps, lines, bitOf(direction)};
                    queue_[size++] = next;
                } else if (there.visit == box) {
                    meet(next, direction, here.steps, lines);
                } else if (there.steps == steps && lines <= there.lines) {
                    there.headings = (lines == there.lines ? there.headings : 0) | bitOf(direction);
                    there.lines = lines;
                }
            }
        }
    }

    /// Whether a wall or a box of the last spread() is there.
    bool isBlocked(CellIndex at) const { return cells_[at].visit > visit_; }

    /// The best walk of the last spread() to a box, and the push.
    std::string movesToPush(CellIndex box, Direction direction) const {
        std::string moves(1, letter(direction, true));
        for (CellIndex at = box - maze_.offset(direction); cells_[at].steps > 0;
             at -= maze_.offset(direction)) {
            if ((cells_[at].headings & bitOf(direction)) == 0)
                direction = allDirections[std::countr_zero(cells_[at].headings)];
            moves += letter(direction, false);
        }
        return {moves.rbegin(), moves.rend()};
    }

private:
    static constexpr std::uint64_t wall = UINT64_MAX;

    struct Reached {
        std::uint64_t visit = 0;
        std::int16_t steps = 0;
        std::int16_t lines = 0;
        std::uint8_t headings =
            0; ///< A bit for each direction in which a walk with so few lines arrives.
    };

    static std::uint8_t bitOf(Direction direction) {
        return static_cast<std::uint8_t>(1 << index(direction));
    }

    const Maze& maze_;
    std::vector<Reached> cells_;
    std::vector<CellIndex> queue_;
    std::uint64_t visit_ = 0;
};

} // namespace sokosmith::sokoban::optimizer
