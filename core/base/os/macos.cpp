// What macOS does its own way.
#include "core/base/os/family.h"
#include "core/base/os/os.h"

#include <algorithm>
#include <ctime>
#include <libproc.h>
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

std::vector<Relative> familyOf(int leader, const std::string& /*mark*/) {
    std::vector<pid_t> pids(4096);
    const int bytes = proc_listpids(PROC_PGRP_ONLY, leader, pids.data(),
                                    static_cast<int>(pids.size() * sizeof(pid_t)));
    pids.resize(std::max(bytes, 0) / sizeof(pid_t));
    std::vector<Relative> family;
    for (const pid_t pid : pids)
        if (proc_taskinfo task{};
            pid > 0 && proc_pidinfo(pid, PROC_PIDTASKINFO, 0, &task, sizeof task) == sizeof task)
            family.push_back({pid, task.pti_resident_size});
    return family;
}

} // namespace sokosmith::os
