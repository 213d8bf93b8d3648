#include "core/solve/registry.h"

#include "core/base/messages/searches.h"
#include "core/game/replay.h"
#include "core/game/rules.h"
#include "core/search/algorithms.h"
#include "core/search/side_search.h"
#include "core/sokoban/optimal/optimal_search.h"
#include "core/sokoban/optimizer/optimizer.h"
#include "core/sokoban/solver/portfolio/algorithms.h"
#include "core/sokobond/optimizer/optimizer.h"
#include "core/sokobond/solver/portfolio.h"
#include "core/solve/space_for.h"

#include <algorithm>

namespace sokosmith {
namespace {

using SpaceSearch = search::Outcome (*)(search::Space&, const SolveOptions&, search::Monitor&);

/// The side search of an optimal search: `find` a solution unless there is one, and shorten it.
template <class OwnBoard, class Find>
search::SideSearch::Job upperBound(const OwnBoard& board, const SolveOptions& options, Find find) {
    return [&, find](search::SideSearch& side) {
        search::Monitor finding(side);
        const std::optional<std::string> stored = finding.bestSolution();
        const search::Outcome found =
            stored ? search::Outcome{Status::Solved, *stored} : find(board, options, finding);
        if (found.status != Status::Solved || found.solution.size() > maxSolutionMoves)
            return;
        search::Monitor shortening(side);
        const Board any = board;
        if (options.optimal != Metric::Cost) {
            sokosmith::shorten(any, {found.solution, options.optimal.value()}, shortening);
            return;
        }
        const search::Cost cost =
            replay(any, found.solution, [&] { shortening.throwIfStopped(); }).cost;
        if (cost < search::countLimit)
            shortening.offerSolution(found.solution, cost, static_cast<int>(cost));
    };
}

search::Outcome autoSokoban(const sokoban::Board& board, const SolveOptions& options,
                            search::Monitor& monitor) {
    if (!options.optimal)
        return sokoban::solveByPortfolio(board, options, monitor);
    const search::SideSearch side(monitor, upperBound(board, options, sokoban::solveByPortfolio));
    if (options.optimal == Metric::Cost)
        return search::aStar(*spaceFor(board, options, monitor), options, monitor);
    return sokoban::optimal::findShortest(board, *options.optimal, monitor);
}

search::Outcome autoSokobond(const sokobond::Board& board, const SolveOptions& options,
                             search::Monitor& monitor) {
    if (!options.optimal)
        return sokobond::solveByPortfolio(board, options, monitor);
    const search::SideSearch side(monitor, upperBound(board, options, sokobond::solveByMacroMoves));
    return sokobond::findShortest(board, options, monitor);
}

template <SpaceSearch Search>
search::Outcome onSpace(const Board& board, const SolveOptions& options, search::Monitor& monitor) {
    return Search(*spaceFor(board, options, monitor), options, monitor);
}

/// An entry for a search that runs on the Space of any game.
template <SpaceSearch Search>
constexpr Algorithm general(std::string_view name, MessageType<> help, bool exact, Uses uses) {
    uses.step = uses.pruning = true;
    Algorithm algorithm{name, help, exact, uses};
    algorithm.solvers.fill(onSpace<Search>);
    return algorithm;
}

/// A game's own search, which takes that game's board.
template <Game Own, auto Search>
constexpr Algorithm with(Algorithm algorithm) {
    constexpr auto number = static_cast<std::size_t>(Own);
    algorithm.solvers[number] = [](const Board& board, const SolveOptions& options,
                                   search::Monitor& monitor) {
        return Search(std::get<number>(board), options, monitor);
    };
    return algorithm;
}

constexpr Algorithm onlyFor(Game game, Algorithm algorithm) {
    for (const Game other : allGames)
        if (other != game)
            algorithm.solvers[static_cast<std::size_t>(other)] = nullptr;
    return algorithm;
}

constexpr bool exactSearch = true;
constexpr Uses informed{.heuristic = true, .costs = true};

/// A game with no portfolio of its own gets A*.
constexpr Algorithm automatic() {
    Algorithm algorithm{"auto", messages::autoHelp, exactSearch, {.threads = true, .seed = true}};
    algorithm.solvers.fill(onSpace<search::aStar>);
    algorithm.prunesIn = Game::Sokobond;
    return with<Game::Sokoban, autoSokoban>(with<Game::Sokobond, autoSokobond>(algorithm));
}

constexpr std::array algorithmEntries{
    automatic(),
    general<search::breadthFirst>("bfs", messages::bfsHelp, exactSearch, {}),
    general<search::depthFirst>("dfs", messages::dfsHelp, !exactSearch, {}),
    general<search::iterativeDeepening>("ids", messages::idsHelp, exactSearch, {}),
    general<search::uniformCost>("ucs", messages::ucsHelp, exactSearch, {.costs = true}),
    general<search::greedy>("greedy", messages::greedyHelp, !exactSearch, informed),
    general<search::aStar>("astar", messages::astarHelp, exactSearch,
                           {.heuristic = true, .weight = true, .costs = true}),
    general<search::aStarTree>("astar-tree", messages::astarTreeHelp, exactSearch, informed),
    general<search::idaStar>("idastar", messages::idastarHelp, exactSearch,
                             {.heuristic = true,
                              .tradeOffs = true,
                              .seed = true,
                              .weight = true,
                              .placedBonus = true,
                              .costs = true}),
    general<search::beam>("beam", messages::beamHelp, !exactSearch,
                          {.heuristic = true, .beamWidth = true}),
    onlyFor(Game::Sokoban, general<search::bidirectional>(
                               "bidirectional", messages::bidirectionalHelp, exactSearch, {})),
    with<Game::Sokoban, sokoban::solveByFess>({"fess", messages::fessHelp, !exactSearch}),
    with<Game::Sokoban, sokoban::solveBackward>({"backward", messages::backwardHelp, !exactSearch}),
    with<Game::Sokoban, sokoban::solveByNovelty>({"novelty", messages::noveltyHelp, !exactSearch}),
};

constexpr bool admissible = true;

// A game's last admissible heuristic is its default.
constexpr std::array heuristicEntries{
    Heuristic{"zero", messages::zeroHelp, std::nullopt, admissible},
    Heuristic{"manhattan", messages::manhattanHelp, Game::Sokoban, admissible},
    Heuristic{"manhattan-open-goals", messages::manhattanOpenGoalsHelp, Game::Sokoban, !admissible},
    Heuristic{"euclidean", messages::euclideanHelp, Game::Sokoban, admissible},
    Heuristic{"diagonal", messages::diagonalHelp, Game::Sokoban, admissible},
    Heuristic{"push-distance", messages::pushDistanceHelp, Game::Sokoban, admissible},
    Heuristic{"matching", messages::matchingHelp, Game::Sokoban, admissible},
    Heuristic{"nearest-atom", messages::nearestAtomHelp, Game::Sokobond, !admissible},
    Heuristic{"nearest-atom-diagonal", messages::nearestAtomDiagonalHelp, Game::Sokobond,
              !admissible},
    Heuristic{"nearest-atom-euclidean", messages::nearestAtomEuclideanHelp, Game::Sokobond,
              !admissible},
    Heuristic{"meeting", messages::meetingHelp, Game::Sokobond, admissible},
};

constexpr std::array featureEntries{
    PlainFeature{"boxes", messages::boxesHelp, Game::Sokoban},
    PlainFeature{"placed_boxes", messages::placedBoxesHelp, Game::Sokoban},
    PlainFeature{"open_goals", messages::openGoalsHelp, Game::Sokoban},
    PlainFeature{"dead_boxes", messages::deadBoxesHelp, Game::Sokoban},
    PlainFeature{"player_distance", messages::playerDistanceHelp, Game::Sokoban},
    PlainFeature{"area", messages::areaHelp, Game::Sokoban},
    PlainFeature{"legal_pushes", messages::legalPushesHelp, Game::Sokoban},
    PlainFeature{"atoms", messages::atomsHelp, Game::Sokobond},
    PlainFeature{"bonds", messages::bondsHelp, Game::Sokobond},
    PlainFeature{"free_electrons", messages::freeElectronsHelp, Game::Sokobond},
    PlainFeature{"open_atoms", messages::openAtomsHelp, Game::Sokobond},
    PlainFeature{"scatter", messages::scatterHelp, Game::Sokobond},
    PlainFeature{"open_molecules", messages::openMoleculesHelp, Game::Sokobond},
};

template <class Entries>
const typename Entries::value_type* findEntry(const Entries& entries, std::string_view name) {
    const auto found = std::find_if(entries.begin(), entries.end(),
                                    [&](const auto& entry) { return entry.name == name; });
    return found == entries.end() ? nullptr : &*found;
}

} // namespace

Uses Algorithm::usesIn(Game game) const {
    const GameTraits& traits = traitsOf(game);
    Uses own = uses;
    own.step = uses.step && traits.hasPushes;
    own.pruning = uses.pruning || prunesIn == game;
    own.placedBonus = uses.placedBonus && traits.hasPushes;
    own.seed = uses.seed && (uses.tradeOffs || traits.hasPushes);
    own.avoidContested = traits.hasContestedMoves;
    return own;
}

std::span<const Algorithm> algorithms() {
    return algorithmEntries;
}

std::span<const Heuristic> heuristics() {
    return heuristicEntries;
}

std::span<const PlainFeature> plainFeatures() {
    return featureEntries;
}

const Algorithm* findAlgorithm(std::string_view name) {
    return findEntry(algorithmEntries, name);
}

const Heuristic* findHeuristic(std::string_view name) {
    return findEntry(heuristicEntries, name);
}

search::Outcome shorten(const Board& board, const Shortening& task, search::Monitor& monitor) {
    if (const auto* warehouse = std::get_if<sokoban::Board>(&board))
        return sokoban::optimizer::shorten(*warehouse, task, monitor);
    return sokobond::shorten(std::get<sokobond::Board>(board), task, monitor);
}

const Heuristic& defaultHeuristic(Game game) {
    return *std::find_if(
        heuristicEntries.rbegin(), heuristicEntries.rend(),
        [&](const Heuristic& entry) { return entry.admissible && entry.plays(game); });
}

} // namespace sokosmith
