#pragma once

#include "core/batch/report/standings.h"

namespace sokosmith::io {

/// A whole page in English that needs no other file, prints on A4 and reads on a phone. Only
/// `title` is text; the others are markup, and a script that is left out cannot run.
std::string htmlPage(const std::string& title, const std::string& body,
                     const std::string& script = {});

/// What a report says of itself.
struct ReportHeading {
    std::string title;
    std::string about;
};

/// Totals, each measure as a chart and a table, and every answer. `chartOf` gives markup.
std::string htmlReport(const Standings& standings, const ReportHeading& heading,
                       const std::function<std::string(Measure)>& chartOf);

} // namespace sokosmith::io
