#pragma once

#include "core/game/edit.h"
#include "core/game/level.h"
#include "core/game/replay.h"
#include "core/solve/result.h"

#include <chrono>
#include <functional>
#include <stop_token>

namespace sokosmith::design {

/// How hard a design tool may work. What it cannot prove within this it reports as unknown.
struct Effort {
    double secondsPerSearch = 10;
    std::uint64_t expansionsPerSearch = 0;                         ///< 0: no such limit.
    std::optional<std::chrono::steady_clock::time_point> deadline; ///< For all searches together.
    std::size_t memoryLimitMib = 0; ///< For all searches together; 0: half the machine's memory.
    int threads = 0;                ///< 0: all cores.
    std::stop_token stop;
    /// Called on any of the threads, never twice at once.
    std::function<void(int done, int total)> progress;
    std::optional<Area> within; ///< A tool that tries edits tries only those on these cells.

    bool spent() const;
    int threadCount() const;
    /// The limits of one search on one thread.
    SolveOptions searchOptions() const;
    /// A deadline as long as one search's time limit, starting now, for work that is not a search.
    Enough enoughForOneSearch() const;
    /// The same effort with at most this many expansions for each search.
    Effort capped(std::uint64_t expansions) const;
    /// The same effort with this share of the time for each search.
    Effort scaled(double share) const;
};

std::chrono::steady_clock::time_point deadlineIn(double seconds);

/// Runs `work(0)` to `work(count - 1)` on the effort's threads, starting them in order, until the
/// effort is spent. Reports progress, and throws again what any of them threw.
void forEachItem(int count, const Effort& effort, const std::function<void(int)>& work);

/// The edits that each of these functions lists, in that order, as far as the effort allows them.
std::vector<Edit> editsOf(const Board& board,
                          std::initializer_list<std::vector<Edit> (*)(const Board&)> lists,
                          const Effort& effort);

/// In the game's own measure of length.
inline int lengthOf(const SolveResult& result, Game game) {
    return traitsOf(game).lengthOf(result.moves, result.pushes);
}

SolveResult findAny(const Board& board, const Effort& effort);
/// Status::Solved here means that the solution is proved shortest.
SolveResult findShortest(const Board& board, Metric metric, const Effort& effort);
SolveResult findShortest(const Board& board, const Effort& effort);
/// The shortest where that can be proved, and else the best that is found or `known`; `optimal`
/// says which. The counters are those of the search for the shortest.
SolveResult findShortestOrAny(const Board& board, const Effort& effort,
                              const std::vector<Solution>& known = {});

} // namespace sokosmith::design
