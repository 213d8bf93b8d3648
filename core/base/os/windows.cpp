#include "core/base/os/os.h"

#include <algorithm>
#include <atomic>
#include <bit>
#include <cstdlib>
#include <thread>

#define WIN32_LEAN_AND_MEAN
#include <fcntl.h>
#include <io.h>
#include <windows.h>
// It needs windows.h first.
#include <shellapi.h>

namespace sokosmith::os {
namespace {

HANDLE handleOf(int file) {
    return std::bit_cast<HANDLE>(_get_osfhandle(file));
}

std::string toUtf8(std::wstring_view wide) {
    std::string text(3 * wide.size(), '\0');
    text.resize(WideCharToMultiByte(CP_UTF8, 0, wide.data(), static_cast<int>(wide.size()),
                                    text.data(), static_cast<int>(text.size()), nullptr, nullptr));
    return text;
}

std::wstring fromUtf8(std::string_view text) {
    std::wstring wide(text.size(), L'\0');
    wide.resize(MultiByteToWideChar(CP_UTF8, 0, text.data(), static_cast<int>(text.size()),
                                    wide.data(), static_cast<int>(wide.size())));
    return wide;
}

std::string wordingOf(DWORD error) {
    std::wstring words(512, L'\0');
    words.resize(FormatMessageW(FORMAT_MESSAGE_FROM_SYSTEM | FORMAT_MESSAGE_IGNORE_INSERTS, nullptr,
                                error, 0, words.data(), static_cast<DWORD>(words.size()), nullptr));
    words.resize(words.find_last_not_of(L". \r\n") + 1);
    return words.empty() ? "error " + std::to_string(error) : toUtf8(words);
}

/// Never destroyed, since a handler may outlast main().
std::stop_source& interruptSource() {
    static auto* source = new std::stop_source;
    return *source;
}

std::atomic<bool> listening = false;
std::atomic<ULONGLONG> firstInterrupt = 0;

/// The system calls it on a thread of its own. False lets the program end.
BOOL WINAPI noteInterrupt(DWORD event) {
    ULONGLONG earlier = 0;
    const ULONGLONG now = GetTickCount64();
    const bool isFirst = firstInterrupt.compare_exchange_strong(earlier, now);
    interruptSource().request_stop();
    // A closing console ends the program once this returns, and the results have yet to be saved.
    if (event != CTRL_C_EVENT && event != CTRL_BREAK_EVENT)
        Sleep(INFINITE);
    return isFirst || now < earlier + 1000;
}

} // namespace

int usableCores() {
    DWORD_PTR allowed = 0;
    DWORD_PTR fitted = 0;
    // The mask is empty for a process that spans several groups of 64 cores.
    if (GetProcessAffinityMask(GetCurrentProcess(), &allowed, &fitted) && allowed != 0)
        return std::popcount(allowed);
    return std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
}

std::size_t usableMemoryBytes() {
    // Asked anew each time: a plug-in shares its address space with its host.
    MEMORYSTATUSEX memory{.dwLength = sizeof memory};
    GlobalMemoryStatusEx(&memory);
    return static_cast<std::size_t>(std::min(memory.ullTotalPhys, memory.ullAvailVirtual));
}

bool hasDisplay() {
    return true;
}

// Large pages need a privilege that users do not have.
void* mapMemory(std::size_t bytes) {
    return VirtualAlloc(nullptr, bytes, MEM_RESERVE | MEM_COMMIT, PAGE_READWRITE);
}

void unmapMemory(void* block, std::size_t /*bytes*/) {
    VirtualFree(block, 0, MEM_RELEASE);
}

std::int64_t coarseNanoseconds() {
    return static_cast<std::int64_t>(GetTickCount64()) * 1'000'000;
}

void lowerThreadPriority() {
    SetThreadPriority(GetCurrentThread(), THREAD_PRIORITY_BELOW_NORMAL);
}

// Those that main() gets are in the local code page, which lacks most characters.
std::vector<std::string> arguments(int count, char** /*words*/) {
    wchar_t** wide = CommandLineToArgvW(GetCommandLineW(), &count);
    std::vector<std::string> words;
    for (int at = 1; wide != nullptr && at < count; ++at)
        words.push_back(toUtf8(wide[at]));
    LocalFree(static_cast<void*>(wide));
    return words;
}

void prepareStandardStreams() {
    for (const int file : {standardInput, standardOutput, standardError})
        _setmode(file, _O_BINARY);
    for (const int file : {standardOutput, standardError})
        if (DWORD mode = 0; GetConsoleMode(handleOf(file), &mode))
            SetConsoleMode(handleOf(file), mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
    // The console outlasts the program.
    static const UINT codePageBefore = GetConsoleOutputCP();
    if (SetConsoleOutputCP(CP_UTF8))
        std::atexit([] { SetConsoleOutputCP(codePageBefore); });
}

// Not _isatty(), to which NUL is a terminal too.
bool isTerminal(int file) {
    DWORD mode = 0;
    return GetConsoleMode(handleOf(file), &mode) != 0;
}

std::optional<int> terminalColumns(int file) {
    CONSOLE_SCREEN_BUFFER_INFO screen{};
    if (!GetConsoleScreenBufferInfo(handleOf(file), &screen))
        return std::nullopt;
    return screen.srWindow.Right - screen.srWindow.Left + 1;
}

bool isSameFile(int first, int second) {
    BY_HANDLE_FILE_INFORMATION a{};
    BY_HANDLE_FILE_INFORMATION b{};
    return GetFileInformationByHandle(handleOf(first), &a) &&
           GetFileInformationByHandle(handleOf(second), &b) &&
           a.dwVolumeSerialNumber == b.dwVolumeSerialNumber &&
           a.nFileIndexHigh == b.nFileIndexHigh && a.nFileIndexLow == b.nFileIndexLow;
}

std::optional<std::string> syncToDisk(int file) {
    if (FlushFileBuffers(handleOf(file)))
        return std::nullopt;
    // These say only that the file cannot be synced.
    const DWORD error = GetLastError();
    if (error == ERROR_INVALID_HANDLE || error == ERROR_INVALID_FUNCTION ||
        error == ERROR_NOT_SUPPORTED)
        return std::nullopt;
    return wordingOf(error);
}

// A named mutex, since a file that is held open could not be replaced.
FileLock::FileLock(const std::string& path) {
    std::wstring full(32768, L'\0');
    full.resize(GetFullPathNameW(fromUtf8(path).c_str(), static_cast<DWORD>(full.size()),
                                 full.data(), nullptr));
    CharLowerBuffW(full.data(), static_cast<DWORD>(full.size()));
    const std::wstring name =
        L"Local\\sokosmith-" + std::to_wstring(std::hash<std::wstring>{}(full));
    HANDLE mutex = CreateMutexW(nullptr, FALSE, name.c_str());
    if (mutex == nullptr)
        return;
    if (WaitForSingleObject(mutex, INFINITE) == WAIT_FAILED)
        CloseHandle(mutex);
    else
        handle_ = std::bit_cast<std::intptr_t>(mutex);
}

FileLock::~FileLock() {
    if (!isHeld())
        return;
    ReleaseMutex(std::bit_cast<HANDLE>(handle_));
    CloseHandle(std::bit_cast<HANDLE>(handle_));
}

std::optional<std::string> whyUnwritable(const std::string& folder) {
    HANDLE opened = CreateFileW(fromUtf8(folder).c_str(), FILE_ADD_FILE,
                                FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, nullptr,
                                OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS, nullptr);
    if (opened == INVALID_HANDLE_VALUE)
        return wordingOf(GetLastError());
    CloseHandle(opened);
    return std::nullopt;
}

void surviveOversizedFiles() {}

std::vector<std::string> shellCall(std::string_view command, std::string_view variable) {
    // Between quotes no mark of a path is syntax, and a path has no quotes of its own.
    const std::string value = "%" + std::string(variable) + "%";
    std::string script;
    bool quoted = false;
    for (std::size_t at = 0; at < command.size(); ++at) {
        if (command.substr(at, 2) == "{}") {
            script += quoted ? value : '"' + value + '"';
            ++at;
        } else if (command[at] == '^' && !quoted) {
            script += command.substr(at++, 2);
        } else {
            script += command[at];
            quoted = quoted != (command[at] == '"');
        }
    }
    const wchar_t* shell = _wgetenv(L"ComSpec");
    return {shell != nullptr ? toUtf8(shell) : "cmd.exe", "/d", "/s", "/c", '"' + script + '"'};
}

// A job takes in only what the child starts from now on.
ProcessGroup::ProcessGroup(std::int64_t leader, std::string mark)
    : handle_(std::bit_cast<std::intptr_t>(CreateJobObjectW(nullptr, nullptr))),
      mark_(std::move(mark)) {
    HANDLE child =
        OpenProcess(PROCESS_SET_QUOTA | PROCESS_TERMINATE, FALSE, static_cast<DWORD>(leader));
    if (child == nullptr)
        return;
    AssignProcessToJobObject(std::bit_cast<HANDLE>(handle_), child);
    CloseHandle(child);
}

ProcessGroup::~ProcessGroup() {
    TerminateJobObject(std::bit_cast<HANDLE>(handle_), 1);
    CloseHandle(std::bit_cast<HANDLE>(handle_));
}

std::size_t ProcessGroup::memoryBytes() const {
    JOBOBJECT_EXTENDED_LIMIT_INFORMATION job{};
    QueryInformationJobObject(std::bit_cast<HANDLE>(handle_), JobObjectExtendedLimitInformation,
                              &job, sizeof job, nullptr);
    return job.PeakJobMemoryUsed;
}

std::stop_token interruptToken() {
    if (!listening.exchange(true))
        SetConsoleCtrlHandler(noteInterrupt, TRUE);
    return interruptSource().get_token();
}

void interrupt() {
    if (listening)
        noteInterrupt(CTRL_C_EVENT);
}

bool wasInterrupted() {
    return firstInterrupt != 0;
}

} // namespace sokosmith::os
