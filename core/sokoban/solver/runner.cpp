#include "core/sokoban/solver/runner.h"

#include "core/sokoban/solver/fess.h"
#include "core/sokoban/solver/planner.h"

namespace sokosmith::sokoban {
namespace {

template <int Words>
class SharedState final : public RunnerFactory {
public:
    SharedState(const Maze& maze, search::Monitor& solve)
        : monitor(solve), knowledge_{{{maze, Flow::Push, solve}, {maze, Flow::Pull, solve}}},
          toolkits_(solve.threads()) {}

    std::unique_ptr<Runner> runner(const Strategy& strategy, Trail& trail) override;

    Knowledge<Words>& knowledge(Flow flow) { return knowledge_[static_cast<int>(flow)]; }

    Toolkit<Words>& toolkit(int thread, Flow flow) {
        std::unique_ptr<Toolkit<Words>>& kit = toolkits_[thread][static_cast<int>(flow)];
        if (!kit)
            kit = std::make_unique<Toolkit<Words>>(knowledge(flow), monitor);
        return *kit;
    }

    search::Monitor& monitor;

private:
    std::array<Knowledge<Words>, 2> knowledge_;
    std::vector<std::array<std::unique_ptr<Toolkit<Words>>, 2>> toolkits_;
};

/// About the most that a planner's working space comes to.
constexpr std::size_t scratchBytesPerSpot = 48;

/// Makes the strategy's plan, if it wants one, and then searches.
template <int Words>
class PlanThenSearch final : public Runner {
public:
    PlanThenSearch(SharedState<Words>& shared, const Strategy& strategy, Trail& trail)
        : shared_(shared), strategy_(strategy), trail_(trail), probe_(shared.monitor),
          ownMemory_(shared.monitor.memory(),
                     sizeof(*this) + scratchBytesPerSpot *
                                         shared.knowledge(strategy.flow).terrain.maze.size()) {}

    ~PlanThenSearch() override { probe_.counters.frontier = 0; }

    Slice run(int thread, std::uint64_t work) override {
        if (strategy_.plan && !search_)
            if (const std::uint64_t spent = advancePlan(work); spent >= work)
                return {.work = spent};
        Toolkit<Words>& toolkit = shared_.toolkit(thread, strategy_.flow);
        if (search_)
            search_->newKeys.clear();
        else
            start(toolkit);
        const std::uint64_t before = search_->work() + toolkit.work();

        Slice slice;
        while (slice.work < work && slice.state == State::Searching && !search_->arrived() &&
               !probe_.stopped()) {
            if (!search_->advance(toolkit))
                slice.state = State::Exhausted;
            slice.work = search_->work() + toolkit.work() - before;
        }
        if (search_->arrived())
            slice.state = State::Arrived;
        slice.leastUnpacked = search_->leastUnpacked();
        slice.newKeys = search_->newKeys;
        probe_.flush();
        return slice;
    }

private:
    std::uint64_t advancePlan(std::uint64_t work) {
        if (!planner_)
            planner_.emplace(shared_.knowledge(reversed(strategy_.flow)).terrain, *strategy_.plan,
                             strategy_.seed, shared_.monitor);
        const std::uint64_t before = planner_->work();
        while (planner_->work() - before < work && planner_->advance())
            shared_.monitor.throwIfStopped();
        return planner_->work() - before;
    }

    void start(Toolkit<Words>& toolkit) {
        Knowledge<Words>& knowledge = shared_.knowledge(strategy_.flow);
        Plan<Words> plan =
            planner_ ? planner_->plan() : Plan<Words>::unordered(knowledge.terrain.targets);
        ownMemory_.add(plan.bytes(knowledge.terrain.maze));
        if (planner_)
            plan.survey(knowledge.terrain.maze, strategy_.flow, shared_.monitor);
        search_.emplace(knowledge, strategy_, std::move(plan), trail_, probe_);
        planner_.reset();
        search_->start(toolkit);
    }

    SharedState<Words>& shared_;
    Strategy strategy_;
    Trail& trail_;
    search::Probe probe_;
    search::Reservation ownMemory_;
    std::optional<Planner<Words>> planner_;
    std::optional<Fess<Words>> search_;
};

template <int Words>
std::unique_ptr<Runner> SharedState<Words>::runner(const Strategy& strategy, Trail& trail) {
    return std::make_unique<PlanThenSearch<Words>>(*this, strategy, trail);
}

} // namespace

std::unique_ptr<RunnerFactory> RunnerFactory::make(const Maze& maze, search::Monitor& monitor) {
    return withWordCount(maze, [&](auto words) -> std::unique_ptr<RunnerFactory> {
        return std::make_unique<SharedState<words()>>(maze, monitor);
    });
}

} // namespace sokosmith::sokoban
