#pragma once

#include "core/game/level.h"

namespace sokosmith::io {

/// What is private, and goes out only where the designer asks for it.
struct Disclosure {
    bool drafts = false;
    bool notes = false; ///< Also saved games, and the testers' moves.
    bool musts = false; ///< Also the idea.
    bool emails = false;
};

/// Levels as players get them. Every export for players starts from one.
struct Pack {
    Collection collection;
    std::vector<int> rows;    ///< Of each level in the designer's collection.
    std::vector<int> numbers; ///< From 1. Drafts that are left out do not count.
};

/// Of the levels on these rows. A draft that is chosen alone is not left out.
Pack packOf(const Collection& collection, const std::vector<int>& rows,
            const Disclosure& disclosure = {});
std::vector<int> allRowsOf(const Collection& collection);

} // namespace sokosmith::io
