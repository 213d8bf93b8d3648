#include "core/sokoban/solver/portfolio/bridge.h"

#include "core/sokoban/solver/simplify.h"
#include "core/sokoban/solver/tree_plans.h"

namespace sokosmith::sokoban {
namespace {

class Bridge final : public Runner {
public:
    Bridge(SharedLevel& level, BridgeRecipe recipe)
        : Runner(Flow::Push, level.monitor), level_(level), maze_(level.maze),
          recipe_(std::move(recipe)), probe_(level.monitor, StepBoard::expansionsPerTurn),
          leg_(recipe_.legs.at(0)(level)), plans_{{{Flow::Push, maze_.player()},
                                                   {Flow::Pull, noEntry}}} {}

    search::StateId best() const override { return search::noState; }

    Slice run(int thread, Work until) override {
        if (repair_)
            return {repair(until)};
        if (isLegOver_)
            return {goOn() ? State::Searching : State::GaveUp};
        Slice slice = leg_->run(thread, until);
        // A leg on the whole level can meet other members, and end the solve.
        const bool isWhole = legsDone_ < recipe_.wholeLevelLegs;
        if (isWhole)
            tree = leg_->tree;
        else
            slice.newKeys = {};
        if (slice.state == State::Searching || (isWhole && slice.state != State::GaveUp))
            return slice;
        if (slice.state == State::Exhausted || leg_->best() == search::noState)
            return {State::GaveUp};
        isLegOver_ = true;
        hasArrived_ = slice.state == State::Arrived;
        return {State::Searching, slice.newKeys};
    }

private:
    static constexpr CellIndex noEntry = -1;

    /// Starts the next leg, or else the repair. False where neither is worth it.
    bool goOn() {
        isLegOver_ = false;
        addLegsPlan();
        leg_.reset();
        std::array ends{StepBoard(maze_, Flow::Push), StepBoard(maze_, Flow::Pull)};
        playPlan(ends[0], plans_[0]);
        if (plans_[1].steps.empty())
            plans_[1].entry =
                ends[1].isStart(ends[0].player()) ? ends[1].entries()[0] : ends[0].player();
        playPlan(ends[1], plans_[1]);
        if (!hasArrived_ && ++legsDone_ < recipe_.legs.size() && startLeg(ends))
            return true;
        const auto inGap = std::ranges::count_if(
            boxesOn(ends[0]), [&](CellIndex box) { return ends[1].isFree(box); });
        if (100 * inGap > recipe_.maxGapPercent * std::ssize(maze_.boxes()))
            return false;
        repair_.emplace(maze_, plans_, recipe_.style, recipe_.seed, probe_);
        return true;
    }

    void addLegsPlan() {
        const Maze& searched = gap_ ? gap_->maze : maze_;
        const auto last = static_cast<search::StateId>(leg_->tree->links.size() - 1);
        const Plan found =
            planTo(searched, *leg_->tree, hasArrived_ ? last : leg_->best(), level_.monitor);
        const auto own = [&](CellIndex cell) { return maze_.indexOf(searched.cellOf(cell)); };
        Plan& plan = plans_[static_cast<int>(found.flow)];
        if (found.flow == Flow::Pull && plan.steps.empty())
            plan.entry = own(found.entry);
        // The gap's walls may hide where the player is, so a step may prove impossible.
        StepBoard board(maze_, plan.flow);
        playPlan(board, plan);
        for (BoxStep step : found.steps) {
            step.from = static_cast<std::int16_t>(own(step.from));
            if (!board.allows(step))
                break;
            board.play(step);
            plan.steps.push_back(step);
        }
    }

    bool startLeg(const std::array<StepBoard, 2>& ends) {
        if (legsDone_ < recipe_.wholeLevelLegs) {
            leg_ = recipe_.legs[legsDone_](level_);
            return true;
        }
        Board board = maze_.boardWith(boxesOn(ends[0]), ends[0].player());
        for (const CellIndex cell : maze_.floor())
            board[maze_.cellOf(cell)].goal = !ends[1].isFree(cell);
        const std::optional<Board> simpler = simplified(board);
        if (!simpler)
            return false;
        Maze gap(*simpler);
        if (gap.boxes() == gap.goals())
            return false;
        std::optional<CellIndex> lastPlayer;
        for (const CellIndex cell : gap.floor())
            if (!plans_[1].steps.empty() && ends[1].inArea(maze_.indexOf(gap.cellOf(cell))))
                lastPlayer = cell;
        gap_.emplace(std::move(gap).asSubproblem(lastPlayer), level_.monitor);
        leg_ = recipe_.legs[legsDone_](*gap_);
        return true;
    }

    State repair(Work until) {
        // The last few faults take the longest.
        constexpr int fewFaults = 20;
        constexpr int morePatience = 4;
        while (workDone() < until && !repair_->isClosed() && !probe_.stopped()) {
            const int before = repair_->fewestFaults();
            repair_->advance();
            stalled_ = repair_->fewestFaults() < before ? 0 : stalled_ + 1;
        }
        probe_.flush();
        if (!repair_->isClosed())
            return stalled_ > recipe_.patience *
                                  (repair_->fewestFaults() < fewFaults ? morePatience : 1)
                       ? State::GaveUp
                       : State::Searching;
        tree = std::make_shared<SearchTree>(Flow::Push, level_.monitor.memory());
        tree->addBranch(maze_.player(), joined(maze_, repair_->plans()));
        return State::Arrived;
    }

    SharedLevel& level_;
    const Maze& maze_;
    BridgeRecipe recipe_;
    search::Probe probe_;
    std::optional<SharedLevel> gap_;
    std::unique_ptr<Runner> leg_;
    std::size_t legsDone_ = 0;
    bool isLegOver_ = false;
    bool hasArrived_ = false; ///< The last leg did.
    TwoPlans plans_;
    std::optional<GapRepair> repair_;
    std::uint64_t stalled_ = 0;
};

} // namespace

std::unique_ptr<Runner> bridge(SharedLevel& level, BridgeRecipe recipe) {
    return std::make_unique<Bridge>(level, std::move(recipe));
}

} // namespace sokosmith::sokoban
