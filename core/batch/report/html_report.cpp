#include "core/batch/report/html_report.h"

#include "core/batch/report/result_tables.h"
#include "core/formats/strings/printable.h"

namespace sokosmith::io {
namespace {

constexpr std::string_view pageStyle = R"(
@page { size: A4; margin: 15mm; }
body { font: 15px/1.35 sans-serif; color: #2a3140; background: white; margin: 1em auto; max-width: 52em; padding: 0 8px; overflow-wrap: anywhere; }
table { border-collapse: collapse; width: 100%; margin-bottom: 1em; font-size: 85%; }
th, td { border-bottom: 1px solid #dde1e8; padding: .25em .3em; text-align: left; vertical-align: top; }
td { white-space: pre-wrap; min-width: 4.5em; }
.number, .measure th + th, .measure td + td { min-width: 0; text-align: right; }
.number, .measure td + td { white-space: nowrap; }
.measure { overflow-x: auto; }
th { overflow-wrap: break-word; max-width: 10em; }
.totals th:nth-child(n + 4) { text-align: right; }
svg { max-width: 100%; height: auto; }
.wide svg, .narrow svg { width: 100%; }
button { min-width: 44px; min-height: 44px; font: inherit; }
h2 { break-after: avoid; }
tr, svg { break-inside: avoid; }
.narrow { display: none; }
@media print { body { font-size: 11px; max-width: none; } }
@media screen and (max-width: 600px) {
  .wide { display: none; }
  .narrow { display: block; }
  .totals tr { display: grid; grid-template-columns: 3em repeat(5, 1fr); border-bottom: 1px solid #dde1e8; }
  .totals tr > * { border: 0; min-width: 0; }
  .totals th { font-size: 85%; }
  .totals tr > :first-child { grid-row: span 2; }
  .totals tr > :nth-child(2) { grid-column: 2 / -1; }
}
)";

std::string inParts(const Table& table) {
    std::string html;
    for (const Table& part : splitAcross(table))
        html += "<div class=\"measure\">" + toHtml(part) + "</div>\n";
    return html;
}

Table answersTable(const Standings& standings) {
    Table table{{"level", "run", "result", "solution, or what went wrong"}};
    for (const Standings::Line& line : standings.lines())
        for (const ResultRow* row : line.cells)
            if (row)
                table.rows.push_back({line.name, row->run(), outcomeText(standings, line, *row),
                                      row->result.status == Status::Solved
                                          ? row->result.solution
                                          : row->result.message.english()});
    return table;
}

} // namespace

std::string htmlPage(const std::string& title, const std::string& body, const std::string& script) {
    return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
           "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
           "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; "
           "img-src data:; style-src 'unsafe-inline'" +
           std::string(script.empty() ? "" : "; script-src 'unsafe-inline'") + "\">\n<title>" +
           markupText(title) + "</title>\n<style>" + std::string(pageStyle) +
           "</style>\n</head>\n<body>\n<h1>" + markupText(title) + "</h1>\n" + body +
           (script.empty() ? "" : "<script>\n\"use strict\";\n" + script + "</script>\n") +
           "</body>\n</html>\n";
}

std::string htmlReport(const Standings& standings, const ReportHeading& heading,
                       const std::function<std::string(Measure)>& chartOf) {
    std::string body = heading.about.empty() ? "" : "<p>" + markupText(heading.about) + "</p>\n";
    body += "<p>" + markupText(standings.conditions().english()) +
            "</p>\n<h2>Totals</h2>\n<p>A level is decided where its solution replays by the rules, "
            "or where it is proved unsolvable.</p>\n<div class=\"totals\">" +
            toHtml(totalsTable(standings)) + "</div>\n";
    for (const Measure measure : allMeasures) {
        const auto hasValue = [&](const Standings::Line& line) {
            return std::ranges::any_of(line.cells, [&](const ResultRow* row) {
                return row && standings.valueOf(measure, *row);
            });
        };
        if (std::ranges::any_of(standings.lines(), hasValue))
            body += "<h2>" + measureTitle(standings, measure) + "</h2>\n" + chartOf(measure) +
                    inParts(measureTable(standings, measure));
    }
    return htmlPage(heading.title.empty() ? "Comparison of solvers" : heading.title,
                    body + "<h2>Answers</h2>\n" + toHtml(answersTable(standings)));
}

} // namespace sokosmith::io
