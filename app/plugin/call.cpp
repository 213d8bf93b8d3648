#include "app/plugin/call.h"

#include "core/search/memory_budget.h"

#include <algorithm>
#include <atomic>
#include <cstddef>
#include <cstring>
#include <future>
#include <mutex>
#include <thread>

namespace sokosmith::plugin {
namespace {

constexpr std::chrono::milliseconds callbackInterval{100};

/// A count, so that a Terminate between two calls stops neither.
std::atomic<std::uint32_t> stops = 0;

} // namespace

void copyText(std::string_view text, char* buffer, std::size_t size) {
    if (buffer != nullptr && size > 0)
        buffer[text.copy(buffer, size - 1)] = '\0';
}

Call::Call(PluginStatus* status, Callback* callback) noexcept
    : hostStatus_(status), callback_(callback), stopsBefore_(stops) {
    status_.size = status != nullptr ? status->size : 0;
    if (status_.size >= offsetof(PluginStatus, moves))
        status_.flags = status->flags;
}

std::uint32_t Call::requestedFlags() const {
    return status_.flags;
}

SolveResult Call::run(std::string_view activity, const Search& search) {
    std::mutex mutex;
    search::Counters counters;
    std::packaged_task task([&](const std::stop_token& stop) {
        return search(stop, [&](const Progress& progress) {
            const std::lock_guard lock(mutex);
            counters = progress.counters;
        });
    });
    std::future<SolveResult> ended = task.get_future();
    std::jthread worker(std::move(task));
    do {
        {
            const std::lock_guard lock(mutex);
            count(counters);
        }
        publish(std::string(activity) + ": " + std::to_string(status_.positions) + " positions");
        wasStopped_ = (callback_ != nullptr && callback_() != 0) || stops != stopsBefore_;
    } while (!wasStopped_ && ended.wait_for(callbackInterval) != std::future_status::ready);
    worker.request_stop();
    SolveResult result = ended.get();
    count(result.counters);
    return result;
}

Result Call::end(Result result, std::string_view text) noexcept {
    // The host may unload us next, or call again and need the address space.
    search::awaitFreedMemory();
    // With a metric's flag, the host would show the solution as optimal.
    status_.flags = result == Result::Ok ? flag::solution : 0;
    publish(text);
    return result;
}

void Call::stopAll() noexcept {
    ++stops;
}

void Call::count(const search::Counters& counters) {
    status_.pushes = static_cast<std::int64_t>(counters.generated);
    status_.positions = static_cast<std::int64_t>(counters.expanded);
}

void Call::publish(std::string_view text) noexcept {
    if (hostStatus_ == nullptr)
        return;
    const std::chrono::duration<double, std::milli> taken =
        std::chrono::steady_clock::now() - start_;
    status_.milliseconds = static_cast<std::uint32_t>(std::min<double>(taken.count(), UINT32_MAX));
    copyText(text, status_.text, sizeof status_.text);
    std::memcpy(hostStatus_, &status_, std::min<std::size_t>(status_.size, sizeof status_));
}

} // namespace sokosmith::plugin
