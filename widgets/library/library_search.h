#pragma once

#include "core/game/board.h"
#include "widgets/document/store.h"

namespace sokosmith::ui {

struct LibraryQuery {
    enum class Solved : std::uint8_t { Either, ByPlayer, NotByPlayer, ByNobody };
    enum class Order : std::uint8_t { Title, Author, File, Size, Pieces, State, Moves, Pushes };

    QString words; ///< Each must be in the level's title, author, collection or file name.
    int minPieces = 0;
    int maxPieces = 0; ///< 0: no limit, as for the next two.
    int maxWidth = 0;  ///< A level fits if it does so when turned.
    int maxHeight = 0;
    Solved solved = Solved::Either;
    /// Finds its duplicates or, where it has none, the levels with its floor.
    std::optional<Board> board;
    Order order = Order::File;
    bool isDescending = false;
};

struct LibraryLevel {
    enum class State : std::uint8_t { Invalid, Unknown, Unsolvable, Solvable, SolvedByPlayer };

    QString title;
    QString author;
    QString path;
    int number = 0; ///< From 1.
    int width = 0;
    int height = 0;
    int pieces = 0;
    QString key; ///< LevelKey::text()
    State state = State::Unknown;
    /// The fewest in the level's file, the records and the player's progress.
    std::optional<int> moves;
    std::optional<int> pushes;
};

struct LibraryMatches {
    static constexpr int maxListed = 1000;

    int count = 0;
    std::vector<LibraryLevel> listed;
    bool isByFloor = false; ///< The query's board matched only so.
};

/// The SQLite files that a search reads.
struct LibraryFiles {
    QString index;
    QString progress;
    QString records;
};

/// Nothing where the index cannot be read. Safe on any thread.
std::optional<LibraryMatches> searchLibrary(const LibraryFiles& files, const LibraryQuery& query);

} // namespace sokosmith::ui
