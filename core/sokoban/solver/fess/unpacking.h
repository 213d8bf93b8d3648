#pragma once

#include "core/search/monitor.h"
#include "core/sokoban/model/bit_maze.h"
#include "core/sokoban/solver/fess/box_mover.h"

namespace sokosmith::sokoban {

/// A move of the game that a PackingPlanner plays.
struct UnpackingMove {
    CellIndex from = 0;
    CellIndex to = 0;
    CellIndex player = 0;
    bool leaves = false; ///< The box is taken off the board on arrival. Otherwise it is parked.
};

/// Drops the parkings that a sequence of such moves can do without. A search for novelty makes
/// many, and a search that follows the packing order would have to repeat each.
template <int Words>
class ParkingTrimmer {
public:
    using Bits = Bitboard<Words>;
    using Moves = std::vector<UnpackingMove>;

    ParkingTrimmer(const BitMaze<Words>& bitMaze, BoxMover& mover, search::Monitor& monitor)
        : bitMaze_(bitMaze), mover_(mover), monitor_(monitor) {}

    /// Stops trimming once the thread's work has reached `until`.
    Moves trimmed(Moves moves, const Bits& boxes, CellIndex player, Work until) {
        for (std::size_t before = moves.size() + 1; moves.size() < before;) {
            before = moves.size();
            Position position{boxes, player};
            for (std::size_t at = 0; at < moves.size() && workDone() < until;)
                if (std::optional<Moves> shorter = without(moves, at, position))
                    moves = std::move(*shorter);
                else if (!play(position, moves[at++]))
                    break;
        }
        return moves;
    }

private:
    struct Position {
        Bits boxes;
        CellIndex player;
    };

    /// The moves with this parking merged into the box's next move, if all can then be played.
    std::optional<Moves> without(Moves moves, std::size_t parking, Position position) {
        const UnpackingMove dropped = moves[parking];
        const auto rest = moves.erase(moves.begin() + static_cast<std::ptrdiff_t>(parking));
        const auto next = std::find_if(
            rest, moves.end(), [&](const UnpackingMove& move) { return move.from == dropped.to; });
        if (dropped.leaves || next == moves.end())
            return std::nullopt;
        next->from = dropped.from;
        if (next->from == next->to && !next->leaves)
            moves.erase(next);
        for (UnpackingMove& move : std::span(moves).subspan(parking))
            if (!play(position, move))
                return std::nullopt;
        return moves;
    }

    /// Leaves the player on another side of the box where the move's own cannot be had.
    bool play(Position& position, UnpackingMove& move) {
        monitor_.throwIfStopped();
        if (move.leaves && move.from == move.to) {
            position.boxes.reset(move.from);
            move.player = position.player;
            return true;
        }
        mover_.place(position.boxes);
        const auto box = std::ranges::find(mover_.boxes(), move.from) - mover_.boxes().begin();
        const Bits area = bitMaze_.reach(position.boxes, position.player);
        position.boxes.reset(move.from);
        const Stop* found = nullptr;
        for (const Stop& stop : mover_
                                    .stopsOf(static_cast<int>(box), area,
                                             bitMaze_.live - position.boxes, BoxMover::anyDistance)
                                    .subspan(1))
            if (stop.cell == move.to && (found == nullptr || stop.player == move.player))
                found = &stop;
        if (found == nullptr)
            return false;
        if (!move.leaves)
            position.boxes.set(move.to);
        position.player = move.player = found->player;
        return true;
    }

    const BitMaze<Words>& bitMaze_;
    BoxMover& mover_;
    search::Monitor& monitor_;
};

} // namespace sokosmith::sokoban
