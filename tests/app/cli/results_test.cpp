#include "tests/app/cli/program.h"

#include <QJsonDocument>

namespace sokosmith::test {

/// A result holds for one board and one set of options.
class ResultsTest : public QObject {
    Q_OBJECT

    /// Depth-first search wanders here; the fewest pushes are 2.
    const QByteArray yard_ = "#######\n#     #\n# @$ .#\n#     #\n#     #\n#######\n";

    static QByteArray lineOf(const QJsonObject& result) {
        return QJsonDocument(result).toJson(QJsonDocument::Compact) + '\n';
    }

    /// As the releases before 0.3.0 wrote it.
    static QByteArray older(QJsonObject result) {
        for (const char* key : {"board_hash", "settings", "guesses", "format"})
            result.remove(key);
        return lineOf(result);
    }

    static QJsonObject with(QJsonObject result, const QJsonObject& changes) {
        for (auto change = changes.begin(); change != changes.end(); ++change)
            result[change.key()] = change.value();
        return result;
    }

    /// A result of `solve` with a solution of 4 pushes in place of its own.
    static QJsonObject roundabout(const QJsonObject& result) {
        return with(result,
                    {{"solution", "urDldRRdrU"}, {"moves", 10}, {"pushes", 4}, {"cost", 10}});
    }

private slots:
    void everyResultNamesItsBoardSettingsAndGuesses() {
        const Program cli;
        cli.put("a.sok",
                "Caf\xE9\n\n" + hall + "\nSolution\nrRR\n\nTwin\n\n" + hall + "\n" + stuck);
        const QString hash = cli.run("solve a.sok --level 2 --json").column("board_hash");
        QCOMPARE(hash.size(), 64);
        for (const char* command : {"info", "solve", "compare --run bfs", "optimize", "analyze",
                                    "verify", "audit", "taboo", "reach"}) {
            const QJsonObject result =
                cli.run(QString(command) + " a.sok --level 1 --json").json().value(0);
            QVERIFY2(result["board_hash"] == hash && result["settings"].isObject() &&
                         result["guesses"][0].toString().contains("not Unicode"),
                     command);
        }
        QVERIFY(cli.run("solve a.sok --level 3 --json").column("board_hash") != hash);
    }

    void aMendedLevelIsSolvedAgain() {
        const Program cli;
        cli.put("a.sok", "Oak\n\n" + stuck + "\nElm\n\n" + hall);
        QCOMPARE(cli.run("solve a.sok --resume r.jsonl").status, 1);
        cli.put("a.sok", "Oak\n\n" + yard_ + "\nAsh\n\n" + hall);
        const Finished again = cli.run("solve a.sok --resume r.jsonl --json");
        QCOMPARE(again.status, 0);
        QCOMPARE(again.column("title"), "Oak");
        const Finished merged = cli.run("merge r.jsonl --json");
        QCOMPARE(merged.column("status"), "solved,solved");
        QVERIFY2(merged.err.contains("level 1: results for earlier boards are left out"),
                 merged.err);
        // Nothing was thrown away, so undoing the edit costs no search.
        cli.put("a.sok", "Oak\n\n" + stuck);
        QCOMPARE(cli.run("solve a.sok --resume r.jsonl --json").out, "");
        QCOMPARE(cli.run("merge r.jsonl --json").json().value(0)["status"], "unsolvable");
        QVERIFY(cli.run("merge r.jsonl").out.contains("Elm [an earlier board]"));
    }

    void otherOptionsAreAnotherResult_data() {
        QTest::addColumn<QString>("first");
        QTest::addColumn<QString>("second");
        QTest::addColumn<bool>("runsAgain");
        const auto row = [](const char* first, const char* second, bool again) {
            QTest::addRow("%s / %s", first, second) << first << second << again;
        };
        row("solve", "solve --optimal pushes", true);
        row("solve --optimal pushes", "solve --optimal moves", true);
        row("solve --algorithm astar", "solve --algorithm astar --weight 2", true);
        row("solve --algorithm astar", "solve --algorithm astar --heuristic matching", false);
        row("solve --algorithm bfs", "solve --algorithm bfs --pruning none", true);
        row("solve --algorithm bfs", "solve --algorithm bfs --seed 5", false);
        row("solve --time-limit 5", "solve --time-limit 50 --threads 2", false);
        row("optimize --metric pushes", "optimize --metric moves", true);
        row("optimize --time-limit 5", "optimize --time-limit 6", true);
        row("optimize", "optimize", false);
        row("analyze", "analyze --tighten", true);
        row("analyze --time-limit 20", "analyze", false);
        row("compare --external \"mine=echo RR\"", "compare --external \"mine=echo rRR\"", true);
    }

    void otherOptionsAreAnotherResult() {
        QFETCH(QString, first);
        QFETCH(QString, second);
        QFETCH(bool, runsAgain);
        const Program cli;
        cli.put("a.sok", hall + "\nSolution\nrRR\n");
        QCOMPARE(cli.run(first + " a.sok --resume r.jsonl --json").json().size(), 1);
        QCOMPARE(cli.run(second + " a.sok --resume r.jsonl --json").json().size(), runsAgain);
    }

    void aTimeOutStandsOnlyAtItsOwnLimit() {
        const Program cli;
        cli.put("a.sok", endless);
        const QString call =
            "solve a.sok --algorithm bfs --step move --resume r.jsonl --json --time-limit ";
        QCOMPARE(cli.run(call + "0.05").column("status"), "timeout");
        QCOMPARE(cli.run(call + "0.02").out, "");
        QCOMPARE(cli.run(call + "0.1").column("status"), "timeout");
    }

    void aMendedProgramRunsAgain() {
        const Program cli;
        cli.put("a.sok", hall);
        const QString call = "compare a.sok --external \"mine=sh mine.sh\" --resume r.jsonl --json";
        cli.put("mine.sh", "echo r");
        QCOMPARE(cli.run(call).column("status"), "wrong");
        cli.put("mine.sh", "echo rRR");
        QCOMPARE(cli.run(call).column("status"), "solved");
    }

    void aSolutionStoredSinceIsOptimized() {
        const Program cli;
        cli.put("a.sok", hall);
        QCOMPARE(cli.run("optimize a.sok --resume r.jsonl --json").column("status"), "gave-up");
        cli.put("a.sok", hall + "\nSolution\nrlrRR\n");
        QCOMPARE(cli.run("optimize a.sok --resume r.jsonl --json").column("solution"), "rRR");
    }

    void anEditedBoardIsNotReplacedByItsOldAnalysis() {
        const Program cli;
        cli.put("a.sok", "Yard\n\n" + yard_);
        cli.run("analyze a.sok --tighten --resume r.jsonl");
        cli.put("a.sok", "Yard\n\n#######\n#     #\n# @$ .#\n#  $ .#\n#     #\n#######\n");
        QCOMPARE(cli.run("analyze a.sok --tighten --resume r.jsonl --output a.sok").status, 0);
        QCOMPARE(cli.run("info a.sok --json").column("pieces"), "2");
    }

    void ofAnOlderReleaseOnlyASolutionThatReplaysIsTrusted() {
        const Program cli;
        cli.put("a.sok", QByteArrayList{yard_, yard_, yard_}.join('\n'));
        const QList<QJsonObject> found = cli.run("solve a.sok --json").json();
        const QByteArray lines =
            older(with(roundabout(found[0]), {{"optimal", "pushes"}})) +
            older(with(found[1], {{"status", "unsolvable"}, {"solution", ""}})) +
            older(with(found[2], {{"solution", "l"}}));
        cli.put("r.jsonl", lines);
        QCOMPARE(cli.run("solve a.sok --resume r.jsonl --json --output out.sok").column("level"),
                 "2,3");
        QVERIFY2(cli.get("out.sok").contains("Solution\nurDldRRdrU\n"), cli.get("out.sok"));
        QVERIFY(cli.get("r.jsonl").startsWith(lines));
        QCOMPARE(cli.run("solve a.sok --resume r.jsonl --json --optimal pushes").column("pushes"),
                 "2,2,2");
        QCOMPARE(cli.run("merge r.jsonl --json").column("pushes"), "2,2,2");
    }

    void theResultsOfEachReleaseMerge() {
        const Program cli;
        for (const auto& [release, count] : {std::pair("0.1.0", 20), {"0.2.0", 6}}) {
            const Finished merged =
                cli.shell(QString("cd '" SOKOSMITH_SOURCE_DIR
                                  "/tests/release/%1' && sokosmith-cli merge results.jsonl --json")
                              .arg(release));
            QCOMPARE(merged.json().size(), count);
            QVERIFY(merged.status == 0 && merged.err.contains("an older release wrote"));
        }
    }

    void mergeKeepsTheBestInEitherOrder() {
        const Program cli;
        cli.put("a.sok", yard_);
        const QJsonObject quick = roundabout(cli.run("solve a.sok --json").json().at(0));
        const QJsonObject proved = cli.run("solve a.sok --json --optimal pushes").json().at(0);
        const QJsonObject inMoves = cli.run("solve a.sok --json --optimal moves").json().at(0);
        const QJsonValue null;
        const QJsonObject bare = with(proved, {{"status", "timeout"},
                                               {"solution", ""},
                                               {"optimal", null},
                                               {"moves", null},
                                               {"pushes", null},
                                               {"lower_bound", 2}});
        const QJsonObject bounded =
            with(bare, {{"lower_bound", 1}, {"upper_bound", 4}, {"best_solution", "urDldRRdrU"}});
        const auto expect = [&](const QByteArray& one, const QByteArray& other,
                                const QStringList& keys, const QString& values) {
            for (const QByteArray& lines : QByteArrayList{one + other, other + one}) {
                const Finished merged = cli.run("merge - --json", lines);
                QStringList got;
                for (const QString& key : keys)
                    got << merged.column(key);
                QCOMPARE(got.join(' '), values);
            }
        };
        expect(lineOf(quick), lineOf(proved), {"pushes", "optimal"}, "2 pushes");
        expect(older(quick), older(proved), {"pushes"}, "2");
        expect(lineOf(bare), lineOf(bounded), {"lower_bound", "upper_bound", "best_solution"},
               "2 4 urDldRRdrU");
        expect(older(bare), older(bounded), {"best_solution"}, "urDldRRdrU");
        expect(lineOf(quick), lineOf(bare), {"status", "pushes", "lower_bound", "bound_metric"},
               "solved 4 2 pushes");
        expect(lineOf(proved), lineOf(bounded), {"optimal", "upper_bound"}, "pushes ");
        expect(lineOf(proved), lineOf(inMoves), {"status"}, "solved,solved");
    }

    void runsThatOverlapKeepEveryResult() {
        const Program cli;
        cli.put("a.sok", (hall + '\n').repeated(8) + endless);
        const QString call = "solve a.sok --algorithm bfs --step move --jobs 1 --time-limit 1 "
                             "--resume r.jsonl --json ";
        // The later runs find a torn line, and rewrite the file under the first.
        const Finished first = cli.pauseFor(call + "--level 1,9", [&](QProcess&) {
            cli.shell(
                "printf '{\"file\":\"a' >> r.jsonl; for k in 2 3 4 5 6 7 8; do sokosmith-cli " +
                call + "--level $k & done; wait");
        });
        QCOMPARE(first.column("level"), "1,9");
        QCOMPARE(cli.run("merge r.jsonl --json").column("level"), "1,2,3,4,5,6,7,8,9");
    }

    void aFullDiskIsNamedAndLeavesWholeLines() {
        const Program cli;
        cli.put("a.sok", (hall + '\n').repeated(20));
        const Finished done = cli.shell(
            "ulimit -f 4; TMPDIR=none sokosmith-cli solve a.sok --jobs 1 --resume r.jsonl");
        QCOMPARE(done.status, 2);
        QVERIFY2(done.err.contains("cannot keep results in r.jsonl: File too large"), done.err);
        QVERIFY(cli.get("r.jsonl").endsWith("}\n"));
    }

    void anIgnoredOptionIsNamed() {
        const Program cli;
        cli.put("a.sok", hall);
        cli.put("b.txt", "xxxxxx\nxH--hx\nxxxxxx\n");
        for (const QString option :
             {"--weight 2", "--heuristic zero", "--step move", "--pruning none", "--beam-width 5",
              "--placed-bonus 1", "--recheck 50", "--avoid-contested"})
            QCOMPARE(cli.run("solve a.sok " + option).err,
                     "sokosmith-cli: auto ignores " + option.section(' ', 0, 0).toUtf8() + '\n');
        QCOMPARE(cli.run("solve a.sok --algorithm astar --weight 2 --pruning none --threads 1").err,
                 "");
        QCOMPARE(cli.run("solve b.txt --pruning none --avoid-contested").err, "");
        QCOMPARE(cli.run("compare a.sok --run bfs --run astar --weight 2").err,
                 "sokosmith-cli: bfs ignores --weight\n");
        QCOMPARE(cli.run("trace b.txt --step move").err, "sokosmith-cli: astar ignores --step\n");
    }

    void anAuditUsesItsWeight() {
        const Program cli;
        QCOMPARE(cli.run("audit - --json", hall).column("admissible"), "true");
        const QJsonObject weighted = cli.run("audit - --json --weight 1.25", hall).json().value(0);
        QCOMPARE(weighted["counterexample"]["estimate"].toDouble(), 1.25);
    }
};

SOKOSMITH_TEST(ResultsTest)

} // namespace sokosmith::test

#include "results_test.moc"
