#include "widgets/common/result_charts.h"

#include "core/batch/report/result_tables.h"

#include <QLocale>

#include <cmath>

namespace sokosmith::ui {
namespace {

/// More would be too thin to see.
constexpr std::size_t maxBarsInReport = 150;

Axis logAxis(const QString& title, double lowest, double highest) {
    const int low = static_cast<int>(std::floor(lowest - 0.05));
    const int high = std::max(low + 1, static_cast<int>(std::ceil(highest)));
    Axis axis{title, static_cast<double>(low), static_cast<double>(high)};
    for (int power = low; power <= high; ++power)
        axis.ticks.push_back({static_cast<double>(power),
                              QLocale().toString(std::pow(10, power), 'f', std::max(0, -power))});
    return axis;
}

std::string svgElement(const Chart& chart, QSize size, const char* screen) {
    const std::string svg = chart.toFile(PictureFormat::Svg, chart.up.title, size).toStdString();
    return "<div class=\"" + std::string(screen) + "\">" + svg.substr(svg.find("<svg")) +
           "</div>\n";
}

} // namespace

Chart chartByLevel(const io::Standings& standings, io::Measure measure, Series::Style style,
                   const ChartWords& words) {
    const bool isLinear = measure == io::Measure::Length;
    const double least = std::array{1.0, 0.0, 1e-6, 0.01}[static_cast<std::size_t>(measure)];
    const auto runs = static_cast<double>(standings.runs().size());
    Chart chart{{words.level, 0, std::max(1.0, static_cast<double>(standings.lines().size()))}};
    for (const std::string& run : standings.runs()) {
        chart.series.push_back(Series::numbered(static_cast<int>(chart.series.size()),
                                                QString::fromStdString(run), style));
        chart.series.back().barWidth = 0.8 / runs;
    }
    std::vector<double> values;
    for (const io::Standings::Line& line : standings.lines()) {
        const auto place = static_cast<double>(chart.across.ticks.size());
        chart.across.ticks.push_back({place + 0.5, QString::fromStdString(line.name)});
        for (std::size_t run = 0; run < line.cells.size(); ++run) {
            const io::ResultRow* row = line.cells[run];
            const double x = place + 0.1 + 0.8 * (static_cast<double>(run) + 0.5) / runs;
            if (const auto value = row ? standings.valueOf(measure, *row) : std::nullopt) {
                const double kept = std::clamp(*value, least, 1e18);
                chart.series[run].points
                    << QPointF(x, values.emplace_back(isLinear ? kept : std::log10(kept)));
            } else if (row && io::metLimit(row->result)) {
                chart.series[run].limits << QPointF(x, 0);
            }
        }
    }
    values.resize(std::max<std::size_t>(values.size(), 1), 1);
    const auto [lowest, highest] = std::ranges::minmax(values);
    chart.up = isLinear ? Axis::linear(words.measure, 0, std::max(highest, 4.0))
                        : logAxis(words.measure, lowest, highest);
    const double limitLine = chart.up.max + (chart.up.max - chart.up.min) / 6;
    for (Series& series : chart.series)
        for (QPointF& limit : series.limits) {
            limit.setY(limitLine);
            if (std::exchange(chart.up.max, limitLine) != limitLine)
                chart.up.ticks.push_back({limitLine, words.limit});
        }
    return chart;
}

std::string reportWithCharts(const io::Standings& standings, const io::ReportHeading& heading) {
    const bool hasBars = standings.runs().size() * standings.lines().size() <= maxBarsInReport;
    return io::htmlReport(standings, heading, [&](io::Measure measure) {
        const Chart chart = chartByLevel(
            standings, measure, hasBars ? Series::Style::Bars : Series::Style::Markers,
            {QString::fromStdString(io::measureTitle(standings, measure)), "Level", "At a limit"});
        return svgElement(chart, {760, 320}, "wide") + svgElement(chart, {370, 280}, "narrow");
    });
}

} // namespace sokosmith::ui
