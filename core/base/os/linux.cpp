// What Linux does its own way. Other free systems get the plain alternatives.
#include "core/base/os/cgroup.h"
#include "core/base/os/family.h"
#include "core/base/os/os.h"

#include <algorithm>
#include <array>
#include <chrono>
#include <cstdlib>
#include <ctime>
#include <filesystem>
#include <fstream>
#include <map>
#include <sched.h>
#include <sstream>
#include <sys/mman.h>
#include <sys/resource.h>
#include <thread>
#include <unistd.h>

namespace sokosmith::os {
namespace {

const CgroupLimits& ownCgroupLimits() {
    static const CgroupLimits limits = readCgroupLimits("");
    return limits;
}

int coresOfAffinityMask() {
#ifdef __linux__
    // One cpu_set_t holds 1,024 cores, and the call fails on a machine that has more.
    std::array<cpu_set_t, 8> mask{};
    if (sched_getaffinity(getpid(), sizeof mask, mask.data()) == 0)
        return CPU_COUNT_S(sizeof mask, mask.data());
#endif
    return static_cast<int>(std::thread::hardware_concurrency());
}

/// Empty where the process has ended meanwhile, or is another user's.
std::string procFile(const std::string& process, const char* name) {
    std::ostringstream text;
    text << std::ifstream("/proc/" + process + '/' + name).rdbuf();
    return text.str();
}

/// What proc(5) gives in `stat`.
struct ProcessStat {
    int parent = 0;
    int session = 0;
    std::uint64_t startTime = 0;
    std::size_t residentPages = 0;
};

/// Nothing for a process that has ended.
std::optional<ProcessStat> statOf(const std::string& process) {
    // The name before the state is in brackets, and may hold any mark.
    const std::string text = procFile(process, "stat");
    std::istringstream fields(text.substr(text.rfind(')') + 1));
    const auto skip = [&](int count) -> std::istream& {
        for (std::string field; count > 0; --count)
            fields >> field;
        return fields;
    };
    ProcessStat stat;
    char state = 0;
    fields >> state >> stat.parent;
    skip(1) >> stat.session;
    skip(15) >> stat.startTime;
    skip(1) >> stat.residentPages;
    return fields && state != 'Z' ? std::optional(stat) : std::nullopt;
}

} // namespace

std::vector<Relative> familyOf(int leader, const std::string& mark) {
    static const std::uint64_t ownStart = statOf("self").value_or(ProcessStat()).startTime;
    std::map<int, ProcessStat> younger;
    std::error_code error;
    for (std::filesystem::directory_iterator entry("/proc", error), end; entry != end;
         entry.increment(error)) {
        const std::string name = entry->path().filename();
        const std::optional<ProcessStat> stat = name[0] <= '9' ? statOf(name) : std::nullopt;
        if (stat && stat->startTime >= ownStart)
            younger.emplace(std::stoi(name), *stat);
    }
    std::vector<Relative> family;
    const auto adopt = [&](const auto& isRelative) {
        std::erase_if(younger, [&](const auto& each) {
            if (!isRelative(each.first, each.second))
                return false;
            family.push_back({each.first, each.second.residentPages * sysconf(_SC_PAGESIZE)});
            return true;
        });
    };
    adopt([&](int pid, const ProcessStat& stat) {
        return stat.session == leader ||
               procFile(std::to_string(pid), "environ").find(mark + '\0') != std::string::npos;
    });
    for (std::size_t next = 0; next < family.size(); ++next) // NOLINT(modernize-loop-convert)
        adopt([parent = family[next].pid](int, const ProcessStat& stat) {
            return stat.parent == parent;
        });
    return family;
}

int usableCores() {
    static const int cores = [] {
        const int allowed = coresOfAffinityMask();
        return std::max(1, std::min(allowed, ownCgroupLimits().cores.value_or(allowed)));
    }();
    return cores;
}

std::size_t usableMemoryBytes() {
    static const auto bytes = [] {
        const std::uint64_t fitted =
            static_cast<std::uint64_t>(sysconf(_SC_PHYS_PAGES)) * sysconf(_SC_PAGESIZE);
        return static_cast<std::size_t>(std::min<std::uint64_t>(
            {fitted, ownCgroupLimits().memoryBytes.value_or(fitted), SIZE_MAX}));
    }();
    return bytes;
}

bool hasDisplay() {
    return std::getenv("DISPLAY") != nullptr || std::getenv("WAYLAND_DISPLAY") != nullptr;
}

void prepareToFill([[maybe_unused]] void* memory, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_HUGEPAGE
    const std::size_t gap = -reinterpret_cast<std::uintptr_t>(memory) % hugePageBytes;
    if (bytes >= gap + hugePageBytes)
        madvise(static_cast<char*>(memory) + gap, (bytes - gap) / hugePageBytes * hugePageBytes,
                MADV_HUGEPAGE);
#endif
}

std::int64_t coarseNanoseconds() {
#ifdef CLOCK_MONOTONIC_COARSE
    timespec now{};
    clock_gettime(CLOCK_MONOTONIC_COARSE, &now);
    return std::int64_t{now.tv_sec} * 1'000'000'000 + now.tv_nsec;
#else
    const auto now = std::chrono::steady_clock::now().time_since_epoch();
    return std::chrono::duration_cast<std::chrono::milliseconds>(now).count() * 1'000'000;
#endif
}

void lowerThreadPriority() {
#ifdef __linux__
    // Here niceness belongs to a thread, and QThread's priorities short of idle do nothing.
    setpriority(PRIO_PROCESS, gettid(), getpriority(PRIO_PROCESS, getpid()) + 8);
#endif
}

} // namespace sokosmith::os
