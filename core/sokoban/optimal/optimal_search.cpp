#include "core/sokoban/optimal/optimal_search.h"

#include "core/sokoban/optimal/worker.h"
#include "core/sokoban/two_way/two_way_search.h"

namespace sokosmith::sokoban::optimal {
namespace {

/// Runs A* through `work`, which returns whether the search completed. Nothing if it did not.
template <class Work>
std::optional<search::Outcome> prove(SharedSearch& shared, search::Monitor& monitor,
                                     const Work& work) {
    Worker first(shared, 0, monitor);
    first.begin();
    const bool complete = work(first);
    if (const Node* best = shared.openList.best())
        monitor.offerSolution(first.movesAlong(*best), best->cost,
                              search::firstCount(best->cost, shared.metric));
    if (!complete)
        return std::nullopt;
    if (const std::optional<std::string> best = monitor.bestSolution())
        return search::Outcome{Status::Solved, *best, shared.metric};
    return search::Outcome{Status::Unsolvable};
}

search::Outcome findFewestMoves(const Maze& maze, const CompactMaze& compact,
                                search::Monitor& monitor) {
    monitor.raiseLowerBound(static_cast<int>(std::ranges::count_if(
        compact.boxes, [&](int box) { return std::ranges::count(compact.goals, box) == 0; })));
    const auto search = TwoWaySearch::make(compact, Step::Move, monitor.threads(), monitor);
    for (;;) {
        const TwoWaySearch::State state = search->advance(SIZE_MAX);
        if (state == TwoWaySearch::State::Exhausted)
            return {Status::Unsolvable};
        if (state == TwoWaySearch::State::Met)
            return {Status::Solved,
                    toLurd(maze, search->pushes(), monitor.replayCheckpoint()).value(),
                    Metric::Moves};
        monitor.raiseLowerBound(search->lowerBound());
        if (search->lowerBound() >= monitor.upperCost())
            return {Status::Solved, monitor.bestSolution().value(), Metric::Moves};
    }
}

} // namespace

search::Outcome findShortest(const Board& board, Metric metric, search::Monitor& monitor,
                             const Schedule& schedule) {
    // A small level is done by the search of step 2 before A* would have its tables.
    if (metric == Metric::Moves && board.rows() * board.columns() <= schedule.smallCells) {
        const Maze maze(board);
        if (const CompactMaze compact(maze);
            TwoWaySearch::layoutsIn(compact) < TwoWaySearch::fewLayouts)
            return findFewestMoves(maze, compact, monitor);
    }
    const LevelTables tables(board, monitor);
    if (!tables.potential)
        return {Status::Unsolvable};

    // 1. Plain A* on one thread settles the easy levels.
    PackingBound packingBound(tables);
    std::optional<SharedSearch> shared(std::in_place, tables, packingBound, metric, Tools::Plain,
                                       schedule, monitor);
    if (auto outcome = prove(*shared, monitor,
                             [&](Worker& first) { return first.work(schedule.plainExpansions); }))
        return *outcome;
    if (monitor.stopped())
        return {monitor.stopReason()};
    shared.reset();

    // 2. The heuristics say so little about moves that blind bidirectional search is faster.
    if (metric == Metric::Moves)
        if (const CompactMaze compact(tables.maze); TwoWaySearch::layoutsIn(compact) < 1e13)
            return findFewestMoves(tables.maze, compact, monitor);

    // 3. A* begins again, on all threads and with every bound.
    if (countsPushesFirst(metric)) {
        search::Probe probe(monitor);
        packingBound = PackingBound(tables, probe, schedule.packingBoundExpansions);
    }
    shared.emplace(tables, packingBound, metric, Tools::All, schedule, monitor);
    const auto onAllThreads = [&](Worker& first) {
        std::atomic<bool> complete = false;
        search::runThreads(monitor, monitor.threads(), [&](int thread) {
            constexpr auto endless = std::numeric_limits<std::uint64_t>::max();
            if (thread == 0 ? first.work(endless)
                            : Worker(*shared, thread, monitor).work(endless)) {
                complete = true;
                monitor.finish();
            }
        });
        return complete.load();
    };
    std::optional<search::Outcome> outcome = prove(*shared, monitor, onAllThreads);
    return outcome ? *outcome : search::Outcome{monitor.stopReason()};
}

} // namespace sokosmith::sokoban::optimal
