#include "core/batch/results.h"

#include "core/base/messages/files.h"
#include "core/formats/strings/decode.h"
#include "core/formats/strings/lines.h"
#include "core/formats/strings/string_tools.h"
#include "core/search/names.h"
#include "core/solve/solve.h"

#include <algorithm>
#include <map>
#include <tuple>

namespace sokosmith::io {
namespace {

std::optional<std::int64_t> costOf(const SolveResult& result) {
    // A result file of 0.1.0 has no cost, and a real one is never less than the moves.
    return result.status == Status::Solved && result.cost >= result.moves
               ? std::optional(result.cost)
               : std::nullopt;
}

std::string nodesText(std::optional<std::uint64_t> nodes) {
    return nodes ? ", " + counted(*nodes, "node") : "";
}

std::string comparisonCell(const ResultRow& row) {
    const SolveResult& result = row.result;
    if (!result.isDecided())
        return std::string(name(result.status));
    return (result.status == Status::Solved ? solutionText(row.game, result) : "unsolvable") +
           (result.contested ? " (contested)" : "") + nodesText(result.expanded()) + ", " +
           secondsText(result.seconds);
}

} // namespace

std::string lengthText(Game game, int moves, int pushes) {
    if (!traitsOf(game).hasPushes)
        return counted(moves, "move");
    return counted(moves, "move") + ", " + std::to_string(pushes) +
           (pushes == 1 ? " push" : " pushes");
}

std::string solutionText(Game game, const SolveResult& result) {
    return lengthText(game, result.moves, result.pushes) +
           (result.cost > result.moves ? ", cost " + std::to_string(result.cost) : "");
}

std::string secondsText(double seconds) {
    return decimal(seconds, seconds > 0 && seconds < 0.001 ? 6 : 3) + " s";
}

Json countsJson(const std::optional<Counts>& counts) {
    Json json;
    for (const Count count : std::span(playersCounts).subspan(2))
        json[std::string(name(count))] = counts ? Json((*counts)[count]) : Json();
    return json;
}

Json toJson(const ResultRow& row) {
    const SolveResult& result = row.result;
    const bool solved = result.status == Status::Solved;
    Json json{{"file", row.file},
              {"level", row.level},
              {"title", row.title},
              {"game", name(row.game)},
              {"algorithm", row.algorithm},
              {"status", name(result.status)},
              {"solution", result.solution},
              {"moves", nullUnless(solved, result.moves)},
              {"pushes", nullUnless(solved, result.pushes)},
              {"cost", costOf(result)},
              {"optimal", nameOrNull(result.optimal)},
              {"lower_bound", result.lowerBound},
              {"upper_bound", result.upperBound},
              {"best_solution", result.bestSolution},
              {"contested", result.contested},
              {"seconds", rounded(result.seconds, 6)},
              {"expanded", nullUnless(result.isCounted, result.counters.expanded)},
              {"generated", nullUnless(result.isCounted, result.counters.generated)},
              {"peak_mib", nullUnless(result.isCounted, rounded(result.peakMib, 2))},
              {"message", result.message}};
    json.update(countsJson(solved && traitsOf(row.game).hasPushes ? std::optional(result.counts())
                                                                  : std::nullopt));
    if (row.boundMetric && (result.lowerBound || result.upperBound))
        json["bound_metric"] = name(*row.boundMetric);
    Provenance provenance = row.provenance;
    if (!result.guess.empty())
        provenance.guesses.push_back(result.guess.english());
    provenance.addTo(json);
    return json;
}

std::string toJsonLines(const std::vector<ResultRow>& rows) {
    std::string text;
    for (const ResultRow& row : rows)
        text.append(jsonText(toJson(row))).push_back('\n');
    return text;
}

Table resultTable(const std::vector<ResultRow>& rows) {
    Table table{{"file", "level", "title", "game", "algorithm", "status", "moves", "pushes",
                 "optimal", "seconds", "expanded", "generated", "peak_mib", "solution", "message",
                 "cost", "contested"}};
    for (const ResultRow& row : rows) {
        const SolveResult& result = row.result;
        const bool solved = result.status == Status::Solved;
        const std::optional<std::int64_t> cost = costOf(result);
        const auto ifCounted = [&](const std::string& cell) {
            return result.isCounted ? cell : "";
        };
        table.rows.push_back(
            {row.file, std::to_string(row.level), row.title, std::string(name(row.game)),
             row.algorithm, std::string(name(result.status)),
             solved ? std::to_string(result.moves) : "",
             solved && traitsOf(row.game).hasPushes ? std::to_string(result.pushes) : "",
             std::string(result.optimal ? name(*result.optimal) : ""),
             result.isDecided() ? decimal(result.seconds, 6) : "",
             ifCounted(std::to_string(result.counters.expanded)),
             ifCounted(std::to_string(result.counters.generated)),
             ifCounted(decimal(result.peakMib, 2)), result.solution, result.message.english(),
             cost ? std::to_string(*cost) : "", result.contested ? "contested" : ""});
    }
    return table;
}

void RunTotals::add(const SolveResult& result) {
    ++levels;
    solved += result.status == Status::Solved;
    decided += result.isDecided();
    if (!result.isCounted)
        expanded.reset();
    if (!result.isDecided())
        return;
    seconds += result.seconds;
    if (expanded)
        *expanded += result.counters.expanded;
}

std::vector<RunTotals> totalsOf(const std::vector<ResultRow>& rows) {
    std::vector<RunTotals> totals;
    std::map<std::string_view, std::size_t> places;
    for (const ResultRow& row : rows) {
        const auto [place, isNew] = places.emplace(row.algorithm, totals.size());
        if (isNew)
            totals.push_back({row.algorithm});
        totals[place->second].add(row.result);
    }
    return totals;
}

Table comparisonTable(const std::vector<ResultRow>& rows) {
    Table table{{"file", "level", "title"}};
    std::map<std::string, std::size_t> columns;
    std::vector<std::string> last{"", "", "total"};
    for (const RunTotals& total : totalsOf(rows)) {
        columns[total.name] = table.headings.size();
        table.headings.push_back(total.name);
        last.push_back(std::to_string(total.decided) + " of " + std::to_string(total.levels) +
                       " decided in " + secondsText(total.seconds) + nodesText(total.expanded) +
                       ", " + std::to_string(total.solved) + " solved");
    }
    std::map<std::tuple<std::string_view, int, std::string_view>, std::vector<std::size_t>>
        linesOfBoards;
    for (const ResultRow& row : rows) {
        const std::size_t column = columns[row.algorithm];
        std::vector<std::size_t>& lines =
            linesOfBoards[{row.file, row.level, row.provenance.boardHash}];
        auto line = std::ranges::find_if(
            lines, [&](std::size_t at) { return table.rows[at][column].empty(); });
        if (line == lines.end()) {
            line = lines.insert(line, table.rows.size());
            table.rows.push_back({row.file, std::to_string(row.level), row.title});
            table.rows.back().resize(table.headings.size());
        }
        table.rows[*line][column] = comparisonCell(row);
    }
    table.rows.push_back(std::move(last));
    return table;
}

std::optional<ResultRow> readResultRow(std::string_view line) {
    const ParsedJson json = parseJsonObject(line);
    const auto status = named(allStatuses, textOf(json, "status"));
    const int level = numberOf<int>(json, "level").value_or(0);
    if (!status || level < 1)
        return std::nullopt;
    ResultRow row{
        textOf(json, "file"),      level,
        textOf(json, "title"),     named(allGames, textOf(json, "game")).value_or(defaultGame),
        textOf(json, "algorithm"), {*status, textOf(json, "solution")},
        Provenance::of(json),      named(allMetrics, textOf(json, "bound_metric"))};
    SolveResult& result = row.result;
    result.moves = numberOf<int>(json, "moves").value_or(0);
    result.pushes = numberOf<int>(json, "pushes").value_or(0);
    result.cost = numberOf<std::int64_t>(json, "cost").value_or(0);
    result.isCounted = !json.contains("expanded") || !json["expanded"].is_null();
    result.optimal = named(allMetrics, textOf(json, "optimal"));
    result.lowerBound = numberOf<int>(json, "lower_bound");
    result.upperBound = numberOf<int>(json, "upper_bound");
    if (memberOf(json, "best_solution").is_string())
        result.bestSolution = textOf(json, "best_solution");
    result.contested = memberOf(json, "contested") == true;
    result.seconds = numberOf<double>(json, "seconds").value_or(0);
    result.counters.expanded = numberOf<std::int64_t>(json, "expanded").value_or(0);
    result.counters.generated = numberOf<std::int64_t>(json, "generated").value_or(0);
    result.peakMib = numberOf<double>(json, "peak_mib").value_or(0);
    result.message = Message::literal(textOf(json, "message"));
    if (const ParsedJson& settings = row.provenance.settings;
        !row.boundMetric && !row.provenance.boardHash.empty())
        row.boundMetric = boundMetric({.step = named(allSteps, textOf(settings, "step")),
                                       .optimal = named(allMetrics, textOf(settings, "optimal"))},
                                      row.game);
    return row;
}

ResultFile readResults(std::string_view bytes) {
    constexpr std::size_t maxWarnings = 10;
    ResultFile file;
    const Decoded decoded = decodeUnicode(bytes);
    for (LineCursor at(decoded.text()); !at.done(); at.advance()) {
        if (trim(at.line()).empty())
            continue;
        if (auto row = readResultRow(at.line()))
            file.rows.push_back(std::move(*row));
        else if (file.warnings.size() < maxWarnings)
            file.warnings.push_back(messages::resultPassedOver(at.number()));
    }
    return file;
}

} // namespace sokosmith::io
