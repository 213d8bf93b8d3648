#pragma once

#include "core/game/level.h"
#include "core/game/replay.h"

/// The solutions that are stored with a level.
namespace sokosmith {

/// The shortest that solves the level, among those that are replayed before `enough` says so.
std::optional<Replay> bestSolution(const Level& level, Metric metric, const Enough& enough);

bool hasSolution(const Level& level, std::string_view moves);

/// The note that marks a solution with a contested bond.
inline constexpr std::string_view contestedKey = "Contested";

/// Adds or removes that note.
void markContested(Solution& solution, bool contested);

/// The note that marks the solution which the designer has in mind.
inline constexpr std::string_view intendedKey = "Intended";

inline bool isIntended(const Solution& solution) {
    return solution.notes.value(intendedKey) == "yes";
}

/// Null where none is marked.
const Solution* intendedSolution(const Level& level);
/// With the mark on the solution of this index alone, or with -1 on none.
std::vector<Solution> withIntended(std::vector<Solution> solutions, int index);

/// Moves to store with this level, marked where they have a contested bond.
Solution solutionFor(const Board& drawn, std::string title, std::string moves);

/// "Solution (optimal in moves)". With `amongSafeMoves`, the proof left contested bonds out.
std::string provedTitle(std::optional<Metric> optimal, bool amongSafeMoves);

/// The title without the claim of optimality that provedTitle() adds.
std::string withoutProof(std::string title);

} // namespace sokosmith
