// Times the searches for shortest Sokoban solutions on the levels in ../shared.

#include "core/batch/load.h"
#include "core/game/replay.h"
#include "core/search/names.h"
#include "core/solve/solve.h"
#include "tests/support/shared.h"

#include <algorithm>
#include <cstdio>
#include <ctime>
#include <map>
#include <numeric>

namespace sokosmith {
namespace {

struct Run {
    SolveOptions options;
    std::vector<int> levels; ///< Of XSokoban, from 1.
};

Board sharedBoard(const QString& set, int level) {
    static std::map<QString, Collection> sets;
    if (!sets.contains(set))
        sets[set] = io::readFile(test::sharedPath("levels/" + set + ".sok")).collection;
    return sets[set].levels.at(level - 1).board;
}

int checkTable(SolveOptions options) {
    std::vector<double> seconds;
    int wrong = 0;
    for (const QStringList& row : test::sharedTable("expected/optimal.tsv")) {
        options.optimal = named(allMetrics, row[2].toStdString());
        const SolveResult result = solve(sharedBoard(row[0], row[1].toInt()), options);
        const bool right = result.optimal == options.optimal &&
                           (row.value(3).isEmpty() || row[3].toInt() == result.pushes) &&
                           (row.value(4).isEmpty() || row[4].toInt() == result.moves);
        if (!right || result.seconds > 0.5)
            std::printf("%s: %s, %d pushes, %d moves, %.2f s, %zu expanded\n",
                        qPrintable(row.join(' ')), name(result.status).data(), result.pushes,
                        result.moves, result.seconds, std::size_t{result.counters.expanded});
        wrong += !right;
        seconds.push_back(result.seconds);
    }
    std::ranges::sort(seconds);
    std::printf("%zu of %zu rows match; median %.2f ms, slowest %.2f s\n", seconds.size() - wrong,
                seconds.size(), seconds[seconds.size() / 2] * 1000, seconds.back());
    return wrong == 0 ? 0 : 1;
}

/// The counts of the known solution to an XSokoban level.
Replay knownSolution(int level) {
    static const QList<QStringList> rows = test::sharedTable("expected/known-solutions.tsv");
    for (const QStringList& row : rows)
        if (row[0] == "xsokoban" && row[1].toInt() == level)
            return replay(sharedBoard("xsokoban", level), row[2].toStdString());
    return {};
}

int proveXSokoban(Run run) {
    run.options.optimal = Metric::Pushes;
    int proved = 0;
    int wrong = 0;
    for (const int level : run.levels) {
        const std::clock_t start = std::clock();
        const SolveResult result = solve(sharedBoard("xsokoban", level), run.options);
        proved += result.optimal.has_value();
        const int pushes = result.lowerBound.value_or(result.pushes);
        const int known = knownSolution(level).pushes;
        wrong += pushes > known || result.status == Status::Unsolvable;
        std::printf(
            "%2d %-8s %s%3d pushes (known %3d) %6.2f s %6.2f CPU-s %9zu expanded %5.0f MiB\n",
            level, name(result.status).data(), result.optimal ? "  " : ">=", pushes, known,
            result.seconds, static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC,
            std::size_t{result.counters.expanded}, result.peakMib);
        std::fflush(stdout);
    }
    std::printf("%d of %zu proved push-optimal; %d contradict a known solution\n", proved,
                run.levels.size(), wrong);
    return wrong == 0 ? 0 : 1;
}

int optimizeXSokoban(const Run& run) {
    std::array<int, 3> pushes{}; // By auto, optimized, known.
    std::array<int, 3> moves{};
    for (const int level : run.levels) {
        const Board board = sharedBoard("xsokoban", level);
        const SolveResult found =
            solve(board, {.timeLimitSeconds = 15, .threads = run.options.threads});
        if (found.status != Status::Solved) {
            std::printf("%2d is left out: auto did not solve it\n", level);
            continue;
        }
        const Replay known = knownSolution(level);
        const std::array levelPushes{
            found.pushes, optimize(board, found.solution, Metric::Pushes, run.options).pushes,
            known.pushes};
        const std::array levelMoves{
            found.moves, optimize(board, found.solution, Metric::Moves, run.options).moves,
            known.moves};
        std::printf("%2d pushes %4d to %4d (known %4d), moves %4d to %4d (known %4d)\n", level,
                    levelPushes[0], levelPushes[1], levelPushes[2], levelMoves[0], levelMoves[1],
                    levelMoves[2]);
        std::fflush(stdout);
        std::ranges::transform(pushes, levelPushes, pushes.begin(), std::plus());
        std::ranges::transform(moves, levelMoves, moves.begin(), std::plus());
    }
    for (const auto& [title, totals] : {std::pair("pushes", pushes), std::pair("moves", moves)})
        std::printf("%s: %d to %d, %+.1f%% on the known %d\n", title, totals[0], totals[1],
                    100.0 * (totals[1] - totals[2]) / totals[2], totals[2]);
    return 0;
}

} // namespace
} // namespace sokosmith

int main(int argc, char** argv) {
    using namespace sokosmith;
    const std::string mode = argc > 2 && test::hasShared() ? argv[1] : "";
    Run run;
    run.options.timeLimitSeconds = argc > 2 ? QString(argv[2]).toDouble() : 0;
    run.options.threads = argc > 3 ? QString(argv[3]).toInt() : 0;
    for (int at = 4; at < argc; ++at)
        run.levels.push_back(QString(argv[at]).toInt());
    if (run.levels.empty()) {
        run.levels.resize(90);
        std::iota(run.levels.begin(), run.levels.end(), 1);
    }

    if (mode == "table")
        return checkTable(run.options);
    if (mode == "prove")
        return proveXSokoban(run);
    if (mode == "optimize")
        return optimizeXSokoban(run);
    std::puts("Usage: bench_shortest table|prove|optimize SECONDS [THREADS [LEVEL...]]\n"
              "Needs ../shared. ");
    return 2;
}
