#pragma once

#include "core/batch/report/standings.h"
#include "core/batch/table.h"

namespace sokosmith::io {

/// A row for each result. A search that met a limit has no time.
Table resultTable(const std::vector<ResultRow>& rows);
/// A row for each level, and a column for each run.
Table comparisonTable(const Standings& standings);
/// The same with one number in each cell, and a last row of totals.
Table measureTable(const Standings& standings, Measure measure);
/// A row for each run, the best first.
Table totalsTable(const Standings& standings);

/// "Nodes expanded" and the like.
std::string measureTitle(const Standings& standings, Measure measure);
/// "10 pushes (the fewest)" or "14 pushes (4 too many)"; without a solution, the status.
std::string outcomeText(const Standings& standings, const Standings::Line& line,
                        const ResultRow& row);

} // namespace sokosmith::io
