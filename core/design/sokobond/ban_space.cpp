#include "core/design/sokobond/design.h"
#include "core/search/hashing.h"
#include "core/sokobond/deadlock/detector.h"
#include "core/sokobond/heuristics/meeting_bound.h"
#include "core/sokobond/model/mover.h"
#include "core/sokobond/model/packer.h"

namespace sokosmith::design {
namespace {

/// The moves of the solutions that do not fulfil a must. A ban only takes moves away, so what is
/// dead without it stays dead. But it tells mirror images apart, and the atoms that it names.
class AtomBanSpace final : public search::Space {
public:
    AtomBanSpace(const sokobond::Board& board, const Must& must, search::Monitor& monitor)
        : must_(must), monitor_(monitor), maze_(board), mover_(maze_), packer_(maze_),
          deadlocks_(maze_), bound_(maze_), state_(packer_.bytes() + sizeof(Named)) {
        if (must.kind == Must::Kind::ModifierActs)
            mover_.watchModifier(maze_.indexOf(must.cells[0]));
    }

    std::size_t stateBytes() const override { return state_.size(); }
    Metric metric() const override { return Metric::Moves; }

    void start(search::Successors& out, search::Counters& /*counters*/) override {
        add(maze_.start(),
            slotsOf(maze_.start(), {maze_.indexOf(must_.cells[0]), maze_.indexOf(must_.cells[1])}),
            out);
    }

    void expand(search::State state, search::Successors& out, search::Counters& counters) override {
        const sokobond::Position position = positionOf(state);
        Named named;
        std::memcpy(&named, state + packer_.bytes(), sizeof named);
        const Slots slots = slotsOf(position, named);
        mover_.load(position);
        for (int direction = 0; direction < 4; ++direction) {
            sokobond::Position after;
            const sokobond::Effect effect = mover_.move(direction, after);
            if (effect.contested)
                monitor_.noteContested();
            if (!effect.moved || effect.watchedActed)
                continue;
            if (deadlocks_.followsMove(after, effect.rebonded, effect.pushed))
                counters.count(search::Prune::DeadEnd);
            else
                add(after, slots, out);
        }
    }

    search::Cost estimate(search::State state) override { return bound_(positionOf(state)); }
    int placed(search::State state) override { return maze_.bondsMade(positionOf(state)); }

    std::string movesAlong(std::span<const search::State> path,
                           const Checkpoint& /*checkpoint*/) override {
        return playerMovesAlong(*this, path);
    }

    search::Snapshot board(search::State state) override {
        return maze_.toBoard(positionOf(state));
    }
    Cell focus(search::State state) override { return maze_.cellOf(positionOf(state)[0].cell); }

private:
    /// The cells of the two atoms that may not end bonded, which follow the packed position.
    using Named = std::array<sokobond::CellIndex, 2>;
    using Slots = std::optional<std::array<int, 2>>;

    sokobond::Position positionOf(search::State state) const {
        sokobond::Packer::Key key{};
        std::memcpy(key.data(), state, packer_.bytes());
        sokobond::Position position;
        packer_.unpack(key.data(), position);
        return position;
    }

    Slots slotsOf(const sokobond::Position& position, Named named) const {
        if (must_.kind != Must::Kind::AtomsBond)
            return std::nullopt;
        std::array<int, 2> slots{};
        for (const int which : {0, 1})
            while (position[slots[which]].cell != named[which])
                ++slots[which];
        return slots;
    }

    void add(const sokobond::Position& position, Slots slots, search::Successors& out) {
        if (must_.kind == Must::Kind::PlayerVisits &&
            maze_.cellOf(position[0].cell) == must_.cells[0])
            return;
        const bool isSolved = maze_.unsaturated(position) == 0;
        Named named{};
        if (slots) {
            const sokobond::PackedAtom one = position[(*slots)[0]];
            named = {one.cell, position[(*slots)[1]].cell};
            for (int side = 0; side < 4; ++side)
                if (isSolved && one.order(side) > 0 && maze_.next(one.cell, side) == named[1])
                    return;
            std::ranges::sort(named);
        }
        sokobond::Packer::Key key;
        packer_.pack(position, key.data());
        std::memcpy(state_.data(), key.data(), packer_.bytes());
        std::memcpy(&state_[packer_.bytes()], &named, sizeof named);
        out.add(state_.data(), {search::hashBytes(state_.data(), state_.size()), 1, isSolved});
    }

    Must must_;
    search::Monitor& monitor_;
    sokobond::Maze maze_;
    sokobond::Mover mover_;
    sokobond::Packer packer_;
    sokobond::DeadlockDetector deadlocks_;
    sokobond::MeetingBound bound_;
    std::vector<std::uint8_t> state_;
};

} // namespace

std::unique_ptr<search::Space> sokobondBanSpace(const sokobond::Board& board, const Must& must,
                                                search::Monitor& monitor) {
    return std::make_unique<AtomBanSpace>(board, must, monitor);
}

} // namespace sokosmith::design
