#include "tests/app/cli/program.h"

#include <QDir>
#include <QJsonArray>
#include <QRegularExpression>
#include <QXmlStreamReader>

namespace sokosmith::test {

class LabCommandsTest : public QObject {
    Q_OBJECT

    static constexpr auto yard = "#######\n#     #\n#@$$  #\n#  .. #\n#######\n";

    Program cli_;

private slots:
    void initTestCase() {
        cli_.put("yard.sok", yard);
        cli_.put("pair.txt", "xxxxxxx\nxH---xx\nx----hx\nxxxxxxx\n");
    }

    void aTraceHasALineForEachExpansion() {
        for (const QString file : {"yard.sok", "pair.txt"})
            for (const QString algorithm : {"bfs", "ucs", "astar", "idastar"}) {
                const QString call = file + " --json --algorithm " + algorithm;
                const Finished trace = cli_.run("trace " + call);
                QCOMPARE(trace.status, 0);
                const QList<QJsonObject> lines = trace.json();
                QCOMPARE(QString::number(lines.size()),
                         cli_.run("solve " + call).column("expanded"));
                QSet<int> earlier;
                for (const QJsonObject& line : lines) {
                    QCOMPARE(line["step"].toInt(), earlier.size() + 1);
                    QVERIFY(line["depth"] == 0 ? line["parent"].isNull()
                                               : earlier.contains(line["parent"].toInt(-1)));
                    QCOMPARE(line["f"].toInt(), line["g"].toInt() + line["h"].toInt());
                    earlier << line["id"].toInt();
                }
            }
    }

    void aTraceSaysWhatBecameOfEachChild() {
        const Finished trace = cli_.run("trace yard.sok --limit 1 --json");
        QCOMPARE(trace.status, 0);
        QCOMPARE(trace.column("board"), yard);
        QStringList fates;
        for (const auto child : trace.json()[0]["children"].toArray())
            fates << child[u"fate"].toString() + child[u"pruned_by"].toString();
        QVERIFY(fates.contains("queued") && fates.contains("prunedtaboo"));
        QVERIFY(cli_.run("trace yard.sok").out.contains("pruned: taboo"));
        QCOMPARE(cli_.run("trace -", stuck).status, 1);
    }

    void theTreeIsSaved() {
        const Finished trace =
            cli_.run("trace yard.sok --algorithm bfs --limit 3 --json --tree t.dot");
        qsizetype children = 0;
        for (const QJsonObject& line : trace.json())
            children += line["children"].toArray().size();
        QCOMPARE(cli_.get("t.dot").count(" -> "), children);
        QCOMPARE(trace.err, "");
        QCOMPARE(cli_.run("compare yard.sok --run bfs --run astar --report r.html").err, "");
        QVERIFY(cli_.get("r.html").count("<svg") >= 3 &&
                cli_.get("r.html").contains("Nodes expanded"));
        QCOMPARE(cli_.run("trace yard.sok --tree t.svg").err, "");
        QVERIFY(cli_.get("t.svg").contains(">solved<"));
        QXmlStreamReader svg(cli_.get("t.svg"));
        while (!svg.atEnd())
            svg.readNext();
        QCOMPARE(svg.error(), QXmlStreamReader::NoError);
    }

    void anAuditsCounterexampleHoldsUp() {
        const QJsonObject passed =
            cli_.run("audit yard.sok --json --heuristic \"(max(manhattan, matching))\"")
                .json()
                .at(0);
        QVERIFY(passed["complete"] == true && passed["admissible"] == true &&
                passed["counterexample"].isNull());
        const QJsonObject refuted =
            cli_.run("audit yard.sok --json --heuristic \"(3 * manhattan)\"").json().at(0);
        QVERIFY(refuted["admissible"] == false && refuted["consistent"] == false);
        const QJsonValue example = refuted["counterexample"];
        QCOMPARE(cli_.run("solve - --json --optimal pushes", example["board"].toString().toUtf8())
                     .json()
                     .at(0)["pushes"],
                 example["cost"]);
        const QJsonObject part = cli_.run("audit - --json --limit 500", endless).json().at(0);
        QVERIFY(part["complete"] == false && part["admissible"].isNull() &&
                part["consistent"].isNull());
        QVERIFY(cli_.run("audit pair.txt").out.contains("the whole state space"));
    }

    void theCostCountsWeights() {
        const Finished cheapest =
            cli_.run("solve - --json --optimal cost", QByteArray("1 99\n") + yard);
        QCOMPARE(cheapest.err, "");
        QCOMPARE(cheapest.column("optimal"), "cost");
        QCOMPARE(cheapest.column("cost"), cli_.run("solve - --json --optimal cost --algorithm ucs",
                                                   QByteArray("1 99\n") + yard)
                                              .column("cost"));
        QVERIFY(cheapest.column("cost").toInt() > 99);
        QCOMPARE(cli_.run("solve pair.txt --json --optimal cost").column("cost"), "4");
    }

    void everyTableStatesItsConditions() {
        const QString call =
            "compare yard.sok --run astar:manhattan --run bfs --weight 2 --time-limit 7 ";
        QCOMPARE(cli_.run(call + "--json --report r.html").column("algorithm"),
                 "astar:manhattan,bfs");
        QByteArrayList outputs{cli_.get("r.html")};
        for (const char* form : {"", "--table csv", "--table markdown", "--table latex",
                                 "--measure length --table csv"})
            outputs << cli_.run(call + form).out.replace("\\allowbreak{}", "");
        const QByteArray version = cli_.run("--version").out.trimmed().split(' ').last();
        static const QRegularExpression date(R"(\d{4}-\d\d-\d\d)");
        for (const QByteArray& output : outputs)
            QVERIFY2(output.contains("astar:manhattan weight=2") &&
                         output.contains("time-limit=7") && output.contains("pruning=all") &&
                         output.contains(version) && QString(output).contains(date),
                     output);
    }

    void eachShippedExperimentRuns() {
        const QFileInfoList files =
            QDir(SOKOSMITH_SOURCE_DIR "/levels/experiments").entryInfoList(QDir::Files);
        QCOMPARE(files.size(), 4);
        for (const QFileInfo& file : files) {
            const Finished ran =
                cli_.run("compare --time-limit 0.1 --json --report r.html --experiment \"" +
                         file.filePath() + '"');
            QCOMPARE(ran.err, "");
            QVERIFY(ran.json().size() >= 30 && !ran.column("status").contains("invalid"));
            QVERIFY(!cli_.get("r.html").contains("Comparison of solvers"));
        }
    }

    void anExperimentRunsNoCommandUnasked() {
        cli_.put("e.json",
                 "{\"format\": \"Sokosmith experiment 1\", \"files\": [\"yard.sok\"], \"runs\": "
                 "[{\"name\": \"mine\", \"command\": \"touch ran\"}]}");
        const Finished refused = cli_.run("compare --experiment e.json");
        QVERIFY(refused.status == 2 && refused.err.contains("touch ran") &&
                !QFile::exists(cli_.path("ran")));
        cli_.run("compare --experiment e.json --trust");
        QVERIFY(QFile::exists(cli_.path("ran")));
    }

    void anAuditTakesACollection() {
        const Finished audited = cli_.run("audit yard.sok pair.txt --heuristic zero");
        QVERIFY(audited.out.endsWith("2 levels: admissible on 2, not on 0, not proved either way "
                                     "on 0; informed: 0.0% on average\n"));
        QCOMPARE(cli_.run("audit - --json", hall).column("informedness"), "1");
        const Finished broken = cli_.run("audit - --heuristic-program false", hall);
        QVERIFY2(broken.status == 2 && broken.err.contains(hall), broken.err);
    }

    void programsRaceBesideOurSearches() {
        const QString name = "$(touch hit) 'x'.sok";
        cli_.put(name, "`touch hit`; touch hit\n\n" + hall);
        const Finished raced = cli_.shell(
            "sokosmith-cli compare ./*x*.sok --json --time-limit 5 --report r.html --run 'astar:(2 "
            "* manhattan)' "
            "--external 'own=sokosmith-cli solve {} --notation macro' --external 'wrong=echo l' "
            "--external 'slow=sleep 60' --external 'crash=echo oops >&2; exit 1'");
        QCOMPARE(raced.column("algorithm"), "astar:(2 * manhattan),own,wrong,slow,crash");
        QCOMPARE(raced.column("status"), "solved,solved,wrong,timeout,failed");
        QCOMPARE(raced.status, 1);
        QVERIFY(cli_.get("r.html").contains("oops"));
        QVERIFY(!QFile::exists(cli_.path("hit")));
        cli_.put("r.jsonl", raced.out);
        QVERIFY(cli_.run("merge r.jsonl").out.contains("wrong"));
    }
};

SOKOSMITH_TEST(LabCommandsTest)

} // namespace sokosmith::test

#include "lab_commands_test.moc"
