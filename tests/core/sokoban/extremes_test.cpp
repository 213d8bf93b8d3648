#include "core/formats/board_text.h"
#include "core/game/transform.h"
#include "core/search/names.h"
#include "core/sokoban/rules/steps.h"
#include "core/solve/solve.h"
#include "tests/core/sokoban/shortest.h"
#include "tests/support/extreme_sokoban.h"
#include "tests/support/file_text.h"
#include "tests/support/suite.h"

namespace sokosmith::test {

/// Large numbers, on the default schedule: a proof's tools hand over to each other only after
/// thousands of expansions, and small levels never get that far.
class ExtremesTest : public QObject {
    Q_OBJECT

    static constexpr int gates = 6;
    int cutShort_ = 0;

    /// Empty where the result is the truth, or a limit with a bound that the truth keeps to.
    QString faultIn(const Board& board, const SolveOptions& options, std::optional<Length> truth) {
        const SolveResult result = solve(board, options);
        const Metric metric = options.optimal.value_or(Metric::Pushes);
        bool right = result.status == (truth ? Status::Solved : Status::Unsolvable);
        if (result.status == Status::Timeout && options.expansionLimit != 0) {
            ++cutShort_;
            right = !truth || result.lowerBound <= countsIn(metric, *truth).first;
        } else if (right && truth && options.optimal) {
            right = result.optimal == metric &&
                    agree(metric, Length{result.pushes, result.moves}, truth);
        }
        if (right)
            return {};
        return QString("%1 in %2 on %3 threads: %4, %5 pushes, %6 moves, bound %7; not %8, %9")
            .arg(options.algorithm.c_str())
            .arg(name(metric).data())
            .arg(options.threads)
            .arg(name(result.status).data())
            .arg(result.pushes)
            .arg(result.moves)
            .arg(result.lowerBound.value_or(-1))
            .arg(truth ? truth->pushes : -1)
            .arg(truth ? truth->moves : -1);
    }

    QString faultInProof(const Board& board, Metric metric, std::optional<Length> truth,
                         std::uint64_t expansions = 0) {
        QString faults;
        for (const int threads : {1, 3})
            faults += faultIn(board,
                              {.optimal = metric,
                               .timeLimitSeconds = 600,
                               .threads = threads,
                               .expansionLimit = expansions},
                              truth);
        return faults;
    }

    QString faultBehindGates(const sokoban::Board& level, Metric metric,
                             std::optional<Length> truth, std::uint64_t expansions) {
        const Gated gated = behindGates(level, gates, true);
        if (truth)
            truth = {truth->pushes + gated.added.pushes, truth->moves + gated.added.moves};
        return faultInProof(gated.board, metric, truth, expansions);
    }

    static Board turned(const sokoban::Board& board, std::uint64_t seed) {
        return transformed(board, allSymmetries[seed % allSymmetries.size()]);
    }

private slots:
    void init() { cutShort_ = 0; }

    void gatesAddWhatTheySay() {
        const sokoban::Board level =
            withEntrance(withLoop(roomThatNeedsLoop(0, 1, true), {1, 12, true}));
        const Gated gated = behindGates(level, 3, false);
        for (const Metric metric : lengthMetrics) {
            const Length alone = naiveShortest(level, metric).value();
            QVERIFY(
                agree(metric, naiveShortest(gated.board, metric),
                      Length{alone.pushes + gated.added.pushes, alone.moves + gated.added.moves}));
        }
    }

    /// In the last four rooms, a box can go straight to a goal by more pushes than the bound has
    /// left.
    void tangledRoomsAfterALongPrelude() {
        for (const std::uint64_t seed : {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 376, 691, 1474, 3219}) {
            const sokoban::Board level = withEntrance(tangledSokoban(seed, 4, 4, 3));
            const Metric metric = seed < 100 ? lengthMetrics[seed % 4] : Metric::Pushes;
            QVERIFY(!sokoban::isSolved(level));
            QCOMPARE(faultBehindGates(level, metric, naiveShortest(level, metric),
                                      seed < 100 ? 4000 : 0),
                     "");
        }
    }

    void aBoxMustGoTheLongWayRound() {
        for (std::uint64_t seed = 0; seed < 4; ++seed) {
            const sokoban::Board level =
                withEntrance(withLoop(roomThatNeedsLoop(seed, 2, true), {4, 40, true}));
            for (const Metric metric : {Metric::Pushes, lengthMetrics[1 + seed % 3]}) {
                const Length truth = naiveShortest(level, metric).value();
                QVERIFY(truth.pushes > 255);
                QCOMPARE(faultInProof(turned(level, seed), metric, truth), "");
                QCOMPARE(faultBehindGates(level, metric, truth, 3000), "");
                QCOMPARE(faultIn(level, {.algorithm = "astar", .optimal = metric}, truth), "");
            }
            for (const char* algorithm : {"auto", "fess", "backward", "novelty"})
                QCOMPARE(faultIn(turned(level, seed), {.algorithm = algorithm}, Length{}), "");
        }
    }

    void aLongWayRoundThatDoesNotHelp() {
        int unsolvable = 0;
        for (std::uint64_t seed = 0; unsolvable < 3; ++seed) {
            const sokoban::Board level =
                withEntrance(withLoop(tangledSokoban(seed, 4, 5, 2), {4, 40, true}));
            const std::optional<Length> truth = naiveShortest(level);
            unsolvable += !truth;
            QCOMPARE(faultInProof(level, Metric::Pushes, truth), "");
            QCOMPARE(faultIn(level, {}, truth), "");
        }
    }

    void oneBoxWindsOverTheLargestBoard() {
        const sokoban::Board level =
            withEntrance(withLoop(roomThatNeedsLoop(0, 1, true), {20, maxBoardSide, true}));
        QCOMPARE(level.rows(), maxBoardSide);
        for (const Metric metric : {Metric::Pushes, Metric::MovesPushes}) {
            const Length truth = naiveShortest(level, metric).value();
            QVERIFY(truth.pushes > 4096);
            QCOMPARE(faultInProof(transformed(level, Symmetry::Transpose), metric, truth,
                                  metric == Metric::Pushes ? 0 : 50),
                     "");
        }
        QCOMPARE(faultIn(level, {}, Length{}), "");
    }

    void walksAddUpPastSixteenBits() {
        const sokoban::Board level = withEntrance(withLoop(staircase(11), {28, maxBoardSide}));
        const Length truth = naiveShortest(level, Metric::PushesMoves).value();
        QVERIFY(truth.moves > 65'535);
        // Any other push is fatal, so one solution is the shortest in every metric.
        for (const Metric metric : lengthMetrics) {
            QCOMPARE(faultInProof(level, metric, truth, 300), "");
            QCOMPARE(faultIn(level,
                             {.algorithm = "astar",
                              .step = Step::Push,
                              .optimal = metric,
                              .expansionLimit = 300},
                             truth),
                     "");
        }
        QVERIFY(cutShort_ <= 6);
    }

    void levelsOnceProvedWrongly_data() {
        QTest::addColumn<QString>("file");
        QTest::addColumn<int>("pushes");
        QTest::newRow("a long delivery") << "long-delivery.sok" << 21;
        QTest::newRow("a wasteful push") << "wasteful-push.sok" << 315;
    }

    void levelsOnceProvedWrongly() {
        QFETCH(QString, file);
        QFETCH(int, pushes);
        const Board board =
            io::boardFromText(test::fileText(SOKOSMITH_SOURCE_DIR "/tests/core/sokoban/data/" +
                                             file.toStdString()))
                .value();
        QCOMPARE(faultInProof(board, Metric::Pushes, Length{pushes}, 10'000), "");
        const SolveResult any = solve(board);
        QCOMPARE(any.status, Status::Solved);
        for (const Metric metric : {Metric::Moves, Metric::PushesMoves, Metric::MovesPushes}) {
            const SolveResult result = solve(board, {.optimal = metric, .expansionLimit = 4000});
            const int most = countsIn(metric, {pushes, any.moves}).first;
            QVERIFY(result.status == Status::Solved || result.status == Status::Timeout);
            QVERIFY(countsIn(metric, {result.pushes, result.moves}).first <= most);
            QVERIFY(result.lowerBound <= most);
        }
    }
};

SOKOSMITH_TEST(ExtremesTest)

} // namespace sokosmith::test

#include "extremes_test.moc"
