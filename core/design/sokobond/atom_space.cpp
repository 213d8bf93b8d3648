#include "core/design/sokobond/atom_space.h"

#include "core/design/sokobond/design.h"
#include "core/search/state_store.h"
#include "core/sokobond/rules/steps.h"

#include <algorithm>

namespace sokosmith::design {
namespace {

constexpr std::size_t bytesPerAtom = 3;
static_assert(maxBoardSide <= 256 && sokobond::maxBondOrder <= 15 && sokobond::maxAtoms <= 64);

} // namespace

std::string playerMovesAlong(search::Space& space, std::span<const search::State> path) {
    std::string moves;
    for (std::size_t at = 1; at < path.size(); ++at)
        for (const Direction direction : allDirections)
            if (step(space.focus(path[at - 1]), direction) == space.focus(path[at]))
                moves += letter(direction);
    return moves;
}

AtomSpace::AtomSpace(const sokobond::Board& drawn)
    : start_(sokobond::startingPosition(drawn)), position_(start_),
      packed_(bytesPerAtom * drawn.atoms.size()) {}

void AtomSpace::start(search::Successors& out, search::Counters& /*counters*/) {
    position_ = start_;
    addPosition(out);
}

void AtomSpace::expand(search::State state, search::Successors& out,
                       search::Counters& /*counters*/) {
    for (const Direction direction : allDirections) {
        unpack(state);
        if (!sokobond::applyMove(position_, direction).blocked)
            addPosition(out);
    }
}

int AtomSpace::placed(search::State state) {
    unpack(state);
    return static_cast<int>(position_.bonds.size());
}

std::string AtomSpace::movesAlong(std::span<const search::State> path,
                                  const Checkpoint& /*checkpoint*/) {
    return playerMovesAlong(*this, path);
}

search::Snapshot AtomSpace::board(search::State state) {
    unpack(state);
    return position_;
}

Cell AtomSpace::focus(search::State state) {
    const search::State player = state + bytesPerAtom * sokobond::playerOf(start_).value();
    return {player[0], player[1]};
}

std::uint64_t AtomSpace::completeAtoms(search::State state) {
    unpack(state);
    const std::vector<int> free = sokobond::freeElectrons(position_);
    std::uint64_t complete = 0;
    for (std::size_t atom = 0; atom < free.size(); ++atom)
        complete |= std::uint64_t{free[atom] == 0} << atom;
    return complete;
}

void AtomSpace::unpack(search::State state) {
    position_.bonds.clear();
    for (sokobond::Atom& atom : position_.atoms) {
        atom.cell = {state[0], state[1]};
        if (const int right = state[2] & 15)
            position_.bonds.push_back({atom.cell, step(atom.cell, Direction::Right), right});
        if (const int down = state[2] >> 4)
            position_.bonds.push_back({atom.cell, step(atom.cell, Direction::Down), down});
        state += bytesPerAtom;
    }
    std::sort(position_.bonds.begin(), position_.bonds.end());
}

void AtomSpace::pack() {
    auto out = packed_.begin();
    for (const sokobond::Atom& atom : position_.atoms) {
        int orders = 0;
        for (const sokobond::Bond& bond : position_.bonds)
            if (bond.first == atom.cell)
                orders |= bond.order << (bond.second.row == atom.cell.row ? 0 : 4);
        for (const int value : {atom.cell.row, atom.cell.column, orders})
            *out++ = static_cast<std::uint8_t>(value);
    }
}

void AtomSpace::addPosition(search::Successors& out) {
    pack();
    out.add(packed_.data(),
            {search::hashBytes(packed_.data(), packed_.size()), 1, sokobond::isSolved(position_)});
}

} // namespace sokosmith::design
