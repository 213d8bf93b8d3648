#include "core/batch/external/external_solver.h"
#include "core/game/weights.h"
#include "tests/support/samples.h"
#include "tests/support/widgets/test_levels.h"

#include <QFile>
#include <QRegularExpression>
#include <QTemporaryDir>

#include <thread>

namespace sokosmith::test {

class ExternalTest : public QObject {
    Q_OBJECT

    static Level level() {
        return readSample("########\n#      #\n#@$    #\n#   .  #\n########\n")
            .collection.levels.at(0);
    }

    static SolveResult run(const io::ExternalSolver& solver, const Level& given,
                           const SolveOptions& options, const std::stop_token& stop = {}) {
        return io::programRun(solver, options, std::make_shared<io::AnswerKey>())
            .search(given, options, stop, {});
    }

    static SolveResult run(const QString& command, double seconds = 60,
                           const std::stop_token& stop = {}) {
        return run({"mine", command.toStdString()}, level(), {.timeLimitSeconds = seconds}, stop);
    }

    static bool says(const SolveResult& result, const char* words) {
        return result.message.english().find(words) != std::string::npos;
    }

    /// A shell line that starts a child which would run for long, and notes its number.
    QString lingering() const { return "sleep 300 & echo $! > " + folder_.filePath("pid") + "; "; }

    bool childLives() const {
        QFile number(folder_.filePath("pid"));
        if (!number.open(QIODevice::ReadOnly))
            return true;
        QFile state("/proc/" + number.readAll().trimmed() + "/stat");
        // A zombie only waits for init.
        return state.open(QIODevice::ReadOnly) &&
               QString(state.readAll()).contains(QRegularExpression("\\) [^ZX]"));
    }

    QTemporaryDir folder_;

private slots:
    void init() { QFile::remove(folder_.filePath("pid")); }

    void aRightAnswerIsReplayed() {
        const SolveResult result = run(lingering() + "echo thinking; echo rrurd");
        QCOMPARE(result.status, Status::Solved);
        QCOMPARE(result.solution, "RRurD");
        QVERIFY(!result.optimal && !result.expanded());
        QTRY_VERIFY(!childLives());
    }

    void aWrongAnswerIsWrong() {
        QCOMPARE(run("echo RR").status, Status::Wrong);
        QCOMPARE(run("echo RRurDD").status, Status::Wrong);
        const SolveResult result = run("echo Left");
        QVERIFY(result.status == Status::Wrong && says(result, "wall") && result.solution.empty());
    }

    void aCrashGivesTheEndOfItsErrors() {
        const SolveResult exited =
            run(lingering() + "seq 100000 >&2; echo 'KeyError: 7' >&2; exit 3");
        QVERIFY(exited.status == Status::Failed && says(exited, "status 3") &&
                says(exited, "100000\nKeyError: 7"));
        QVERIFY(exited.message.english().size() < 2200);
        QTRY_VERIFY(!childLives());
        QVERIFY(says(run("kill -KILL $$"), "crashed"));
        QVERIFY(says(run("no-such-program-here"), "not found"));
        QVERIFY(says(run("true"), "no moves"));
        const SolveResult garbled = run("echo east east");
        QVERIFY(garbled.status == Status::Failed &&
                says(garbled, "not understood as moves: “east east”"));
    }

    void aSlowProgramIsEndedWithItsChildren() {
        QCOMPARE(run("trap '' TERM; " + lingering() + "wait", 2).status, Status::Timeout);
        QTRY_VERIFY(!childLives());
    }

    void aChildThatLeavesItsGroupIsEndedToo() {
        const QString note = "sh -c 'echo $$ > " + folder_.filePath("pid") + "; exec sleep 300'";
        const QString waiting =
            "until test -s " + folder_.filePath("pid") + "; do sleep 0.01; done; ";
        // The first is nobody's child any more, and the second has no environment.
        for (const QString& start :
             {"(setsid " + note + " &) >/dev/null 2>&1; " + waiting + "echo RRurD",
              "env -i setsid " + note + " & " + waiting + "yes"}) {
            init();
            run(start);
            QTRY_VERIFY(!childLives());
        }
    }

    void theMemoryOfAllItsChildrenIsLimited() {
        const std::string hog =
            "python3 -c 'import time; x = b\"x\" * (60 << 20); time.sleep(300)' & ";
        const SolveResult result =
            run({"mine", hog + hog + hog + "wait"}, level(), {.memoryLimitMib = 150});
        QVERIFY(result.status == Status::Memory && says(result, "150 MiB"));
        QCOMPARE(
            run({"mine", hog + "sleep 1; echo RRurD"}, level(), {.memoryLimitMib = 150}).status,
            Status::Solved);
    }

    void claimsAreChecked() {
        QVERIFY(says(run("echo impossible"), "it can be solved"));
        const io::ExternalSolver denier{"mine", "echo impossible"};
        QCOMPARE(run(denier, {.board = boardOf(corneredLevel)}, {}).status, Status::Unsolvable);
        QCOMPARE(run(denier, {.board = boardOf(pairLevel)}, {}).status, Status::Wrong);
        QCOMPARE(run("echo RRurD; echo cost 5").status, Status::Solved);
        QVERIFY(says(run("echo RRurD; echo cost 4"), "cost 5 and not 4"));
        const io::ExternalSolver wanderer{"mine", "echo udRRurD"};
        QCOMPARE(run(wanderer, level(), {.optimal = Metric::Moves}).excess, 2);
        QCOMPARE(run(wanderer, level(), {.optimal = Metric::Pushes}).excess, 0);
        QVERIFY(!run(wanderer, level(), {}).excess);
    }

    void aCancelEndsItToo() {
        std::stop_source source;
        const std::jthread canceller([&] {
            while (QFile(folder_.filePath("pid")).size() == 0)
                std::this_thread::sleep_for(std::chrono::milliseconds(5));
            source.request_stop();
        });
        QCOMPARE(run(lingering() + "wait", 60, source.get_token()).status, Status::Cancelled);
        QTRY_VERIFY(!childLives());
    }

    void endlessChatterIsCutOff() {
        for (const char* chatter :
             {"yes thinking", "yes 9999999d", "seq -f 9%gl 100000 999999; yes"}) {
            const SolveResult result = run(lingering() + chatter);
            QVERIFY2(result.status == Status::Failed && says(result, "16 MiB"), chatter);
            QTRY_VERIFY(!childLives());
        }
        QCOMPARE(run("echo RRurD; yes").status, Status::Solved);
        QCOMPARE(run("yes >&2", 0.3).status, Status::Timeout);
    }

    void theLevelComesOnInputAndInAFile() {
        // The folder's name would be syntax if a path were ever pasted into the command.
        const QString odd = folder_.filePath("a b'$(exit 9)\";`x`");
        QVERIFY(QDir().mkpath(odd));
        const QByteArray usual = qgetenv("TMPDIR");
        qputenv("TMPDIR", odd.toUtf8());
        const auto restore =
            qScopeGuard([&] { usual.isEmpty() ? qunsetenv("TMPDIR") : qputenv("TMPDIR", usual); });
        for (const QString source : {"", "{}", "\"{}\"", "'{}'"})
            QCOMPARE(run("grep -q '^#@[$]    #$' " + source + " && echo RRurD").status,
                     Status::Solved);
        QVERIFY(QDir(odd).isEmpty());
    }

    void weightsAreGivenWhereTheCostCounts() {
        Level heavy = level();
        heavy.board = weighed(heavy.board, std::array{7});
        const io::ExternalSolver solver{"mine", "read -r first; test \"$first\" = 7 && echo RRurD"};
        QCOMPARE(run(solver, heavy, {.optimal = Metric::Cost}).cost, 5 + 3 * 7);
        QCOMPARE(run(solver, heavy, {}).status, Status::Failed);
    }
};

SOKOSMITH_TEST(ExternalTest)

} // namespace sokosmith::test

#include "external_test.moc"
