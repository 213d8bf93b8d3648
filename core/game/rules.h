#pragma once

#include "core/game/drawing.h"
#include "core/game/edit.h"
#include "core/game/findings.h"
#include "core/game/problem.h"
#include "core/game/replay.h"
#include "core/game/reverse_play.h"
#include "core/game/scene.h"
#include "core/grid/symmetry.h"
#include "core/search/progress.h"

#include <memory>
#include <span>

namespace sokosmith {

namespace search {
class Monitor;
class Space;
} // namespace search

/// What each game must supply: the one interface between the games and the rest of the program.
/// Most code uses only the free functions of this folder, which call it. Every board passed in is
/// of this game, and may be half drawn unless a comment says otherwise. Members with a body here
/// are optional: a game that does not override one lacks that feature.
class Rules {
public:
    virtual ~Rules() = default;

    virtual const GameTraits& traits() const = 0;

    // What is drawn; see board.h, problem.h, transform.h and edit.h.
    virtual Grid<bool> walls(const Board& board) const = 0;
    virtual Grid<bool> playArea(const Board& board) const = 0;
    virtual std::optional<Cell> playerCell(const Board& board) const = 0;
    virtual std::vector<Cell> pieceCells(const Board& board) const = 0;
    /// The cells that a trimmed board must keep.
    virtual std::vector<Cell> drawnCells(const Board& board) const = 0;
    /// Those that make the level invalid come first. The board is within the limit of size.
    virtual std::vector<Problem> problems(const Board& board) const = 0;
    virtual Board remapped(const Board& board, const CellMapping& mapping) const = 0;
    /// False, with the board as it was, where something is in the way.
    virtual bool apply(Board& board, const Edit& edit) const = 0;

    /// For each of pieceCells(); see weights.h.
    virtual std::vector<int> weights(const Board& /*board*/) const { return {}; }
    virtual void weigh(Board& /*board*/, std::span<const int> /*weights*/) const {}

    // Showing; see scene.h and findings.h.
    virtual std::vector<Sprite> scene(const Board& board) const = 0;
    virtual bool hasOverlay(OverlayKind /*kind*/) const { return false; }
    /// None for an overlay that the game does not have.
    virtual std::vector<Finding> findings(const Board& /*board*/, OverlayKind /*kind*/,
                                          std::optional<Cell> /*selected*/) const {
        return {};
    }

    // Drawing; see drawing.h, whose functions check that the cells are on the board.
    virtual Board floor(int rows, int columns) const = 0;
    /// Its brushes beside the wall and the floor.
    virtual std::vector<Swatch> palette() const = 0;
    virtual CellContents contents(const Board& board, Cell cell) const = 0;
    virtual bool looksAlike(const Board& board, Cell a, Cell b) const = 0;
    virtual void paint(Board& board, Cell cell, const Brush& brush) const = 0;
    virtual void paintBond(Board& /*board*/, Cell /*a*/, Cell /*b*/, const Brush& /*brush*/) const {
    }
    virtual bool movePiece(Board& board, Cell from, Cell to) const = 0;
    /// Onto cells that have been cleared.
    virtual void paste(Board& board, const Board& block, Cell topLeft) const = 0;

    // Play; see replay.h.
    /// Turns a drawing into the position from which play starts.
    virtual StepOutcome start(Board& drawn) const = 0;
    /// `player` is carried along, since looking for it can take longer than the step.
    virtual StepOutcome step(Board& position, Cell& player, Direction direction) const = 0;
    virtual bool isSolved(const Board& position) const = 0;
    /// How many pieces are done: boxes on goals, or bonds made.
    virtual int placed(const Board& position) const = 0;
    /// Of a valid position; see position_array.h.
    virtual void writeArray(const Board& position, std::span<std::uint8_t> array) const = 0;
    /// The valid level with the array's pieces for its own, which may leave it invalid.
    virtual Board withPieces(const Board& level, std::span<const std::uint8_t> array) const = 0;
    /// Plays the moves on `played.board`, the start of the valid level `drawn`, up to the first
    /// illegal one. Adds each legal step to `played`, and sets its error.
    virtual void play(const Board& drawn, const MoveList& list, const Checkpoint& checkpoint,
                      Replay& played) const = 0;
    /// Whether the step would only move the player, with nothing pushed, bonded or turned.
    virtual bool isWalk(const Board& position, Cell player, Direction direction) const = 0;

    // Help for somebody who plays a valid level.
    /// What one step moved, to animate it.
    virtual std::vector<Slide> slides(const Board& /*before*/, const Board& /*after*/) const {
        return {};
    }
    /// The moves for a click on `target`. They have no effect that the player could not foresee.
    virtual std::optional<std::string> walkTo(const Board& /*position*/, Cell /*target*/) const {
        return std::nullopt;
    }
    /// For each cell, the pushes or pulls that bring the piece there; nothing where no piece that
    /// can be dragged stands on `piece`.
    virtual std::optional<Grid<int>> dragReach(const Board& /*position*/, Cell /*piece*/,
                                               bool /*reverse*/) const {
        return std::nullopt;
    }
    virtual std::optional<std::string> drag(const Board& /*position*/, Cell /*piece*/, Cell /*to*/,
                                            bool /*reverse*/) const {
        return std::nullopt;
    }
    /// The piece that these legal moves deal with first, as it now stands.
    virtual std::optional<Cell> nextPiece(const Board& /*position*/,
                                          std::string_view /*lurd*/) const {
        return std::nullopt;
    }
    /// Whether the position is dead by a test that needs no search.
    virtual bool isPlainlyDead(const Board& /*position*/) const { return false; }
    virtual const ReversePlay* reversePlay() const { return nullptr; }

    // Search.
    /// A valid level for the textbook searches. The monitor must outlive it.
    virtual std::unique_ptr<search::Space> space(const Board& board, const SolveOptions& options,
                                                 search::Monitor& monitor) const = 0;
    virtual Board boardOf(search::Snapshot snapshot) const = 0;
};

/// A base for a game's Rules that unwraps the Board variant to the game's own type.
template <class OwnBoard>
class RulesFor : public Rules {
public:
    Board boardOf(search::Snapshot snapshot) const final {
        return std::any_cast<OwnBoard>(std::move(snapshot));
    }

protected:
    static const OwnBoard& own(const Board& board) { return std::get<OwnBoard>(board); }
    static OwnBoard& own(Board& board) { return std::get<OwnBoard>(board); }
};

// Each is defined in its game's folder.
const Rules& sokobanRules();
const Rules& sokobondRules();

const Rules& rulesOf(Game game);

inline const Rules& rulesOf(const Board& board) {
    return rulesOf(gameOf(board));
}

inline search::Snapshot snapshotOf(Board board) {
    return std::visit([](auto& own) { return search::Snapshot(std::move(own)); }, board);
}

} // namespace sokosmith
