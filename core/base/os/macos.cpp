// What macOS does its own way.
#include "core/base/os/os.h"

#include <algorithm>
#include <ctime>
#include <pthread/qos.h>
#include <thread>
#include <unistd.h>

namespace sokosmith::os {

int usableCores() {
    return std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
}

std::size_t usableMemoryBytes() {
    return static_cast<std::size_t>(sysconf(_SC_PHYS_PAGES)) * sysconf(_SC_PAGESIZE);
}

bool hasDisplay() {
    return true;
}

void prepareToFill(void* /*memory*/, std::size_t /*bytes*/) {}

std::int64_t coarseNanoseconds() {
    // The approximate clock moves only when a thread is switched, which a busy one need not be.
    constexpr std::int64_t tick = 4'000'000;
    return static_cast<std::int64_t>(clock_gettime_nsec_np(CLOCK_UPTIME_RAW)) / tick * tick;
}

void lowerThreadPriority() {
    pthread_set_qos_class_self_np(QOS_CLASS_UTILITY, 0);
}

} // namespace sokosmith::os
