#pragma once

#include "core/game/board.h"
#include "core/search/space.h"

/// A heuristic that the user writes, such as `(2 * manhattan + open_goals)`.
namespace sokosmith {

inline bool isFormula(std::string_view heuristic) {
    return heuristic.starts_with('(');
}

/// A heuristic or a plain feature, as a formula calls it.
struct FormulaName {
    std::string name;
    std::string_view measure; ///< In the registry.
    Message help;
};

/// Those of one game, or of all.
std::vector<FormulaName> formulaNames(std::optional<Game> game);
std::vector<std::string> formulaFunctions();

/// Their names in the registry.
std::vector<std::string_view> heuristicsIn(std::string_view formula, Game game);

struct FormulaFault {
    std::size_t at = 0; ///< In bytes, as is the length.
    std::size_t length = 0;
    Message cause;

    /// With the formula and the place.
    Message message(std::string_view formula) const;
};

std::optional<FormulaFault> findFault(std::string_view formula, std::optional<Game> game);

/// The formula must have no fault. Its value is rounded up, since costs are whole, and is a dead
/// end if any heuristic in it finds one. The result throws search::BadEstimate on a value that is
/// negative, too large or NaN.
search::Measure compileFormula(std::string_view formula, Game game, search::Space& space);

} // namespace sokosmith
