#pragma once

#include "core/game/must.h"

#include <map>
#include <set>

namespace sokosmith::design {

/// What one solution does, up to where the level is first solved, as found by the plain rules.
struct Deeds {
    /// The cells that one piece stands on, in order.
    using Route = std::vector<Cell>;
    /// A piece that is pushed, or a bond that changes, by numbers that the game chooses.
    using Event = std::array<int, 5>;
    struct TimedEvent {
        Event event;
        int move; ///< From 0.
    };

    std::string lurd;
    int pushes = 0;
    bool contested = false;
    std::vector<Route> routes; ///< For each of pieceCells().
    Route playerRoute;
    std::vector<TimedEvent> events;
    /// For each goal, the pushes up to its last filling; 0 if its first box never leaves.
    std::map<Cell, int> filledAt;
    std::set<Cell> actingModifiers;
    std::set<std::pair<Cell, Cell>> finalBonds; ///< By the atoms' first cells, the lesser first.

    int length(Game game) const {
        return traitsOf(game).lengthOf(static_cast<int>(lurd.size()), pushes);
    }
    /// The must has to fit the level.
    bool fulfils(const Must& must) const;
    /// All that it fulfils, except counts below its own. With many goals, only some of their pairs.
    std::vector<Must> musts(Game game) const;
};

/// Nothing unless the moves, in any notation, solve the level within the time that `enough` allows.
std::optional<Deeds> deedsOf(
    const Board& board, std::string_view moves,
    const std::function<bool()>& enough = [] { return false; });

/// Whether two solutions differ in more than their walks and the order of their pushes.
bool differ(const Deeds& one, const Deeds& other);
inline bool isShortcut(const Deeds& other, const Deeds& intended, Game game) {
    return other.length(game) < intended.length(game) && differ(other, intended);
}
/// For each of two solutions, the number of moves up to the end of the last push that they share.
std::array<int, 2> partingMoves(const Deeds& one, const Deeds& other);

} // namespace sokosmith::design
