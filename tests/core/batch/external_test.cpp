#include "core/batch/external/answer.h"
#include "core/batch/external/external_solver.h"
#include "core/game/weights.h"
#include "tests/support/samples.h"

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

    static SolveResult run(const QString& command, double seconds = 60,
                           const std::stop_token& stop = {}) {
        return io::solveExternally({"mine", command.toStdString()}, level(),
                                   {.timeLimitSeconds = seconds}, stop);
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

    void anAnswerIsFoundInAnyNotation() {
        for (const char* output :
             {"RRurD", "rrurd\n", "Solution: 2RurD (5 moves)\n", "2(r)urd", "RRu\r\nrD\r\n",
              "R R U R D", "['r', 'r', 'u', 'r', 'd']", "{\"solution\":\"RRurD\",\"nodes\":3}",
              "Right, Right, Up, Right, Down", "RIGHT\nRIGHT\nUP\nRIGHT\nDOWN\n",
              "right -> right -> up -> right -> down",
              "(['Right', 'Right', 'Up', 'Right', 'Down'], 5)",
              "3 pushes: [((2, 2), 'Right'), ((2, 3), 'Right'), ((2, 4), 'Down')]",
              "12\n((2, 2), Right)\n((2, 3), Right)\n((2, 4), Down)\n",
              "a dull url\nd\nRRurD\nl\n1 box left\n", "udRRurD\nRRurD", "\xff\xfe RRurD \x01",
              "note\n[rrr]UldLL"}) {
            const std::optional<Replay> answer = io::findAnswer(output, level().board);
            QVERIFY2(answer && answer->solved && answer->pushes == 3, output);
        }
        QCOMPARE(io::findAnswer("udRRurD\nthen RRurD", level().board)->moves, 5);
        QVERIFY(!io::findAnswer("I give in after 12 nodes", level().board));
        QVERIFY(io::findAnswer("", io::boardFromText("####\n#@*#\n####\n").value())->solved);
    }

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
        const SolveResult claimed = run("echo impossible");
        QVERIFY(claimed.status == Status::Failed && says(claimed, "no moves"));
    }

    void aSlowProgramIsEndedWithItsChildren() {
        QCOMPARE(run("trap '' TERM; " + lingering() + "wait", 2).status, Status::Timeout);
        QTRY_VERIFY(!childLives());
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
        QCOMPARE(io::solveExternally(solver, heavy, {.optimal = Metric::Cost}).cost, 5 + 3 * 7);
        QCOMPARE(io::solveExternally(solver, heavy, {}).status, Status::Failed);
    }
};

SOKOSMITH_TEST(ExternalTest)

} // namespace sokosmith::test

#include "external_test.moc"
