#include "core/batch/report/html_report.h"

#include "core/batch/report/svg.h"
#include "core/formats/strings/printable.h"
#include "core/search/names.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>

namespace sokosmith::io {
namespace {

constexpr std::string_view reportHead = R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Comparison of solvers</title>
<style>
body { font-family: sans-serif; color: #2a3140; margin: 2em auto; max-width: 64em; padding: 0 1em; }
table { border-collapse: collapse; font-size: 90%; }
th, td { border-bottom: 1px solid #dde1e8; padding: .3em .7em; text-align: left; vertical-align: top; }
td { white-space: pre-wrap; overflow-wrap: break-word; max-width: 26em; }
.number { text-align: right; }
svg { max-width: 100%; height: auto; }
h2 { break-after: avoid; }
tr, svg { break-inside: avoid; }
</style>
</head>
<body>
<h1>Comparison of solvers</h1>
<p>Made with Sokosmith. A level counts as solved where its solution replays by the rules, and as
decided where it is solved or proved unsolvable. Times and nodes are those of the decided levels.
The nodes of another program are not known.</p>
)";

using Quantity = std::optional<double> (*)(const ResultRow&);

/// A marker for each result that has the quantity, with the levels from left to right.
class LevelChart {
public:
    LevelChart(const std::vector<ResultRow>& rows, const std::vector<RunTotals>& runs)
        : rows_(rows), runs_(runs) {
        for (const RunTotals& run : runs)
            series_.emplace(run.name, series_.size());
        for (const ResultRow& row : rows)
            if (places_.emplace(std::pair(row.file, row.level), numbers_.size()).second)
                numbers_.push_back(row.level);
        // Several files repeat their numbers, so their levels are counted through instead.
        if (!places_.empty() && places_.begin()->first.first != places_.rbegin()->first.first)
            std::iota(numbers_.begin(), numbers_.end(), 1);
    }

    std::string draw(const std::string& title, Quantity quantity, bool isLogarithmic) const {
        const auto scaled = [&](double value) { return isLogarithmic ? std::log10(value) : value; };
        std::vector<double> values;
        for (const ResultRow& row : rows_)
            if (const std::optional<double> value = quantity(row))
                values.push_back(scaled(*value));
        if (values.empty())
            return {};
        const auto [least, most] = std::ranges::minmax(values);
        const double tick = isLogarithmic ? 1 : roundTick(most);
        const double low = isLogarithmic ? std::floor(least) : 0;
        const int ticks = std::max(1, static_cast<int>(std::ceil((most - low) / tick)));
        const auto yOf = [&](double value) {
            return bottom - (bottom - top) * (value - low) / (ticks * tick);
        };

        Svg svg({right + 20, bottom + 50 + 18 * static_cast<double>(runs_.size())}, title);
        for (int number = 0; number <= ticks; ++number) {
            const double value = low + number * tick;
            svg.line({left, yOf(value)}, {right, yOf(value)}, 0xdde1e8);
            svg.text({left - 8, yOf(value)},
                     isLogarithmic
                         ? decimal(std::pow(10, value), std::max(0, static_cast<int>(-value)))
                         : decimal(value, 0),
                     Svg::Anchor::End);
        }
        drawKeys(svg);
        for (const ResultRow& row : rows_) {
            const std::size_t series = series_.at(row.algorithm);
            const double within =
                0.2 + 0.6 * (static_cast<double>(series) + 0.5) / static_cast<double>(runs_.size());
            if (const std::optional<double> value = quantity(row))
                mark(svg, {xOf(places_.at({row.file, row.level}), within), yOf(scaled(*value))},
                     series,
                     row.algorithm + ", level " + std::to_string(row.level) + ": " +
                         decimal(*value, *value == std::floor(*value) ? 0 : 6));
        }
        return "<h2>" + markupText(title) + "</h2>\n" + svg.str();
    }

private:
    static constexpr double left = 90;
    static constexpr double right = 880;
    static constexpr double top = 14;
    static constexpr double bottom = 280;

    static void mark(Svg& svg, Svg::Point at, std::size_t series, std::string_view tip = {}) {
        svg.marker(at, std::array{0, 3, 4, 5}[series % 4], seriesColour(series), tip);
    }

    double xOf(std::size_t place, double within) const {
        return left + (right - left) * (static_cast<double>(place) + within) /
                          static_cast<double>(numbers_.size());
    }

    void drawKeys(Svg& svg) const {
        for (std::size_t place = 0; place < numbers_.size(); place += numbers_.size() / 21 + 1)
            svg.text({xOf(place, 0.5), bottom + 16}, std::to_string(numbers_[place]));
        svg.text({(left + right) / 2, bottom + 34}, "Level");
        for (std::size_t series = 0; series < runs_.size(); ++series) {
            const double y = bottom + 54 + 18 * static_cast<double>(series);
            mark(svg, {left, y}, series);
            svg.text({left + 12, y}, runs_[series].name, Svg::Anchor::Start);
        }
    }

    const std::vector<ResultRow>& rows_;
    const std::vector<RunTotals>& runs_;
    std::map<std::string, std::size_t> series_;
    std::map<std::pair<std::string, int>, std::size_t> places_;
    std::vector<int> numbers_;
};

std::optional<double> chartedSeconds(const ResultRow& row) {
    return row.result.isDecided() ? std::optional(std::max(row.result.seconds, 1e-6))
                                  : std::nullopt;
}

std::optional<double> chartedNodes(const ResultRow& row) {
    if (!row.result.isDecided() || !row.result.isCounted)
        return std::nullopt;
    return std::max(static_cast<double>(row.result.counters.expanded), 1.0);
}

std::optional<double> chartedMoves(const ResultRow& row) {
    return row.result.status == Status::Solved ? std::optional<double>(row.result.moves)
                                               : std::nullopt;
}

std::optional<double> chartedPushes(const ResultRow& row) {
    if (row.result.status != Status::Solved || !traitsOf(row.game).hasPushes)
        return std::nullopt;
    return row.result.pushes;
}

Table totalsTable(const std::vector<RunTotals>& runs) {
    Table table{{"run", "levels", "solved", "decided", "seconds", "nodes"}};
    for (const RunTotals& run : runs)
        table.rows.push_back({run.name, std::to_string(run.levels), std::to_string(run.solved),
                              std::to_string(run.decided), decimal(run.seconds, 4),
                              run.expanded ? std::to_string(*run.expanded) : ""});
    return table;
}

Table answersTable(const std::vector<ResultRow>& rows) {
    Table table{
        {"file", "level", "run", "status", "proved optimal in", "solution, or what went wrong"}};
    for (const ResultRow& row : rows) {
        const SolveResult& result = row.result;
        table.rows.push_back(
            {row.file, std::to_string(row.level), row.algorithm,
             std::string(name(result.status)) + (result.contested ? " (contested)" : ""),
             std::string(result.optimal ? name(*result.optimal) : ""),
             result.status == Status::Solved ? result.solution : result.message.english()});
    }
    return table;
}

} // namespace

std::string htmlReport(const std::vector<ResultRow>& rows) {
    const std::vector<RunTotals> runs = totalsOf(rows);
    const LevelChart chart(rows, runs);
    Table sideBySide = comparisonTable(rows);
    sideBySide.rows.pop_back();
    return std::string(reportHead) + "<h2>Totals</h2>\n" + toHtml(totalsTable(runs)) +
           chart.draw("Seconds", chartedSeconds, true) +
           chart.draw("Nodes expanded", chartedNodes, true) +
           chart.draw("Moves", chartedMoves, false) + chart.draw("Pushes", chartedPushes, false) +
           "<h2>Level by level</h2>\n" + toHtml(sideBySide) + "<h2>Answers</h2>\n" +
           toHtml(answersTable(rows)) + "</body>\n</html>\n";
}

} // namespace sokosmith::io
