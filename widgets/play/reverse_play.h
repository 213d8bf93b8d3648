#pragma once

#include "core/sokoban/board.h"

#include <optional>
#include <string>
#include <string_view>

/// Reverse play pulls the boxes from the goals back to where the level has them.
namespace sokosmith::ui::reverse {

/// The boxes stand on the level's goals, and the level's boxes are shown as the goals.
sokoban::Board start(const sokoban::Board& level);

/// The same with the player on `cell`; nothing where that is not free floor inside the walls.
std::optional<sokoban::Board> startOn(const sokoban::Board& level, Cell cell);

/// A saved game in which capital letters pull. Its text begins with the player's jump to where they
/// start, in square brackets: `[dr]RulU`.
struct SavedGame {
    sokoban::Board start;
    std::string moves;
    std::optional<int> mark; ///< How many moves lead to its current position.
};

/// Whether the text is meant as such a game.
bool isSavedGame(std::string_view text);
/// Nothing where the text cannot be read or the jump is not allowed. The moves are not tried.
std::optional<SavedGame> readGame(const sokoban::Board& level, std::string_view text);
std::string writeGame(const sokoban::Board& level, const SavedGame& game);

/// The level's solution, where `pulls` have led to a `position` that completes reverse play.
std::optional<std::string> solution(const sokoban::Board& level, const sokoban::Board& position,
                                    std::string_view pulls);

/// The level with its goals under the boxes of `position`. If that is unsolvable, so is `position`.
sokoban::Board remainder(const sokoban::Board& level, const sokoban::Board& position);

/// The pulls that complete reverse play, given a solution of the remainder. Nothing where that
/// leaves the player out of reach.
std::optional<std::string> completion(const sokoban::Board& level, const sokoban::Board& position,
                                      std::string_view remainderSolution);

} // namespace sokosmith::ui::reverse
