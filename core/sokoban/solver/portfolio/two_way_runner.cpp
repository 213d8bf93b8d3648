#include "core/sokoban/solver/portfolio/two_way_runner.h"

#include "core/sokoban/two_way/two_way_search.h"

namespace sokosmith::sokoban {
namespace {

class TwoWayRunner final : public Runner {
public:
    explicit TwoWayRunner(SharedLevel& level)
        : Runner(Flow::Push, level.monitor), player_(level.maze.player()), maze_(level.maze),
          search_(TwoWaySearch::make(maze_, Step::Push, 1, level.monitor)) {}

    search::StateId best() const override { return search::noState; }

    Slice run(int /*thread*/, Work until) override {
        constexpr std::size_t lookUps = 2500;
        Slice slice;
        while (slice.state == State::Searching && workDone() < until) {
            const std::uint64_t before = search_->work();
            const TwoWaySearch::State state = search_->advance(lookUps);
            charge(Operation::TwoWayState, search_->work() - before);
            if (state == TwoWaySearch::State::Exhausted) {
                slice.state = State::Exhausted;
            } else if (state == TwoWaySearch::State::Met) {
                tree->addBranch(player_, search_->pushes());
                slice.state = State::Arrived;
            }
        }
        return slice;
    }

private:
    CellIndex player_;
    CompactMaze maze_;
    std::unique_ptr<TwoWaySearch> search_;
};

} // namespace

std::unique_ptr<Runner> twoWayRunner(SharedLevel& level) {
    return std::make_unique<TwoWayRunner>(level);
}

} // namespace sokosmith::sokoban
