#pragma once

#include "core/base/messages/message.h"
#include "core/grid/area.h"
#include "core/search/options.h"
#include "core/sokoban/rules/board.h"
#include "core/sokobond/rules/board.h"

#include <string_view>
#include <variant>

namespace sokosmith {

// Game and Board list the games in the same order. core/game/rules.h says what each must supply.
enum class Game : std::uint8_t { Sokoban, Sokobond };
/// A position of any game.
using Board = std::variant<sokoban::Board, sokobond::Board>;

inline constexpr auto allGames = [] {
    std::array<Game, std::variant_size_v<Board>> games{};
    for (std::size_t number = 0; number < games.size(); ++number)
        games[number] = static_cast<Game>(number);
    return games;
}();

/// Where the user has not said which.
inline constexpr Game defaultGame = allGames.front();

inline Game gameOf(const Board& board) {
    return static_cast<Game>(board.index());
}

/// How games differ. Code outside the seam asks for these, never for a game by name.
struct GameTraits {
    std::string_view name; ///< On the command line and in JSON.
    MessageType<> title;
    /// Some moves are pushes of boxes: a solution has two counts, and all metrics apply.
    bool hasPushes = false;
    /// A piece may have a weight, which each push of it costs.
    bool hasWeights = false;
    /// Its pieces are atoms, of elements that a designer may choose and define.
    bool hasElements = false;
    /// The outcome of some moves rests on a guess at the real game's rules.
    bool hasContestedMoves = false;
    /// The empty cells round a drawing take no part in play, and files leave them out.
    bool hasIdleMargin = false;
    int arrayDepth = 1; ///< See position_array.h.

    /// What a level's length is counted in.
    constexpr Metric lengthMetric() const { return hasPushes ? Metric::Pushes : Metric::Moves; }
    constexpr int lengthOf(int moves, int pushes) const { return hasPushes ? pushes : moves; }
};

const GameTraits& traitsOf(Game game);

inline const GameTraits& traitsOf(const Board& board) {
    return traitsOf(gameOf(board));
}

inline std::string_view name(Game game) {
    return traitsOf(game).name;
}

inline int rowsOf(const Board& board) {
    return std::visit([](const auto& drawn) { return drawn.rows(); }, board);
}

inline int columnsOf(const Board& board) {
    return std::visit([](const auto& drawn) { return drawn.columns(); }, board);
}

inline Area wholeArea(const Board& board) {
    return {{}, rowsOf(board), columnsOf(board)};
}

Grid<bool> wallsOf(const Board& board);
/// The floor on which play happens.
Grid<bool> playArea(const Board& board);
/// Of the first player, where a drawing has several.
std::optional<Cell> playerCell(const Board& board);
/// Where the pieces stand that play moves about: the boxes, or the atoms.
std::vector<Cell> pieceCells(const Board& board);

} // namespace sokosmith
