#include "core/sokoban/solver/portfolio.h"

#include "core/sokoban/solver/runner.h"
#include "core/sokoban/solver/simplify.h"
#include "core/sokoban/solver/strategies.h"

#include <algorithm>
#include <deque>

namespace sokosmith::sokoban {
namespace {

/// About a millisecond: long enough to make the lock cheap, short enough for easy levels.
constexpr std::uint64_t turnWork = 20'000;

/// How long a wildcard may go without packing more: for the first about 50 ms, later longer.
constexpr std::uint64_t patienceOf(std::uint64_t wildcard) {
    return turnWork * (50 + 6 * wildcard);
}

class Portfolio {
public:
    Portfolio(const Maze& maze, std::span<const Strategy> regulars, int wildcards,
              search::Monitor& monitor)
        : maze_(maze), monitor_(monitor), factory_(RunnerFactory::make(maze, monitor)),
          ground_(monitor.memory()) {
        for (const Strategy& strategy : regulars)
            members_.push_back({.regular = &strategy});
        // They join once the regulars have had the turns that most levels need.
        for (int i = 0; i < wildcards; ++i)
            members_.push_back({.work = 5 * turnWork});
    }

    search::Outcome run() {
        // Easy levels end in the first turn, before any thread is started.
        book(members_.front(), takeTurn(0, members_.front()));
        if (!monitor_.stopped())
            search::runThreads(monitor_,
                               std::min(monitor_.threads(), static_cast<int>(members_.size())),
                               [this](int thread) { work(thread); });
        return ending_ ? outcomeOf(*ending_) : search::Outcome{.status = monitor_.stopReason()};
    }

private:
    struct Member {
        const Strategy* regular = nullptr; ///< Null for a wildcard.
        std::uint64_t work = 0;
        std::uint64_t patience = std::numeric_limits<std::uint64_t>::max();
        std::uint64_t fruitless = 0; ///< Work since it last packed more.
        int leastUnpacked = std::numeric_limits<int>::max();
        Trail* trail = nullptr;
        std::unique_ptr<Runner> runner;
        bool busy = false;
    };

    /// With neither place, the level is unsolvable.
    using Ending = MeetingGround::Meeting;

    void work(int thread) {
        for (Member* member = nullptr; !monitor_.stopped();) {
            const Runner::Slice done =
                member != nullptr ? takeTurn(thread, *member) : Runner::Slice{};
            member = exchange(member, done);
        }
    }

    void book(Member& member, const Runner::Slice& slice) {
        member.fruitless =
            slice.leastUnpacked < member.leastUnpacked ? 0 : member.fruitless + slice.work;
        member.leastUnpacked = slice.leastUnpacked;
        member.work += leads(member) ? slice.work / 3 : slice.work;
        member.busy = false;
    }

    /// Late in a run, the regular of each flow that has come nearest the end gets more turns.
    bool leads(const Member& member) const {
        if (member.regular == nullptr || member.work < 100 * turnWork)
            return false;
        const Member& leader = *std::ranges::min_element(members_, {}, [&](const Member& rival) {
            return std::pair(rival.regular == nullptr ||
                                 rival.regular->flow != member.regular->flow,
                             rival.leastUnpacked);
        });
        return &leader == &member && member.leastUnpacked <= std::ssize(maze_.boxes()) / 6;
    }

    /// Hands back `last`, and takes the idle member that has worked least.
    Member* exchange(Member* last, const Runner::Slice& done) {
        const std::lock_guard lock(mutex_);
        if (last != nullptr)
            book(*last, done);
        Member& next = *std::ranges::min_element(
            members_, {}, [](const Member& member) { return std::pair(member.busy, member.work); });
        next.busy = true;
        return &next;
    }

    void recruit(Member& member) {
        member.runner.reset();
        const std::lock_guard lock(mutex_);
        const Strategy strategy =
            member.regular != nullptr ? *member.regular : strategies::wildcard(wildcardsDrawn_);
        if (member.regular == nullptr)
            member.patience = patienceOf(wildcardsDrawn_++);
        member.fruitless = 0;
        member.leastUnpacked = std::numeric_limits<int>::max();
        member.trail = &trails_.emplace_back(strategy.flow, monitor_.memory());
        member.runner = factory_->runner(strategy, *member.trail);
    }

    Runner::Slice takeTurn(int thread, Member& member) {
        if (!member.runner || member.fruitless > member.patience)
            recruit(member);
        const Runner::Slice slice = member.runner->run(thread, turnWork);

        const Trail& trail = *member.trail;
        const Place newest{&trail, static_cast<search::StateId>(trail.links.size() - 1)};
        if (slice.state == Runner::State::Exhausted)
            end({});
        else if (slice.state == Runner::State::Arrived)
            end(trail.flow == Flow::Push ? Ending{.forward = newest} : Ending{.backward = newest});
        else if (const std::optional<Ending> meeting = ground_.add(trail, slice.newKeys))
            end(*meeting);
        return slice;
    }

    void end(const Ending& ending) {
        if (monitor_.finish())
            ending_ = ending;
    }

    search::Outcome outcomeOf(const Ending& ending) const {
        if (ending.forward.trail == nullptr && ending.backward.trail == nullptr)
            return {.status = Status::Unsolvable};
        std::vector<BoxMove> moves;
        for (const Place& place : {ending.forward, ending.backward})
            if (place.trail != nullptr)
                std::ranges::copy(place.trail->pushesAt(place.position), std::back_inserter(moves));
        if (std::optional<std::string> lurd = toLurd(maze_, moves, monitor_.lastCall()))
            return {.status = Status::Solved, .solution = std::move(*lurd)};
        return {.message = "two different positions had the same 64-bit key"};
    }

    const Maze& maze_;
    search::Monitor& monitor_;
    std::unique_ptr<RunnerFactory> factory_;
    MeetingGround ground_;
    std::mutex mutex_; ///< Guards the next two, and what book() writes.
    std::deque<Trail> trails_;
    std::uint64_t wildcardsDrawn_ = 0;
    std::vector<Member> members_;
    std::optional<Ending> ending_;
};

} // namespace

search::Outcome runPortfolio(const Board& board, std::span<const Strategy> regulars, int wildcards,
                             search::Monitor& monitor) {
    const std::optional<Board> simpler = simplified(board);
    if (!simpler)
        return {.status = Status::Unsolvable};
    const Maze maze(*simpler);
    if (maze.boxes() == maze.goals())
        return {.status = Status::Solved};
    return Portfolio(maze, regulars, wildcards, monitor).run();
}

} // namespace sokosmith::sokoban
