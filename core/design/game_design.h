#pragma once

#include "core/design/deeds.h"
#include "core/design/explain.h"
#include "core/game/brush.h"
#include "core/search/space.h"

#include <memory>

namespace sokosmith::design {

class Breeder;
class Random;
struct Recipe;
enum class RecipeFault : std::uint8_t;
struct Room;

/// The part of a level that affects play, as a character for each cell; 0 for a cell that does not.
using Essence = Grid<char>;

/// What the locked cells of a room bring to each generated level.
struct LockedStock {
    int players = 0;
    int electrons = 0;
};

/// One step of a solution, in the unit of the level's length: a push, or in Sokobond a move.
struct Stride {
    Direction direction = Direction::Up;
    std::optional<Cell> from; ///< Of the box that it pushes.
};

/// What a game adds to the design tools beyond its Rules. Boards are valid levels of that game.
class GameDesign {
public:
    virtual ~GameDesign() = default;

    // For reportOn().
    /// The position after each first step, of the kind that a level's length counts.
    virtual std::vector<Board> firstSteps(const Board& board) const;
    /// See Report::changes.
    virtual int countChanges(const Board& board, const std::string& solution) const = 0;
    virtual std::optional<std::uint64_t> countShortest(const Board& board, int length,
                                                       const Effort& effort) const = 0;

    // For countFactors().
    virtual std::vector<Stride> strides(const Board& board, const std::string& solution) const;
    virtual bool hasFittedDifficulty() const { return false; }

    // For explain(), where the solver's `verdict` is Status::Unsolvable or a limit.
    virtual Explanation blame(const Board& board, Status verdict, const Effort& effort) const = 0;
    /// The sentence for Cause::Pieces.
    virtual Message piecesSentence(const std::vector<Cell>& pieces) const = 0;

    // For Trials.
    /// A solution that keeps what it can of the strides of one for a similar level.
    virtual std::optional<std::string> repaired(const Board& /*board*/,
                                                const std::vector<Stride>& /*strides*/,
                                                const Effort& /*effort*/) const {
        return std::nullopt;
    }

    // For MustJudge. The must fits the board, and is no count.
    /// `lurd` is a solution as replay() writes it.
    virtual Deeds deeds(const Board& board, std::string_view lurd) const = 0;
    /// A space whose solutions are just those of the level that do not fulfil the must. Its
    /// estimate is admissible.
    virtual std::unique_ptr<search::Space> banSpace(const Board& board, const Must& must,
                                                    search::Monitor& monitor) const = 0;
    /// A drawing with the same property, where there is one. The real solver can then search it.
    virtual std::optional<Board> withBan(const Board& /*board*/, const Must& /*must*/) const {
        return std::nullopt;
    }

    // For fingerprint() and tighten().
    virtual Essence essence(const Board& board) const = 0;
    /// The cells that are in use while the player moves about in this position.
    virtual std::vector<Cell> cellsInUse(const Board& position) const {
        return {playerCell(position).value()};
    }

    // For generate().
    /// A fault in what the recipe says of pieces.
    virtual std::optional<RecipeFault> checkPieces(const Recipe& recipe) const = 0;
    /// `room` may be an invalid drawing.
    virtual LockedStock lockedStock(const Board& room, const Grid<bool>& locked) const = 0;
    /// For a recipe with no fault. The arguments must outlive the breeder.
    virtual std::unique_ptr<Breeder> breeder(const Recipe& recipe, const Room& room, Random& random,
                                             const Effort& effort) const = 0;
    /// For evolve(): a breeder that starts from the recipe's room and keeps its pieces. Null if the
    /// game has nothing better for this level than the general breeder of single edits.
    virtual std::unique_ptr<Breeder> evolver(const Recipe& recipe, const Room& room, Random& random,
                                             const Effort& effort) const = 0;
    /// For a data set: a brush for each thing in a level, equal ones together. The recipe gives the
    /// number of pieces.
    virtual std::vector<Brush> kit(const Recipe& recipe, Random& random) const = 0;
    /// A draft, which may be invalid, with its pieces moved so that it may well have this length.
    virtual Board scrambled(Board draft, Metric /*metric*/, int /*length*/,
                            Random& /*random*/) const {
        return draft;
    }
    /// With only the walls that touch the play area.
    virtual Board withoutOrnament(Board board) const = 0;
};

// Each is defined in its game's folder.
const GameDesign& sokobanDesign();
const GameDesign& sokobondDesign();

const GameDesign& designOf(Game game);

inline const GameDesign& designOf(const Board& board) {
    return designOf(gameOf(board));
}

} // namespace sokosmith::design
