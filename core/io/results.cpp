#include "core/io/results.h"

#include "core/base/messages/files.h"
#include "core/io/decode.h"
#include "core/io/lines.h"
#include "core/io/string_tools.h"
#include "core/search/names.h"

#include <QJsonObject>

#include <algorithm>
#include <map>

namespace sokosmith::io {
namespace {

bool isDecided(const SolveResult& result) {
    return result.status == Status::Solved || result.status == Status::Unsolvable;
}

std::optional<ResultRow> rowFromJson(std::string_view line) {
    const QJsonObject json = readJsonLine(line);
    const auto text = [&](const char* key) {
        return json.value(QLatin1String(key)).toString().toStdString();
    };
    const auto status = named(allStatuses, text("status"));
    if (!status || json["level"].toInt() < 1)
        return std::nullopt;
    ResultRow row{text("file"), json["level"].toInt(), text("title"),
                  named(allGames, text("game")).value_or(defaultGame), text("algorithm")};
    SolveResult& result = row.result;
    result.status = *status;
    result.solution = text("solution");
    result.moves = json["moves"].toInt();
    result.pushes = json["pushes"].toInt();
    result.optimal = named(allMetrics, text("optimal"));
    if (json["lower_bound"].isDouble())
        result.lowerBound = json["lower_bound"].toInt();
    if (json["upper_bound"].isDouble())
        result.upperBound = json["upper_bound"].toInt();
    if (json["best_solution"].isString())
        result.bestSolution = text("best_solution");
    result.contested = json["contested"].toBool();
    result.seconds = json["seconds"].toDouble();
    result.counters.expanded = json["expanded"].toInteger();
    result.counters.generated = json["generated"].toInteger();
    result.peakMib = json["peak_mib"].toDouble();
    result.message = Message::literal(text("message"));
    return row;
}

std::string comparisonCell(const ResultRow& row) {
    const SolveResult& result = row.result;
    if (!isDecided(result))
        return std::string(name(result.status));
    return (result.status == Status::Solved ? lengthText(row.game, result.moves, result.pushes)
                                            : "unsolvable") +
           ", " + counted(result.counters.expanded, "node") + ", " + secondsText(result.seconds);
}

} // namespace

std::string lengthText(Game game, int moves, int pushes) {
    if (!traitsOf(game).hasPushes)
        return counted(moves, "move");
    return counted(moves, "move") + ", " + std::to_string(pushes) +
           (pushes == 1 ? " push" : " pushes");
}

std::string secondsText(double seconds) {
    return decimal(seconds, seconds > 0 && seconds < 0.001 ? 6 : 3) + " s";
}

JsonLine toJsonLine(const ResultRow& row) {
    const SolveResult& result = row.result;
    const bool solved = result.status == Status::Solved;
    JsonLine json;
    json.text("file", row.file).integer("level", row.level).text("title", row.title);
    json.text("game", name(row.game))
        .text("algorithm", row.algorithm)
        .text("status", name(result.status));
    json.text("solution", result.solution);
    json.integer("moves", solved ? std::optional(result.moves) : std::nullopt);
    json.integer("pushes", solved ? std::optional(result.pushes) : std::nullopt);
    json.textOrNull("optimal",
                    result.optimal ? std::optional(name(*result.optimal)) : std::nullopt);
    json.integer("lower_bound", result.lowerBound).integer("upper_bound", result.upperBound);
    json.textOrNull("best_solution", result.bestSolution).boolean("contested", result.contested);
    json.number("seconds", result.seconds, 6);
    json.integer("expanded", result.counters.expanded)
        .integer("generated", result.counters.generated);
    return json.number("peak_mib", result.peakMib, 2).text("message", result.message.english());
}

std::string toJsonLines(const std::vector<ResultRow>& rows) {
    std::string text;
    for (const ResultRow& row : rows)
        text.append(toJsonLine(row).str()).push_back('\n');
    return text;
}

Table resultTable(const std::vector<ResultRow>& rows) {
    Table table{{"file", "level", "title", "game", "algorithm", "status", "moves", "pushes",
                 "optimal", "seconds", "expanded", "generated", "peak_mib", "solution", "message"}};
    for (const ResultRow& row : rows) {
        const SolveResult& result = row.result;
        const bool solved = result.status == Status::Solved;
        table.rows.push_back(
            {row.file, std::to_string(row.level), row.title, std::string(name(row.game)),
             row.algorithm, std::string(name(result.status)),
             solved ? std::to_string(result.moves) : "",
             solved && traitsOf(row.game).hasPushes ? std::to_string(result.pushes) : "",
             std::string(result.optimal ? name(*result.optimal) : ""),
             isDecided(result) ? decimal(result.seconds, 6) : "",
             std::to_string(result.counters.expanded), std::to_string(result.counters.generated),
             decimal(result.peakMib, 2), result.solution, result.message.english()});
    }
    return table;
}

Table comparisonTable(const std::vector<ResultRow>& rows) {
    Table table{{"file", "level", "title"}};
    const std::size_t labels = table.headings.size();
    std::map<std::string_view, std::size_t> columns;
    for (const ResultRow& row : rows)
        if (columns.emplace(row.algorithm, table.headings.size()).second)
            table.headings.push_back(row.algorithm);

    struct Total {
        std::size_t runs = 0;
        std::size_t decided = 0;
        double seconds = 0;
    };
    std::vector<Total> totals(table.headings.size());
    std::map<std::pair<std::string_view, int>, std::size_t> lines;
    for (const ResultRow& row : rows) {
        const auto [line, isNew] =
            lines.emplace(std::pair<std::string_view, int>(row.file, row.level), table.rows.size());
        if (isNew) {
            table.rows.push_back({row.file, std::to_string(row.level), row.title});
            table.rows.back().resize(table.headings.size());
        }
        const std::size_t column = columns[row.algorithm];
        table.rows[line->second][column] = comparisonCell(row);
        ++totals[column].runs;
        if (isDecided(row.result)) {
            ++totals[column].decided;
            totals[column].seconds += row.result.seconds;
        }
    }
    std::vector<std::string> last{"", "", "total"};
    for (const Total& total : std::span(totals).subspan(labels))
        last.push_back(std::to_string(total.decided) + " of " + std::to_string(total.runs) +
                       " decided in " + secondsText(total.seconds));
    table.rows.push_back(std::move(last));
    return table;
}

ResultFile readResults(std::string_view bytes) {
    constexpr std::size_t mostWarnings = 10;
    ResultFile file;
    const Decoded decoded = decodeUnicode(bytes);
    for (LineCursor at(decoded.text); !at.done(); at.advance()) {
        if (trim(at.line()).empty())
            continue;
        if (auto row = rowFromJson(at.line()))
            file.rows.push_back(std::move(*row));
        else if (file.warnings.size() < mostWarnings)
            file.warnings.push_back(messages::resultPassedOver(at.number()));
    }
    return file;
}

} // namespace sokosmith::io
