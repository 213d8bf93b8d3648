#pragma once

#include "core/sokobond/rules/board.h"

#include <optional>

namespace sokosmith::sokobond {

inline constexpr int maxAtoms = 64;
inline constexpr int maxBondOrder = 4;
/// An atom has four sides, so it could never use more.
inline constexpr int maxElectrons = 4 * maxBondOrder;

/// Indices into `board.atoms`.
std::optional<int> atomAt(const Board& board, Cell cell);
std::optional<int> playerOf(const Board& board);

/// For each atom, whether bonds join it to `first`, leaving out the bond with the index `without`.
std::vector<bool> moleculeOf(const Board& board, std::optional<int> first,
                             std::optional<int> without = {});

/// For each atom, its electrons less the orders of its bonds.
std::vector<int> freeElectrons(const Board& board);

/// No atom has a free electron. Ask this of a position that has its starting bonds.
bool isSolved(const Board& board);

/// Bonds the neighbours that can bond, as happens before the first move and after every move.
/// Doing so twice changes nothing. Returns whether a bond was contested.
bool bondNeighbours(Board& board);

/// The position in which play begins: the drawing with its starting bonds.
Board startingPosition(Board drawn);

enum class Blocked : std::uint8_t {
    NoPlayer,
    Wall,      ///< An atom would end on a wall or off the board.
    Collision, ///< Two atoms would share a cell.
    TornBond,  ///< A bond's atoms would no longer be neighbours.
};

struct MoveOutcome {
    std::optional<Blocked> blocked; ///< Empty where the move was made.
    Cell obstacle;                  ///< Where a blocked move fails.
    /// The game itself may differ: the order of bonding decided who got an electron, or a ring of
    /// atoms swept a rotator.
    bool contested = false;
    bool pushed = false; ///< An atom was pushed, not only dragged.
    /// The modifiers that changed a bond or turned an atom.
    std::vector<Cell> acted;
};

/// Makes one move on a position that has its starting bonds; a blocked move changes nothing.
/// Atoms keep their indices and bonds stay sorted. Safe on invalid boards too.
MoveOutcome applyMove(Board& board, Direction direction);

} // namespace sokosmith::sokobond
