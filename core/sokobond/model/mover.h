#pragma once

#include "core/sokobond/model/maze.h"

namespace sokosmith::sokobond {

/// What one move did.
struct Effect {
    bool moved = false;
    bool pushed = false;
    bool rebonded = false; ///< A bond was made, raised or lowered.
    bool contested = false;
    /// The outcome may depend on the rules' order of directions, so a mirror image of the move
    /// could end differently.
    bool isOrderDependent = false;
    bool watchedActed = false; ///< The watched modifier changed a bond or turned an atom.
};

/// The rules of rules/steps.h on a Position, with no allocation. One for each thread.
class Mover {
public:
    explicit Mover(const Maze& maze);

    /// Takes the position that `move` starts from.
    void load(const Position& position);

    /// Atoms keep their slots in `after`, which means nothing if the move is blocked.
    Effect move(int direction, Position& after);

    /// Makes Effect::watchedActed tell of the modifier on the bottom right corner of this cell.
    void watchModifier(CellIndex cell) { watched_ = cell; }

    /// The player's molecule.
    AtomSet molecule() const { return molecule_; }

    enum class Glide : std::uint8_t { Clear, Blocked, Touches };

    /// Whether a move only carries the player's molecule across empty floor, as most do. The
    /// molecule is taken to stand `offset` cells from where it was loaded.
    Glide glide(int direction, int offset = 0) const {
        bool blocked = false;
        AtomSet touched = 0;
        for (AtomSet rest = molecule_; rest != 0;) {
            const int atom = takeFirst(rest);
            const auto cell = static_cast<CellIndex>(from_[atom].cell + offset);
            if ((from_[atom].bonds & maze_.sweeping(cell, direction)) != 0)
                return Glide::Touches;
            const CellIndex ahead = maze_.next(cell, direction);
            if (!maze_.isFloor(ahead)) {
                blocked = true;
                continue;
            }
            touched |= standingOn(ahead);
            if ((unsaturated_ & only(atom)) != 0)
                for (int side = 0; side < 4; ++side)
                    touched |= standingOn(maze_.next(ahead, side)) & unsaturated_;
        }
        if (blocked)
            return Glide::Blocked;
        return (touched & ~molecule_) == 0 ? Glide::Clear : Glide::Touches;
    }

private:
    static constexpr std::uint8_t vacant = 0xff;
    static_assert(maxAtoms <= vacant);

    AtomSet standingOn(CellIndex cell) const {
        return static_cast<AtomSet>(occupant_[cell] != vacant) << (occupant_[cell] & 63);
    }
    void dragFrom(int first, int shift, Position& after);
    void sweep(int atom, int side, Position& after);
    /// Whether this bond lies on a cycle of bonds.
    bool isOnRing(int atom, int side) const;
    bool turnBonds(Position& after) const;
    void bond(Position& after, Effect& effect);
    void give(int atom, int shift) {
        if ((shifted_ & only(atom)) != 0)
            return;
        shifted_ |= only(atom);
        shifts_[atom] = static_cast<std::uint8_t>(shift);
        queue_[queued_++] = static_cast<std::uint8_t>(atom);
    }

    const Maze& maze_;
    Position from_;
    std::vector<std::uint8_t> occupant_;
    AtomSet molecule_ = 0;
    AtomSet unsaturated_ = 0;
    int watched_ = -1;

    // The move being made.
    std::vector<std::uint8_t> unsaturatedAfter_;
    std::array<std::uint8_t, maxAtoms> shifts_{};
    std::array<std::uint8_t, maxAtoms> queue_{};
    int queued_ = 0;
    AtomSet shifted_ = 0;
    AtomSet dragged_ = 0;
    std::array<int, 3> sweeps_{};             ///< By Modifier.
    std::array<AtomSet, 2 * maxAtoms> cut_{}; ///< The pairs that splitters have parted.
    std::size_t cuts_ = 0;
    bool ringSweepsRotator_ = false;
    bool watchedActed_ = false;
};

} // namespace sokosmith::sokobond
