#include "core/solve/space_for.h"

#include "core/game/rules.h"
#include "core/game/weights.h"
#include "core/solve/formula.h"
#include "core/solve/given_heuristic.h"
#include "core/solve/registry.h"

#include <cmath>

namespace sokosmith {

SolveOptions settled(SolveOptions options, const Board& board) {
    const Uses uses = findAlgorithm(options.algorithm)->usesIn(gameOf(board));
    if (options.heuristic.empty() || !uses.heuristic)
        options.heuristic = defaultHeuristic(gameOf(board)).name;
    if (!uses.weight)
        options.weight = 1;
    if (!uses.step)
        options.step.reset();
    if (!uses.pruning)
        options.pruning = Pruning::All;
    if (options.optimal == Metric::Cost && weightsOf(board).empty())
        options.optimal = Metric::Moves;
    return options;
}

search::Measure measureFor(const SolveOptions& options, Game game, search::Space& space,
                           search::Monitor& monitor) {
    if (isFormula(options.heuristic))
        return compileFormula(options.heuristic, game, space);
    if (!usesGivenHeuristic(options))
        return space.measure(options.heuristic);
    const Checkpoint checkpoint = [&monitor] { monitor.throwIfStopped(); };
    return [&space, game,
            estimate = options.givenHeuristic->start(options, checkpoint)](search::State state) {
        // Even an infinite value only puts a position last, so that "unsolvable" stays a proof.
        const double value = std::ceil(estimate(rulesOf(game).boardOf(space.board(state))) - 1e-9);
        return static_cast<search::Cost>(std::min<double>(value, search::countLimit - 1));
    };
}

std::unique_ptr<search::Space> spaceFor(const Board& board, const SolveOptions& options,
                                        search::Monitor& monitor) {
    std::unique_ptr<search::Space> space = rulesOf(board).space(board, options, monitor);
    // A blind search must not pay for a heuristic's tables.
    if (const Algorithm& algorithm = *findAlgorithm(options.algorithm);
        algorithm.uses.heuristic || !algorithm.isTextbookSearch())
        space->useHeuristic(measureFor(options, gameOf(board), *space, monitor));
    return space;
}

} // namespace sokosmith
