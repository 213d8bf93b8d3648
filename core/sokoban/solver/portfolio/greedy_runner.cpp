#include "core/sokoban/solver/portfolio/greedy_runner.h"

namespace sokosmith::sokoban {
namespace {

class GreedyRunner final : public Runner {
public:
    GreedyRunner(SharedLevel& level, Flow flow, const GreedyRecipe& recipe)
        : Runner(flow, level.monitor), patience_(recipe.patience),
          probe_(level.monitor, StepBoard::expansionsPerTurn), board_(level.maze, flow),
          search_(board_, level.costs(flow), recipe.weights, recipe.seed, *tree, probe_) {
        for (const CellIndex entry : board_.entries()) {
            level.monitor.throwIfStopped();
            board_.begin(entry);
            search_.addRoot({search::noState, PackedMove::of({-1, -1, entry})});
        }
    }

    ~GreedyRunner() override { probe_.counters.frontier = 0; }

    search::StateId best() const override { return search_.best(); }

    Slice run(int /*thread*/, Work until) override {
        bool goesOn = true;
        while (goesOn && !search_.arrived() && workDone() < until && !probe_.stopped())
            goesOn = search_.advance() && search_.nodesSinceBest() <= patience_;
        probe_.flush();
        return {search_.arrived() ? State::Arrived : goesOn ? State::Searching : State::GaveUp};
    }

private:
    std::uint64_t patience_;
    search::Probe probe_;
    StepBoard board_;
    GreedySearch search_;
};

} // namespace

std::unique_ptr<Runner> greedyRunner(SharedLevel& level, Flow flow, const GreedyRecipe& recipe) {
    return std::make_unique<GreedyRunner>(level, flow, recipe);
}

} // namespace sokosmith::sokoban
