#include "core/batch/json.h"
#include "core/batch/report/html_report.h"
#include "core/batch/report/result_tables.h"
#include "core/batch/result_lines.h"
#include "core/batch/results.h"
#include "tests/support/suite.h"

#include <QStringEncoder>
#include <QXmlStreamReader>

namespace sokosmith::test {

class TablesTest : public QObject {
    Q_OBJECT

    static std::vector<io::ResultRow> results() {
        const SolveResult solved{.status = Status::Solved,
                                 .solution = "rrUL",
                                 .moves = 4,
                                 .pushes = 2,
                                 .optimal = Metric::Pushes,
                                 .seconds = 0.5,
                                 .counters = {17, 29},
                                 .peakMib = 1.5};
        const SolveResult late{.status = Status::Timeout,
                               .lowerBound = 7,
                               .bestSolution = "rRRRRRRRR",
                               .upperBound = 8,
                               .seconds = 60};
        return {{"a.sok", 1, "\"Oak\"\x1b\xC2\x9B\\", Game::Sokoban, "bfs", solved},
                {"a.sok", 1, "Oak", Game::Sokoban, "dfs", late}};
    }

private slots:
    void csvHoldsNoFormula() {
        const io::Table table{{"a"},
                              {{"=1+1"},
                               {"+x"},
                               {"-7#"},
                               {" @SUM(A1)"},
                               {"\t=1"},
                               {"a;=1"},
                               {"say \"hi\", 2"},
                               {"-2.5"},
                               {"rrUL"},
                               {"#@$.#"}}};
        QCOMPARE(io::toCsv(table).c_str(),
                 "a\r\n'=1+1\r\n'+x\r\n'-7#\r\n\"' @SUM(A1)\"\r\n\\x09=1\r\n\"a;=1\"\r\n\"say "
                 "\"\"hi\"\", 2\"\r\n-2.5\r\nrrUL\r\n#@$.#\r\n");
    }

    void markdownHoldsNoMarkup() {
        QCOMPARE(io::toMarkdown({{"a", "b"}, {{"x|*y*", "<b>[l](u)\n"}}}).c_str(),
                 "| a | b |\n| --- | --- |\n| x\\|\\*y\\* | &lt;b&gt;\\[l\\](u)\\\\x0a |\n");
    }

    void textLinesUpAndHoldsNoControlCode() {
        QCOMPARE(io::toText({{"title", "n"}, {{"倉庫", "10"}, {"\x1b[J", "2"}}}).c_str(),
                 "title    n\n倉庫    10\n\\x1b[J   2\n");
    }

    void jsonHasTheAgreedKeys() {
        QCOMPARE(io::jsonText(io::toJson(results()[0])).c_str(),
                 "{\"file\":\"a.sok\",\"level\":1,\"title\":\"\\\"Oak\\\"\\u001b\\u009b\\\\\","
                 "\"game\":\"sokoban\",\"algorithm\":\"bfs\","
                 "\"status\":\"solved\",\"solution\":\"rrUL\",\"moves\":4,\"pushes\":2,\"cost\":"
                 "null,\"optimal\":"
                 "\"pushes\",\"lower_bound\":null,\"upper_bound\":null,\"best_solution\":null,"
                 "\"contested\":false,\"seconds\":0.5,\"expanded\":17,\"generated\":29,"
                 "\"peak_mib\":1.5,\"message\":\"\","
                 "\"box_lines\":2,\"box_changes\":2,\"pushing_sessions\":1,\"player_lines\":3}");
    }

    void resultsReadBackButForATornLine() {
        const std::string lines = io::toJsonLines(results());
        const io::ResultFile read = io::readResults(lines + lines.substr(0, 40));
        QCOMPARE(io::toJsonLines(read.rows), lines);
        QCOMPARE(Message::joined(read.warnings, "|").english(),
                 "line 3 is not a whole result and was passed over");
    }

    void resultsReadAsAShellWritesThem() {
        const QString lines =
            QString::fromStdString(io::toJsonLines(results())).replace("\n", "\r\n");
        const QByteArray wide =
            QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(lines);
        QCOMPARE(io::readResults(wide.toStdString()).rows.size(), 2);
        QCOMPARE(io::readResultLines(wide.toStdString()).results.at(1).key.run, "dfs");
        QVERIFY(!io::readResultLines("{\"file\":\"\xE9\",\"level\":1}\n").error.empty());
    }

    void onlyTheStartOfAResultCountsAsTorn() {
        QCOMPARE(io::readResultLines("{\"file\":\"a\",\"le").error.english(), "");
        for (const char* other :
             {"{\"theme\":\"dark\"}", "{\"file\":\"a\"}", "{\"file\":\"a\",\"le\n"})
            QCOMPARE(io::readResultLines(other).error.english(),
                     "line 1 is not a result as --json writes them");
    }

    void aResultLineHoldsNoControlCode() {
        QCOMPARE(io::readResultLine("{\"file\":\"\x7f\xC2\x9B\",\t\"level\":1}").value().json,
                 R"({"file":"\u007f\u009b", "level":1})");
    }

    void aNullDoesNotEndALine() {
        QVERIFY(!io::readResultLine(std::string("{\"level\":1,\"file\":\"a\"}") + '\0' + "more"));
    }

    void refusesAnEscapeThatJsonLacks() {
        const auto line = [](const std::string& file) {
            return "{\"level\":1,\"file\":\"" + file + "\"}";
        };
        QCOMPARE(io::readResultLine(line("\\\\q\\t")).value().key.file, "\\q\t");
        for (const char* escape : {"\\\xA3", "\\\a", "\\q"})
            QVERIFY(!io::readResultLine(line(escape)));
    }

    void aQuickRunIsNotShownAsNoTime() {
        std::vector<io::ResultRow> rows = results();
        rows[0].result.seconds = 0.000'042;
        QVERIFY(io::toCsv(io::resultTable(rows)).find(",0.000042,") != std::string::npos);
        QCOMPARE(io::comparisonTable(io::Standings(rows)).rows.at(0).at(1),
                 "2 pushes (the fewest), 17 nodes, 0.000042 s");
    }

    void anotherProgramsNodesStayUnknown() {
        std::vector<io::ResultRow> rows = results();
        rows[0].result.isCounted = false;
        rows[0].result.cost = 104;
        const std::vector<io::ResultRow> read = io::readResults(io::toJsonLines(rows)).rows;
        QCOMPARE(io::comparisonTable(io::Standings(read)).rows.at(0).at(1),
                 "2 pushes (the fewest), 0.500 s");
        QCOMPARE(io::totalsTable(io::Standings(read)).rows.at(0).at(5), "");
    }

    void aReportIsOnePageInWhichNamesStayText() {
        std::vector<io::ResultRow> rows = results();
        rows[0].title = rows[0].algorithm = "</td><script>alert(1)</script>\a\" onload=\"&";
        const QByteArray page = QByteArray::fromStdString(
            io::htmlReport(io::Standings(rows), {rows[0].title, rows[0].title},
                           [](io::Measure) { return "<svg/>"; }));
        QVERIFY(page.contains("&lt;script&gt;") && page.contains("rrUL"));
        for (const char* absent : {"<script", "\a", "\" onload", "src=", "href="})
            QVERIFY2(!page.contains(absent), absent);
        QCOMPARE(page.count("<svg"), 4);
        QCOMPARE(page.count("<table"), 6);
        QXmlStreamReader body(page.mid(page.indexOf("<body>")).replace("</html>", ""));
        while (!body.atEnd())
            body.readNext();
        QCOMPARE(body.error(), QXmlStreamReader::NoError);
        QVERIFY(io::htmlReport(io::Standings(std::vector<io::ResultRow>()), {}, {})
                    .ends_with("</html>\n"));
    }

    void aTimeOutIsNotShownAsATime() {
        const std::vector<io::ResultRow> rows = results();
        const io::Table compared = io::measureTable(io::Standings(rows), io::Measure::Time);
        QCOMPARE(compared.rows.at(0).at(1), "0.5000");
        QCOMPARE(compared.rows[0].at(2), "timeout");
        QVERIFY(io::toCsv(io::resultTable(results())).find("dfs,timeout,,,,,") !=
                std::string::npos);
    }
};

SOKOSMITH_TEST(TablesTest)

} // namespace sokosmith::test

#include "tables_test.moc"
