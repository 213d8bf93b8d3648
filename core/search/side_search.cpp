#include "core/search/side_search.h"

#include <system_error>
#include <utility>

namespace sokosmith::search {

SideSearch::SideSearch(Monitor& whole, Job job) : whole_(whole), job_(std::move(job)) {
    whole_.beside_ = this;
}

SideSearch::~SideSearch() {
    whole_.beside_ = nullptr;
    {
        const std::lock_guard lock(mutex_);
        stop_.request_stop();
    }
    changed_.notify_all();
    if (thread_.joinable())
        thread_.join();
}

void SideSearch::giveTurn() {
    const std::unique_lock giving(giving_, std::try_to_lock);
    if (!giving)
        return;
    std::unique_lock lock(mutex_);
    if (done_)
        return;
    // The job's turn starts at a third of the proof's. It grows until there is an incumbent, and
    // then shrinks for as long as that does not improve, since the optimizer has diminishing
    // returns.
    ++turns_;
    const Cost cost = whole_.upperCost();
    if (cost < std::exchange(lastCost_, cost))
        turnsAtGain_ = turns_;
    turnLeft_ = cost == deadEnd ? std::min(2 * wholeTurn, wholeTurn / 3 * (1 + turns_ / 16))
                                : std::max(wholeTurn / 16, wholeTurn / 3 * turnsAtGain_ / turns_);
    hasTurn_ = true;
    try {
        if (!thread_.joinable())
            thread_ = std::thread([this] { run(); });
    } catch (const std::system_error&) {
        done_ = true;
    }
    changed_.notify_all();
    changed_.wait(lock, [this] { return !hasTurn_ || done_; });
    if (failure_)
        std::rethrow_exception(std::exchange(failure_, nullptr));
}

void SideSearch::countExpansion(std::uint64_t turnLength) {
    if (turnLeft_ > 0) {
        turnLeft_ -= wholeTurn / static_cast<std::int64_t>(turnLength);
        return;
    }
    std::unique_lock lock(mutex_);
    hasTurn_ = false;
    changed_.notify_all();
    changed_.wait(lock, [this] { return hasTurn_ || stop_.stop_requested(); });
}

void SideSearch::run() {
    std::exception_ptr failure;
    try {
        job_(*this);
    } catch (const Interrupted&) {
        // The proof sees the limit for itself.
    } catch (const std::bad_alloc&) {
        // The proof continues, and can use the memory that the job has freed.
    } catch (const OutOfRange&) {
        // So long a solution would be useless as an upper bound.
    } catch (...) {
        failure = std::current_exception();
    }
    const std::lock_guard lock(mutex_);
    failure_ = failure;
    done_ = true;
    changed_.notify_all();
}

} // namespace sokosmith::search
