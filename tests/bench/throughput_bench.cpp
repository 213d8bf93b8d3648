// Labels a set of easy levels as a data set's maker would: a level to a thread.
// Usage: bench_throughput FILE THREADS

#include "core/batch/load.h"
#include "core/search/names.h"
#include "core/solve/solve.h"

#include <QElapsedTimer>
#include <QString>

#include <atomic>
#include <cstdio>
#include <thread>

namespace {

using namespace sokosmith;

void label(const std::vector<Level>& levels, std::optional<Metric> metric, int threads) {
    std::atomic<std::size_t> next = 0;
    std::atomic<int> solved = 0;
    const auto work = [&] {
        for (std::size_t level = next++; level < levels.size(); level = next++)
            if (solve(levels[level].board, {.optimal = metric, .threads = 1}).status ==
                Status::Solved)
                ++solved;
    };
    QElapsedTimer timer;
    timer.start();
    {
        std::vector<std::jthread> workers(threads);
        for (std::jthread& worker : workers)
            worker = std::jthread(work);
    }
    std::printf("%-8s %d of %zu solved, %.0f levels a second\n",
                metric ? name(*metric).data() : "any", solved.load(), levels.size(),
                static_cast<double>(levels.size()) * 1e9 /
                    static_cast<double>(timer.nsecsElapsed()));
}

} // namespace

int main(int argc, char** argv) {
    const int threads = argc == 3 ? QString(argv[2]).toInt() : 0;
    if (threads < 1) {
        std::fputs("Usage: bench_throughput FILE THREADS\n", stderr);
        return 2;
    }
    const io::ReadResult read = io::readFile(argv[1]);
    if (!read.ok())
        qFatal("%s: %s", argv[1], read.error.english().c_str());
    for (const std::optional<Metric> metric :
         {std::optional<Metric>(), std::optional(Metric::Pushes), std::optional(Metric::Moves)})
        label(read.collection.levels, metric, threads);
}
