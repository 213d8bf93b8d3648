#pragma once

#include "core/import/read.h"
#include "core/sokobond/rules/steps.h"
#include "tests/fuzz/check.h"

namespace sokosmith::fuzz {

/// Reads as the command line does, and checks the first look at the limits against the levels.
inline io::ReadResult readLevels(std::string_view bytes) {
    io::ReadResult read = io::readBytes(bytes, {.isChosen = [](int) { return true; }});
    int number = 0;
    for (const Level& level : read.collection.levels) {
        const auto* molecules = std::get_if<sokobond::Board>(&level.board);
        const bool past =
            level.unreadable
                ? level.unreadable->message.english().find("the limit of") != std::string::npos
                : molecules && molecules->atoms.size() > sokobond::maxAtoms;
        const auto listed = read.pastLimit.find(++number);
        const bool isListed = listed != read.pastLimit.end();
        check(past ? isListed
                   : !isListed || listed->second.english().find("a solution") != std::string::npos,
              "just the levels past a limit are listed");
    }
    return read;
}

} // namespace sokosmith::fuzz
