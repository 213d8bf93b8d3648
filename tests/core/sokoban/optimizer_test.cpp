#include "core/formats/board_text.h"
#include "core/search/names.h"
#include "core/solve/solve.h"
#include "tests/core/sokoban/shortest.h"
#include "tests/support/suite.h"

namespace sokosmith::sokoban {

class OptimizerTest : public QObject {
    Q_OBJECT

    static sokosmith::Board hall() {
        return io::boardFromText("#######\n#     #\n#@$ . #\n#     #\n#######\n").value();
    }

private slots:
    void detoursAndTrailingMovesGo() {
        for (const Metric metric : lengthMetrics) {
            const SolveResult result = optimize(hall(), "duRudRurld", metric);
            QCOMPARE(result.solution, "RR");
            QVERIFY(!result.optimal);
        }
    }

    void smallLevelsReachTheOptimum() {
        int shortened = 0;
        for (std::uint64_t seed = 0; seed < 40; ++seed) {
            const Board board = test::tangledSokoban(seed, 4, 5, 3);
            const SolveResult poor =
                solve(board, {.algorithm = "dfs", .step = Step::Move, .pruning = Pruning::Taboo});

            for (const Metric metric : {Metric::PushesMoves, Metric::MovesPushes}) {
                const SolveResult result = optimize(board, poor.solution, metric,
                                                    {.threads = 1 + static_cast<int>(seed % 2)});
                QVERIFY2(test::agree(metric, test::lengthOf(board, result.solution),
                                     test::naiveShortest(board, metric)),
                         test::describe(board).c_str());
                shortened += result.pushes < poor.pushes;
            }
        }
        QVERIFY(shortened > 10);
    }

    void stoppingAtAnyPointLeavesASolutionNoLonger() {
        const Board board = test::tangledSokoban(7, 5, 6, 3);
        const SolveResult poor = solve(board, {.algorithm = "dfs", .step = Step::Move});
        int moves = poor.moves;
        for (std::uint64_t limit = 1; limit < 40'000; limit *= 4) {
            const SolveResult result = optimize(board, poor.solution, Metric::Moves,
                                                {.threads = 1, .expansionLimit = limit});
            QCOMPARE(result.status, Status::Solved);
            QVERIFY(result.moves <= moves);
            moves = result.moves;
        }
        QVERIFY(moves < poor.moves);

        std::stop_source source;
        source.request_stop();
        QCOMPARE(optimize(board, poor.solution, Metric::Moves, {}, source.get_token()).solution,
                 poor.solution);
    }

    void movesThatSolveNothingAreRefused() {
        for (const char* moves : {"R", "l", "R?"}) {
            const SolveResult result = optimize(hall(), moves, Metric::Pushes);
            QCOMPARE(result.status, Status::Invalid);
            QVERIFY(!result.message.empty());
        }
        QCOMPARE(optimize(sokobond::Board{}, "r", Metric::Moves).status, Status::Invalid);
    }
};

SOKOSMITH_TEST(OptimizerTest)

} // namespace sokosmith::sokoban

#include "optimizer_test.moc"
