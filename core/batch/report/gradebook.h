#pragma once

#include "core/batch/report/standings.h"
#include "core/batch/table.h"

namespace sokosmith::io {

/// How one submission did. A legal solution is right, and so is a true "impossible".
struct Grade {
    std::size_t run = 0;
    int rank = 0; ///< Equal marks share one.
    int right = 0;
    int shortest = 0;        ///< The right answers that are proved as short as any.
    std::int64_t excess = 0; ///< The solutions' lengths beyond the proved shortest, added up.
    int wrong = 0;
    int atLimit = 0;
    int failed = 0;
    int unmarked = 0; ///< The level is invalid, or the answer could not be checked.
};

/// By right answers, then by excess, then by name.
std::vector<Grade> gradesOf(const Standings& standings);

Table gradeTable(const Standings& standings);
/// The same for a spreadsheet, with a column for each level and one for the conditions.
Table gradebook(const Standings& standings);

} // namespace sokosmith::io
