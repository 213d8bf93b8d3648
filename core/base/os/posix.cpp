// What Linux and macOS have in common.
#include "core/base/os/family.h"
#include "core/base/os/os.h"

#include <algorithm>
#include <array>
#include <atomic>
#include <cerrno>
#include <chrono>
#include <csignal>
#include <cstring>
#include <fcntl.h>
#include <set>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <thread>
#include <unistd.h>
#include <utility>

namespace sokosmith::os {
namespace {

std::size_t wholePages(std::size_t bytes) {
    static const auto page = static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
    return (bytes + page - 1) / page * page;
}

std::array<int, 2> wakeUp{-1, -1}; ///< A pipe, since macOS has no unnamed semaphores.
std::atomic<bool> listening = false;
std::atomic<bool> signalled = false;

void noteInterrupt(int /*signal*/) {
    if (signalled.exchange(true))
        return;
    const int errorBefore = errno;
    // Ctrl-C also ends the rest of a pipeline, and the results have yet to be saved.
    std::signal(SIGPIPE, SIG_IGN);
    [[maybe_unused]] const auto written = write(wakeUp[1], "!", 1);
    errno = errorBefore;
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

bool lockWhole(int file) {
#ifdef F_OFD_SETLKW
    // Unlike flock(), this does not wait for a `flock FILE sokosmith-cli ...` round us.
    struct flock whole {};
    whole.l_type = F_WRLCK;
    const auto attempt = [&] { return fcntl(file, F_OFD_SETLKW, &whole); };
#else
    const auto attempt = [&] { return flock(file, LOCK_EX); };
#endif
    while (attempt() != 0)
        if (errno != EINTR)
            return false;
    return true;
}

bool isFileAt(int file, const std::string& path) {
    struct stat opened {};
    struct stat named {};
    return fstat(file, &opened) == 0 && stat(path.c_str(), &named) == 0 &&
           opened.st_dev == named.st_dev && opened.st_ino == named.st_ino;
}

} // namespace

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

std::vector<std::string> arguments(int count, char** words) {
    return {words + std::min(count, 1), words + count};
}

void prepareStandardStreams() {}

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

FileLock::FileLock(const std::string& path) {
    // Whoever held the lock may have put another file in the place of the one that was locked.
    for (bool locked = true; locked && !isHeld();) {
        const int file = open(path.c_str(), O_RDWR | O_CLOEXEC | O_NONBLOCK);
        if (file < 0)
            return;
        locked = lockWhole(file);
        if (locked && isFileAt(file, path))
            handle_ = file;
        else
            close(file);
    }
}

FileLock::~FileLock() {
    if (isHeld())
        close(static_cast<int>(handle_));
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

ProcessGroup::ProcessGroup(std::int64_t leader, std::string mark)
    : handle_(static_cast<std::intptr_t>(leader)), mark_(std::move(mark)) {}

ProcessGroup::~ProcessGroup() {
    const auto leader = static_cast<pid_t>(handle_);
    if (leader <= 1)
        return;
    // One may start another while they are listed, so list them until no new one turns up.
    std::set<pid_t> killed;
    for (std::size_t known = SIZE_MAX; std::exchange(known, killed.size()) != killed.size();) {
        const std::vector<Relative> family = familyOf(leader, mark_);
        killpg(leader, SIGKILL);
        for (const Relative& relative : family)
            if (killed.insert(relative.pid).second)
                kill(relative.pid, SIGKILL);
    }
}

std::size_t ProcessGroup::memoryBytes() const {
    std::size_t bytes = 0;
    for (const Relative& relative : familyOf(static_cast<int>(handle_), mark_))
        bytes += relative.residentBytes;
    return bytes;
}

std::stop_token interruptToken() {
    static const std::stop_token token = [] {
        std::stop_source source;
        if (pipe(wakeUp.data()) != 0)
            return source.get_token();
        for (const int end : wakeUp)
            fcntl(end, F_SETFD, FD_CLOEXEC);
        // A handler may write to a pipe, but may not run a stop source's callbacks.
        std::thread([source]() mutable {
            for (char byte = 0; read(wakeUp[0], &byte, 1) < 0 && errno == EINTR;) {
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
