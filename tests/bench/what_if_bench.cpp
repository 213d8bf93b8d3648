// Times the what-if map of each level in a file, and with --check solves each variant from scratch.
// With a level's number it counts the answers that the window's effort gives within a minute.

#include "core/batch/load.h"
#include "core/design/analysis/what_if.h"

#include <QString>

#include <algorithm>
#include <cstdio>
#include <map>

namespace sokosmith {
namespace {

bool agreesWithFreshSearch(const Board& board, const design::WhatIf& cell) {
    const SolveResult fresh = design::findShortest(edited(board, cell.edit).value(), {});
    if (fresh.status == Status::Solved)
        return cell.trial.effect >= design::Effect::Same &&
               cell.trial.length == design::lengthOf(fresh, gameOf(board));
    if (fresh.status == Status::Invalid)
        return cell.trial.effect == design::Effect::Invalid;
    return fresh.status == Status::Unsolvable && cell.trial.effect == design::Effect::Unsolvable;
}

int timeWhatIf(const Collection& collection, bool check) {
    constexpr std::chrono::seconds cutOff(2);
    std::vector<double> seconds;
    int complete = 0;
    int settled = 0;
    int reused = 0;
    int wrong = 0;
    for (const Level& level : collection.levels) {
        const auto start = std::chrono::steady_clock::now();
        std::vector<design::WhatIf> cells = design::whatIf(level, {.deadline = start + cutOff});
        const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
        seconds.push_back(taken.count());
        complete += 0 == std::erase_if(cells, [](const design::WhatIf& cell) {
                        return cell.trial.effect == design::Effect::Unknown;
                    });
        for (const design::WhatIf& cell : cells) {
            ++settled;
            reused += cell.trial.reused;
            wrong += check && !agreesWithFreshSearch(level.board, cell);
        }
    }
    std::sort(seconds.begin(), seconds.end());
    std::printf("median %.4f s; %d of %zu maps complete within 2 s; %d cells, %d with no search\n",
                seconds[seconds.size() / 2], complete, seconds.size(), settled, reused);
    if (check)
        std::printf("%d cells differ from a search from scratch\n", wrong);
    return wrong == 0 ? 0 : 1;
}

int countAnswers(const Level& level) {
    const auto start = std::chrono::steady_clock::now();
    const auto secondsSoFar = [&] {
        return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    };
    std::map<Cell, double> answeredAt;
    const std::vector<design::WhatIf> cells =
        design::whatIf(level, {.secondsPerSearch = 3, .deadline = design::deadlineIn(60)},
                       [&](const design::WhatIf& cell) {
                           if (cell.trial.effect != design::Effect::Unknown)
                               answeredAt.try_emplace(cell.edit.cell, secondsSoFar());
                       });
    std::map<std::string_view, int> effects;
    double last = 0;
    for (const design::WhatIf& cell : cells) {
        ++effects[name(cell.trial.effect)];
        last = std::max(last, answeredAt[cell.edit.cell]);
    }
    for (const auto& [effect, count] : effects)
        std::printf("%d %s, ", count, std::string(effect).c_str());
    std::printf("the last answer after %.1f s, done after %.1f s\n", last, secondsSoFar());
    return 0;
}

} // namespace
} // namespace sokosmith

int main(int argc, char** argv) {
    const sokosmith::Collection collection =
        argc > 1 ? sokosmith::io::readFile(argv[1]).collection : sokosmith::Collection{};
    if (collection.levels.empty()) {
        std::fputs("usage: bench_what_if LEVELS [--check | NUMBER]\n", stderr);
        return 2;
    }
    if (const int number = argc > 2 ? QString(argv[2]).toInt() : 0;
        number > 0 && number <= std::ssize(collection.levels))
        return sokosmith::countAnswers(collection.levels[number - 1]);
    return sokosmith::timeWhatIf(collection, argc > 2 && argv[2] == std::string_view("--check"));
}
