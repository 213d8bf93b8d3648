#include "core/design/sokoban/design.h"
#include "core/search/hashing.h"
#include "core/sokoban/heuristics/estimator.h"
#include "core/sokoban/rules/access.h"
#include "core/sokoban/rules/layout.h"
#include "core/sokoban/rules/steps.h"
#include "core/sokoban/space/push_board.h"

namespace sokosmith::design {
namespace {

/// The pushes of the solutions that do not fulfil a must. A ban only takes moves away, so what is
/// dead without it stays dead. But PI-corral pruning reorders pushes, which can change what a
/// solution does, so it is off.
class BoxBanSpace final : public search::Space {
public:
    BoxBanSpace(const sokoban::Board& board, const Must& must, search::Monitor& monitor)
        : board_(board), must_(must), maze_(board), bits_(sokoban::PushBoard::make(maze_, monitor)),
          packing_(maze_, maze_.floor()), matching_(makeEstimator("matching", maze_, monitor)),
          first_(maze_.indexOf(must.cells[0])), second_(maze_.indexOf(must.cells[1])),
          state_(packing_.stateBytes() + sizeof(Memo)) {}

    std::size_t stateBytes() const override { return state_.size(); }
    Metric metric() const override { return Metric::Pushes; }

    void start(search::Successors& out, search::Counters& /*counters*/) override {
        const bool namesBox = must_.kind == Kind::BoxMoves || must_.kind == Kind::BoxEndsOn;
        const bool isBanned =
            (must_.kind == Kind::PlayerVisits && first_ == maze_.player()) ||
            (must_.kind == Kind::BoxVisits && board_[must_.cells[0]].box) ||
            // A box that the player cannot get to stays where it is.
            (must_.kind == Kind::BoxEndsOn && first_ < 0 && must_.cells[0] == must_.cells[1]);
        packing_.hold(maze_.boxes(), maze_.player());
        if (!isBanned)
            add(packing_.withPlayer(areaOf(maze_.boxes(), maze_.player())),
                static_cast<Memo>(namesBox ? first_ : 0), maze_.boxes() == maze_.goals(), out);
    }

    void expand(search::State state, search::Successors& out, search::Counters& counters) override {
        packing_.hold(state);
        const sokoban::Position& held = packing_.held();
        bits_->place(held.boxes);
        bits_->enter(held.player);
        bits_->listPushes(true, sokoban::CorralRule::DeadOnly, pushes_, counters);
        std::erase_if(pushes_, [&](Push push) { return bits_->isFreezeDeadlock(push, counters); });
        if (must_.kind == Kind::PlayerVisits)
            areaOf(held.boxes, held.player);
        std::erase_if(pushes_, [&](Push push) { return isBanned(push); });
        for (const Push push : pushes_) {
            boxes_ = held.boxes;
            *std::ranges::find(boxes_, push.from) = push.to;
            add(packing_.after(push, areaOf(boxes_, push.from)), memoAfter(memoOf(state), push),
                std::ranges::all_of(boxes_, [&](int box) { return bits_->isGoal(box); }), out);
        }
    }

    search::Cost estimate(search::State state) override {
        packing_.unpack(state, estimated_);
        return matching_->estimate(estimated_.boxes, estimated_.player, {});
    }

    int placed(search::State /*state*/) override { return 0; }

    std::string movesAlong(std::span<const search::State> path,
                           const Checkpoint& checkpoint) override {
        sokoban::Board position = board_;
        Cell player = sokoban::findPlayer(position).value();
        std::string lurd;
        for (std::size_t at = 1; at < path.size(); ++at) {
            checkpoint();
            const Cell from = maze_.cellOf(boxOnlyIn(path[at - 1], path[at]));
            const Cell to = maze_.cellOf(boxOnlyIn(path[at], path[at - 1]));
            sokoban::Board walked = position;
            if (must_.kind == Kind::PlayerVisits)
                walked[must_.cells[0]] = {.wall = true};
            std::string moves = sokoban::shortestWalk(walked, player, from + (from - to)).value();
            for (const Direction direction : allDirections)
                if (step(from, direction) == to)
                    moves += letter(direction, true);
            for (const char move : moves)
                sokoban::pushStep(position, player, directionOf(move).value());
            lurd += moves;
        }
        return lurd;
    }

    search::Snapshot board(search::State state) override {
        packing_.unpack(state, estimated_);
        return maze_.boardWith(estimated_.boxes, estimated_.player);
    }
    Cell focus(search::State state) override { return maze_.cellOf(packing_.playerOf(state)); }

private:
    using Kind = Must::Kind;
    using Push = sokoban::SinglePush;
    /// What a state remembers of its past: the cell of the named box, or whether the second of the
    /// named goals was filled after the first.
    using Memo = std::int16_t;

    Memo memoOf(search::State state) const {
        Memo memo = 0;
        std::memcpy(&memo, state + packing_.stateBytes(), sizeof memo);
        return memo;
    }

    Memo memoAfter(Memo memo, Push push) const {
        if (must_.kind == Kind::BoxEndsOn && push.from == memo)
            return static_cast<Memo>(push.to);
        if (must_.kind == Kind::GoalBefore && (push.to == first_ || push.to == second_))
            return push.to == second_ ? 1 : 0;
        return memo;
    }

    /// `bits_` must hold the area that the ban leaves.
    bool isBanned(Push push) const {
        if (must_.kind == Kind::PlayerVisits)
            return push.from == first_ || !bits_->inArea(2 * push.from - push.to);
        return must_.kind == Kind::BoxMoves ? push.from == first_
                                            : must_.kind == Kind::BoxVisits && push.to == first_;
    }

    /// Leaves the player's area in `bits_`, and returns its lowest cell.
    int areaOf(const std::vector<int>& boxes, int player) {
        obstacles_ = boxes;
        if (must_.kind == Kind::PlayerVisits && first_ >= 0)
            obstacles_.push_back(first_);
        bits_->place(obstacles_);
        return bits_->enter(player);
    }

    void add(sokoban::StatePacking::Packed packed, Memo memo, bool isSolved,
             search::Successors& out) {
        const bool fulfils = must_.kind == Kind::BoxEndsOn
                                 ? memo >= 0 && memo == second_
                                 : must_.kind == Kind::GoalBefore && memo == 1;
        if (isSolved && fulfils)
            return;
        std::memcpy(state_.data(), packed.state, packing_.stateBytes());
        std::memcpy(&state_[packing_.stateBytes()], &memo, sizeof memo);
        out.add(state_.data(), {packed.hash ^ search::mixBits(memo), 1, isSolved});
    }

    int boxOnlyIn(search::State one, search::State other) {
        sokoban::Position own;
        packing_.unpack(one, own);
        packing_.unpack(other, estimated_);
        return *std::ranges::find_if(
            own.boxes, [&](int box) { return !std::ranges::binary_search(estimated_.boxes, box); });
    }

    sokoban::Board board_;
    Must must_;
    sokoban::Maze maze_;
    std::unique_ptr<sokoban::PushBoard> bits_;
    sokoban::StatePacking packing_;
    std::unique_ptr<sokoban::Estimator> matching_;
    sokoban::CellIndex first_; ///< -1 where the must's cell is out of the player's reach.
    sokoban::CellIndex second_;

    std::vector<std::uint8_t> state_;
    std::vector<Push> pushes_;
    std::vector<sokoban::CellIndex> boxes_;
    std::vector<sokoban::CellIndex> obstacles_;
    sokoban::Position estimated_;
};

} // namespace

std::unique_ptr<search::Space> sokobanBanSpace(const sokoban::Board& board, const Must& must,
                                               search::Monitor& monitor) {
    return std::make_unique<BoxBanSpace>(board, must, monitor);
}

std::optional<Board> sokobanWithBan(sokoban::Board board, const Must& must) {
    // A box that may not move is a wall, and so is floor that the player may not enter, since no
    // box could leave it again. A goal under either would have to go too.
    sokoban::Square& square = board[must.cells[0]];
    const bool becomesWall =
        must.kind == Must::Kind::BoxMoves || must.kind == Must::Kind::PlayerVisits;
    if (!becomesWall || square.player || square.box != square.goal)
        return std::nullopt;
    square = {.wall = true};
    return board;
}

} // namespace sokosmith::design
