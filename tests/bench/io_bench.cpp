// Reading, listing and saving a collection of 10,000 and of 100,000 levels.

#include "core/batch/save.h"
#include "core/formats/formats.h"
#include "core/formats/slc/slc_format.h"
#include "core/formats/text/sok_format.h"
#include "core/game/problem.h"
#include "core/import/read.h"

#include <QTemporaryDir>
#include <benchmark/benchmark.h>

#include <malloc.h>

namespace sokosmith {
namespace {

Collection collectionOf(std::int64_t levels) {
    const Level level =
        io::readBytes(
            "-9#|2#3-#3-#|#2-$-.-$-#|#-2#-#-2#-#|#-.-@-$-.#|#-2#-#-2#-#|#2-*5-#|4#3-3#|3-5#\n"
            "Author: The benchmark\n\nSolution\nrRRllluuRRddrrUULLdlluRRRdddlUUUrrddLL\n")
            .collection.levels.at(0);
    Collection collection{{}, std::vector<Level>(levels, level)};
    for (std::int64_t number = 0; number < levels; ++number)
        collection.levels[number].title = "Level " + std::to_string(number + 1);
    return collection;
}

double heapMib() {
    const auto heap = mallinfo2();
    return static_cast<double>(heap.uordblks + heap.hblkhd) / (1 << 20);
}

void reading(benchmark::State& state, const io::Format& format) {
    const std::string bytes = io::write(collectionOf(state.range()), format).bytes;
    while (state.KeepRunning()) {
        const double before = heapMib();
        const io::ReadResult read = io::readBytes(bytes);
        state.counters["held_MiB"] = heapMib() - before;
        if (read.collection.levels.size() != static_cast<std::size_t>(state.range()))
            state.SkipWithError("levels were lost");
    }
    state.counters["file_MiB"] = static_cast<double>(bytes.size()) / (1 << 20);
}

void listing(benchmark::State& state) {
    const Collection collection = collectionOf(state.range());
    while (state.KeepRunning())
        for (const Level& level : collection.levels)
            benchmark::DoNotOptimize(findProblems(level.board));
}

void saving(benchmark::State& state, const io::Format& format) {
    const Collection collection = collectionOf(state.range());
    const QTemporaryDir folder;
    while (state.KeepRunning())
        if (const auto error =
                io::saveBytes(folder.filePath("levels"), io::write(collection, format).bytes))
            state.SkipWithError(error->english().c_str());
}

void collectionSizes(benchmark::internal::Benchmark* sized) {
    sized->Arg(10'000)->Arg(100'000)->Unit(benchmark::kMillisecond);
}

BENCHMARK_CAPTURE(reading, sok, io::sokFormat())->Apply(collectionSizes);
BENCHMARK_CAPTURE(reading, slc, io::slcFormat())->Apply(collectionSizes);
BENCHMARK(listing)->Apply(collectionSizes);
BENCHMARK_CAPTURE(saving, sok, io::sokFormat())->Apply(collectionSizes);
BENCHMARK_CAPTURE(saving, slc, io::slcFormat())->Apply(collectionSizes);

} // namespace
} // namespace sokosmith

BENCHMARK_MAIN();
