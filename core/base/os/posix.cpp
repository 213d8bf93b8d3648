#include "core/base/os/cgroup.h"
#include "core/base/os/os.h"

#include <algorithm>
#include <array>
#include <atomic>
#include <cerrno>
#include <chrono>
#include <csignal>
#include <cstring>
#include <ctime>
#include <sched.h>
#include <semaphore.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/stat.h>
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

std::size_t wholePages(std::size_t bytes) {
    static const auto page = static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
    return (bytes + page - 1) / page * page;
}

sem_t interrupted;
std::atomic<bool> listening = false;
std::atomic<bool> signalled = false;

void noteInterrupt(int /*signal*/) {
    signalled = true;
    // Ctrl-C also ends the rest of a pipeline, and the results have yet to be saved.
    std::signal(SIGPIPE, SIG_IGN);
    sem_post(&interrupted);
}

void handle(std::initializer_list<int> numbers, void (*handler)(int)) {
    struct sigaction action {};
    action.sa_handler = handler;
    action.sa_flags = SA_RESTART;
    for (const int signal : numbers)
        sigaction(signal, &action, nullptr);
}

bool isIgnored(int signal) {
    struct sigaction action {};
    return sigaction(signal, nullptr, &action) == 0 && action.sa_handler == SIG_IGN;
}

} // namespace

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

void* mapMemory(std::size_t bytes) {
    // Only an aligned stretch can get huge pages, so map a little more and trim both ends.
    const std::size_t slack = bytes >= hugePageBytes ? hugePageBytes : 0;
    const std::size_t size = wholePages(bytes);
    void* mapped =
        mmap(nullptr, size + slack, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (mapped == MAP_FAILED)
        return nullptr;
    if (slack == 0)
        return mapped;
    const std::size_t lead = (slack - reinterpret_cast<std::uintptr_t>(mapped) % slack) % slack;
    char* block = static_cast<char*>(mapped) + lead;
    if (lead != 0)
        munmap(mapped, lead);
    munmap(block + size, slack - lead);
    prepareToFill(block, size);
    return block;
}

void unmapMemory(void* block, std::size_t bytes) {
    munmap(block, wholePages(bytes));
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

bool isTerminal(int file) {
    return isatty(file) != 0;
}

std::optional<int> terminalColumns(int file) {
    winsize size{};
    if (ioctl(file, TIOCGWINSZ, &size) != 0 || size.ws_col == 0)
        return std::nullopt;
    return size.ws_col;
}

bool isSameFile(int first, int second) {
    struct stat a {};
    struct stat b {};
    return fstat(first, &a) == 0 && fstat(second, &b) == 0 && a.st_dev == b.st_dev &&
           a.st_ino == b.st_ino;
}

std::optional<std::string> syncToDisk(int file) {
    if (fsync(file) != 0 && (errno == ENOSPC || errno == EDQUOT || errno == EIO))
        return std::strerror(errno);
    return std::nullopt;
}

std::optional<std::string> whyUnwritable(const std::string& folder) {
    if (access(folder.c_str(), W_OK) != 0)
        return std::strerror(errno);
    return std::nullopt;
}

void surviveOversizedFiles() {
    std::signal(SIGXFSZ, SIG_IGN);
}

std::vector<std::string> shellCall(std::string_view command, std::string_view variable) {
    const std::string value = "${" + std::string(variable) + "}";
    std::string script;
    char quote = 0;
    for (std::size_t at = 0; at < command.size(); ++at) {
        const char mark = command[at];
        if (command.substr(at, 2) == "{}") {
            script += quote == '"' ? value : quote == 0 ? '"' + value + '"' : "'\"" + value + "\"'";
            ++at;
        } else if (mark == '\\' && quote != '\'') {
            script += command.substr(at++, 2);
        } else {
            script += mark;
            if (quote == 0 ? mark == '"' || mark == '\'' : mark == quote)
                quote = quote == 0 ? mark : '\0';
        }
    }
    return {"/bin/sh", "-c", script};
}

void leadProcessGroup() {
    // A session of its own also keeps it from the terminal.
    setsid();
    std::signal(SIGXFSZ, SIG_DFL);
}

void endProcessGroup(std::int64_t leader) {
    if (leader > 1)
        killpg(static_cast<pid_t>(leader), SIGKILL);
}

std::stop_token interruptToken() {
    static const std::stop_token token = [] {
        std::stop_source source;
        sem_init(&interrupted, 0, 0);
        // A handler may post to a semaphore, but may not run a stop source's callbacks.
        std::thread([source]() mutable {
            while (sem_wait(&interrupted) != 0) {
            }
            source.request_stop();
            std::this_thread::sleep_for(std::chrono::seconds(1));
            // Not SIGHUP, which a closing terminal and its shell each send.
            handle({SIGINT, SIGTERM}, SIG_DFL);
        }).detach();
        handle({SIGINT, SIGTERM}, noteInterrupt);
        if (!isIgnored(SIGHUP)) // As it is under nohup.
            handle({SIGHUP}, noteInterrupt);
        listening = true;
        return source.get_token();
    }();
    return token;
}

void interrupt() {
    if (listening)
        noteInterrupt(SIGHUP);
}

bool wasInterrupted() {
    return signalled;
}

} // namespace sokosmith::os
