#pragma once

#include "core/batch/report/html_report.h"
#include "widgets/common/chart.h"

namespace sokosmith::ui {

/// In the chart's language.
struct ChartWords {
    QString measure;
    QString level;
    QString limit;
};

/// A bar or a marker for each result, with the levels from left to right. All but lengths are on a
/// logarithmic scale. The searches that met a limit reach a line above the others.
Chart chartByLevel(const io::Standings& standings, io::Measure measure, Series::Style style,
                   const ChartWords& words);

/// io::htmlReport() with its charts. Their text needs a QGuiApplication.
std::string reportWithCharts(const io::Standings& standings, const io::ReportHeading& heading);

} // namespace sokosmith::ui
