#include "core/sokoban/optimal/optimal_search.h"

#include "core/sokoban/optimal/fewest_moves.h"
#include "core/sokoban/optimal/worker.h"

namespace sokosmith::sokoban::optimal {

search::Outcome findShortest(const Board& board, Metric metric, search::Monitor& monitor,
                             const Schedule& schedule) {
    const LevelTables tables(board, monitor);
    if (!tables.potential)
        return {Status::Unsolvable};
    SharedSearch shared(tables, metric, schedule, monitor);
    Worker first(shared, 0, monitor);
    first.begin();

    std::atomic<bool> complete = first.work(schedule.plainExpansions);
    if (!complete && !monitor.stopped() && metric == Metric::Moves)
        if (const CompactMaze compact(tables.maze); suitsBreadthFirst(compact))
            return findFewestMoves(compact, monitor);
    if (!complete && !monitor.stopped())
        search::runThreads(monitor, monitor.threads(), [&](int thread) {
            constexpr auto endless = std::numeric_limits<std::uint64_t>::max();
            if (thread == 0 ? first.work(endless) : Worker(shared, thread, monitor).work(endless)) {
                complete = true;
                monitor.finish();
            }
        });

    if (const Node* best = shared.openList.best())
        monitor.offerSolution(first.movesAlong(*best), best->cost,
                              search::firstCount(best->cost, metric));
    if (!complete)
        return {monitor.stopReason()};
    if (const std::optional<std::string> best = monitor.bestSolution())
        return {Status::Solved, *best, metric};
    return {Status::Unsolvable};
}

} // namespace sokosmith::sokoban::optimal
