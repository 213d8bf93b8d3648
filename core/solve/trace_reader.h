#pragma once

#include "core/game/board.h"
#include "core/search/tracer.h"

#include <memory>

namespace sokosmith {

/// Why this level cannot be traced with these options; empty where it can.
Message whyUntraceable(const Board& board, const SolveOptions& options);

/// Turns the states and moves of a trace into boards and cells. For one thread.
class TraceReader {
public:
    /// As they were given to solve(). The level must be traceable.
    TraceReader(const Board& board, const SolveOptions& options);

    std::size_t stateBytes() const { return space_->stateBytes(); }
    Metric metric() const { return space_->metric(); }
    /// Equal states give equal boards: with push steps, the player is on the first cell of its
    /// area.
    Board boardOf(search::State state) const;
    /// With the player where the node's move has left it.
    Board boardOf(const search::TraceNode& node, search::State state) const;
    /// The position after a move for which the search made no state.
    Board boardAfter(search::State state, search::MoveCode move) const;
    std::optional<Cell> pieceOf(search::MoveCode move) const { return space_->pieceOf(move); }
    /// As replay() reads it: "Left", or for a push "((3, 4), Left)".
    std::string textOf(search::MoveCode move) const;

    /// The board of the first state; nothing where that is pruned.
    std::optional<Board> start() const;
    /// What the search's heuristic counts for each piece; for a formula, its dearest heuristic.
    std::vector<search::Price> pricesOf(search::State state) const;

private:
    Game game_;
    std::optional<Cell> firstCell_; ///< The player's starting cell.
    mutable search::Monitor monitor_;
    std::unique_ptr<search::Space> space_;
    std::vector<search::Itemizer> itemizers_;
};

} // namespace sokosmith
