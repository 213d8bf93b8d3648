#include "widgets/common/result_charts.h"

#include "core/batch/report/html_report.h"
#include "core/game/solutions.h"

#include <QLocale>

#include <cmath>
#include <map>

namespace sokosmith::ui {

ResultCharts::ResultCharts(std::vector<const io::ResultRow*> rows, QString level, QString limit)
    : rows_(std::move(rows)), level_(std::move(level)), limit_(std::move(limit)) {}

Chart ResultCharts::markers(const Measure& measure) const {
    Chart chart{{level_}};
    std::map<std::string_view, int> runs;
    std::map<std::pair<std::string_view, int>, int> places;
    // Level numbers repeat across several files, so those levels are numbered consecutively
    // instead.
    const bool isOneFile = std::ranges::all_of(
        rows_, [&](const io::ResultRow* row) { return row->file == rows_[0]->file; });
    for (const io::ResultRow* row : rows_) {
        if (const auto [run, isNew] = runs.emplace(row->algorithm, runs.size()); isNew)
            chart.series.push_back(Series::numbered(
                run->second, QString::fromStdString(row->algorithm), Series::Style::Markers));
        if (const auto [place, isNew] =
                places.insert({{row->file, row->level}, static_cast<int>(places.size())});
            isNew)
            chart.across.ticks.push_back(
                {place->second + 0.5, QString::number(isOneFile ? row->level : place->second + 1)});
    }
    chart.across.max = std::max(1.0, static_cast<double>(places.size()));
    for (const io::ResultRow* row : rows_) {
        const int run = runs[row->algorithm];
        const double within = 0.2 + 0.6 * (run + 0.5) / static_cast<double>(runs.size());
        if (const std::optional<double> value = measure(*row))
            chart.series[run].points << QPointF(places[{row->file, row->level}] + within, *value);
    }
    return chart;
}

Chart ResultCharts::effort(const QString& title, const Measure& measure) const {
    const auto exponent = [&](const io::ResultRow& row) {
        const std::optional<double> value = row.result.isDecided() ? measure(row) : std::nullopt;
        return value ? std::optional(std::log10(*value)) : std::nullopt;
    };
    std::vector<double> exponents;
    for (const io::ResultRow* row : rows_)
        if (const std::optional<double> value = exponent(*row))
            exponents.push_back(*value);
    const int low =
        exponents.empty() ? 0 : static_cast<int>(std::floor(std::ranges::min(exponents)));
    const int high = std::max(
        low + 1, exponents.empty() ? 0 : static_cast<int>(std::ceil(std::ranges::max(exponents))));
    const double limitLine = high + std::max(0.5, (high - low) / 4.0);
    Chart chart = markers([&](const io::ResultRow& row) {
        const Status status = row.result.status;
        return status == Status::Timeout || status == Status::Memory ? limitLine : exponent(row);
    });
    chart.up = {title, low - 0.1, limitLine + 0.1};
    for (int power = low; power <= high; ++power)
        chart.up.ticks.push_back(
            {static_cast<double>(power),
             QLocale().toString(std::pow(10, power), 'f', std::max(0, -power))});
    chart.up.ticks.push_back({limitLine, limit_});
    return chart;
}

Chart ResultCharts::seconds(const QString& title) const {
    return effort(
        title, [](const io::ResultRow& row) { return std::clamp(row.result.seconds, 1e-6, 1e9); });
}

Chart ResultCharts::nodes(const QString& title) const {
    return effort(title, [](const io::ResultRow& row) -> std::optional<double> {
        if (const auto expanded = row.result.expanded())
            return std::max(static_cast<double>(*expanded), 1.0);
        return std::nullopt;
    });
}

Chart ResultCharts::lengths(const QString& title, Metric metric) const {
    double longest = 4;
    Chart chart = markers([&](const io::ResultRow& row) -> std::optional<double> {
        const SolveResult& result = row.result;
        if (result.status != Status::Solved ||
            (metric == Metric::Pushes && !traitsOf(row.game).hasPushes))
            return std::nullopt;
        const auto length = static_cast<double>(result.counts()[firstCountIn(metric)]);
        longest = std::max(longest, length);
        return length;
    });
    chart.up = Axis::linear(title, 0, longest);
    return chart;
}

std::string reportWithCharts(const std::vector<io::ResultRow>& rows) {
    std::vector<const io::ResultRow*> all;
    all.reserve(rows.size());
    for (const io::ResultRow& row : rows)
        all.push_back(&row);
    const ResultCharts charts(std::move(all), "Level", "Limit reached");
    std::string figures;
    for (const Chart& chart :
         {charts.seconds("Seconds"), charts.nodes("Nodes expanded"),
          charts.lengths("Moves", Metric::Moves), charts.lengths("Pushes", Metric::Pushes)}) {
        if (std::ranges::all_of(chart.series,
                                [](const Series& series) { return series.points.empty(); }))
            continue;
        const std::string svg = chart.toFile(PictureFormat::Svg, chart.up.title).toStdString();
        figures += svg.substr(svg.find("<svg"));
    }
    return io::htmlReport(rows, figures);
}

} // namespace sokosmith::ui
