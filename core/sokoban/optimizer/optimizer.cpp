#include "core/sokoban/optimizer/optimizer.h"

#include "core/sokoban/optimizer/drift.h"
#include "core/sokoban/optimizer/reorder.h"
#include "core/sokoban/optimizer/shortcut.h"

#include <algorithm>
#include <cmath>
#include <condition_variable>

namespace sokosmith::sokoban::optimizer {
namespace {

constexpr int anywhere = maxBoardSide * maxBoardSide;

/// The vicinities to search, roughly from the cheapest. Displacing one box far finds needless
/// parking and better orders; displacing two or three finds better ways through crowded places.
constexpr std::array<VicinitySize, 12> vicinitySizes{{{4, 0, 0},
                                                      {12, 0, 0},
                                                      {40, 0, 0},
                                                      {anywhere, 0, 0},
                                                      {3, 2, 0},
                                                      {8, 3, 0},
                                                      {20, 4, 0},
                                                      {20, 10, 0},
                                                      {anywhere, 8, 0},
                                                      {10, 6, 3},
                                                      {anywhere, 40, 0},
                                                      {anywhere, 20, 10}}};

/// A search that is cut short yields nothing, so a long route is searched in overlapping stretches
/// of about this many layouts.
constexpr double layoutsPerSearch = 4e6;
constexpr int shortestStretch = 24;
/// A search's work is its layouts times the floor cells. A level is large if the least vicinity of
/// the whole route takes more than this.
constexpr double largeLevelWork = 2e7;
constexpr double firstSearchWork = 4e6;

constexpr std::uint64_t expansionsForProof = 1'000'000;

constexpr int triesPerDrift = 100;
/// The vicinity search gets this many layouts for each try of the drift.
constexpr double layoutsPerTry = 200;
/// The drift pauses after this many tries without a gain, for each push of the route.
constexpr std::int64_t driftPatience = 100;

/// Hands out searches to the threads, and keeps the best route.
class Scheduler {
public:
    Scheduler(const Maze& maze, const Shortening& task, search::Monitor& monitor)
        : maze_(maze), task_(task), metric_(task.metric), monitor_(monitor),
          best_(maze, task.moves) {
        const std::size_t played = best_.moves().size();
        tail_ = task.moves.substr(played, task.end < task.moves.size()
                                              ? std::string::npos
                                              : std::max(task.first, played) - played);
        // A tail that stays must start where it did, so the last push stays too.
        const Stretch range =
            best_.within(task.first, tail_.empty() ? task.end : std::min(task.end, played - 1));
        kept_ = {range.first, best_.whole().end - range.end};
        offerBest();
    }

    search::Outcome outcome() const {
        return {Status::Solved, best_.moves() + tail_,
                isProved_ ? std::optional(metric_) : std::nullopt};
    }

    /// Takes the best way along each other solution and the best one so far.
    void cross() {
        for (const std::string& moves : task_.others) {
            const Route other(maze_, moves);
            const Route before = keepIfBetter(other);
            const VicinitySize reach = layoutsIn(before.whole().end + other.whole().end,
                                                 vicinitySizes[0]) < layoutsPerSearch
                                           ? vicinitySizes[0]
                                           : VicinitySize();
            if (!best_.pushes().empty())
                keepIfBetter(
                    takeShortcuts(maze_, before, before.whole(), reach, metric_, monitor_, &other));
        }
    }

    /// On a small level, one search with no vicinity settles all six counts.
    void prove() {
        if (task_.hasRange() || monitor_.stopped())
            return;
        if (const std::optional<Route> found =
                best_.pushes().empty()
                    ? best_
                    : findBest(maze_, best_, metric_, expansionsForProof, monitor_)) {
            keepIfBetter(*found);
            isProved_ = true;
        }
    }

    void work() {
        // 1. Take a stretch of the best route, with the cheapest vicinity that may still gain.
        while (std::optional<Job> job = nextJob()) {
            try {
                // 2. Find the shortest way through that vicinity, and merge any gain.
                if (job->reach)
                    submit(takeShortcuts(maze_, job->route, job->stretch, *job->reach, metric_,
                                         monitor_),
                           job->route);
                else if (job->reorders)
                    submit(reordered(maze_, job->route, monitor_), job->route);
                else
                    letDrift(job->route);
            } catch (const std::bad_alloc&) {
                // A smaller vicinity may still fit.
            }
            // 3. A gain gives the idle threads new work.
            const std::lock_guard lock(mutex_);
            --busy_;
            isDrifting_ = isDrifting_ && (job->reach || job->reorders);
            changed_.notify_all();
        }
    }

private:
    struct Job {
        Route route;
        Stretch stretch;
        std::optional<VicinitySize> reach; ///< None for the drift and for reordering.
        bool reorders = false;
    };

    /// The passes over the route with one vicinity size.
    struct Sweep {
        Rank startedAt{INT64_MAX}; ///< The route's rank when the last pass began.
        int nextPush = 0;          ///< 0 between passes.
        int passes = 0;
    };

    std::optional<Job> nextJob() {
        std::unique_lock lock(mutex_);
        while (!monitor_.stopped() && loose(best_).first < loose(best_).end) {
            adoptIncumbent();
            if (mayReorder()) {
                ++busy_;
                reorderedAt_ = best_.rank(metric_);
                return Job{.route = best_, .reorders = true};
            }
            const std::optional<std::size_t> number = cheapestSweep();
            if (mayDrift() &&
                (!number || static_cast<double>(tries_) * layoutsPerTry < layoutsSwept_)) {
                ++busy_;
                isDrifting_ = true;
                tries_ += triesPerDrift;
                return Job{best_};
            }
            if (number) {
                ++busy_;
                const Stretch stretch = advance(*number);
                layoutsSwept_ += layoutsIn(stretch.end - stretch.first, vicinitySizes[*number]);
                return Job{best_, stretch, vicinitySizes[*number]};
            }
            if (busy_ == 0)
                break;
            changed_.wait_for(lock, std::chrono::milliseconds(10));
        }
        return std::nullopt;
    }

    /// Beside an optimal search, starts again from any better solution that this has found.
    void adoptIncumbent() {
        if (monitor_.upperCost() >= search::costOf(metric_, best_.counts()))
            return;
        best_ = Route(maze_, monitor_.bestSolution().value());
        sweeps_ = {};
        triesAtGain_ = tries_;
        layoutsSwept_ = static_cast<double>(tries_) * layoutsPerTry;
    }

    /// The pushes that may change.
    Stretch loose(const Route& route) const { return {kept_[0], route.whole().end - kept_[1]}; }

    /// Where pushes come first, the walks are worth it only on a level too large for the
    /// vicinities.
    bool mayReorder() const {
        return !task_.hasRange() && best_.rank(metric_) < reorderedAt_ &&
               best_.whole().end <= Drift::maxPushes && (!countsPushesFirst(metric_) || isLarge());
    }

    double floorCells() const { return static_cast<double>(maze_.floor().size()); }
    bool isLarge() const {
        return layoutsIn(best_.whole().end, vicinitySizes[0]) * floorCells() > largeLevelWork;
    }

    bool mayDrift() const {
        const int pushes = best_.whole().end;
        return countsPushesFirst(metric_) && !task_.hasRange() && !isDrifting_ &&
               pushes <= Drift::maxPushes && tries_ - triesAtGain_ < driftPatience * pushes;
    }

    void letDrift(const Route& route) {
        if (!drift_)
            drift_.emplace(maze_, monitor_);
        if (const std::optional<Route> found = drift_->advance(route, triesPerDrift))
            submit(*found, route);
    }

    double layoutsIn(int pushes, VicinitySize reach) const {
        return Vicinity::layoutsAlong(pushes, static_cast<int>(maze_.boxes().size()),
                                      static_cast<int>(maze_.floor().size()) / 2, reach);
    }

    /// Of the sweeps that have something new to search, the one with the least total work after its
    /// next pass. So cheap sweeps are repeated for as long as they gain.
    std::optional<std::size_t> cheapestSweep() const {
        std::optional<std::size_t> cheapest;
        double least = std::numeric_limits<double>::infinity();
        for (std::size_t number = 0; number < vicinitySizes.size(); ++number) {
            const Sweep& sweep = sweeps_[number];
            const double work =
                (sweep.passes + 1) * layoutsIn(best_.whole().end, vicinitySizes[number]);
            if ((sweep.nextPush > 0 || sweep.startedAt > best_.rank(metric_)) && work < least) {
                least = work;
                cheapest = number;
            }
        }
        return cheapest;
    }

    /// On a large level a sweep starts with short searches, so that its first gains come soon.
    double layoutsFor(const Sweep& sweep) const {
        return isLarge() ? std::min(layoutsPerSearch,
                                    std::ldexp(firstSearchWork / floorCells(), sweep.passes))
                         : layoutsPerSearch;
    }

    Stretch advance(std::size_t number) {
        Sweep& sweep = sweeps_[number];
        if (sweep.nextPush == 0)
            sweep.startedAt = best_.rank(metric_);
        const int pushes = loose(best_).end - kept_[0];
        const double layouts = layoutsFor(sweep);
        const int length = std::max(
            shortestStretch, static_cast<int>(layouts / layoutsIn(0, vicinitySizes[number])));
        // Longer stretches may still gain where these do not.
        if (length < pushes && layouts < layoutsPerSearch)
            sweep.startedAt = {INT64_MAX};
        const int end = std::min(sweep.nextPush + length, pushes);
        const Stretch stretch{std::min(sweep.nextPush, std::max(0, end - shortestStretch)), end};
        sweep.nextPush = end == pushes ? 0 : sweep.nextPush + length * 2 / 3;
        sweep.passes += end == pushes;
        return {kept_[0] + stretch.first, kept_[0] + stretch.end};
    }

    void submit(const Route& found, const Route& original) {
        if (found.rank(metric_) >= original.rank(metric_))
            return;
        const Route rival = keepIfBetter(found);
        // Another thread has gained too. The shortest way along both routes usually has both gains.
        if (rival.moves() != original.moves() && loose(found).first < loose(found).end)
            keepIfBetter(takeShortcuts(maze_, found, loose(found), {}, metric_, monitor_, &rival));
    }

    /// Returns the route that was best before.
    Route keepIfBetter(const Route& route) {
        const std::lock_guard lock(mutex_);
        Route before = best_;
        if (route.rank(metric_) < best_.rank(metric_)) {
            if (route.whole().end < best_.whole().end)
                triesAtGain_ = tries_;
            best_ = Route(route);
            offerBest();
        }
        return before;
    }

    void offerBest() {
        monitor_.offerSolution(best_.moves(), search::costOf(metric_, best_.counts()),
                               static_cast<int>(best_.rank(metric_)[0]));
    }

    const Maze& maze_;
    const Shortening& task_;
    Metric metric_;
    search::Monitor& monitor_;
    std::string tail_;           ///< The moves after the last push that lie outside the range.
    std::optional<Drift> drift_; ///< For the one thread that is drifting.

    std::mutex mutex_; ///< Guards all below.
    std::condition_variable changed_;
    Route best_;
    std::array<int, 2> kept_{};   ///< The pushes before the range, and those after it.
    Rank reorderedAt_{INT64_MAX}; ///< The route's rank when it was last reordered.

    bool isProved_ = false;
    std::array<Sweep, vicinitySizes.size()> sweeps_;
    int busy_ = 0;
    double layoutsSwept_ = 0;
    bool isDrifting_ = false;
    std::int64_t tries_ = 0;
    std::int64_t triesAtGain_ = 0;
};

} // namespace

search::Outcome shorten(const Board& board, const Shortening& task, search::Monitor& monitor) {
    const Maze maze(board);
    std::optional<Scheduler> scheduler;
    // The searches run on subproblems, whose positions would only confuse an observer.
    monitor.offerBest(std::numeric_limits<int>::min(), board);
    try {
        // The caller and the scheduler hold a route each, and each thread up to three.
        const search::Reservation routes(monitor.memory(),
                                         Route::bytesFor(task.moves) * (2 + 3 * monitor.threads()));
        scheduler.emplace(maze, task, monitor);
        scheduler->cross();
        search::runThreads(monitor, monitor.threads(), [&](int) { scheduler->work(); });
        scheduler->prove();
    } catch (const search::Interrupted&) {
        // The gain so far stands.
    } catch (const std::bad_alloc&) {
        monitor.stop(Status::Memory);
    }
    return scheduler ? scheduler->outcome() : search::Outcome{Status::Solved, task.moves};
}

} // namespace sokosmith::sokoban::optimizer
