#pragma once

#include "core/game/level.h"

/// The results that a tester copies from the web page. docs/formats.md has their format.
namespace sokosmith::io {

/// What the page knows a level by, however it is turned or decorated. Players' browsers keep their
/// progress under it, so it must never change.
struct PageKey {
    std::string id;
    std::string turn; ///< What "urdl" becomes on the level's canonical form.
};

PageKey pageKeyOf(const Board& board);

struct Playtest {
    static constexpr int knownVersion = 1;

    struct Run {
        std::string moves;
        bool helped = false;
    };
    struct Entry {
        PageKey key;
        std::string title;
        int attempts = 0;
        std::vector<Run> runs;
    };

    int version = 0; ///< A later one has no entries.
    std::string tester;
    std::vector<Entry> entries;
    bool isWhole = false; ///< Its last line is there.
};

/// Each in the text, which may have been quoted or wrapped on its way.
std::vector<Playtest> readPlaytests(const std::string& text);

/// The solutions of the entry's level, with the tester's runs added as solutions and saved games.
/// Adding them twice changes nothing.
std::vector<Solution> withRuns(const Level& level, const std::string& tester,
                               const Playtest::Entry& entry);

} // namespace sokosmith::io
