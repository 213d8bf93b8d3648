#include "core/sokobond/model/mover.h"

#include <span>
#include <tuple>

namespace sokosmith::sokobond {
namespace {

/// Two neighbours that could bond; `second` is right of or below `first`.
struct Neighbours {
    std::uint8_t first;
    std::uint8_t second;
    std::uint8_t side;
};

/// Bonds each pair in turn, and tells whether every one still had its electrons.
bool bondInTurn(const Maze& maze, const Neighbours* pairs, int count, Position& position) {
    bool all = true;
    for (const Neighbours* pair = pairs; pair != pairs + count; ++pair) {
        if (maze.freeElectrons(position, pair->first) == 0 ||
            maze.freeElectrons(position, pair->second) == 0) {
            all = false;
            continue;
        }
        position[pair->first].addOrder(pair->side, 1);
        position[pair->second].addOrder(pair->side ^ 2, 1);
    }
    return all;
}

void rankPairs(const Maze& maze, Neighbours* pairs, int count, const Position& position,
               std::span<const AtomSet> cut) {
    const AtomSet players = maze.moleculeOf(position, 0);
    const auto rank = [&](const Neighbours& pair) {
        const AtomSet both = only(pair.first) | only(pair.second);
        const int free =
            maze.freeElectrons(position, pair.first) + maze.freeElectrons(position, pair.second);
        return std::tuple(std::ranges::find(cut, both) != cut.end(), (players & both) == 0,
                          pair.side, -free, position[pair.first].cell);
    };
    std::sort(pairs, pairs + count, [&](auto a, auto b) { return rank(a) < rank(b); });
}

} // namespace

Mover::Mover(const Maze& maze)
    : maze_(maze), from_(maze.start()), occupant_(maze.size(), vacant),
      unsaturatedAfter_(occupant_) {}

void Mover::load(const Position& position) {
    const int atoms = maze_.atoms();
    std::uint8_t* const occupant = occupant_.data();
    for (int atom = 0; atom < atoms; ++atom)
        occupant[from_[atom].cell] = vacant;
    for (int atom = 0; atom < atoms; ++atom) {
        from_[atom] = position[atom];
        occupant[position[atom].cell] = static_cast<std::uint8_t>(atom);
    }
    unsaturated_ = maze_.unsaturated(position);
    AtomSet molecule = only(0);
    for (AtomSet open = molecule; open != 0;) {
        const PackedAtom packed = position[takeFirst(open)];
        for (unsigned bonds = packed.bonds; bonds != 0;) {
            const int side = std::countr_zero(bonds) / 4;
            bonds &= ~(15U << (4 * side));
            const AtomSet other = only(occupant[maze_.next(packed.cell, side)]);
            open |= other & ~molecule;
            molecule |= other;
        }
    }
    molecule_ = molecule;
}

Effect Mover::move(int direction, Position& after) {
    const Glide way = glide(direction);
    if (way == Glide::Blocked)
        return {};
    std::copy_n(from_.begin(), maze_.atoms(), after.begin());
    if (way == Glide::Clear) {
        for (AtomSet rest = molecule_; rest != 0;) {
            PackedAtom& packed = after[takeFirst(rest)];
            packed.cell = maze_.next(packed.cell, direction);
        }
        return {.moved = true};
    }

    Effect effect;
    queued_ = 0;
    shifted_ = dragged_ = 0;
    sweeps_ = {};
    cuts_ = 0;
    ringSweepsRotator_ = watchedActed_ = false;
    dragFrom(0, direction, after);
    bool blocked = false;
    for (int done = 0; done < queued_; ++done) {
        const int atom = queue_[done];
        const CellIndex ahead = maze_.next(from_[atom].cell, shifts_[atom]);
        after[atom].cell = ahead;
        blocked |= !maze_.isFloor(ahead);
        const int other = occupant_[ahead];
        if (other != vacant && (shifted_ & only(other)) == 0) {
            effect.pushed = true;
            dragFrom(other, shifts_[atom], after);
        }
    }
    const auto [splits, doublings, turns] = sweeps_;
    // With rotators, only a ring or a push can offer an atom two different shifts.
    effect.isOrderDependent = (turns > 0 && (ringSweepsRotator_ || effect.pushed)) ||
                              (doublings > 0 && splits + doublings > 1);
    if (blocked || (turns > 0 && !turnBonds(after)))
        return {.isOrderDependent = effect.isOrderDependent};
    effect.moved = true;
    effect.rebonded = splits + doublings > 0;
    effect.contested = ringSweepsRotator_;
    effect.watchedActed = watchedActed_;
    bond(after, effect);
    return effect;
}

void Mover::dragFrom(int first, int shift, Position& after) {
    int done = queued_;
    give(first, shift);
    for (; done < queued_; ++done) {
        const int atom = queue_[done];
        const PackedAtom packed = from_[atom];
        dragged_ |= only(atom);
        const unsigned sweeping = maze_.sweeping(packed.cell, shifts_[atom]);
        for (unsigned bonds = packed.bonds; bonds != 0;) {
            const int side = std::countr_zero(bonds) / 4;
            bonds &= ~(15U << (4 * side));
            const int other = occupant_[maze_.next(packed.cell, side)];
            if ((dragged_ & only(other)) != 0)
                continue; // The bond was taken from its other end.
            if (((sweeping >> (4 * side)) & 1) != 0)
                sweep(atom, side, after);
            else
                give(other, shifts_[atom]);
        }
    }
}

void Mover::sweep(int atom, int side, Position& after) {
    const int other = occupant_[maze_.next(from_[atom].cell, side)];
    const Modifier modifier = *maze_.modifierAt(from_[atom].cell, side, shifts_[atom]);
    ++sweeps_[static_cast<int>(modifier)];
    int change = modifier == Modifier::Splitter ? -1 : 0;
    if (modifier == Modifier::Doubler && after[atom].order(side) < maxBondOrder &&
        maze_.freeElectrons(after, atom) > 0 && maze_.freeElectrons(after, other) > 0)
        change = 1;
    after[atom].addOrder(side, change);
    after[other].addOrder(side ^ 2, change);
    if (modifier == Modifier::Rotator && isOnRing(atom, side))
        ringSweepsRotator_ = true;
    if (change != 0 || (modifier == Modifier::Rotator && (shifted_ & only(other)) == 0))
        watchedActed_ |= watched_ == from_[atom].cell + std::min(0, maze_.offset(side)) +
                                         std::min(0, maze_.offset(shifts_[atom]));
    if (after[atom].order(side) > 0)
        give(other, modifier == Modifier::Rotator ? side ^ 2 : shifts_[atom]);
    else
        cut_[cuts_++] = only(atom) | only(other);
}

bool Mover::isOnRing(int atom, int side) const {
    const int other = occupant_[maze_.next(from_[atom].cell, side)];
    if (from_[atom].partners() < 2 || from_[other].partners() < 2)
        return false;
    Position opened = from_;
    opened[atom].addOrder(side, -opened[atom].order(side));
    return (maze_.moleculeOf(opened, atom) & only(other)) != 0;
}

// Only a rotator makes shifts differ, so only then can atoms collide, or bonds turn or tear.
bool Mover::turnBonds(Position& after) const {
    for (int done = 0; done < queued_; ++done) {
        const int atom = queue_[done];
        for (int earlier = 0; earlier < done; ++earlier)
            if (after[queue_[earlier]].cell == after[atom].cell)
                return false;
        PackedAtom turned{after[atom].cell, 0};
        for (int side = 0; side < 4; ++side) {
            const int order = after[atom].order(side);
            if (order == 0)
                continue;
            const CellIndex partner = after[occupant_[maze_.next(from_[atom].cell, side)]].cell;
            int newSide = 0;
            while (newSide < 4 && maze_.next(turned.cell, newSide) != partner)
                ++newSide;
            if (newSide == 4)
                return false;
            turned.addOrder(newSide, order);
        }
        after[atom] = turned;
    }
    return true;
}

void Mover::bond(Position& after, Effect& effect) {
    const AtomSet unsaturated = effect.rebonded ? maze_.unsaturated(after) : unsaturated_;
    for (AtomSet rest = unsaturated; rest != 0;) {
        const int atom = takeFirst(rest);
        unsaturatedAfter_[after[atom].cell] = static_cast<std::uint8_t>(atom);
    }
    std::array<Neighbours, 2 * maxAtoms> pairs;
    int count = 0;
    for (AtomSet rest = unsaturated; rest != 0;) {
        const int atom = takeFirst(rest);
        for (const int side : {index(Direction::Right), index(Direction::Down)}) {
            const std::uint8_t other = unsaturatedAfter_[maze_.next(after[atom].cell, side)];
            if (other != vacant && after[atom].order(side) == 0)
                pairs[count++] = {static_cast<std::uint8_t>(atom), other,
                                  static_cast<std::uint8_t>(side)};
        }
    }
    for (AtomSet rest = unsaturated; rest != 0;)
        unsaturatedAfter_[after[takeFirst(rest)].cell] = vacant;
    if (count == 0)
        return;
    if (count > 1)
        rankPairs(maze_, pairs.data(), count, after, std::span(cut_).first(cuts_));
    effect.rebonded = true;
    effect.contested |= !bondInTurn(maze_, pairs.data(), count, after);
    effect.isOrderDependent |= effect.contested;
}

} // namespace sokosmith::sokobond
