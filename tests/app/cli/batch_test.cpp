#include "tests/app/cli/program.h"

#include <QStandardPaths>

#include <csignal>
#include <fcntl.h>
#include <unistd.h>

namespace sokosmith::test {

class BatchTest : public QObject {
    Q_OBJECT

    Program cli_;
    const QString search_ = "solve batch.sok --algorithm bfs --step move --json ";
    const QString quick_ = search_ + "--time-limit 0.3 ";
    const QString levels_ = "1,2,3,4,5,6,7,8,9";
    const QString verdicts_ =
        "solved,unsolvable,solved,invalid,timeout,solved,unsolvable,solved,solved";

    void checkWhole(const QString& files) {
        QCOMPARE(cli_.shell("cat " + files).json().size(), 9);
        const Finished merged = cli_.shell("sokosmith-cli merge --json " + files);
        QCOMPARE(merged.column("level"), levels_);
        QCOMPARE(merged.column("status"), verdicts_);
    }

    /// Sends a signal once the batch is stuck on its fifth level.
    Finished signalHalfWay(const QString& options, int signal) {
        QProcess process;
        cli_.start(process, search_ + "--jobs 1 " + options);
        QByteArray early;
        while (early.count('\n') < 4 && process.waitForReadyRead(60'000))
            early += process.readAllStandardOutput();
        if (process.state() == QProcess::Running)
            ::kill(static_cast<pid_t>(process.processId()), signal);
        Finished done = Program::finish(process);
        done.out.prepend(early);
        return done;
    }

private slots:
    void initTestCase() {
        const QByteArray invalid = "#####\n#@$$#\n#####\n";
        cli_.put("batch.sok",
                 QByteArrayList{hall, stuck, hall, invalid, endless, hall, stuck, hall, hall}.join(
                     '\n'));
    }

    void oneRunKeepsTheOrderOfLevels() {
        const Finished done = cli_.run(quick_ + "--jobs 4");
        QCOMPARE(done.column("level"), levels_);
        QCOMPARE(done.column("status"), verdicts_);
    }

    void aKilledRunResumes() {
        QCOMPARE(signalHalfWay("--resume killed.jsonl", SIGKILL).status, -1);
        cli_.put("killed.jsonl", cli_.get("killed.jsonl") + "{\"file\":\"batch.sok\",\"lev");
        QCOMPARE(cli_.run(quick_ + "--resume killed.jsonl --output all.sok").column("level"),
                 "5,6,7,8,9");
        checkWhole("killed.jsonl");
        QCOMPARE(cli_.run("info all.sok --json").column("solutions"), "1,0,1,0,0,1,0,1,1");
        QCOMPARE(cli_.run(quick_ + "--resume killed.jsonl").out, "");
    }

    void ctrlCKeepsTheResultsSoFar() {
        const Finished done = signalHalfWay("--output partial.sok", SIGINT);
        QVERIFY(done.status > 0 && done.err.contains("interrupted"));
        QVERIFY(QString("solved,unsolvable,solved,invalid,cancelled")
                    .startsWith(done.column("status")));
        QCOMPARE(cli_.run("info partial.sok --json").column("solutions"), "1,0,1,0,0,0,0,0,0");

        cli_.put("stopped.jsonl", done.out);
        cli_.shell("sokosmith-cli " + quick_ + "--resume stopped.jsonl >> stopped.jsonl");
        checkWhole("stopped.jsonl");
    }

    void otherSignalsSaveToo() {
        for (const int signal : {SIGTERM, SIGHUP}) {
            const QString file = QString("signal%1.sok").arg(signal);
            QCOMPARE(signalHalfWay("--output " + file, signal).status, 2); // For the invalid level.
            QCOMPARE(cli_.run("info --json " + file).column("solutions"), "1,0,1,0,0,0,0,0,0");
        }
    }

    void nohupOutlivesAHangUp() {
        cli_.shell("mkfifo out; nohup sokosmith-cli " + quick_ +
                   "--jobs 1 --output nohup.sok > out & "
                   "{ read -r first; kill -HUP $!; cat; } < out; wait");
        QCOMPARE(cli_.run("info nohup.sok --json").column("solutions"), "1,0,1,0,0,1,0,1,1");
    }

    /// Here no signal comes at all, and the program learns of it by writing.
    void aClosedTerminalLosesNothing() {
        const int master = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC);
        QVERIFY(master >= 0 && grantpt(master) == 0 && unlockpt(master) == 0);
        QProcess process;
        process.setStandardOutputFile(ptsname(master));
        cli_.start(process, search_ + "--time-limit 2 --jobs 1 --output closed.sok");
        for (char mark = 0; mark != '\n';)
            QCOMPARE(read(master, &mark, 1), 1);
        close(master);
        QVERIFY(!Program::finish(process).err.contains("cannot write"));
        QVERIFY(cli_.run("info closed.sok --json").column("solutions").startsWith("1,"));
    }

    /// As in `solve | tee log`, where Ctrl-C ends the reader too.
    void ctrlCSavesThoughThePipeIsClosed() {
        cli_.shell(
            "mkfifo pipe; sokosmith-cli solve batch.sok --algorithm bfs --step move --jobs 1 "
            "--output piped.sok > pipe & grep -m 1 invalid pipe; kill -INT $!; wait");
        QCOMPARE(cli_.run("info piped.sok --json").column("solutions"), "1,0,1,0,0,0,0,0,0");
    }

    void ctrlCKeepsTheLevelsGeneratedSoFar() {
        QProcess process;
        cli_.start(process, "generate --count 500 --difficulty easy --threads 1 --output some.sok");
        QVERIFY(process.waitForReadyRead(120'000));
        ::kill(static_cast<pid_t>(process.processId()), SIGINT);
        const Finished done = Program::finish(process);
        QCOMPARE(done.status, 1);
        QCOMPARE(cli_.run("info some.sok --json").json().size(), done.out.count('\n'));
    }

    void fourShardsMakeOneRun() {
        for (const char* shard : {"1", "2", "3", "4"})
            cli_.put(QString("shard%1.jsonl").arg(shard),
                     cli_.run(quick_ + "--shard " + shard + "/4").out);
        checkWhole("shard?.jsonl");
        QCOMPARE(cli_.run("merge shard1.jsonl shard1.jsonl --json").column("level"), "1,5,9");
        QVERIFY(cli_.shell("sokosmith-cli merge shard?.jsonl --output one.jsonl")
                    .out.contains("7 of 9"));
        checkWhole("one.jsonl");
    }

    void mergeNamesWhatIsMissing() {
        cli_.shell("for k in 1 2 3 4; do sokosmith-cli " + quick_ +
                   "--shard $k/4 > m$k.jsonl; done; head -n 1 m3.jsonl > cut.jsonl");
        QCOMPARE(cli_.run("merge m1.jsonl m2.jsonl m3.jsonl m4.jsonl").err, "");
        const Finished done = cli_.run("merge m2.jsonl cut.jsonl m4.jsonl");
        QCOMPARE(done.status, 0);
        QCOMPARE(done.err, "sokosmith-cli: shard 3 of 4 has only 1 of its 2 results\n"
                           "sokosmith-cli: missing: shard 1 of 4\n"
                           "sokosmith-cli: missing: levels 1,5,7,9 of batch.sok\n");

        // Neither levels that were not asked for nor shards that had none are missing.
        cli_.shell("for k in 1 2 3; do sokosmith-cli " + quick_ +
                   "--level 3,8 --shard $k/3 > few$k.jsonl; done");
        QCOMPARE(cli_.run("merge few1.jsonl few2.jsonl few3.jsonl").err, "");

        cli_.put("plain.jsonl", cli_.run(quick_ + "--level 1,6").out);
        QCOMPARE(cli_.run("merge plain.jsonl").err,
                 "sokosmith-cli: missing: levels 2-5 of batch.sok\n");
    }

    void gnuParallelRunsTheShards() {
        if (QStandardPaths::findExecutable("parallel").isEmpty())
            SOKOSMITH_SKIP("GNU parallel is not installed");
        cli_.shell("parallel -j 2 sokosmith-cli " + quick_ +
                   "--threads 1 --jobs 1 --shard {}/4 --resume part{}.jsonl ::: 1 2 3 4");
        checkWhole("part?.jsonl");
    }

    void compareResumesEachRun() {
        const QString call = "compare batch.sok --level 1-3 --resume race.jsonl --run bfs ";
        cli_.run(call);
        QCOMPARE(cli_.run(call + "--run astar --json").column("algorithm"), "astar,astar,astar");
        QCOMPARE(cli_.run(call + "--run astar").out.count("3 of 3"), 2);
    }

    void resumingLeavesAnotherFileAlone() {
        cli_.put("settings.json", "{\"theme\":\"dark\"}");
        QCOMPARE(cli_.run("solve - --resume settings.json", hall).status, 2);
        QCOMPARE(cli_.get("settings.json"), "{\"theme\":\"dark\"}");
    }

    void shardsOfAnAnalysisJoin() {
        cli_.put("three.sok",
                 "Long\n8#|#6-#|#@$3-.#|#6-#|#6-#|8#\n\nStuck\n" + stuck + "\nHall\n" + hall);
        cli_.shell("for k in 1 2; do sokosmith-cli analyze three.sok --shard $k/2 --resume "
                   "report$k.jsonl; done");
        QCOMPARE(cli_.run("merge report1.jsonl report2.jsonl --output report.jsonl --json")
                     .column("fewest_pushes"),
                 "4,,2");
        QCOMPARE(cli_.run("analyze three.sok --resume report.jsonl --sort --output sorted.sok").out,
                 "");
        QCOMPARE(cli_.run("info sorted.sok --json").column("title"), "Hall,Long,Stuck");
    }
};

SOKOSMITH_TEST(BatchTest)

} // namespace sokosmith::test

#include "batch_test.moc"
