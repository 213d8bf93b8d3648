#pragma once

#include "core/game/level.h"
#include "core/game/replay.h"
#include "core/grid/symmetry.h"

#include <memory>

namespace sokosmith {

/// A solution or saved game of the board `from`, for the edited board `to`: the same pushes, with
/// new walks where the old ones no longer lead to them. In Sokobond a push is any move that does
/// more than carry the player's molecule. `shift` is how far the edit moved all cells. Nothing
/// where the pushes no longer work, or `enough` ends the attempt.
std::optional<Solution> carriedOver(const Solution& solution, const Board& from, const Board& to,
                                    Cell shift, const Enough& enough);

/// Turns or flips the solutions with their board. Returns how many that has broken, as it may one
/// with a contested bond.
int turnSolutions(std::vector<Solution>& solutions, const Board& from, Symmetry symmetry,
                  const Enough& enough);

/// Takes a level's solutions through a series of edits. Each is carried over from the board on
/// which it was first seen to work, so it outlasts the unplayable boards in between, and gets its
/// own walks back when that board returns.
class SolutionCarrier {
public:
    /// Returns how many solutions this edit has broken. Those stay as they were written.
    int carry(std::vector<Solution>& solutions, const Board& from, const Board& to, Cell shift,
              const Enough& enough);

private:
    struct Origin {
        std::shared_ptr<const Board> board;
        Solution original;
        Solution present;
        Cell shift; ///< Of all edits since.
        bool broken = false;
    };

    std::vector<Origin> origins_;
};

} // namespace sokosmith
