#include "core/game/rules.h"

#include "core/base/messages/levels.h"
#include "core/game/sokobond/drawing.h"
#include "core/game/sokobond/edits.h"
#include "core/game/sokobond/findings.h"
#include "core/game/sokobond/position_array.h"
#include "core/game/sokobond/problems.h"
#include "core/game/sokobond/replay.h"
#include "core/game/sokobond/walk.h"
#include "core/grid/flood_steps.h"
#include "core/sokobond/rules/steps.h"
#include "core/sokobond/space/spaces.h"

namespace sokosmith {
namespace {

class SokobondRules final : public RulesFor<sokobond::Board> {
public:
    const GameTraits& traits() const override {
        static constexpr GameTraits traits{.name = "sokobond",
                                           .title = messages::sokobondTitle,
                                           .hasElements = true,
                                           .hasContestedMoves = true,
                                           .arrayDepth = sokobond::arrayDepth};
        return traits;
    }

    Grid<bool> walls(const Board& board) const override { return own(board).walls; }

    Grid<bool> playArea(const Board& board) const override {
        const Grid<bool>& walls = own(board).walls;
        std::vector<Cell> atoms = pieceCells(board);
        std::erase_if(atoms, [&](Cell atom) { return walls.valueOr(atom, true); });
        return flooded(floodSteps(walls.rows(), walls.columns(), atoms,
                                  [&](Cell cell) { return !walls[cell]; }));
    }

    std::optional<Cell> playerCell(const Board& board) const override {
        const std::optional<int> player = sokobond::playerOf(own(board));
        return player ? std::optional(own(board).atoms[*player].cell) : std::nullopt;
    }

    std::vector<Cell> pieceCells(const Board& board) const override {
        std::vector<Cell> cells(own(board).atoms.size());
        std::ranges::transform(own(board).atoms, cells.begin(), &sokobond::Atom::cell);
        return cells;
    }

    std::vector<Cell> drawnCells(const Board& board) const override {
        return sokobond::drawnCells(own(board));
    }

    std::vector<Problem> problems(const Board& board) const override {
        return sokobond::findProblems(own(board));
    }

    Board remapped(const Board& board, const CellMapping& mapping) const override {
        return sokobond::remapped(own(board), mapping);
    }

    bool apply(Board& board, const Edit& edit) const override {
        return sokobond::applyEdit(own(board), edit);
    }

    std::vector<Sprite> scene(const Board& board) const override {
        return sokobond::scene(own(board));
    }

    bool hasOverlay(OverlayKind kind) const override {
        return kind == OverlayKind::StuckPieces || kind == OverlayKind::Selected;
    }

    std::vector<Finding> findings(const Board& board, OverlayKind kind,
                                  std::optional<Cell> selected) const override {
        return sokobond::findings(own(board), kind, selected);
    }

    Board floor(int rows, int columns) const override {
        return sokobond::Board{Grid<bool>(rows, columns)};
    }

    std::vector<Swatch> palette() const override { return sokobond::palette(); }

    CellContents contents(const Board& board, Cell cell) const override {
        return sokobond::contents(own(board), cell);
    }

    bool looksAlike(const Board& board, Cell a, Cell b) const override {
        return sokobond::looksAlike(own(board), a, b);
    }

    void paint(Board& board, Cell cell, const Brush& brush) const override {
        sokobond::paint(own(board), cell, brush);
    }

    bool movePiece(Board& board, Cell from, Cell to) const override {
        return sokobond::movePiece(own(board), from, to);
    }

    void paste(Board& board, const Board& block, Cell topLeft) const override {
        sokobond::paste(own(board), own(block), topLeft);
    }

    void paintBond(Board& board, Cell a, Cell b, const Brush& brush) const override {
        sokobond::paintBond(own(board), a, b, brush);
    }

    StepOutcome start(Board& drawn) const override {
        return {.contested = sokobond::bondNeighbours(own(drawn))};
    }

    StepOutcome step(Board& position, Cell& player, Direction direction) const override {
        const sokobond::MoveOutcome outcome = sokobond::applyMove(own(position), direction);
        player = playerCell(position).value_or(player);
        return {.moved = !outcome.blocked, .contested = outcome.contested};
    }

    bool isSolved(const Board& position) const override {
        return sokobond::isSolved(own(position));
    }

    int placed(const Board& position) const override {
        int placed = 0;
        for (const sokobond::Bond& bond : own(position).bonds)
            placed += bond.order;
        return placed;
    }

    void writeArray(const Board& position, std::span<std::uint8_t> array) const override {
        sokobond::writeArray(own(position), array);
    }

    Board withPieces(const Board& level, std::span<const std::uint8_t> array) const override {
        return sokobond::withPieces(own(level), array);
    }

    void play(const Board& /*drawn*/, const MoveList& list, const Checkpoint& checkpoint,
              Replay& played) const override {
        sokobond::play(list, checkpoint, played);
    }

    bool isWalk(const Board& position, Cell /*player*/, Direction direction) const override {
        return sokobond::isWalk(own(position), direction);
    }

    std::vector<Slide> slides(const Board& before, const Board& after) const override {
        const std::vector<Cell> from = pieceCells(before);
        const std::vector<Cell> to = pieceCells(after);
        std::vector<Slide> moved;
        for (std::size_t atom = 0; atom < to.size(); ++atom)
            if (from[atom] != to[atom])
                moved.push_back({from[atom], to[atom]});
        return moved;
    }

    std::optional<std::string> walkTo(const Board& position, Cell target) const override {
        return sokobond::walkTo(own(position), target);
    }

    std::optional<Cell> nextPiece(const Board& position, std::string_view lurd) const override {
        return sokobond::nextAtom(own(position), lurd);
    }

    std::unique_ptr<search::Space> space(const Board& board, const SolveOptions& options,
                                         search::Monitor& monitor) const override {
        return sokobond::makeSpace(own(board), options, monitor);
    }
};

} // namespace

const Rules& sokobondRules() {
    static const SokobondRules rules;
    return rules;
}

} // namespace sokosmith
