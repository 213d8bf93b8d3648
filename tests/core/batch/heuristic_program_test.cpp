#include "core/batch/external/heuristic_program.h"
#include "core/formats/board_text.h"
#include "core/solve/audit.h"
#include "core/solve/solve.h"
#include "tests/support/random_sokoban.h"
#include "tests/support/suite.h"
#include "tests/support/widgets/test_levels.h"

#include <QTemporaryDir>

namespace sokosmith::test {

class HeuristicProgramTest : public QObject {
    Q_OBJECT

    static SolveOptions with(const std::string& command,
                             SolveOptions options = {.algorithm = "astar"}) {
        io::useHeuristicProgram(options, command);
        return options;
    }

    /// A program that answers each board so.
    static std::string answering(const std::string& answer) {
        return "while read -r row; do test -n \"$row\" || " + answer + "; done";
    }

private slots:
    void manhattanInPythonExpandsTheSameNodes() {
        const SolveOptions python =
            with("python3 '" SOKOSMITH_SOURCE_DIR "/resources/adapters/manhattan.py'");
        std::uint64_t nodes = 0;
        for (std::uint64_t seed = 0; seed < 12; ++seed) {
            const Board board = randomSokoban(seed, 5, 6, 3);
            const SolveResult ours = solve(board, {.algorithm = "astar", .heuristic = "manhattan"});
            const SolveResult theirs = solve(board, python);
            QCOMPARE(theirs.counters.expanded, ours.counters.expanded);
            QCOMPARE(theirs.solution, ours.solution);
            QVERIFY(!theirs.optimal);
            nodes += ours.counters.expanded;
        }
        QVERIFY(nodes > 100);
        QCOMPARE(audit(boardOf(corridorLevel), python).informedness(), 1.0);
    }

    void itStartsOnceAndServesBothGames() {
        const QTemporaryDir folder;
        const std::string log = folder.filePath("log").toStdString();
        const SolveResult result =
            solve(boardOf(pairLevel), with("echo >> " + log + "; " + answering("echo 0.5")));
        QVERIFY(result.status == Status::Solved && result.counters.generated > 3);
        QCOMPARE(QFile(folder.filePath("log")).size(), 1);
    }

    void infinityProvesNothing() {
        QCOMPARE(solve(boardOf(corridorLevel), with(answering("echo inf"))).status, Status::Solved);
    }

    void aFaultIsAnErrorWithTheBoard_data() {
        QTest::addColumn<QString>("command");
        QTest::addColumn<QString>("cause");
        const auto answer = [](const char* text) {
            return QString::fromStdString(answering(text));
        };
        QTest::newRow("crash") << "echo oops >&2; exit 3"
                               << "status 3. Its error output ends: oops";
        QTest::newRow("hang") << "sleep 300"
                              << "flush";
        QTest::newRow("word") << answer("echo many") << "“many”";
        QTest::newRow("negative") << answer("echo -1") << "“-1”";
        QTest::newRow("nan") << answer("echo nan") << "“nan”";
        QTest::newRow("two lines") << answer("printf '1\\n2\\n'") << "“1 2”";
    }

    void aFaultIsAnErrorWithTheBoard() {
        QFETCH(QString, command);
        QFETCH(QString, cause);
        const SolveResult result =
            solve(boardOf(corridorLevel),
                  with(command.toStdString(), {.algorithm = "astar", .timeLimitSeconds = 3}));
        const QString message = QString::fromStdString(result.message.english());
        QCOMPARE(result.status, Status::Invalid);
        QVERIFY2(message.contains(cause) && message.contains("\n# $ . #\n"), qPrintable(message));
    }
};

SOKOSMITH_TEST(HeuristicProgramTest)

} // namespace sokosmith::test

#include "heuristic_program_test.moc"
