#include "core/game/rules.h"

#include "core/base/messages/levels.h"
#include "core/game/sokoban/drawing.h"
#include "core/game/sokoban/edits.h"
#include "core/game/sokoban/findings.h"
#include "core/game/sokoban/position_array.h"
#include "core/game/sokoban/problems.h"
#include "core/game/sokoban/replay.h"
#include "core/game/sokoban/reverse_play.h"
#include "core/sokoban/deadlock/stuck.h"
#include "core/sokoban/model/box_paths.h"
#include "core/sokoban/rules/access.h"
#include "core/sokoban/rules/layout.h"
#include "core/sokoban/rules/steps.h"
#include "core/sokoban/space/spaces.h"

namespace sokosmith {
namespace {

class SokobanRules final : public RulesFor<sokoban::Board> {
public:
    const GameTraits& traits() const override {
        static constexpr GameTraits traits{.name = "sokoban",
                                           .title = messages::sokobanTitle,
                                           .hasPushes = true,
                                           .hasWeights = true,
                                           .hasIdleMargin = true,
                                           .arrayDepth = sokoban::arrayDepth};
        return traits;
    }

    Grid<bool> walls(const Board& board) const override {
        Grid<bool> walls(rowsOf(board), columnsOf(board));
        for (const Cell cell : walls.cells())
            walls[cell] = own(board)[cell].wall;
        return walls;
    }

    Grid<bool> playArea(const Board& board) const override {
        return sokoban::insideCells(own(board));
    }

    std::optional<Cell> playerCell(const Board& board) const override {
        return sokoban::findPlayer(own(board));
    }

    std::vector<Cell> pieceCells(const Board& board) const override {
        return sokoban::findBoxes(own(board));
    }

    std::vector<Cell> drawnCells(const Board& board) const override {
        return own(board).cellsWhere(
            [&](Cell cell) { return own(board)[cell] != sokoban::Square{}; });
    }

    std::vector<Problem> problems(const Board& board) const override {
        return sokoban::findProblems(own(board));
    }

    Board remapped(const Board& board, const CellMapping& mapping) const override {
        return sokosmith::remapped(own(board), mapping);
    }

    bool apply(Board& board, const Edit& edit) const override {
        return sokoban::applyEdit(own(board), edit);
    }

    std::vector<int> weights(const Board& board) const override {
        std::vector<int> weights;
        for (const Cell box : pieceCells(board))
            weights.push_back(own(board)[box].weight);
        return weights;
    }

    void weigh(Board& board, std::span<const int> weights) const override {
        const std::vector<Cell> boxes = pieceCells(board);
        for (std::size_t box = 0; box < boxes.size(); ++box)
            own(board)[boxes[box]].setWeight(box < weights.size() ? weights[box] : 0);
    }

    std::vector<Sprite> scene(const Board& board) const override {
        return sokoban::scene(own(board));
    }

    bool hasOverlay(OverlayKind /*kind*/) const override { return true; }

    std::vector<Finding> findings(const Board& board, OverlayKind kind,
                                  std::optional<Cell> selected) const override {
        return sokoban::findings(own(board), kind, selected);
    }

    Board floor(int rows, int columns) const override { return sokoban::Board(rows, columns); }

    std::vector<Swatch> palette() const override { return sokoban::palette(); }

    CellContents contents(const Board& board, Cell cell) const override {
        return sokoban::contents(own(board), cell);
    }

    bool looksAlike(const Board& board, Cell a, Cell b) const override {
        return own(board)[a] == own(board)[b];
    }

    void paint(Board& board, Cell cell, const Brush& brush) const override {
        sokoban::paint(own(board), cell, brush);
    }

    bool movePiece(Board& board, Cell from, Cell to) const override {
        return sokoban::movePiece(own(board), from, to);
    }

    void paste(Board& board, const Board& block, Cell topLeft) const override {
        sokoban::paste(own(board), own(block), topLeft);
    }

    StepOutcome start(Board& /*drawn*/) const override { return {}; }

    StepOutcome step(Board& position, Cell& player, Direction direction) const override {
        const sokoban::StepKind kind = sokoban::pushStep(own(position), player, direction);
        return {.moved = sokoban::isLegal(kind), .pushed = kind == sokoban::StepKind::Push};
    }

    bool isSolved(const Board& position) const override { return sokoban::isSolved(own(position)); }

    int placed(const Board& position) const override {
        int placed = 0;
        for (int row = 0; row < own(position).rows(); ++row)
            for (int column = 0; column < own(position).columns(); ++column)
                placed += own(position)[{row, column}].box && own(position)[{row, column}].goal;
        return placed;
    }

    void writeArray(const Board& position, std::span<std::uint8_t> array) const override {
        sokoban::writeArray(own(position), array);
    }

    Board withPieces(const Board& level, std::span<const std::uint8_t> array) const override {
        return sokoban::withPieces(own(level), array);
    }

    void play(const Board& drawn, const MoveList& list, const Checkpoint& checkpoint,
              Replay& played) const override {
        sokoban::play(own(drawn), list, checkpoint, played);
    }

    bool isWalk(const Board& position, Cell player, Direction direction) const override {
        return sokoban::isFree(own(position), sokosmith::step(player, direction));
    }

    std::vector<Slide> slides(const Board& before, const Board& after) const override {
        const Slide player{playerCell(before).value(), playerCell(after).value()};
        const Cell way = player.to - player.from;
        if (own(before)[player.to].box)
            return {player, {player.to, player.to + way}};
        if (own(after)[player.from].box)
            return {player, {player.from - way, player.from}};
        return {player};
    }

    std::optional<std::string> walkTo(const Board& position, Cell target) const override {
        return own(position).contains(target) ? sokoban::shortestWalk(own(position), target)
                                              : std::nullopt;
    }

    std::optional<Grid<int>> dragReach(const Board& position, Cell piece,
                                       bool reverse) const override {
        if (!own(position).valueOr(piece, {}).box)
            return std::nullopt;
        return sokoban::boxReach(own(position), piece, flowOf(reverse));
    }

    std::optional<std::string> drag(const Board& position, Cell piece, Cell to,
                                    bool reverse) const override {
        if (!own(position).contains(to))
            return std::nullopt;
        return sokoban::boxPath(own(position), piece, to, flowOf(reverse));
    }

    std::optional<Cell> nextPiece(const Board& position, std::string_view lurd) const override {
        Cell player = playerCell(position).value();
        for (const char mark : lurd) {
            player = sokosmith::step(player, directionOf(mark).value());
            if (own(position).valueOr(player, {}).box)
                return player;
        }
        return std::nullopt;
    }

    bool isPlainlyDead(const Board& position) const override {
        return sokoban::hasDeadlock(own(position));
    }

    const ReversePlay* reversePlay() const override { return &sokoban::reversePlay(); }

    std::unique_ptr<search::Space> space(const Board& board, const SolveOptions& options,
                                         search::Monitor& monitor) const override {
        return sokoban::makeSpace(own(board), options, monitor);
    }

private:
    static sokoban::Flow flowOf(bool reverse) {
        return reverse ? sokoban::Flow::Pull : sokoban::Flow::Push;
    }
};

} // namespace

const Rules& sokobanRules() {
    static const SokobanRules rules;
    return rules;
}

} // namespace sokosmith
