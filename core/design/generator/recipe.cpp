#include "core/design/generator/room.h"

#include <algorithm>

namespace sokosmith::design {
namespace {

/// What the locked cells of a room bring to each level.
struct LockedStock {
    int players = 0;
    int electrons = 0;
};

LockedStock lockedStock(const Board& board, const Grid<bool>& locked) {
    LockedStock stock;
    if (const auto* warehouse = std::get_if<sokoban::Board>(&board)) {
        for (const Cell cell : locked.cells())
            stock.players += locked[cell] && (*warehouse)[cell].player;
        return stock;
    }
    for (const sokobond::Atom& atom : std::get<sokobond::Board>(board).atoms)
        if (locked.valueOr(atom.cell, false)) {
            stock.players += atom.player;
            stock.electrons += atom.element.electrons;
        }
    return stock;
}

bool isGeneratedSide(int side) {
    return side == 0 || (side >= smallestGeneratedSide && side <= largestGeneratedSide);
}

std::optional<RecipeFault> checkNumbers(const Recipe& recipe) {
    if (recipe.count < 1 || recipe.count > mostGeneratedLevels)
        return RecipeFault::BadCount;
    if (!isGeneratedSide(recipe.rows) || !isGeneratedSide(recipe.columns))
        return RecipeFault::BadSize;
    const bool bond = recipe.game == Game::Sokobond;
    if (recipe.pieces < 0 || recipe.pieces > mostGeneratedPieces || (bond && recipe.pieces == 1) ||
        recipe.atoms.size() == 1 || recipe.atoms.size() > mostGeneratedPieces ||
        recipe.modifiers.size() > mostGeneratedPieces)
        return RecipeFault::BadPieces;
    if ((recipe.room && gameOf(*recipe.room) != recipe.game) ||
        (!bond && !(recipe.atoms.empty() && recipe.modifiers.empty())))
        return RecipeFault::WrongGame;
    return std::nullopt;
}

} // namespace

std::optional<RecipeFault> checkRecipe(const Recipe& recipe) {
    if (const std::optional<RecipeFault> fault = checkNumbers(recipe))
        return fault;
    Dice dice(recipe.seed, 0);
    const Room room = roomFor(recipe, largestGeneratedSide, dice);
    const LockedStock stock = recipe.room ? lockedStock(*recipe.room, room.locked) : LockedStock{};
    if (stock.players > 1 || !std::all_of(recipe.locked.begin(), recipe.locked.end(), [&](Cell at) {
            return recipe.room && room.walls.contains(at);
        }))
        return RecipeFault::BadLock;
    if (room.workable.empty() && recipe.locked.empty())
        return RecipeFault::OpenRoom;
    const auto pieces = std::max<std::size_t>(recipe.pieces, recipe.atoms.size());
    if (room.workable.size() < 2 * pieces + 2)
        return RecipeFault::Crowded;
    int electrons = stock.electrons;
    for (const sokobond::Element& element : recipe.atoms)
        electrons += element.electrons;
    if (!recipe.atoms.empty() && electrons % 2 != 0)
        return RecipeFault::OddElectrons;
    return std::nullopt;
}

std::string describe(RecipeFault fault) {
    switch (fault) {
    case RecipeFault::BadCount:
        return "the count must be from 1 to " + std::to_string(mostGeneratedLevels);
    case RecipeFault::BadSize:
        return "each side must be from " + std::to_string(smallestGeneratedSide) + " to " +
               std::to_string(largestGeneratedSide) + " cells";
    case RecipeFault::BadPieces:
        return "a level needs one box or two atoms, and may have at most " +
               std::to_string(mostGeneratedPieces) + " pieces and as many modifiers";
    case RecipeFault::WrongGame:
        return "the room, atoms or modifiers are for the other game";
    case RecipeFault::OpenRoom:
        return "the room has no closed wall";
    case RecipeFault::BadLock:
        return "locked cells must lie in a room, and hold at most one player";
    case RecipeFault::Crowded:
        return "there is too little unlocked floor for the pieces";
    case RecipeFault::OddElectrons:
        break;
    }
    return "the atoms have an odd number of electrons, so they could never all bond";
}

} // namespace sokosmith::design
