#pragma once

#include "core/game/board.h"
#include "core/search/cost.h"
#include "core/search/state_store.h"

#include <atomic>
#include <mutex>
#include <set>
#include <span>
#include <stop_token>

namespace sokosmith {

/// Knows the exact distance of each position of one level. It searches and remembers, and once it
/// has searched for a while it tables the level, if that is small. Any threads may use it at once.
class Oracle {
public:
    /// Moves or pushes to the end, or one of these two.
    using Distance = std::int32_t;
    static constexpr Distance dead = -1;
    static constexpr Distance unknown = -2; ///< A search has met a limit.

    /// The level is valid. `options` has the limits of each search, and as `optimal` the moves or,
    /// in a game that has them, the pushes.
    Oracle(const Board& level, const SolveOptions& options);

    // Each position is one of the level's. With `stop` stopped, these give what is already known.
    Distance distance(const Board& position, const std::stop_token& stop = {});
    /// May need far less search than the distance.
    std::optional<bool> isDead(const Board& position, const std::stop_token& stop = {});
    /// The first moves of the shortest solutions, as letters. Where pushes count, they are those of
    /// the shortest walks to a best push, so that following them leads to the end.
    std::optional<std::string> bestMoves(const Board& position, const std::stop_token& stop = {});

    /// For positions as arrays, one after another. An array that is not known gets `unknown`.
    void lookUp(std::span<const std::uint8_t> arrays, std::span<Distance> distances) const;

    /// Works out every position that play can reach. False where they are too many.
    bool table(const std::stop_token& stop = {});

private:
    static constexpr Distance alive = -3; ///< It can be solved, at a distance that is not known.

    /// The cells that hold a piece, with their bytes. False for an array of another level.
    bool pack(std::span<const std::uint8_t> array, std::span<std::uint8_t> key) const;
    Distance recall(const Board& position) const;
    void remember(const Board& position, Distance distance);
    /// Remembers the result for each position on the solution.
    Distance search(const Board& position, bool isShortest, const std::stop_token& stop);

    Board level_;
    SolveOptions options_;
    std::vector<std::uint8_t> ground_;
    std::size_t depth_;
    std::size_t keyBytes_;
    std::atomic<double> secondsSearched_ = 0;

    mutable std::mutex mutex_; ///< For the members below; never held during a search.
    search::StateStore keys_;
    std::vector<Distance> distances_;
    /// The searches that have met a limit, and would again: the array, and whether for the
    /// shortest.
    std::set<std::pair<std::string, bool>> tooHard_;
    std::optional<bool> isTabled_;
};

} // namespace sokosmith
