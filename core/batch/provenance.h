#pragma once

#include "core/batch/json.h"
#include "core/game/level.h"

namespace sokosmith::io {

/// The version of a result's JSON, its key `format`. The releases before 0.3.0 wrote none.
inline constexpr int resultFormat = 2;

/// What a result was found for. It holds only for that board and those settings.
struct Provenance {
    std::string boardHash; ///< Empty for a result that does not say.
    ParsedJson settings = ParsedJson::object();
    std::vector<std::string> guesses;

    /// Empty for a line of another release, whose verdict cannot be trusted.
    static Provenance of(const ParsedJson& result);
    void addTo(Json& result) const;
};

/// This release's number.
std::string_view version();

/// SHA-256, in hex.
std::string hashOf(std::string_view bytes);
/// Of the game's name, a line feed and the board as boardToText() gives it.
std::string boardHash(const Board& board);
/// The same; for a board that could not be read, of its lines.
std::string boardHash(const Level& level);

/// Of the command and of the programs and scripts that it names, so that editing one of those
/// invalidates its earlier results.
std::string commandHash(const std::string& command);

/// The options that this search uses on this level, except its limits.
Json searchSettings(const SolveOptions& options, const Level& level);
inline constexpr std::array limitKeys{"time_limit", "memory_limit", "threads"};

/// With those keys; the last two are null where they are the machine's.
ParsedJson withLimits(Json settings, const SolveOptions& limits);

/// How the settings of an earlier result compare with those that are wanted now.
enum class SettingsFit : std::uint8_t {
    Other,
    LowerLimits, ///< The same, but a search that met a limit could now get further.
    Same,
};
SettingsFit fitOf(ParsedJson earlier, ParsedJson wanted);

} // namespace sokosmith::io
