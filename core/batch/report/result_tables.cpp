#include "core/batch/report/result_tables.h"

#include "core/formats/strings/string_tools.h"
#include "core/search/names.h"

namespace sokosmith::io {
namespace {

std::string measureText(Measure measure, double value) {
    return decimal(value, std::array{0, 0, 4, 2}[static_cast<std::size_t>(measure)]);
}

Table sideBySide(const Standings& standings,
                 const std::function<std::string(const Standings::Line&, const ResultRow&)>& cell) {
    Table table{{"level"}};
    table.headings.insert(table.headings.end(), standings.runs().begin(), standings.runs().end());
    for (const Standings::Line& line : standings.lines()) {
        std::vector<std::string>& texts = table.rows.emplace_back(1, line.fullName());
        for (const ResultRow* row : line.cells)
            texts.push_back(row ? cell(line, *row) : "");
    }
    return table;
}

std::string commonLevelsText(const Standings& standings) {
    const auto common = std::ranges::count_if(standings.lines(), [&](const Standings::Line& line) {
        return standings.isDecidedByAll(line);
    });
    return "the " + counted(common, "level") + " that every run decided";
}

} // namespace

Table resultTable(const std::vector<ResultRow>& rows) {
    Table table{{"file",    "level",   "title",     "game",     "algorithm", "status",   "moves",
                 "pushes",  "optimal", "seconds",   "expanded", "generated", "peak_mib", "solution",
                 "message", "cost",    "contested", "run",      "settings",  "version",  "date"}};
    for (const ResultRow& row : rows) {
        const SolveResult& result = row.result;
        const bool solved = result.status == Status::Solved;
        const std::optional<std::int64_t> cost = knownCost(result);
        const auto ifCounted = [&](const std::string& cell) {
            return result.isCounted ? cell : "";
        };
        table.rows.push_back(
            {row.file,
             std::to_string(row.level),
             row.title,
             std::string(name(row.game)),
             row.algorithm,
             std::string(name(result.status)),
             solved ? std::to_string(result.moves) : "",
             solved && traitsOf(row.game).hasPushes ? std::to_string(result.pushes) : "",
             std::string(result.optimal ? name(*result.optimal) : ""),
             result.isDecided() ? decimal(result.seconds, 6) : "",
             ifCounted(std::to_string(result.counters.expanded)),
             ifCounted(std::to_string(result.counters.generated)),
             ifCounted(decimal(result.peakMib, 2)),
             result.solution,
             result.message.english(),
             cost ? std::to_string(*cost) : "",
             result.contested ? "contested" : "",
             row.run(),
             settingsText(row.provenance.settings),
             row.version,
             row.date});
    }
    return table;
}

Table comparisonTable(const Standings& standings) {
    return sideBySide(standings, [&](const Standings::Line& line, const ResultRow& row) {
        const SolveResult& result = row.result;
        std::string outcome = outcomeText(standings, line, row);
        if (!result.isDecided())
            return outcome;
        return outcome +
               (result.isCounted ? ", " + counted(result.counters.expanded, "node") : "") + ", " +
               secondsText(result.seconds);
    });
}

Table measureTable(const Standings& standings, Measure measure) {
    Table table = sideBySide(standings, [&](const Standings::Line& /*line*/, const ResultRow& row) {
        const std::optional<double> value = standings.valueOf(measure, row);
        return value ? measureText(measure, *value)
                     : std::string(row.result.status == Status::Solved ? ""
                                                                       : name(row.result.status));
    });
    const bool isPeak = measure == Measure::Memory;
    std::vector<std::string>& last = table.rows.emplace_back(1, isPeak ? "most" : "total");
    for (std::size_t run = 0; run < standings.runs().size(); ++run) {
        std::optional<double> total;
        for (const Standings::Line& line : standings.lines())
            if (const auto value = standings.isDecidedByAll(line)
                                       ? standings.valueOf(measure, *line.cells[run])
                                       : std::nullopt)
                total = isPeak ? std::max(total.value_or(0), *value) : total.value_or(0) + *value;
        last.push_back(total ? measureText(measure, *total) : "");
    }
    table.caption = measureTitle(standings, measure) + ". The last row is over " +
                    commonLevelsText(standings) + '.';
    return table;
}

Table totalsTable(const Standings& standings) {
    Table table{{"rank", "run", "decided", "at a limit", "too long", "nodes", "seconds"}};
    const bool hasCommon = std::ranges::any_of(standings.lines(), [&](const Standings::Line& line) {
        return standings.isDecidedByAll(line);
    });
    for (const Standings::Totals& totals : standings.ranking())
        table.rows.push_back(
            {std::to_string(table.rows.size() + 1), standings.runs()[totals.run],
             std::to_string(totals.decided) + " of " + std::to_string(totals.levels),
             std::to_string(totals.atLimit), std::to_string(totals.longer),
             hasCommon && totals.nodes ? std::to_string(*totals.nodes) : "",
             hasCommon ? measureText(Measure::Time, totals.seconds) : ""});
    table.caption = "Nodes and seconds are over " + commonLevelsText(standings) +
                    ". A solution is too long where a shorter one is proved shortest.";
    return table;
}

std::string measureTitle(const Standings& standings, Measure measure) {
    if (measure == Measure::Length)
        return "Length in " + std::string(name(standings.sharedMetric()));
    return measure == Measure::Nodes  ? "Nodes expanded"
           : measure == Measure::Time ? "Seconds"
                                      : "Memory in MiB";
}

std::string outcomeText(const Standings& standings, const Standings::Line& line,
                        const ResultRow& row) {
    const SolveResult& result = row.result;
    const std::string contested = result.contested ? " (contested)" : "";
    if (result.status != Status::Solved)
        return std::string(name(result.status)) + contested;
    const Metric metric = standings.metricOf(row);
    const std::int64_t length = lengthIn(metric, result);
    const std::optional<int> excess = standings.excessOf(line, row);
    return (metric == Metric::Cost ? "cost " + std::to_string(length)
            : metric == Metric::Pushes
                ? std::to_string(length) + (length == 1 ? " push" : " pushes")
                : counted(length, "move")) +
           (excess > 0    ? " (" + std::to_string(*excess) + " too many)"
            : excess == 0 ? " (the fewest)"
                          : "") +
           contested;
}

} // namespace sokosmith::io
