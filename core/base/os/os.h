#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <stop_token>
#include <string>
#include <vector>

/// All that Sokosmith asks of the operating system beyond C++ and Qt. windows.cpp implements it,
/// and so does posix.cpp together with linux.cpp or macos.cpp.
namespace sokosmith::os {

// What this process may use, which in a container or a cluster's job is less than the machine has.

/// The cores of its affinity mask, or fewer under a quota of processor time. At least 1.
int usableCores();
/// In a 32-bit process, no more than its address space has free.
std::size_t usableMemoryBytes();
/// Whether a window has somewhere to open.
bool hasDisplay();

// Memory and time.

inline constexpr std::size_t hugePageBytes = std::size_t{2} << 20;

/// Memory straight from the system, on huge pages where it fills one; null where there is none.
void* mapMemory(std::size_t bytes);
void unmapMemory(void* block, std::size_t bytes);
/// Asks for huge pages under a mapped block, which makes its page faults far fewer.
void prepareToFill(void* memory, std::size_t bytes);

/// A clock that is cheap to read and ticks every few milliseconds.
std::int64_t coarseNanoseconds();

/// For the calling thread and those that it starts.
void lowerThreadPriority();

// The start of a program.

/// Those that follow the program's name, in UTF-8.
std::vector<std::string> arguments(int count, char** words);
/// Makes the standard streams pass bytes unchanged, and a terminal take them as UTF-8.
void prepareStandardStreams();

// Files, by their descriptors.

inline constexpr int standardInput = 0;
inline constexpr int standardOutput = 1;
inline constexpr int standardError = 2;

bool isTerminal(int file);
std::optional<int> terminalColumns(int file);
bool isSameFile(int first, int second);
/// Waits until the file is on its disk. Returns why that lost data, if it did.
std::optional<std::string> syncToDisk(int file);
/// Why no file can be made in this folder, if none can. The path is in UTF-8.
std::optional<std::string> whyUnwritable(const std::string& folder);
/// Makes a write past the size limit for files fail, where it would end the program.
void surviveOversizedFiles();

/// Waits until no other Sokosmith, and no other thread, holds one for this file, and keeps them
/// waiting for as long as it lives. The path is in UTF-8.
class FileLock {
public:
    explicit FileLock(const std::string& path);
    FileLock(const FileLock&) = delete;
    FileLock& operator=(const FileLock&) = delete;
    ~FileLock();

    /// False where the file is missing or read-only, or its file system has no locks.
    bool isHeld() const { return handle_ != -1; }

private:
    std::intptr_t handle_ = -1;
};

// Other programs.

/// The program and arguments that run `command` in the shell. Each `{}` in it stands for the value
/// of this environment variable, which the shell never reads as syntax. On Windows the arguments
/// are quoted already.
std::vector<std::string> shellCall(std::string_view command, std::string_view variable);
/// POSIX only: for a new child, before it runs its program.
void leadProcessGroup();

/// A child and all that it starts, which end when this does.
class ProcessGroup {
public:
    /// `mark` is an entry NAME=VALUE of the child's environment that no other child has. On Linux
    /// it also gives away a process that has left the group.
    ProcessGroup(std::int64_t leader, std::string mark);
    ProcessGroup(const ProcessGroup&) = delete;
    ProcessGroup& operator=(const ProcessGroup&) = delete;
    ~ProcessGroup();

    /// The memory that they use together.
    std::size_t memoryBytes() const;

private:
    std::intptr_t handle_;
    std::string mark_;
};

// Interrupts.

/// From its first use on, Ctrl-C, SIGTERM and SIGHUP stop this token instead of the program. A
/// second Ctrl-C, a second or more later, ends the program.
std::stop_token interruptToken();
/// Stops that token as a signal would, if it is in use.
void interrupt();
bool wasInterrupted();

} // namespace sokosmith::os
