#include "core/solve/registry.h"

#include "core/search/algorithms.h"
#include "core/sokoban/classic/spaces.h"
#include "core/sokoban/optimal/optimal_search.h"
#include "core/sokoban/solver/champion.h"
#include "core/sokobond/solver/portfolio.h"
#include "core/sokobond/solver/space.h"

#include <algorithm>

namespace sokosmith {
namespace {

using SpaceSearch = search::Outcome (*)(search::Space&, const SolveOptions&, search::Monitor&);

search::Outcome autoSokoban(const sokoban::Board& board, const SolveOptions& options,
                            search::Monitor& monitor) {
    if (options.optimal)
        return sokoban::optimal::findShortest(board, *options.optimal, monitor);
    return sokoban::solveByPortfolio(board, options, monitor);
}

template <SpaceSearch Search>
search::Outcome searchSokoban(const sokoban::Board& board, const SolveOptions& options,
                              search::Monitor& monitor) {
    return Search(*sokoban::makeSpace(board, options, monitor), options, monitor);
}

template <SpaceSearch Search>
search::Outcome searchSokobond(const sokobond::Board& board, const SolveOptions& options,
                               search::Monitor& monitor) {
    return Search(*sokobond::makeSpace(board, options, monitor), options, monitor);
}

/// An entry for a search that runs on the Space of either game.
template <SpaceSearch Search>
constexpr Algorithm general(std::string_view name, std::string_view help, bool exact, Uses uses) {
    uses.step = uses.pruning = true;
    return {name, help, exact, uses, searchSokoban<Search>, searchSokobond<Search>};
}

constexpr bool exactSearch = true;
constexpr Uses informed{.heuristic = true, .costs = true};

constexpr std::array algorithmEntries{
    Algorithm{"auto",
              "The strongest that we have: a portfolio on all cores",
              exactSearch,
              {.threads = true},
              autoSokoban,
              sokobond::solveAuto},
    general<search::breadthFirst>("bfs", "Breadth-first search", exactSearch, {}),
    general<search::depthFirst>("dfs", "Depth-first search", !exactSearch, {}),
    general<search::iterativeDeepening>("ids", "Iterative deepening", exactSearch, {}),
    general<search::uniformCost>("ucs", "Uniform-cost search", exactSearch, {.costs = true}),
    general<search::greedy>("greedy", "Best-first by the heuristic alone", !exactSearch, informed),
    general<search::aStar>("astar", "A* graph search", exactSearch, informed),
    general<search::aStarTree>("astar-tree", "A* tree search: avoids only cycles", exactSearch,
                               informed),
    general<search::idaStar>("idastar", "Iterative-deepening A*", exactSearch,
                             {.heuristic = true, .tradeOffs = true, .costs = true}),
    Algorithm{"fess",
              "Feature-space search along a packing plan",
              !exactSearch,
              {},
              sokoban::solveByFess},
    Algorithm{"backward",
              "Feature-space search that pulls the boxes off the goals",
              !exactSearch,
              {},
              sokoban::solveBackward},
    Algorithm{"novelty",
              "Feature-space search that favours new pairs of boxes",
              !exactSearch,
              {},
              sokoban::solveByNovelty},
};

constexpr bool admissible = true;

// A game's last admissible heuristic is its default.
constexpr std::array heuristicEntries{
    Heuristic{"zero", "No guidance", std::nullopt, admissible},
    Heuristic{"manhattan", "Each box to its nearest goal, by rows plus columns", Game::Sokoban,
              admissible},
    Heuristic{"manhattan-open-goals", "The same, plus the number of empty goals", Game::Sokoban,
              !admissible},
    Heuristic{"euclidean", "Each box to its nearest goal, in a straight line", Game::Sokoban,
              admissible},
    Heuristic{"diagonal", "Each box to its nearest goal, as a chess king moves", Game::Sokoban,
              admissible},
    Heuristic{"push-distance", "Each box to its nearest goal, by pushes round the walls",
              Game::Sokoban, admissible},
    Heuristic{"matching", "The cheapest way to give each box a goal of its own", Game::Sokoban,
              admissible},
    Heuristic{"nearest-atom", "To the nearest atom with a free electron, by rows plus columns",
              Game::Sokobond, !admissible},
    Heuristic{"nearest-atom-diagonal", "The same, as a chess king moves", Game::Sokobond,
              !admissible},
    Heuristic{"nearest-atom-euclidean", "The same, in a straight line", Game::Sokobond,
              !admissible},
    Heuristic{"meeting", "The moves before the last atom can have met its partners", Game::Sokobond,
              admissible},
};

template <class Entries>
const typename Entries::value_type* findEntry(const Entries& entries, std::string_view name) {
    const auto found = std::find_if(entries.begin(), entries.end(),
                                    [&](const auto& entry) { return entry.name == name; });
    return found == entries.end() ? nullptr : &*found;
}

} // namespace

std::span<const Algorithm> algorithms() {
    return algorithmEntries;
}

std::span<const Heuristic> heuristics() {
    return heuristicEntries;
}

const Algorithm* findAlgorithm(std::string_view name) {
    return findEntry(algorithmEntries, name);
}

const Heuristic* findHeuristic(std::string_view name) {
    return findEntry(heuristicEntries, name);
}

const Heuristic& defaultHeuristic(Game game) {
    return *std::find_if(
        heuristicEntries.rbegin(), heuristicEntries.rend(),
        [&](const Heuristic& entry) { return entry.admissible && entry.plays(game); });
}

} // namespace sokosmith
