// Times the verdict on single musts of each level in a file, and the search for all that hold.

#include "core/batch/load.h"
#include "core/design/musts/discovery.h"

#include <QString>

#include <algorithm>
#include <cstdio>

namespace sokosmith {
namespace {

template <class Work>
double millisecondsFor(Work work) {
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start)
        .count();
}

void printTimes(const char* name, std::vector<double> times, int unknown) {
    std::ranges::sort(times);
    std::printf("%s: median %.1f ms, ninetieth percentile %.0f ms; %d of %zu left unknown\n", name,
                times.at(times.size() / 2), times[times.size() * 9 / 10], unknown, times.size());
}

void timeMusts(const Collection& collection) {
    constexpr std::size_t mustsPerLevel = 8;
    const design::Effort effort{.secondsPerSearch = 1};
    std::vector<double> single;
    std::vector<double> all;
    std::array<int, 2> unknown{};
    for (const Level& stored : collection.levels) {
        const Level level{.board = stored.board};
        design::FoundMusts found;
        all.push_back(millisecondsFor([&] { found = design::findMusts(level, effort); }));
        unknown[1] += found.status != Status::Solved || found.unknown > 0;
        if (found.status != Status::Solved)
            continue;
        // The shortest solution fulfils these, so each needs a search. Each starts from nothing.
        const std::vector<Must> musts =
            design::MustJudge(level.board, effort).best().musts(gameOf(level.board));
        for (std::size_t pick = 0; pick < mustsPerLevel; ++pick)
            single.push_back(millisecondsFor([&] {
                const Must& must = musts[pick * (musts.size() - 1) / (mustsPerLevel - 1)];
                unknown[0] +=
                    !design::judgeMusts(level, {toString(must)}, effort).at(0).holds.has_value();
            }));
    }
    printTimes("one must", single, unknown[0]);
    printTimes("all that hold", all, unknown[1]);
}

} // namespace
} // namespace sokosmith

int main(int argc, char** argv) try {
    if (argc != 2) {
        std::fputs("usage: bench_musts LEVELS\n", stderr);
        return 2;
    }
    sokosmith::timeMusts(sokosmith::io::readFile(argv[1]).collection);
    return 0;
} catch (const std::exception&) {
    std::fputs("No level of that file could be solved.\n", stderr);
    return 2;
}
