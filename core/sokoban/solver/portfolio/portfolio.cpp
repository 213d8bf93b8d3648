#include "core/sokoban/solver/portfolio/portfolio.h"

#include "core/base/messages/searches.h"
#include "core/search/hashing.h"
#include "core/sokoban/solver/meeting_table.h"
#include "core/sokoban/solver/portfolio/schedule.h"
#include "core/sokoban/solver/simplify.h"

#include <algorithm>
#include <cmath>
#include <list>

namespace sokosmith::sokoban {
namespace {

/// Long enough to make the lock cheap, short enough for easy levels.
constexpr Work turnWork = millisecond;
constexpr std::uint64_t wholeShare = 4096;

class Portfolio {
public:
    Portfolio(SharedLevel& level, std::span<const Member> members)
        : level_(level), monitor_(level.monitor), meetings_(monitor_) {
        accounts_.reserve(members.size());
        for (const Member& member : members)
            accounts_.push_back({member});
    }

    search::Outcome run() {
        Seat& first = seatOf(accounts_.front());
        const Turn firstTurn = takeTurn(0, first);
        if (!monitor_.stopped()) {
            if (accounts_.size() > 1)
                traits_ = traitsOf(level_);
            record(first, firstTurn);
            const bool restarts = std::ranges::any_of(
                accounts_, [](const Account& account) { return account.member.restarts; });
            search::runThreads(monitor_, restarts ? monitor_.threads() : 1,
                               [this](int thread) { work(thread); });
        }
        search::Outcome outcome =
            meeting_ ? outcomeOf(*meeting_) : search::Outcome{monitor_.stopReason()};
        outcome.finder = finder_;
        outcome.sharing = meetings_.sharing();
        outcome.sharing.locks += lock_.counts();
        return outcome;
    }

private:
    struct Account;

    /// A place in which one member's runs follow each other.
    struct Seat {
        Account* account;
        bool busy = false;
        std::uint64_t run = 0;

        // Only for the thread whose turn it is.
        std::unique_ptr<Runner> runner;
        std::vector<std::shared_ptr<SearchTree>> shownTrees;
    };

    struct Account {
        const Member& member;
        std::list<Seat> seats;
        Work work = 0; ///< A turn counts from when it begins.
        std::uint64_t share = wholeShare;
        std::uint64_t runs = 0;
        int busySeats = 0;
        bool starved = false; ///< Its last turn ran out of memory.
        bool retired = false;
    };

    struct Turn {
        Work work = 0;
        bool starved = false;
        bool declined = false; ///< The member cannot take the level.
    };

    /// With neither node, the level is unsolvable.
    using Meeting = MeetingTable::Meeting;

    void work(int thread) {
        for (Seat* seat = exchange(nullptr, {}); seat != nullptr && !monitor_.stopped();)
            seat = exchange(seat, takeTurn(thread, *seat));
    }

    /// Hands back `last`, and takes a seat of the member that is furthest behind its share.
    Seat* exchange(Seat* last, const Turn& turn) {
        const std::lock_guard lock(lock_);
        if (last != nullptr)
            record(*last, turn);
        const auto isFull = [](const Account& account) {
            return account.retired || (!account.member.restarts && account.busySeats > 0);
        };
        Account& next = *std::ranges::min_element(accounts_, {}, [&](const Account& account) {
            // A further seat starts a further run, which only a large share would ever finish.
            const bool isCrowded =
                account.busySeats * wholeShare > account.share * monitor_.threads() * 5 / 4;
            return std::tuple(isFull(account), isCrowded,
                              (account.work + turnWork) / account.share);
        });
        return isFull(next) ? nullptr : &seatOf(next);
    }

    static Seat& seatOf(Account& account) {
        const auto idle = std::ranges::find(account.seats, false, &Seat::busy);
        Seat& seat =
            idle != account.seats.end() ? *idle : account.seats.emplace_back(Seat{&account});
        seat.busy = true;
        ++account.busySeats;
        account.work += turnWork;
        if (!seat.runner)
            seat.run = account.runs++;
        return seat;
    }

    void record(Seat& seat, const Turn& turn) {
        Account& account = *seat.account;
        seat.busy = false;
        --account.busySeats;
        // A run that gives up at once must not keep the turn.
        const Work work = std::max(turn.work, turnWork / 8);
        account.work = account.work + work - turnWork;
        account.retired = turn.declined || (!seat.runner && !account.member.restarts);
        account.starved = turn.starved;
        if (turn.starved && std::ranges::all_of(accounts_, [](const Account& each) {
                return each.starved || each.retired;
            }))
            monitor_.stop(Status::Memory);
        work_ += work;
        if (work_ >= reshareAt_ || account.retired)
            reshare();
    }

    void reshare() {
        reshareAt_ = work_ + work_ / 4;
        const double seconds =
            static_cast<double>(std::clamp(work_, 10 * turnWork, longestFittedWork)) /
            (1000 * millisecond);
        const auto weightOf = [&](const Account& account) {
            return std::exp(shareModelOf(account.member.name).exponent(traits_, seconds));
        };
        double sum = 0;
        for (const Account& account : accounts_)
            sum += account.retired ? 0 : weightOf(account);
        // Whole numbers, so that the last digits of a platform's logarithm do not change the turns.
        for (Account& account : accounts_)
            if (!account.retired)
                account.share =
                    1 + static_cast<std::uint64_t>(wholeShare * weightOf(account) / sum);
    }

    Turn takeTurn(int thread, Seat& seat) {
        const Work before = workDone();
        try {
            if (!seat.runner) {
                const auto member = static_cast<std::uint64_t>(seat.account - accounts_.data());
                Dice dice(
                    tunedParameters(),
                    search::mixBits(search::mixBits(monitor_.seed()) + (member << 32) + seat.run),
                    seat.run);
                seat.runner = seat.account->member.start(level_, dice);
            }
            if (!seat.runner)
                return {.declined = true};
            search(thread, seat, before + turnWork);
            return {workDone() - before};
        } catch (const std::bad_alloc&) {
            // Drop this run, so that the others can go on in the memory that it frees.
            seat.runner.reset();
            return {10 * turnWork, true};
        }
    }

    void search(int thread, Seat& seat, Work until) {
        // 1. Search for about a millisecond.
        const Runner::Slice slice = seat.runner->run(thread, until);

        // 2. End the solve if it has no moves left, has arrived, or has met the other flow.
        const SearchTree& tree = *seat.runner->tree;
        const TreeNode newest{&tree, static_cast<search::StateId>(tree.links.size() - 1)};
        std::optional<Meeting> meeting;
        if (slice.state == Runner::State::Exhausted)
            meeting = Meeting{};
        else if (slice.state == Runner::State::Arrived)
            meeting =
                tree.flow == Flow::Push ? Meeting{.forward = newest} : Meeting{.backward = newest};
        else
            meeting = meet(seat, slice.newKeys);
        if (meeting && monitor_.finish()) {
            meeting_ = meeting;
            finder_ = seat.account->member.name;
        }

        // 3. A search that has gone astray seldom recovers, so restart it.
        if (slice.state == Runner::State::GaveUp)
            seat.runner.reset();
    }

    std::optional<Meeting> meet(Seat& seat, std::span<const std::uint64_t> keys) {
        if (keys.empty() || meetings_.isFull())
            return std::nullopt;
        if (seat.shownTrees.empty() || seat.shownTrees.back() != seat.runner->tree)
            seat.shownTrees.push_back(seat.runner->tree);
        return meetings_.add(*seat.runner->tree, keys);
    }

    search::Outcome outcomeOf(const Meeting& meeting) const {
        if (meeting.forward.tree == nullptr && meeting.backward.tree == nullptr)
            return {.status = Status::Unsolvable};
        std::vector<BoxMove> moves;
        for (const TreeNode& node : {meeting.forward, meeting.backward})
            if (node.tree != nullptr)
                std::ranges::copy(node.tree->pushesAt(node.position), std::back_inserter(moves));
        if (std::optional<std::string> lurd =
                toLurd(level_.maze, moves, monitor_.replayCheckpoint()))
            return {.status = Status::Solved, .solution = std::move(*lurd)};
        return {.message = messages::keysCollided()};
    }

    SharedLevel& level_;
    search::Monitor& monitor_;
    MeetingTable meetings_;
    LevelTraits traits_{};

    search::SpinLock lock_; ///< Guards what record() and exchange() write.
    std::vector<Account> accounts_;
    Work work_ = 0;
    Work reshareAt_ = 0;

    std::optional<Meeting> meeting_;
    std::string_view finder_;
};

} // namespace

search::Outcome runPortfolio(const Board& board, std::span<const Member> members,
                             search::Monitor& monitor) {
    const std::optional<Board> simpler = simplified(board);
    if (!simpler)
        return {.status = Status::Unsolvable};
    SharedLevel level(Maze(*simpler), monitor);
    if (level.maze.boxes() == level.maze.goals())
        return {.status = Status::Solved};
    return Portfolio(level, members).run();
}

} // namespace sokosmith::sokoban
