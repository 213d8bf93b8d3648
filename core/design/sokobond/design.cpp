#include "core/design/sokobond/design.h"

#include "core/base/messages/design.h"
#include "core/design/culprits.h"
#include "core/design/sokobond/atom_space.h"
#include "core/design/survey.h"
#include "core/grid/flood_steps.h"
#include "core/sokobond/rules/steps.h"

namespace sokosmith::design {
namespace {

Cell doubled(Cell cell) {
    return {2 * cell.row, 2 * cell.column};
}

/// Where the player's atom can go while it touches nothing. A bonded one has only its own cell.
Grid<bool> quietRegion(const sokobond::Board& board, const sokobond::Atom& player) {
    const std::vector<int> free = sokobond::freeElectrons(board);
    Grid<bool> barred = board.walls;
    bool bonded = false;
    for (std::size_t at = 0; at < board.atoms.size(); ++at) {
        const sokobond::Atom& atom = board.atoms[at];
        if (atom.player) {
            bonded = free[at] != atom.element.electrons;
            continue;
        }
        barred[atom.cell] = true;
        for (const Direction direction : allDirections)
            if (const Cell near = step(atom.cell, direction);
                barred.contains(near) && free[at] > 0 && player.element.electrons > 0)
                barred[near] = true;
    }
    return flooded(floodSteps(board.rows(), board.columns(), {player.cell},
                              [&](Cell cell) { return !bonded && !barred[cell]; }));
}

class SokobondDesign final : public GameDesign {
public:
    int countChanges(const Board& level, const std::string& solution) const override {
        const sokobond::Board& board = own(level);
        sokobond::Board position = sokobond::startingPosition(board);
        int changes = 0;
        for (const char mark : solution) {
            const std::vector<int> before = sokobond::freeElectrons(position);
            sokobond::applyMove(position, directionOf(mark).value());
            changes += sokobond::freeElectrons(position) != before;
        }
        return changes;
    }

    std::optional<std::uint64_t> countShortest(const Board& level, int length,
                                               const Effort& effort) const override {
        AtomSpace space(own(level));
        return countWays(space, length, effort);
    }

    Explanation blame(const Board& level, Status verdict, const Effort& effort) const override {
        return design::blame(own(level), verdict, effort);
    }

    Message piecesSentence(const std::vector<Cell>& pieces) const override {
        return (pieces.size() == 1 ? messages::atomFails : messages::atomsFail)(listOf(pieces));
    }

    Deeds deeds(const Board& level, std::string_view lurd) const override {
        return sokobondDeeds(own(level), lurd);
    }

    std::unique_ptr<search::Space> banSpace(const Board& level, const Must& must,
                                            search::Monitor& monitor) const override {
        return sokobondBanSpace(own(level), must, monitor);
    }

    /// At twice the level's size, so that bonds and modifiers have cells and turn with the rest.
    Essence essence(const Board& level) const override {
        const sokobond::Board& drawn = own(level);
        static_assert(sokobond::maxElectrons < 26, "each count of electrons has a letter");
        const Grid<bool> area = playArea(level);
        const sokobond::Board board = sokobond::startingPosition(drawn);
        const sokobond::Atom& player = board.atoms[sokobond::playerOf(board).value()];
        const Grid<bool> region = quietRegion(board, player);
        Essence essence(2 * board.rows(), 2 * board.columns());
        for (const Cell cell : area.cells())
            if (area[cell])
                essence[doubled(cell)] =
                    region[cell] ? static_cast<char>('A' + player.element.electrons) : '-';
        for (const sokobond::Atom& atom : board.atoms)
            if (!atom.player)
                essence[doubled(atom.cell)] = static_cast<char>('a' + atom.element.electrons);
        for (const sokobond::Bond& bond : board.bonds)
            essence[{bond.first.row + bond.second.row, bond.first.column + bond.second.column}] =
                static_cast<char>('0' + bond.order);
        for (const sokobond::Corner& corner : board.corners) {
            const auto [row, column] = corner.cell;
            // A bond needs three of the four cells to sweep the corner.
            if (area[{row, column}] + area[{row, column + 1}] + area[{row + 1, column}] +
                    area[{row + 1, column + 1}] >=
                3)
                essence[{2 * row + 1, 2 * column + 1}] = "/+@"[static_cast<int>(corner.modifier)];
        }
        return essence;
    }

    std::vector<Cell> cellsInUse(const Board& position) const override {
        return pieceCells(position);
    }

    std::optional<RecipeFault> checkPieces(const Recipe& recipe) const override {
        return recipe.pieces == 1 ? std::optional(RecipeFault::BadPieces) : std::nullopt;
    }

    LockedStock lockedStock(const Board& room, const Grid<bool>& locked) const override {
        LockedStock stock;
        for (const sokobond::Atom& atom : own(room).atoms)
            if (locked.valueOr(atom.cell, false)) {
                stock.players += atom.player;
                stock.electrons += atom.element.electrons;
            }
        return stock;
    }

    std::vector<Brush> kit(const Recipe& recipe, Random& random) const override {
        Elements atoms = completedSet(recipe.atoms, recipe.pieces, random);
        std::ranges::sort(atoms, {}, &Element::symbol);
        std::vector<Brush> kit;
        for (const Element& element : atoms)
            kit.push_back({Brush::Kind::Atom, element});
        kit.push_back({Brush::Kind::PlayerAtom});
        for (const Modifier modifier : recipe.modifiers)
            kit.push_back({Brush::Kind::Modifier, {}, modifier});
        return kit;
    }

    std::unique_ptr<Breeder> evolver(const Recipe& /*recipe*/, const Room& /*room*/,
                                     Random& /*random*/, const Effort& /*effort*/) const override {
        return nullptr;
    }

    std::unique_ptr<Breeder> breeder(const Recipe& recipe, const Room& room, Random& random,
                                     const Effort& effort) const override {
        return sokobondBreeder(recipe, room, random, effort);
    }

    Board withoutOrnament(Board level) const override {
        const Grid<bool> area = playArea(level);
        Grid<bool>& walls = std::get<sokobond::Board>(level).walls;
        for (const Cell cell : walls.cells())
            walls[cell] = touches(area, cell) && !area[cell];
        return level;
    }

private:
    static const sokobond::Board& own(const Board& level) {
        return std::get<sokobond::Board>(level);
    }
};

} // namespace

const GameDesign& sokobondDesign() {
    static const SokobondDesign design;
    return design;
}

} // namespace sokosmith::design
