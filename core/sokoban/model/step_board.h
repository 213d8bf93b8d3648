#pragma once

#include "core/grid/flood.h"
#include "core/sokoban/model/maze.h"
#include "core/sokoban/model/work.h"

#include <cstring>
#include <optional>

namespace sokosmith::sokoban {

/// One box pushed or pulled by one cell.
struct BoxStep {
    std::int16_t from = -1;
    Direction direction = Direction::Up;
};

/// A position that is updated incrementally by single pushes or pulls. Most steps change the
/// player's area only near the box, and such a step costs the same on a board of any size.
class StepBoard {
public:
    /// A set of cells, with a margin of empty words so that no shift needs a bounds check.
    class Cells {
    public:
        explicit Cells(int words) : words_(words + 2 * margin) {}

        Word* data() { return words_.data() + margin; }
        const Word* data() const { return words_.data() + margin; }
        bool test(CellIndex cell) const { return (data()[cell >> 6] >> (cell & 63) & 1) != 0; }
        void set(CellIndex cell) { data()[cell >> 6] |= Word{1} << (cell & 63); }
        void reset(CellIndex cell) { data()[cell >> 6] &= ~(Word{1} << (cell & 63)); }
        /// The 64 cells from `first` on.
        Word wordFrom(int first) const {
            const Word* words = data() + (first >> 6);
            return words[0] >> (first & 63) | words[1] << 1 << (63 - (first & 63));
        }
        void clear() { std::ranges::fill(words_, 0); }

    private:
        static constexpr int margin = 4 * (maxBoardSide + 1) / wordBits + 2;

        std::vector<Word> words_;
    };

    /// How deeply the wrong cells are buried: the boxes off targets, and the empty targets. It is
    /// measured by removing all movable boxes from the board, round after round.
    struct Burial {
        int rounds = 0;
        int all = 0;     ///< The sum, over the wrong cells, of the rounds until each is uncovered.
        int deepest = 0; ///< The rounds until every box still on its starting cell is uncovered.
    };

    /// The turn length of a Probe whose search runs on a StepBoard.
    static constexpr std::uint64_t expansionsPerTurn = 16'000;

    StepBoard(const Maze& maze, Flow flow);

    const Maze& maze() const { return maze_; }
    Flow flow() const { return flow_; }
    int words() const { return words_; }
    Cells noCells() const { return Cells(floodWords_); }
    bool isTarget(CellIndex cell) const { return targets_.test(cell); }
    bool isStart(CellIndex cell) const { return starts_.test(cell); }
    /// A cell of each region in which the player may begin this flow.
    const std::vector<CellIndex>& entries() const { return entries_; }

    bool isLive(CellIndex cell) const { return live_.test(cell); }
    /// Makes the other board's boxes the targets, and its player's area the home.
    void aimAt(const StepBoard& other);

    /// Puts the boxes where this flow starts.
    void begin(CellIndex player);
    /// Makes a step whether or not it is legal. Call enter() before the next query.
    void shift(BoxStep step);
    /// Adds or removes an obstacle. The key is then wrong until begin(), and the area until
    /// enter().
    void setFree(CellIndex cell, bool free) { free ? free_.set(cell) : free_.reset(cell); }
    void enter(CellIndex player);

    std::size_t bytes() const { return (1 + 2 * words_) * sizeof(Word); }
    void store(std::uint8_t* bytes) const;
    void load(const std::uint8_t* bytes);

    bool isFree(CellIndex cell) const { return free_.test(cell); }
    const Cells& freeCells() const { return free_; }
    const Cells& area() const { return area_; }
    /// The free cells that are connected to this one, valid until the next call of any method.
    const Cells& regionOf(CellIndex cell);
    bool inArea(CellIndex cell) const { return area_.test(cell); }
    /// The normalized player position: the lowest cell of the player's area.
    CellIndex player() const;
    std::uint64_t key() const { return boxesKey_ ^ maze_.playerKey(player()); }
    /// Which of the 64 cells from `first` on are free.
    Word freeFrom(CellIndex first) const { return free_.wordFrom(first); }
    /// Whether the player is "home", that is, may end here. Unless aimAt() says otherwise, any cell
    /// will do after pushes, and after pulls the player must reach the level's starting cell.
    bool isHome() const { return overlap(area_, homes_); }
    CellIndex home() const { return home_; }

    CellIndex endOf(BoxStep step) const { return step.from + maze_.offset(step.direction); }
    /// The cell on which the player must stand to make the step.
    CellIndex standFor(BoxStep step) const { return step.from + stands_[index(step.direction)]; }
    CellIndex playerAfter(BoxStep step) const {
        return flow_ == Flow::Push ? step.from : standFor(step);
    }
    /// Whether the step is legal and avoids dead cells. There must be a box on `step.from`.
    bool allows(BoxStep step) const {
        return inArea(standFor(step)) && isFree(endOf(step)) && live_.test(endOf(step));
    }
    /// Replaces `steps` with all the allowed steps.
    void listSteps(std::vector<BoxStep>& steps) const;
    void play(BoxStep step);
    /// Plays the step, unless that would cut the player off from one of the `watched` cells.
    bool playKeeping(BoxStep step, const Cells& watched);

    /// Nothing if a box off the targets can never move, or an empty target can never be reached.
    std::optional<Burial> burial();
    /// How many fences of boxes stand between the player and home, up to `most`.
    int fencesToHome(int most);
    /// Ring k holds the cells within k fences of home. Makes at most `most` rings, up to two past
    /// the player's, whose number it returns.
    int ringsRoundHome(std::vector<Cells>& rings, int most);
    /// How many boxes have no side that the player can reach.
    int untouchedBoxes() const;

private:
    /// For the two words from `word` on: the cells from which a box could go in some direction.
    auto movableIn(const Cells& free, const Cells& area, int word, int direction) const;
    Word besideWord(const Cells& cells, int word) const;
    void copy(const Cells& from, Cells& to) const;
    bool overlap(const Cells& one, const Cells& other) const;
    void flood(Cells& cells, const Cells& through) const {
        charge(Operation::FloodWord, floodWords_);
        flood_(cells.data(), through.data(), maze_.stride());
    }
    /// Updates the area from the 8 by 8 cells round `to`. False where those do not decide it.
    bool followNearby(CellIndex from, CellIndex to, CellIndex player);

    const Maze& maze_;
    Flow flow_;
    int words_; ///< Even, so that loops can take two at once.
    int floodWords_;
    FloodKernel flood_;
    std::array<int, 4> stands_{};
    Cells floor_, live_, targets_, starts_, homes_;
    CellIndex home_;               ///< One of `homes_`.
    std::vector<Cells> liveAhead_; ///< By direction.
    std::vector<CellIndex> entries_;

    Cells free_, area_;
    std::uint64_t boxesKey_ = 0;

    Cells otherFree_, otherArea_, buried_, taken_; ///< Scratch.
};

} // namespace sokosmith::sokoban
