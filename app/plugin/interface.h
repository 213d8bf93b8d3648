#pragma once

#include <cstdint>

#ifdef _WIN32
#define SOKOSMITH_STDCALL __stdcall
#else
#define SOKOSMITH_STDCALL
#endif

/// How YASC and others call a solver's DLL. Their programs fix every number, layout and function's
/// name here. ShowAbout and Configure need Windows, and are in windows/dialogs.cpp.
namespace sokosmith::plugin {

enum class Result : std::int32_t {
    Ok = 0,
    PastConstraints = 1,
    Invalid = 2,
    Unsolvable = 3,
    GaveUp = 4,  ///< From Optimize: there was no gain.
    TooLong = 5, ///< The solution does not fit the buffer.
    BadSettings = 6,
    Failure = 7,
    Timeout = 8,
    Stopped = 9,
};

/// Bits of PluginStatus::flags, as since YASC 1.424. The others name counts that only break ties
/// here.
namespace flag {
inline constexpr std::uint32_t solution = 1;
inline constexpr std::uint32_t moves = 2;
inline constexpr std::uint32_t pushes = 4;
inline constexpr std::uint32_t boxLines = 8;
inline constexpr std::uint32_t boxChanges = 16;
inline constexpr std::uint32_t thenMoves = 128;
inline constexpr std::uint32_t thenPushes = 256;
} // namespace flag

#pragma pack(push, 1)
struct PluginStatus {
    std::uint32_t size = sizeof(PluginStatus); ///< As the host knows it; an old one's is shorter.
    /// On a call of Optimize and during it, the metrics to shorten. Afterwards, what the buffer
    /// holds, where a metric's flag would claim that it is optimal.
    std::uint32_t flags = 0;
    std::int64_t moves = 0;
    std::int64_t pushes = 0;
    std::int64_t positions = 0;
    char text[256] = {};
    std::uint32_t milliseconds = 0;
};
#pragma pack(pop)
static_assert(sizeof(PluginStatus) == 292);

/// The host shows the status, and returns other than 0 to stop the search.
using Callback = int SOKOSMITH_STDCALL();

extern "C" {

/// `board` has a mark for each cell in reading order, and nothing between its rows.
Result SOKOSMITH_STDCALL SolveEx(std::uint32_t width, std::uint32_t height, const char* board,
                                 char* solution, std::uint32_t bufferSize, PluginStatus* status,
                                 Callback* callback) noexcept;

/// `games` holds one or more, each ended by a null and the list by another, before and after.
Result SOKOSMITH_STDCALL Optimize(std::uint32_t width, std::uint32_t height, const char* board,
                                  char* games, std::uint32_t bufferSize, PluginStatus* status,
                                  Callback* callback) noexcept;

int SOKOSMITH_STDCALL IsSupportedOptimization(std::uint32_t flags) noexcept;

void SOKOSMITH_STDCALL GetPluginName(char* name, std::uint32_t bufferSize) noexcept;

void SOKOSMITH_STDCALL GetConstraints(std::uint32_t* maxWidth, std::uint32_t* maxHeight,
                                      std::uint32_t* maxBoxes) noexcept;

/// From any thread: asks the calls that are running to stop.
Result SOKOSMITH_STDCALL Terminate() noexcept;

} // extern "C"

} // namespace sokosmith::plugin
