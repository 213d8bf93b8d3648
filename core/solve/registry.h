#pragma once

#include "core/base/messages/message.h"
#include "core/game/board.h"
#include "core/search/names.h"
#include "core/search/shortening.h"

#include <span>

/// Every algorithm, heuristic and plain feature, once. The command line, the workbench and the
/// manual all read these lists; to add to them, add an entry in registry.cpp.
namespace sokosmith {

namespace search {
class Monitor;
struct Outcome;
} // namespace search

/// Solves a valid board. `options` are checked, and name a heuristic. It may throw std::bad_alloc
/// and search::Interrupted.
using Solver = search::Outcome (*)(const Board& board, const SolveOptions& options,
                                   search::Monitor& monitor);
/// The options that matter to an algorithm, beyond the limits.
struct Uses {
    bool heuristic = false;
    bool step = false; ///< For a game with pushes.
    bool pruning = false;
    bool threads = false;
    bool tradeOffs = false; ///< The recheck rate and the table's size.
    bool seed = false;
    bool weight = false;
    bool beamWidth = false;
    bool placedBonus = false;
    bool avoidContested = false;
    bool costs = false; ///< For a search by steps: what each costs, and not only their number.
};

struct Algorithm {
    std::string_view name;
    MessageType<> help;
    /// Whether it can prove a solution optimal, and so takes SolveOptions::optimal.
    bool exact = false;
    Uses uses;
    std::array<Solver, allGames.size()> solvers{}; ///< By game.
    /// A game in which it takes the pruning option although `uses` does not say so.
    std::optional<Game> prunesIn;

    /// The options that matter on a level of this game.
    Uses usesIn(Game game) const;
    /// A textbook search, which can be traced.
    bool isTextbookSearch() const { return uses.step; }
    Solver solverFor(Game game) const { return solvers[static_cast<std::size_t>(game)]; }
    bool plays(Game game) const { return solverFor(game) != nullptr; }
};

struct Heuristic {
    std::string_view name;
    MessageType<> help;
    std::optional<Game> game; ///< Empty: both.
    bool admissible = false;  ///< It never overestimates, in any metric.

    bool plays(Game other) const { return !game || game == other; }
};

/// A count about a position that a formula may use.
struct PlainFeature {
    std::string_view name;
    MessageType<> help;
    Game game;

    bool plays(Game other) const { return game == other; }
};

std::span<const Algorithm> algorithms();
std::span<const Heuristic> heuristics();
std::span<const PlainFeature> plainFeatures();

/// Null where there is none of that name.
const Algorithm* findAlgorithm(std::string_view name);
const Heuristic* findHeuristic(std::string_view name);

/// Runs the game's optimizer on a solution in plain LURD. However it ends, the outcome is solved
/// and no worse.
search::Outcome shorten(const Board& board, const Shortening& task, search::Monitor& monitor);

/// The game's strongest admissible heuristic.
const Heuristic& defaultHeuristic(Game game);

/// Why solve() would refuse these options for a level of `game` or, given no game, for any level.
/// Empty where it would take them.
Message checkOptions(const SolveOptions& options, std::optional<Game> game = {});

} // namespace sokosmith
