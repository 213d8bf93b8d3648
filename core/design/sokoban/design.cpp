#include "core/design/sokoban/design.h"

#include "core/base/messages/design.h"
#include "core/design/culprits.h"
#include "core/design/sokoban/box_space.h"
#include "core/design/survey.h"
#include "core/sokoban/rules/access.h"
#include "core/sokoban/rules/layout.h"
#include "core/sokoban/rules/steps.h"

#include <utility>

namespace sokosmith::design {
namespace {

class SokobanDesign final : public GameDesign {
public:
    std::vector<Board> firstSteps(const Board& level) const override {
        const sokoban::Board& board = own(level);
        const Grid<bool> access = sokoban::accessArea(board);
        sokoban::Board empty = board;
        empty[sokoban::findPlayer(board).value()].player = false;
        std::vector<Board> positions;
        for (const Cell box : sokoban::findBoxes(board))
            for (const Direction direction : allDirections) {
                Cell player = step(box, opposite(direction));
                if (!access.valueOr(player, false))
                    continue;
                sokoban::Board position = empty;
                if (sokoban::isLegal(sokoban::pushStep(position, player, direction)))
                    positions.emplace_back(std::move(position));
            }
        return positions;
    }

    std::vector<Stride> strides(const Board& level, const std::string& solution) const override {
        Cell player = sokoban::findPlayer(own(level)).value();
        std::vector<Stride> pushes;
        for (const char mark : solution) {
            const Direction direction = directionOf(mark).value();
            player = step(player, direction);
            if (mark == letter(direction, true))
                pushes.push_back({direction, player});
        }
        return pushes;
    }

    int countChanges(const Board& level, const std::string& solution) const override {
        std::optional<Cell> lastBox;
        int changes = 0;
        for (const auto& [direction, box] : strides(level, solution))
            changes += std::exchange(lastBox, step(box.value(), direction)) != box;
        return changes;
    }

    bool hasFittedDifficulty() const override { return true; }

    std::optional<std::uint64_t> countShortest(const Board& level, int length,
                                               const Effort& effort) const override {
        const sokoban::Maze maze(own(level));
        return countWays(*BoxSpace::create(maze, sokoban::Flow::Push), length, effort);
    }

    Explanation blame(const Board& level, Status verdict, const Effort& effort) const override {
        return design::blame(own(level), verdict, effort);
    }

    Message piecesSentence(const std::vector<Cell>& pieces) const override {
        return (pieces.size() == 1 ? messages::boxFails : messages::boxesFail)(listOf(pieces));
    }

    std::optional<std::string> repaired(const Board& level, const std::vector<Stride>& pushes,
                                        const Effort& effort) const override {
        return repairedSolution(own(level), pushes, effort);
    }

    Deeds deeds(const Board& level, std::string_view lurd) const override {
        return sokobanDeeds(own(level), lurd);
    }

    std::unique_ptr<search::Space> banSpace(const Board& level, const Must& must,
                                            search::Monitor& monitor) const override {
        return sokobanBanSpace(own(level), must, monitor);
    }

    std::optional<Board> withBan(const Board& level, const Must& must) const override {
        return sokobanWithBan(own(level), must);
    }

    Essence essence(const Board& level) const override {
        const sokoban::Board& board = own(level);
        const Grid<bool> area = playArea(level);
        const Grid<bool> access = sokoban::accessArea(board);
        Essence essence(board.rows(), board.columns());
        for (const Cell cell : board.cells()) {
            const sokoban::Square square = board[cell];
            if (area[cell] || square.box != square.goal)
                essence[cell] =
                    static_cast<char>('a' + square.goal + 2 * square.box + 4 * access[cell]);
        }
        return essence;
    }

    std::optional<RecipeFault> checkPieces(const Recipe& recipe) const override {
        if (!recipe.atoms.empty() || !recipe.modifiers.empty())
            return RecipeFault::WrongGame;
        return std::nullopt;
    }

    LockedStock lockedStock(const Board& room, const Grid<bool>& locked) const override {
        LockedStock stock;
        for (const Cell cell : locked.cells())
            stock.players += locked[cell] && own(room)[cell].player;
        return stock;
    }

    std::unique_ptr<Breeder> breeder(const Recipe& recipe, const Room& room, Random& random,
                                     const Effort& effort) const override {
        return sokobanBreeder(recipe, room, random, effort);
    }

    std::vector<Brush> kit(const Recipe& recipe, Random& /*random*/) const override {
        std::vector<Brush> kit(recipe.pieces, {Brush::Kind::Goal});
        kit.insert(kit.end(), recipe.pieces, {Brush::Kind::Box});
        kit.push_back({Brush::Kind::Player});
        return kit;
    }

    Board scrambled(Board draft, Metric metric, int length, Random& random) const override {
        // The shortest solution has about two moves for each of these pulls.
        return pulledApart(own(draft), metric == Metric::Pushes ? length : (length + 1) / 2,
                           random);
    }

    std::unique_ptr<Breeder> evolver(const Recipe& recipe, const Room& room, Random& random,
                                     const Effort& effort) const override {
        return sokobanEvolver(recipe, room, random, effort);
    }

    Board withoutOrnament(Board level) const override {
        return sokoban::withoutOrnament(own(level));
    }

private:
    static const sokoban::Board& own(const Board& level) { return std::get<sokoban::Board>(level); }
};

} // namespace

const GameDesign& sokobanDesign() {
    static const SokobanDesign design;
    return design;
}

} // namespace sokosmith::design
