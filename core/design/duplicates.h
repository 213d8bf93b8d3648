#pragma once

#include "core/game/board.h"
#include "core/grid/symmetry.h"

#include <string>
#include <vector>

namespace sokosmith::design {

/// A canonical form: equal for two levels exactly when they are the same up to rotation, mirroring,
/// ornament and the player's place in its region. Empty for an invalid level.
std::string fingerprint(const Board& board);

/// 32 hex digits from the fingerprint; empty for an invalid level. Users store it, so it must never
/// change.
std::string levelId(const Board& board);

/// A level as its fingerprint has it. Stored records are keyed by this, so it must never change.
struct Canonical {
    std::string fingerprint;
    int player = 0;                         ///< Its place in the fingerprint.
    Symmetry symmetry = Symmetry::Identity; ///< Turns the level as drawn into this form.
};

Canonical canonical(const Board& board);

/// Like a fingerprint, but of the floor alone, and so the same for every position of a valid level.
std::string outline(const Board& board);
/// The same for any cells of a board.
std::string outlineOf(const std::vector<Cell>& floor);

/// The indices of each group of two or more equal, non-empty fingerprints, in rising order.
std::vector<std::vector<int>> duplicateGroups(const std::vector<std::string>& fingerprints);

} // namespace sokosmith::design
