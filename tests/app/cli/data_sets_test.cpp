#include "tests/app/cli/program.h"

#include <QJsonDocument>

namespace sokosmith::test {

class DataSetsTest : public QObject {
    Q_OBJECT

    static QSet<QString> idsOf(const Finished& run) {
        const QStringList ids = run.column("id").split(',');
        return {ids.begin(), ids.end()};
    }

    /// Of answers to a level that RRurD solves, and nothing shorter.
    Finished score(const QStringList& answers, const QString& more = {}) const {
        cli_.put("bend.sok", "#######\n#     #\n#@$   #\n####.##\n#######\n");
        QByteArray lines;
        for (const QString& answer : answers)
            lines += QJsonDocument(QJsonObject{{"level", 1}, {"answer", answer}})
                         .toJson(QJsonDocument::Compact) +
                     '\n';
        cli_.put("answers.jsonl", lines);
        return cli_.run("verify bend.sok --answers answers.jsonl --json " + more);
    }

    Program cli_;

private slots:
    void levelsHaveTheSizeAndTheLength_data() {
        QTest::addColumn<QString>("kind");
        QTest::addColumn<QString>("metric");
        QTest::newRow("moves") << "--pieces 2"
                               << "moves";
        QTest::newRow("pushes") << "--pieces 3"
                                << "pushes";
        QTest::newRow("sokobond") << "--game sokobond --pieces 3"
                                  << "moves";
    }

    void levelsHaveTheSizeAndTheLength() {
        QFETCH(QString, kind);
        QFETCH(QString, metric);
        const QString call =
            "generate --size 7x8 --length 8-11 --count 100 --json --optimal " + metric + ' ' + kind;
        const Finished made = cli_.run(call + " --output " + metric + ".bond");
        QCOMPARE(made.status, 0);
        QCOMPARE(cli_.run(call + " --threads 1").out, made.out);
        const Finished info = cli_.run("info --json " + metric + ".bond");
        QCOMPARE(idsOf(info).size(), 100);
        QCOMPARE(idsOf(info), idsOf(made));
        for (const QJsonObject& level : info.json())
            QVERIFY(level["rows"] == 7 && level["columns"] == 8);
        const Finished solved =
            cli_.run("solve --json --algorithm bfs --optimal " + metric + ' ' + metric + ".bond");
        QCOMPARE(solved.column(metric), made.column(metric));
        for (const QJsonObject& level : solved.json())
            QVERIFY(level[metric].toInt() >= 8 && level[metric].toInt() <= 11);
    }

    void shardsAndExclusionsDoNotOverlap() {
        const QString call = "generate --size 6x6 --pieces 1 --length 3-9 --count 300 --json ";
        const QSet<QString> first = idsOf(cli_.run(call + "--output first.sok"));
        QVERIFY(first.intersects(idsOf(cli_.run(call + "--seed 2"))));
        const QSet<QString> rest = idsOf(cli_.run(call + "--exclude first.sok"));
        QVERIFY(rest.size() == 300 && !first.intersects(rest));
        const QSet<QString> shard = idsOf(cli_.run(call + "--shard 1/2"));
        QVERIFY(shard.size() == 300 &&
                !shard.intersects(idsOf(cli_.run(call + "--shard 2/2 --seed 2"))));
        QCOMPARE(cli_.run(call + "--exclude missing.sok --exclude first.sok").status, 2);
        QCOMPARE(cli_.run(call + "--exclude first.sok --output first.sok").status, 2);
        QCOMPARE(cli_.run("generate --shard 1/2").status, 2);
    }

    void aSpaceIsCalledExhaustedOnlyOnceItIs() {
        const QString call =
            "generate --size 5x5 --pieces 1 --length 1-4 --count 5000 --json --seed ";
        const Finished all = cli_.run(call + "1");
        QVERIFY2(all.status == 1 && all.err.contains("every one was tried"), all.err);
        QCOMPARE(idsOf(cli_.run(call + "2")), idsOf(all));
        QVERIFY(cli_.run("generate --size 7x7 --pieces 1 --length 900-999")
                    .err.contains("there may be more"));
    }

    void anAssignmentHasNoSolutionAndNoSeed() {
        const Finished made =
            cli_.run("generate --length 9-30 --seed 4711 --no-solutions --json --output task.sok");
        QCOMPARE(made.json().size(), 10);
        QVERIFY(made.json().first()["solution"].isNull() && !made.out.toLower().contains("seed"));
        const QByteArray file = cli_.get("task.sok").toLower();
        QVERIFY(file.contains("level 10") && !file.contains("solution") && !file.contains("4711"));
    }

    void anIdNeverChanges() {
        cli_.put("ids.sok", hall + "\n###\n#.#\n# #\n#$#\n#@#\n# #\n###\n\n#####\n#@$ #\n#####\n");
        QCOMPARE(cli_.run("info ids.sok --json").column("id"),
                 "c148ab3ac29c609645b0c82b46522608,c148ab3ac29c609645b0c82b46522608,");
    }

    void answersAreReadInEachStyle() {
        const QStringList styles{
            "RRurD",
            "Right || Right || Up || Right || Down",
            "<think>Left?</think><answer>right, right, up, right, down</answer>",
            "So: $\\boxed{RRURD}$",
            "1. Right\n2. Right\n3. Up\n4. Right\n5. Down",
            R"(["Right", "Right", "Up", "Right", "Down"])",
            R"({"moves": ["R", "R", "U", "R", "D"]})",
            "<answer>4 || 4 || 1 || 4 || 2</answer>",
            "Answer: [4, 4, 1, 4, 2]",
            "(push-to-nongoal player-01 stone-01 pos-2-3 pos-3-3 pos-4-3 dir-right)\n"
            "(push-to-nongoal player-01 stone-01 pos-3-3 pos-4-3 pos-5-3 dir-right)\n"
            "(move player-01 pos-4-3 pos-4-2 dir-up)\n(move player-01 pos-4-2 pos-5-2 dir-right)\n"
            "(push-to-goal player-01 stone-01 pos-5-2 pos-5-3 pos-5-4 dir-down)\n; cost = 3 "
            "(general cost)",
            "0.000: (pushright a b c) [1]\n1.000: (pushright b c d) [1]\n2.000: (moveup c e) [1]\n"
            "3.000: (moveright e f) [1]\n4.000: (pushdown f d g) [1]",
            "push p s a b c dir-right (1)\npush p s b c d dir-right (1)\nmove p c e dir-up (0)\n"
            "move p e f dir-right (0)\npush p s f d g dir-down (1)"};
        const Finished scored = score(styles, "--legend ragen");
        QCOMPARE(scored.column("played"), QStringList(styles.size(), "RRurD").join(','));
        QCOMPARE(scored.status, 0);
        QCOMPARE(score({"4 4 1 4 2"}).column("understood"), "false");
    }

    void answersGetTheirExcessAndTheirFatalMove() {
        const Finished scored =
            score({"udRRurD", "RR", "udRRRud", "lRRurD", "Impossible", "No idea"});
        QCOMPARE(scored.column("solved"), "true,false,false,false,false,false");
        QCOMPARE(scored.column("right"), "true,false,false,false,false,false");
        QCOMPARE(scored.column("excess"), "2,,,,,");
        QCOMPARE(scored.column("first_fatal_move"), ",,5,,,");
        QCOMPARE(scored.column("illegal_step"), ",,,1,,");
        QCOMPARE(scored.status, 1);
        const Finished lenient = score({"lRRurD", "ldRRR", "RRurDuu"}, "--ignore-blocked");
        QCOMPARE(lenient.column("excess"), "0,,0");
        QCOMPARE(lenient.column("first_fatal_move"), ",5,");
    }

    void aBadLineIsNamedAndTheOthersAreScored() {
        cli_.put("two.sok", hall + '\n' + stuck);
        cli_.put("bad.jsonl", R"({"level": 1, "answer": ["r", "R", "R"]})"
                              "\nrRR\n"
                              R"({"level": 3, "answer": "r"})"
                              "\n"
                              R"({"level": 2, "answer": "impossible"})");
        const Finished scored = cli_.run("verify two.sok --answers bad.jsonl --json");
        QCOMPARE(scored.column("right"), "true,true");
        QVERIFY(scored.status == 2 && scored.err.contains("line 2:") &&
                scored.err.contains("line 3:"));
    }
};

SOKOSMITH_TEST(DataSetsTest)

} // namespace sokosmith::test

#include "data_sets_test.moc"
