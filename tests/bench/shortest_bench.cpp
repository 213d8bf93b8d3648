// Times the searches for shortest Sokoban solutions on the levels in ../shared.

#include "core/batch/load.h"
#include "core/game/replay.h"
#include "core/game/transform.h"
#include "core/search/guarded.h"
#include "core/search/names.h"
#include "core/sokoban/optimal/optimal_search.h"
#include "core/solve/solve.h"
#include "tests/support/shared.h"

#include <algorithm>
#include <cstdio>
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
        const SolveResult result = solve(sharedBoard("xsokoban", level), run.options);
        proved += result.optimal.has_value();
        const int lower = result.lowerBound.value_or(result.pushes);
        const int known = knownSolution(level).pushes;
        wrong += lower > known || result.status == Status::Unsolvable;
        std::printf("%2d %-8s %3d to %3d pushes (known %3d) %6.2f s %9zu expanded %5.0f MiB\n",
                    level, name(result.status).data(), lower,
                    result.upperBound.value_or(result.pushes), known, result.seconds,
                    std::size_t{result.counters.expanded}, result.peakMib);
        std::fflush(stdout);
    }
    std::printf("%d of %zu proved push-optimal; %d contradict a known solution\n", proved,
                run.levels.size(), wrong);
    return wrong == 0 ? 0 : 1;
}

/// Prints the lower bound that is reached. False if it exceeds `pushes`, or a solution has fewer.
/// A known solution spares a weakened search from finding one.
bool proveAgain(const char* how, const Board& board, int pushes, const SolveOptions& options,
                const sokoban::optimal::Schedule& schedule, bool isSolutionKnown = true) {
    search::Monitor monitor(options);
    if (isSolutionKnown)
        monitor.offerSolution("", pushes, pushes);
    const search::Outcome outcome = search::runGuarded(monitor, [&] {
        return sokoban::optimal::findShortest(std::get<sokoban::Board>(board), Metric::Pushes,
                                              monitor, schedule);
    });
    const bool isDone = outcome.status == Status::Solved;
    const int lower =
        isDone ? static_cast<int>(monitor.upperCost()) : monitor.lowerBound().value_or(0);
    std::printf("   %-26s %-8s at least %3d pushes %8.2f s\n", how, name(outcome.status).data(),
                lower, monitor.seconds());
    std::fflush(stdout);
    return isDone ? lower == pushes : lower < pushes;
}

int confirmXSokoban(Run run) {
    run.options.optimal = Metric::Pushes;
    bool agree = true;
    for (const int level : run.levels) {
        const Board board = sharedBoard("xsokoban", level);
        const SolveResult first = solve(board, run.options);
        std::printf("%2d %s in %d pushes\n", level, name(first.status).data(), first.pushes);
        if (!first.optimal)
            continue;
        for (const Symmetry symmetry : allSymmetries)
            agree &= proveAgain("an image", transformed(board, symmetry), first.pushes, run.options,
                                {}, false);
        agree &= proveAgain("without the packing bound", board, first.pushes, run.options,
                            {.packingBoundExpansions = 0});
        agree &= proveAgain("without the patterns", board, first.pushes, run.options,
                            {.usesPatterns = false});
        agree &= proveAgain("without the relaxation", board, first.pushes, run.options,
                            {.usesRelaxation = false});
    }
    std::puts(agree ? "No run contradicts another" : "The runs contradict each other");
    return agree ? 0 : 1;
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
    if (mode == "confirm")
        return confirmXSokoban(run);
    if (mode == "optimize")
        return optimizeXSokoban(run);
    std::puts("Usage: bench_shortest table|prove|confirm|optimize SECONDS [THREADS [LEVEL...]]\n"
              "Needs ../shared.");
    return 2;
}
