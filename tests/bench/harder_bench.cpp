// Times the first edit that makes each level of a file harder, and checks every listed length by a
// fresh search.

#include "core/batch/load.h"
#include "core/design/analysis/harder.h"

#include <QString>

#include <algorithm>
#include <cstdio>

int main(int argc, char** argv) {
    using namespace sokosmith;
    using Clock = std::chrono::steady_clock;
    const Collection collection = argc == 2 ? io::readFile(argv[1]).collection : Collection{};
    if (collection.levels.empty()) {
        std::fputs("usage: bench_harder LEVELS\n", stderr);
        return 2;
    }
    std::vector<Clock::duration> waits;
    int listed = 0;
    int wrong = 0;
    int without = 0;
    for (const Level& level : collection.levels) {
        const Clock::time_point start = Clock::now();
        std::optional<Clock::time_point> first;
        const design::Harder harder = design::findHarder(
            level, {.deadline = design::deadlineIn(2)},
            [&](const design::Harder&) { first = first.value_or(Clock::now()); });
        waits.push_back(first.value_or(Clock::now()) - start);
        without += !first;
        for (const design::Fix& fix : harder.found) {
            const SolveResult fresh = design::findShortest(edited(level.board, fix.edit).value(),
                                                           {.secondsPerSearch = 60});
            ++listed;
            wrong += fresh.status != Status::Solved ||
                     design::lengthOf(fresh, gameOf(level.board)) != fix.length;
        }
    }
    std::ranges::sort(waits);
    std::printf("median %.1f ms to the first answer; %d of %zu levels have no edit; %d of %d "
                "lengths differ from a fresh search\n",
                std::chrono::duration<double, std::milli>(waits[waits.size() / 2]).count(), without,
                waits.size(), wrong, listed);
    return wrong == 0 ? 0 : 1;
}
