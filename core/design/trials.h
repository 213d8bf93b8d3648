#pragma once

#include "core/design/game_design.h"

#include <mutex>

namespace sokosmith::design {

enum class Effect : std::uint8_t {
    Unknown, ///< The search met a limit.
    Invalid, ///< No level is left, as when the outer wall has a gap.
    Unsolvable,
    Same,
    Longer,
    Shorter,
    Solvable, ///< With no proved lengths to compare.
};

/// What an edit does to the shortest solution.
struct Trial {
    Effect effect = Effect::Unknown;
    int length = 0;         ///< Of the edited level's best known solution, where it has one.
    int change = 0;         ///< That length less the best known before, where there was one.
    bool shortest = false;  ///< That length is proved; else the level needs at most so much.
    bool reused = false;    ///< A known solution gave the answer, with no search.
    bool contested = false; ///< It is unsolvable only by the guessed order of bonding.
    std::string solution;
};

/// Compares edited variants of a level with the original. It caches the solutions that it finds,
/// since one of them often settles the next variant without a search. On a level that is too large
/// for a proof it repairs the best one instead. Safe to use from several threads.
class Trials {
public:
    /// Finds the level's shortest solution, or else the best that it can.
    Trials(const Level& level, const Effort& effort);

    const SolveResult& original() const { return original_; }
    int length() const { return lengthOf(original_, game_); }

    /// `variant` is the level, or one with the same length, after the edit.
    Trial tryEdit(const Edit& edit, const Board& variant, const Effort& effort);

    /// A solution of the variant that is no longer than the level's best, if one has turned up.
    std::optional<std::string> knownSolution(const Board& variant);

private:
    Trial bound(const Board& variant, std::optional<std::string> moves, const Effort& effort);
    std::optional<Replay> bestKnown(const Board& variant);
    Trial solvedBy(const Board& variant, const std::string& solution, bool shortest);

    Game game_;
    SolveResult original_;
    std::vector<Stride> strides_;
    std::mutex mutex_;
    std::vector<std::string> solutions_;
};

/// "unknown", "invalid", "unsolvable", "same", "longer", "shorter" or "solvable".
std::string_view name(Effect effect);

} // namespace sokosmith::design
