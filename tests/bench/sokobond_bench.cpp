// Times the Sokobond solvers on the levels beside the checkout, against their expected counts.
// Usage: bench_sokobond counted|optimal|auto [LEVEL...]

#include "core/batch/load.h"
#include "core/search/names.h"
#include "core/solve/solve.h"
#include "tests/support/shared.h"

#include <algorithm>
#include <cstdio>

namespace {

using namespace sokosmith;

struct Task {
    QString name;
    QString folder;
    int fewest = 0; ///< 0 where it is not known.
};

std::vector<Task> tasksFor(const QString& mode) {
    const QString counted = "sokobond-counted";
    if (mode == "counted")
        return {{"lets-go", counted, 8},
                {"push", counted, 6},
                {"lotus", counted, 9},
                {"monty-hall", counted, 15},
                {"coyote", counted, 10}};
    std::vector<Task> tasks;
    for (const QStringList& row : test::sharedTable("expected/sokobond.tsv"))
        tasks.push_back({row[0], "sokobond", row.value(2).toInt()});
    return tasks;
}

} // namespace

int main(int argc, char** argv) {
    QStringList wanted(argv + 1, argv + argc);
    const QString mode = wanted.isEmpty() ? "" : wanted.takeFirst();
    if (!QStringList{"counted", "optimal", "auto"}.contains(mode) || !test::hasShared()) {
        std::fputs("Usage: bench_sokobond counted|optimal|auto [LEVEL...]; needs ../shared\n",
                   stderr);
        return 2;
    }
    SolveOptions options{.algorithm = mode == "counted" ? "astar" : "auto", .timeLimitSeconds = 30};
    if (mode != "auto")
        options.optimal = Metric::Moves;

    int tried = 0;
    int right = 0;
    int proved = 0;
    int quick = 0;
    double slowest = 0;
    std::puts("level\tstatus\tmoves\texpanded\tms\tMiB");
    for (const Task& task : tasksFor(mode)) {
        if (!wanted.isEmpty() && !wanted.contains(task.name))
            continue;
        const io::ReadResult file =
            io::readFile(test::sharedPath("levels/" + task.folder + "/" + task.name + ".txt"));
        const SolveResult result = solve(file.collection.levels.at(0).board, options);
        std::printf("%s\t%s\t%d\t%llu\t%.2f\t%.0f\n", qPrintable(task.name),
                    std::string(name(result.status)).c_str(), result.moves,
                    static_cast<unsigned long long>(result.counters.expanded),
                    result.seconds * 1000, result.peakMib);
        std::fflush(stdout);
        ++tried;
        const bool wrong = result.optimal && task.fewest != 0 && result.moves != task.fewest;
        if (result.status != Status::Solved || wrong)
            continue;
        ++right;
        proved += result.optimal ? 1 : 0;
        quick += result.seconds < 0.05 ? 1 : 0;
        slowest = std::max(slowest, result.seconds);
    }
    std::printf("%d of %d solved, %d proved shortest, %d within 50 ms, the slowest in %.2f ms\n",
                right, tried, proved, quick, slowest * 1000);
    return right == tried ? 0 : 1;
}
