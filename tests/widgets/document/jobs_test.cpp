#include "core/solve/solve.h"
#include "tests/support/killed_child.h"
#include "tests/support/random_sokoban.h"
#include "tests/support/sokobond_boards.h"
#include "tests/support/suite.h"
#include "tests/support/widgets/disk_faults.h"
#include "tests/support/widgets/test_levels.h"
#include "widgets/document/jobs/job_queue.h"
#include "widgets/document/records.h"

#include <QSignalSpy>
#include <QTemporaryDir>

#include <thread>

namespace sokosmith::test {

class JobsTest : public QObject {
    Q_OBJECT

    static constexpr int patience = 120'000;

    struct Window {
        explicit Window(const QString& path) : records(path) { queue.restore(); }

        const ui::QueuedJob& job() const { return queue.jobs().front(); }
        bool isDone() const {
            return !queue.jobs().empty() && job().isFinished() && !queue.isBusy();
        }
        QString add(const ui::JobPlan& plan, const std::vector<Level>& levels) {
            return queue.add(plan, [levels](const std::stop_token&) {
                std::vector<ui::JobTask> tasks;
                tasks.reserve(levels.size());
                for (const Level& level : levels)
                    tasks.push_back({"a.sok", "A", level});
                return tasks;
            });
        }

        ui::Records records;
        ui::JobQueue queue{records};
    };

    static std::vector<Level> manyLevels() {
        std::vector<Level> levels;
        QSet<QString> seen;
        for (int seed = 0; levels.size() < 500; ++seed)
            if (const Board board = randomSokoban(seed, 7, 7, 4);
                !isSolved(board) && !seen.contains(ui::LevelKey(board).text())) {
                seen.insert(ui::LevelKey(board).text());
                levels.push_back({.board = board});
            }
        return levels;
    }

private slots:
    void fiveKillsLoseNoResultAndRepeatNoLevel() {
        if (const QString path = qEnvironmentVariable("SOKOSMITH_TEST_CHILD"); !path.isEmpty()) {
            const bool isFirst = !QFile::exists(path);
            Window window(path);
            connect(&window.queue, &ui::JobQueue::progressed, signOfLife);
            if (isFirst)
                window.add({"Many"}, manyLevels());
            QTest::qWait(patience);
        }
        const QTemporaryDir folder;
        const QString path = folder.filePath("records.sqlite");
        const auto doneIn = [&] {
            return ui::Records(path)
                .store()
                .run("SELECT count(*) FROM tasks WHERE passes > 0")
                .value()[0][0]
                .toInt();
        };
        int done = 0;
        for (int kill = 0; kill < 5; ++kill) {
            const qsizetype reported =
                killChildAfter(30, {"jobs_test", "fiveKillsLoseNoResultAndRepeatNoLevel"}, path);
            QVERIFY(reported >= 30 && doneIn() >= done + reported);
            done = doneIn();
        }
        Window last(path);
        const QSignalSpy passes(&last.queue, &ui::JobQueue::progressed);
        QTRY_VERIFY_WITH_TIMEOUT(last.isDone(), patience);
        QCOMPARE(passes.size(), 500 - done);
        QCOMPARE(last.job().results.size(), 500U);
        for (std::size_t at = 0; const Level& level : manyLevels()) {
            const ui::TaskResult& result = last.job().results[at++];
            QVERIFY(result.passes == 1 && !result.before);
            QCOMPARE(result.status, solve(level.board, {.threads = 1}).status);
            QCOMPARE(
                last.records.verdict(ui::LevelKey(level.board), level.board, enoughAfter(60)).kind,
                result.status == Status::Solved ? ui::Verdict::Kind::Solvable
                                                : ui::Verdict::Kind::Unsolvable);
        }
    }

    void whatIsLeftGetsOneMorePass() {
        const QTemporaryDir folder;
        Window window(folder.filePath("records.sqlite"));
        SolveOptions options = endlessSearch();
        options.expansionLimit = 1000;
        window.add({"Two", options},
                   {{.board = boardOf(hallLevel)}, {.board = boardOf(pairLevel)}, {}});
        QTRY_VERIFY_WITH_TIMEOUT(window.isDone(), patience);
        const std::vector<ui::TaskResult>& results = window.job().results;
        QVERIFY(results[0].passes == 2 && results[0].status == Status::Timeout);
        QVERIFY(results[1].passes == 1 && results[1].status == Status::Solved);
        QCOMPARE(results[2].status, Status::Invalid);
    }

    void aVerdictByTheGuessedOrderOfBondingIsMarked() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("records.sqlite");
        std::vector<Level> levels;
        for (int seed = 0; seed < 5000 && levels.size() < 5; ++seed)
            if (const Board board = randomSokobond(seed); solve(board, {.threads = 1}).contested)
                levels.push_back({.board = board});
        QCOMPARE(levels.size(), 5U);
        {
            Window window(path);
            window.add({"Guessed"}, levels);
            QTRY_VERIFY_WITH_TIMEOUT(window.isDone(), patience);
        }
        const Window later(path);
        QTRY_VERIFY_WITH_TIMEOUT(later.isDone(), patience);
        QVERIFY(std::ranges::all_of(later.job().results, &ui::TaskResult::contested));
    }

    void optimizingRecordsBeforeAndAfter() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("records.sqlite");
        const Board lane = boardOf(corridorLevel);
        {
            Window window(path);
            window.add({"Three", {}, Metric::Pushes},
                       {{.board = lane, .solutions = {{.moves = "udRduR"}}},
                        {.board = boardOf(pairLevel), .solutions = {{.moves = "durr"}}},
                        {.board = boardOf(hallLevel)}});
            QTRY_VERIFY_WITH_TIMEOUT(window.isDone(), patience);
        }
        Window later(path);
        QTRY_VERIFY_WITH_TIMEOUT(later.isDone(), patience);
        const std::vector<ui::TaskResult>& results = later.job().results;
        QCOMPARE(results[0].before, countsOf("udRduR"));
        QCOMPARE(results[0].after, countsOf("RR"));
        QCOMPARE(results[1].after, countsOf("rr"));
        QVERIFY(results[0].optimal && !results[2].after);
        QCOMPARE(later.records.solutions(ui::LevelKey(lane)).at(0).moves, "RR");
    }

    void aGainIsInTheRecordsWhileItsSearchGoesOn() {
        const QTemporaryDir folder;
        Window window(folder.filePath("records.sqlite"));
        const Board hall = boardOf(hallLevel);
        const std::string given = "rlrlrlrl" + solve(hall, {.threads = 1}).solution;
        window.add({"Long", {.timeLimitSeconds = 600}, Metric::Moves},
                   {{.board = hall, .solutions = {{.moves = given}}}});
        const auto hasGain = [&] {
            const std::vector<Solution> kept = window.records.solutions(ui::LevelKey(hall));
            return !kept.empty() && kept[0].moves.size() < given.size();
        };
        QTRY_VERIFY_WITH_TIMEOUT(hasGain(), patience);
        QCOMPARE(window.job().results.at(0).passes, 0);
    }

    void theWindowHearsOfDamageThatAWorkerMeets() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("records.sqlite");
        writeFile(path, QByteArray(5000, 'x'));
        ui::Records records(path);
        const QSignalSpy rescues(&records.store(), &ui::Store::rescued);
        std::jthread([&] { ui::Records(path).store().open(); }).join();
        QTRY_COMPARE(rescues.size(), 1);
    }

    void aPausedJobStaysSoAndBelongsToOneWindow() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("records.sqlite");
        {
            Window first(path);
            const QString id =
                first.add({"Endless", endlessSearch()},
                          {{.board = boardOf(corridorLevel)}, {.board = boardOf(hallLevel)}});
            QTRY_COMPARE_WITH_TIMEOUT(first.queue.activity().done, 1, patience);
            Window other(path);
            other.add({"Quick"}, {{.board = boardOf(pairLevel)}});
            QTRY_VERIFY_WITH_TIMEOUT(other.isDone(), patience);
            QCOMPARE(other.queue.jobs().size(), 1U);
            other.queue.remove(QString(other.job().id));
            // A newer job goes first.
            first.add({"Quick"}, {{.board = boardOf(corneredLevel)}});
            QTRY_VERIFY_WITH_TIMEOUT(first.job().isFinished() && first.queue.isRunning(id),
                                     patience);
            first.queue.pauseAll();
            QTRY_VERIFY_WITH_TIMEOUT(!first.queue.isBusy(), patience);
        }
        Window later(path);
        QTRY_COMPARE(later.queue.jobs().size(), 2U);
        const ui::QueuedJob& job = later.queue.jobs().back();
        QVERIFY(job.isPaused && !later.queue.isBusy());
        QCOMPARE(job.pending(), std::vector{1});
        QVERIFY(job.plan.options.algorithm == "bfs" && job.plan.options.step == Step::Move &&
                job.plan.options.pruning == Pruning::None);
        QVERIFY(job.tasks->at(1).level.board == boardOf(hallLevel));
        later.queue.setPaused(job.id, false);
        QVERIFY(later.queue.isRunning(job.id));
    }

    void aJobRunsAndSaysSoWhereNothingCanBeStored() {
        const QTemporaryDir folder;
        Window window(folder.path());
        const QSignalSpy troubles(&window.queue, &ui::JobQueue::troubled);
        window.add({"One"}, {{.board = boardOf(corridorLevel)}});
        QTRY_VERIFY_WITH_TIMEOUT(window.isDone(), patience);
        QCOMPARE(window.job().results[0].status, Status::Solved);
        QVERIFY(!troubles.isEmpty());
    }
};

SOKOSMITH_TEST(JobsTest)

} // namespace sokosmith::test

#include "jobs_test.moc"
