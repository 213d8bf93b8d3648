#pragma once

#include "core/grid/bitboard.h"
#include "core/sokoban/rules/board.h"
#include "core/sokoban/rules/flow.h"

#include <algorithm>
#include <optional>
#include <span>
#include <type_traits>

namespace sokosmith::sokoban {

/// A cell's number in a Maze, and its bit in a bitboard.
using CellIndex = int;

/// The largest maze, with its border.
inline constexpr int maxCells = (maxBoardSide + 2) * (maxBoardSide + 1) + 1;
inline constexpr int maxFloorCells = maxBoardSide * maxBoardSide;
static_assert(maxCells <= maxWords * wordBits);
static_assert(maxCells <= INT16_MAX, "a cell, or a number for each, fits in 16 bits");

/// A lone box's shortest path visits each box state (its cell and the player's region) at most
/// once. Box states are the edges of the floor's block-cut tree, which has fewer than two nodes for
/// each cell.
inline constexpr int maxBoxPathLength = 2 * maxFloorCells - 2;
static_assert(maxBoxPathLength <= INT16_MAX);

/// The part of a level that its player could walk if there were no boxes, numbered for searching.
/// All eight neighbours of a floor cell are cells too, so that no step needs a bounds check.
class Maze {
public:
    /// The board must have a player. Whatever lies off the board counts as wall.
    explicit Maze(const Board& board);

    /// All the floor of a draft, connected or not. It needs no player, but some floor.
    static Maze ofAllFloor(const Board& board);

    int size() const { return static_cast<int>(floor_.size()); }
    int stride() const { return offsets_[index(Direction::Down)]; }
    int offset(Direction direction) const { return offsets_[index(direction)]; }
    /// How many words of a bitboard can be other than zero.
    int usedWords() const { return (size() + wordBits - 1) / wordBits; }

    bool isFloor(CellIndex at) const { return floor_[at] != 0; }
    const std::vector<CellIndex>& floor() const { return floorCells_; }
    const std::vector<CellIndex>& boxes() const { return boxes_; }
    const std::vector<CellIndex>& goals() const { return goals_; }
    CellIndex player() const { return player_; }
    /// Where the boxes must end up.
    const std::vector<CellIndex>& targets(Flow flow) const {
        return flow == Flow::Push ? goals_ : boxes_;
    }

    /// Whether boxes and goals differ in number here: then the level cannot be solved.
    bool isUnbalanced() const { return boxes_.size() != goals_.size(); }

    /// Zobrist hashing (Zobrist, 1970): a position's hash is the exclusive or of its pieces' keys.
    std::uint64_t boxKey(CellIndex at) const { return keys_[at]; }
    std::uint64_t playerKey(CellIndex at) const { return std::rotl(keys_[at], 29); }

    Cell cellOf(CellIndex at) const {
        return {origin_.row + at / stride(), origin_.column + at % stride()};
    }
    /// -1 for a cell that is no floor of the maze.
    CellIndex indexOf(Cell cell) const;

    /// Whether this maze is a subproblem of the user's level, whose positions must not be shown.
    bool isSubproblem() const { return isSubproblem_; }
    /// `lastPlayer` is where the player must be able to go once the subproblem is solved.
    Maze asSubproblem(std::optional<CellIndex> lastPlayer) && {
        isSubproblem_ = true;
        lastPlayer_ = lastPlayer;
        return std::move(*this);
    }
    /// Where the player begins this flow; nothing if any free cell will do.
    std::optional<CellIndex> entry(Flow flow) const {
        return flow == Flow::Push ? player_ : lastPlayer_;
    }
    /// The level with its pieces moved.
    Board boardWith(std::span<const CellIndex> boxes, CellIndex player) const;

private:
    /// `cells` are in reading order.
    Maze(const Board& board, const std::vector<Cell>& cells);

    Board board_;
    Cell origin_;
    std::array<int, 4> offsets_{};
    std::vector<std::uint8_t> floor_;
    std::vector<std::uint64_t> keys_;
    std::vector<CellIndex> floorCells_;
    std::vector<CellIndex> boxes_;
    std::vector<CellIndex> goals_;
    CellIndex player_ = 0;
    std::optional<CellIndex> lastPlayer_;
    bool isSubproblem_ = false;
};

/// Calls `function` with the smallest word count that holds the maze, as an integral_constant.
template <class Function>
decltype(auto) withWordCount(const Maze& maze, const Function& function) {
    const int needed =
        maze.stride() < wordBits ? maze.usedWords() : std::max(maze.usedWords(), maxSmallWords + 1);
    if (needed <= 2)
        return function(std::integral_constant<int, 2>{});
    if (needed <= 4)
        return function(std::integral_constant<int, 4>{});
    if (needed <= 8)
        return function(std::integral_constant<int, 8>{});
    if (needed <= maxSmallWords)
        return function(std::integral_constant<int, maxSmallWords>{});
    if (needed <= 32)
        return function(std::integral_constant<int, 32>{});
    return function(std::integral_constant<int, maxWords>{});
}

} // namespace sokosmith::sokoban
