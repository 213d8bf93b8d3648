#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <stdexcept>
#include <stop_token>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

/// Sokosmith's whole public interface. All text is UTF-8, and names are the command line's.
namespace sokosmith {
inline namespace v1 {

/// Nothing could be read; what() gives the place and the cause.
class ReadError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// One Sokoban or Sokobond level. It never changes, so it is cheap to copy, and any number of
/// threads may use it at once.
class Puzzle {
public:
    class State;
    class Oracle;
    struct Recipe;
    struct Generated;
    using Cell = std::pair<int, int>; ///< Row and column, from 0.

    struct Settings {
        std::string algorithm = "auto";
        std::string heuristic; ///< Empty: the game's default.
        std::string
            optimal; ///< "pushes", "moves", "pushes-moves", "moves-pushes", "cost" or empty.
        double timeLimitSeconds = 60;
        std::size_t memoryLimitMib = 0; ///< 0: half the machine's memory.
        int threads = 0;                ///< 0: all cores.

        // For the textbook searches.
        std::string step; ///< "push", "move", or empty for what the metric needs.
        std::string pruning = "all";
        double weight = 1;
        int beamWidth = 100;
        double placedBonus = 0;
        int recheck = 100;
        int tableSize = -1; ///< -1: no limit.
        /// Your own heuristic, for "astar" unless you name another search. It is called on the
        /// searching thread, and what it throws comes out of solve().
        std::function<double(const State&)> estimate;

        std::uint64_t seed = 1;
        bool avoidContested = false;
    };

    struct Answer {
        /// "solved", "unsolvable", "timeout", "memory", "cancelled", "gave-up" or "invalid".
        std::string status;
        std::string solution; ///< LURD, replayed by the rules.
        int moves = 0;
        int pushes = 0;
        std::string optimal; ///< The metric in which the solution is proved shortest, or empty.
        double seconds = 0;
        std::string message; ///< Why the level or the settings are invalid.
        std::int64_t cost = 0;
        /// What an optimal search had proved and found when it met its limit.
        std::optional<int> lowerBound;
        std::optional<int> upperBound;
        std::string bestSolution;
        bool contested = false;
        std::uint64_t expanded = 0;
        std::uint64_t generated = 0;
        double peakMib = 0;
    };

    /// What moves did, up to the first illegal one.
    struct Replay {
        bool solved = false;
        std::string played; ///< The legal moves, as LURD.
        int moves = 0;
        int pushes = 0;
        std::int64_t cost = 0;
        int boxLines = 0;
        int boxChanges = 0;
        int pushingSessions = 0;
        int playerLines = 0;
        bool contested = false;
        int illegalStep = 0; ///< From 1; 0 for none.
        std::string message; ///< Why the moves, or that step, could not be played.
        std::string board;   ///< Where they ended.
    };

    /// The levels in the bytes of a file of any format, invalid ones included. Throws ReadError.
    static std::vector<Puzzle> read(std::string_view bytes);
    static std::vector<Puzzle> load(const std::string& path);
    /// The same for a foreign notation. The legend is a dialect's name, or as in "wall=X,box=*".
    static std::vector<Puzzle> read(std::string_view bytes, const std::string& legend);
    static std::vector<Puzzle> load(const std::string& path, const std::string& legend);

    /// In a format, a dialect or a legend; by default as .sok or .bond, which keep everything.
    /// Throws std::invalid_argument where that cannot hold the boards.
    static std::string write(std::span<const Puzzle> puzzles, const std::string& format = {});
    /// Throws std::invalid_argument for a bad recipe.
    static Generated generate(const Recipe& recipe, const std::stop_token& stop = {});

    std::string title() const;
    /// "sokoban" or "sokobond".
    std::string game() const;
    /// The board as text that read() takes.
    std::string board() const;
    /// Why the level cannot be played; empty for a valid one.
    std::string problem() const;
    /// What had to be guessed in reading its file, such as a foreign notation's legend.
    std::vector<std::string> guesses() const;

    /// The same for levels that differ only by turning, mirroring, ornament or where the player
    /// stands in its area. Empty for an invalid level.
    std::string id() const;
    /// The moves that its file keeps, unchecked.
    std::vector<std::string> solutions() const;
    /// Sokoban: the cells from which a box can reach no goal.
    std::vector<Cell> deadCells() const;
    /// Throws std::invalid_argument for an invalid level.
    State start() const;

    Answer solve() const;
    Answer solve(const Settings& settings, const std::stop_token& stop = {}) const;
    /// One level on each of the settings' threads.
    static std::vector<Answer> solveAll(std::span<const Puzzle> puzzles, const Settings& settings,
                                        const std::stop_token& stop = {});
    /// Shortens a solution, within the settings' limits. The metric may also be "box-lines" or
    /// "box-changes".
    Answer optimize(std::string_view moves, const std::string& metric, const Settings& settings,
                    const std::stop_token& stop = {}) const;

    Replay replay(std::string_view moves) const;
    /// Whether the moves, in any notation, are all legal and end in a solved position.
    bool isSolvedBy(std::string_view moves) const;

    bool operator==(const Puzzle& other) const;

private:
    struct Data;
    explicit Puzzle(std::shared_ptr<const Data> data);

    std::shared_ptr<const Data> data_;
};

/// A position of a level, without its boxes' weights. Like a Puzzle it never changes.
class Puzzle::State {
public:
    struct Piece {
        Cell cell;
        std::string symbol; ///< An atom's; empty for a box.
    };

    /// The position that array() gave. Throws std::invalid_argument unless it is one of the
    /// level's.
    State(const Puzzle& puzzle, std::span<const std::uint8_t> array);

    const Puzzle& puzzle() const;
    std::string board() const;
    Cell player() const;
    /// The boxes or the atoms, in reading order.
    std::vector<Piece> pieces() const;
    /// Boxes on goals, or bonds made.
    int placed() const;
    bool isSolved() const;
    /// Whether a quick test proves it dead. An Oracle finds every dead position.
    bool isDeadlocked() const;

    /// Some of the letters "dlru".
    std::string legalMoves() const;
    /// After moves in any notation. Throws std::invalid_argument at an illegal one.
    State step(std::string_view moves) const;
    /// After one LURD letter; nothing where it is blocked.
    std::optional<State> tryStep(char move) const;
    /// Sokoban: whether a box stands that way.
    bool facesBox(char move) const;

    /// Rows, columns, and bytes for each cell. docs/python.md lists the bytes' values.
    std::array<int, 3> shape() const;
    std::vector<std::uint8_t> array() const;
    /// The same into `out`, which has that size.
    void writeArray(std::span<std::uint8_t> out) const;

    /// Equal states have equal arrays.
    bool operator==(const State& other) const;
    std::size_t hash() const;

private:
    friend class Puzzle;
    friend class Oracle;
    struct Data;
    explicit State(std::shared_ptr<const Data> data);

    std::shared_ptr<const Data> data_;
};

/// Exact answers for any position of one level. A small level is tabled; a larger one is searched,
/// and the results are remembered. Copies share what it knows, and threads may use it at once.
/// Nothing means that a search met a limit or was stopped.
class Puzzle::Oracle {
public:
    static constexpr int dead = -1;
    static constexpr int unknown = -2;

    /// Counts "moves" or "pushes". The limits hold for each search. Like the members below, it
    /// throws std::invalid_argument for what does not fit the level.
    explicit Oracle(const Puzzle& puzzle, const std::string& metric = "moves",
                    double timeLimitSeconds = 60, std::size_t memoryLimitMib = 0);

    /// The length of a shortest solution, or `dead`.
    std::optional<int> distance(const State& state, const std::stop_token& stop = {}) const;
    std::optional<bool> isDead(const State& state, const std::stop_token& stop = {}) const;
    /// Each move that starts a shortest solution. Where pushes count, each that starts a shortest
    /// walk to a best push.
    std::optional<std::string> bestMoves(const State& state,
                                         const std::stop_token& stop = {}) const;
    /// For arrays that lie one after another: each one's distance, `dead` or `unknown`.
    std::vector<std::int32_t> distances(std::span<const std::uint8_t> arrays,
                                        const std::stop_token& stop = {}) const;
    /// Tables the level now. False if it has more than two million positions.
    bool table(const std::stop_token& stop = {}) const;

private:
    struct Data;
    std::shared_ptr<Data> data_;
};

/// The options of the command line's `generate`.
struct Puzzle::Recipe {
    std::string game = "sokoban";
    int count = 10;
    std::uint64_t seed = 1;
    int rows = 0; ///< 0, here and below: the default.
    int columns = 0;
    int pieces = 0;
    std::string difficulty = "medium";
    double timeLimitSeconds = 0;
    int threads = 0;

    // With a length it makes a data set, and ignores the difficulty.
    int minLength = 0;
    int maxLength = 0;
    std::string optimal = "moves";
    std::vector<Puzzle> exclude;
    int shard = 1;
    int shards = 1;
};

struct Puzzle::Generated {
    std::vector<Puzzle> puzzles; ///< Each with its solution.
    std::string shortfall;       ///< Why they are fewer than were asked for; else empty.
};

} // namespace v1
} // namespace sokosmith
