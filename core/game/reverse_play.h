#pragma once

#include "core/game/replay.h"

namespace sokosmith {

/// Play that pulls the boxes from the goals back to where the level has them. Each `level` is
/// valid, and each `position` came from start() or startOn().
class ReversePlay {
public:
    virtual ~ReversePlay() = default;

    /// The boxes stand on the level's goals, and the level's boxes are shown as the goals.
    virtual Board start(const Board& level) const = 0;
    /// The same with the player on `cell`; nothing where that is not free floor inside the walls.
    virtual std::optional<Board> startOn(const Board& level, Cell cell) const = 0;
    /// With `pull`, a box behind the player follows, and the outcome counts as pushed.
    virtual StepOutcome step(Board& position, Cell& player, Direction direction,
                             bool pull) const = 0;

    /// The level's solution, where `pulls` have led to a `position` that completes reverse play.
    virtual std::optional<std::string> solution(const Board& level, const Board& position,
                                                std::string_view pulls) const = 0;
    /// The level that starts in `position`.
    virtual Board levelFrom(const Board& level, const Board& position) const = 0;
    /// The level with its goals under the boxes of `position`. If that is unsolvable, so is
    /// `position`.
    virtual Board remainder(const Board& level, const Board& position) const = 0;
    /// The pulls that complete reverse play, given a solution of the remainder. Nothing if the
    /// player cannot walk to where that solution ends.
    virtual std::optional<std::string> completion(const Board& level, const Board& position,
                                                  std::string_view remainderSolution) const = 0;
};

} // namespace sokosmith
