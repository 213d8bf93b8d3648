#pragma once

#include <cstdint>

#ifdef _WIN32
#define YASC_CALL __stdcall
#else
#define YASC_CALL
#endif

/// The plug-in interface as YASC's Plugin_.pas and YASS have it. These tests include nothing of
/// app/plugin, or they would share its mistakes.
namespace sokosmith::test::yasc {

enum Code : std::int32_t {
    Success,
    BeyondLimits,
    InvalidLevel, ///< YASC marks the level as unsolvable for this too.
    Unsolvable,
    Unsolved, ///< From an optimizer, YASC shows it as "no optimizations found".
    GameTooLong,
    InvalidSettings,
    Failed,
    TimedOut,
    Terminated,
};

enum Count { Moves, Pushes, BoxLines, BoxChanges, PushingSessions, PlayerLines, Counts };

inline constexpr std::uint32_t isSolution = 1;

constexpr std::uint32_t first(int count) {
    return 2U << count;
}

constexpr std::uint32_t second(int count) {
    return first(Counts + count);
}

inline constexpr std::uint32_t movesThenPushes = first(Moves) | second(Pushes);
inline constexpr std::uint32_t pushesThenMoves = first(Pushes) | second(Moves);
static_assert(first(PlayerLines) == 64 && second(Moves) == 128 && second(Pushes) == 256);

inline constexpr std::uint32_t longestGame = 100'000;
inline constexpr std::uint32_t gameBufferSize = longestGame + 3;

#pragma pack(push, 1)
struct Report {
    std::uint32_t bytes;
    std::uint32_t flags;
    std::int64_t generatedMoves, generatedPushes, generatedStates;
    char line[256];
    std::uint32_t elapsedMs;
};
#pragma pack(pop)

using Callback = std::int32_t YASC_CALL();
using ShowWindow = void YASC_CALL(void* parent);
using GetLimits = void YASC_CALL(std::uint32_t* width, std::uint32_t* height, std::uint32_t* boxes);
using GetName = void YASC_CALL(char* name, std::uint32_t bytes);
using Search = Code YASC_CALL(std::uint32_t width, std::uint32_t height, const char* board,
                              char* games, std::uint32_t bytes, Report* report, Callback* callback);
using Supports = std::int32_t YASC_CALL(std::uint32_t flags);
using Stop = Code YASC_CALL();

} // namespace sokosmith::test::yasc
