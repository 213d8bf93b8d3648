#include "core/batch/results.h"

#include "core/base/messages/files.h"
#include "core/formats/strings/decode.h"
#include "core/formats/strings/lines.h"
#include "core/formats/strings/string_tools.h"
#include "core/search/names.h"
#include "core/solve/solve.h"

#include <QDate>

namespace sokosmith::io {

void ResultRow::stamp() {
    version = io::version();
    date = QDate::currentDate().toString(Qt::ISODate).toStdString();
}

std::optional<std::int64_t> knownCost(const SolveResult& result) {
    // A result file of 0.1.0 has no cost, and a real one is never less than the moves.
    return result.status == Status::Solved && result.cost >= result.moves
               ? std::optional(result.cost)
               : std::nullopt;
}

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
              {"cost", knownCost(result)},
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
    if (!result.isCounted)
        json.update({{"excess", result.excess}, {"attempt", result.attempt}});
    if (!row.version.empty())
        json.update({{"run", row.run()}, {"version", row.version}, {"date", row.date}});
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
    row.label = textOf(json, "run");
    row.version = textOf(json, "version");
    row.date = textOf(json, "date");
    SolveResult& result = row.result;
    result.excess = numberOf<int>(json, "excess");
    result.attempt = textOf(json, "attempt");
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
