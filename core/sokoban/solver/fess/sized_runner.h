#pragma once

#include "core/sokoban/solver/fess/fess.h"
#include "core/sokoban/solver/fess/fess_factory.h"
#include "core/sokoban/solver/fess/packing_planner.h"

namespace sokosmith::sokoban {

template <int Words>
class SizedFessFactory final : public FessFactory {
public:
    SizedFessFactory(const Maze& maze, BothCosts& costs, search::Monitor& solve)
        : monitor(solve), tables_{{{maze, Flow::Push, costs[0], solve},
                                   {maze, Flow::Pull, costs[1], solve}}},
          tools_(solve.threads()) {}

    std::unique_ptr<Runner> runner(const Strategy& strategy) override;

    FlowTables<Words>& tables(Flow flow) { return tables_[static_cast<int>(flow)]; }

    ThreadTools<Words>& tools(int thread, Flow flow) {
        std::unique_ptr<ThreadTools<Words>>& tools = tools_[thread][static_cast<int>(flow)];
        if (!tools)
            tools = std::make_unique<ThreadTools<Words>>(tables(flow), monitor);
        return *tools;
    }

    void dropTools(int thread) { tools_[thread] = {}; }

    search::Monitor& monitor;

private:
    std::array<FlowTables<Words>, 2> tables_;
    std::vector<std::array<std::unique_ptr<ThreadTools<Words>>, 2>> tools_;
};

/// A rough upper limit on a search's or its PackingPlanner's working memory.
inline constexpr std::size_t scratchBytesPerCell = 80;

/// Makes the strategy's packing order, if it wants one, and then searches.
template <int Words>
class PlanThenSearch final : public Runner {
public:
    PlanThenSearch(SizedFessFactory<Words>& shared, const Strategy& strategy)
        : Runner(strategy.flow, shared.monitor), shared_(shared), strategy_(strategy),
          probe_(shared.monitor),
          ownMemory_(shared.monitor.memory(),
                     sizeof(*this) +
                         scratchBytesPerCell * shared.tables(strategy.flow).bitMaze.maze.size()) {}

    ~PlanThenSearch() override { probe_.counters.frontier = 0; }

    search::StateId best() const override { return search_ ? search_->best() : search::noState; }

    Slice run(int thread, Work until) override {
        try {
            return search_ || plan(thread, until) ? advance(thread, until) : Slice{};
        } catch (const std::bad_alloc&) {
            // The tools' caches may be half written, and other searches would go on to use them.
            shared_.dropTools(thread);
            throw;
        }
    }

private:
    Slice advance(int thread, Work until) {
        ThreadTools<Words>& tools = shared_.tools(thread, strategy_.flow);
        if (search_)
            search_->newKeys.clear();
        else
            start(tools);

        const Work before = workDone();
        const int left = search_->leastLeft();
        Slice slice;
        while (workDone() < until && slice.state == State::Searching && !search_->arrived() &&
               !probe_.stopped())
            if (!search_->advance(tools))
                slice.state = State::Exhausted;
        stalled_ = search_->leastLeft() < left ? 0 : stalled_ + workDone() - before;
        if (search_->arrived())
            slice.state = State::Arrived;
        else if (slice.state == State::Searching && stalled_ > strategy_.patience)
            slice.state = State::GaveUp;
        slice.newKeys = search_->newKeys;
        probe_.flush();
        return slice;
    }

    /// Returns whether the packing order is ready, if one is wanted.
    bool plan(int thread, Work until) {
        if (!strategy_.packing)
            return true;
        const Flow flow = reversed(strategy_.flow);
        if (!planner_)
            planner_.emplace(shared_.tables(flow).bitMaze, *strategy_.packing, strategy_.seed,
                             shared_.monitor);
        while (planner_->advance(shared_.tools(thread, flow).corrals)) {
            shared_.monitor.throwIfStopped();
            if (workDone() >= until)
                return false;
        }
        return true;
    }

    void start(ThreadTools<Words>& tools) {
        FlowTables<Words>& tables = shared_.tables(strategy_.flow);
        PackingOrder<Words> packing =
            planner_ ? planner_->packing() : PackingOrder<Words>::unordered(tables.bitMaze.targets);
        ownMemory_.add(packing.bytes(tables.bitMaze.maze));
        if (planner_)
            packing.survey(tables.bitMaze.maze, strategy_.flow, shared_.monitor);
        search_.emplace(tables, strategy_, std::move(packing), *tree, probe_);
        planner_.reset();
        search_->start(tools);
    }

    SizedFessFactory<Words>& shared_;
    Strategy strategy_;
    search::Probe probe_;
    search::Reservation ownMemory_;
    std::optional<PackingPlanner<Words>> planner_;
    std::optional<Fess<Words>> search_;
    Work stalled_ = 0;
};

template <int Words>
std::unique_ptr<Runner> SizedFessFactory<Words>::runner(const Strategy& strategy) {
    return std::make_unique<PlanThenSearch<Words>>(*this, strategy);
}

template <int Words>
std::unique_ptr<FessFactory> FessFactory::makeSized(const Maze& maze, BothCosts& costs,
                                                    search::Monitor& monitor) {
    return std::make_unique<SizedFessFactory<Words>>(maze, costs, monitor);
}

} // namespace sokosmith::sokoban
