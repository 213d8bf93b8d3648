#include "core/formats/board_text.h"
#include "core/sokoban/heuristics/estimator.h"
#include "core/solve/registry.h"
#include "core/solve/solve.h"
#include "tests/core/sokoban/shortest.h"
#include "tests/support/suite.h"

#include <numeric>

namespace sokosmith::sokoban {

class SpaceTest : public QObject {
    Q_OBJECT

    static std::optional<int> estimateOf(std::string_view heuristic, const Board& board) {
        search::Monitor monitor({});
        const Maze maze(board);
        const search::Cost estimate =
            makeEstimator(heuristic, maze, monitor)->estimate(maze.boxes(), maze.player(), {});
        return estimate == search::deadEnd ? std::nullopt
                                           : std::optional(static_cast<int>(estimate));
    }

    static void check(const Board& board, const SolveOptions& options, Metric metric,
                      std::optional<test::Length> expected) {
        const SolveResult result = solve(board, options);
        const std::string where = options.algorithm + " " + std::string(name(metric)) + " " +
                                  std::string(name(options.pruning)) + test::describe(board);
        // A tree search is exponential even on these.
        if (options.algorithm == "astar-tree" && result.status == Status::Timeout)
            return;
        QVERIFY2(result.status == (expected ? Status::Solved : Status::Unsolvable), where.c_str());
        const bool proved = expected && findAlgorithm(options.algorithm)->exact;
        QVERIFY2(result.optimal == (proved ? std::optional(metric) : std::nullopt), where.c_str());
        QVERIFY2(!proved || test::agree(metric, {{result.pushes, result.moves}}, expected),
                 where.c_str());
    }

private slots:
    void everyAlgorithmAgreesWithANaiveSearch() {
        for (std::uint64_t seed = 0; seed < 60 && !QTest::currentTestFailed(); ++seed) {
            const Board board = test::mixedSokoban(seed, 4, 4, 2 + static_cast<int>(seed % 3) / 2);
            for (const Step step : allSteps) {
                const Metric metric = step == Step::Push ? Metric::Pushes : Metric::Moves;
                const auto expected = test::naiveShortest(board, metric);
                for (const Algorithm& algorithm : algorithms())
                    for (const Pruning pruning : allPrunings)
                        if (algorithm.uses.step)
                            check(board,
                                  {.algorithm = std::string(algorithm.name),
                                   .step = step,
                                   .pruning = pruning,
                                   .expansionLimit = algorithm.name == "astar-tree" ? 3000U : 0U},
                                  metric, expected);
            }
        }
    }

    void searchesByCostServeEveryMetricWithEitherStep() {
        for (std::uint64_t seed = 0; seed < 40 && !QTest::currentTestFailed(); ++seed) {
            const Board board = test::mixedSokoban(seed, 4, 4, 3);
            for (const Metric metric : lengthMetrics) {
                const auto expected = test::naiveShortest(board, metric);
                for (const char* algorithm : {"ucs", "astar", "astar-tree", "idastar"})
                    for (const Step step : allSteps)
                        check(
                            board,
                            {.algorithm = algorithm,
                             .step = step,
                             .optimal = metric,
                             .expansionLimit = algorithm == std::string("astar-tree") ? 3000U : 0U},
                            metric, expected);
            }
        }
    }

    void heuristicsGiveTheirDefinedValues() {
        const auto board = std::get<Board>(io::boardFromText("#########\n"
                                                             "#@      #\n"
                                                             "# $     #\n"
                                                             "#  $    #\n"
                                                             "#    . .#\n"
                                                             "#########\n")
                                               .value());
        QCOMPARE(estimateOf("zero", board), 0);
        QCOMPARE(estimateOf("manhattan", board), 5 + 3);
        QCOMPARE(estimateOf("manhattan-open-goals", board), 5 + 3 + 2);
        QCOMPARE(estimateOf("euclidean", board), 6); // 3.61 + 2.24
        QCOMPARE(estimateOf("diagonal", board), 3 + 2);
        QCOMPARE(estimateOf("push-distance", board), 5 + 3);
        QCOMPARE(estimateOf("matching", board), 5 + 5);
    }

    void pushDistanceKnowsThePlayersSide() {
        const auto corridor = [](const std::string& row) {
            return std::get<Board>(io::boardFromText("########\n" + row + "\n########\n").value());
        };
        for (const char* heuristic : {"push-distance", "matching"}) {
            QCOMPARE(estimateOf(heuristic, corridor("#@ $ . #")), 2);
            QVERIFY(!estimateOf(heuristic, corridor("#  $ .@#")));
        }
    }

    void admissibleHeuristicsNeverOverestimate() {
        for (std::uint64_t seed = 0; seed < 100; ++seed) {
            const Board board = test::mixedSokoban(seed, 4, 5, 3);
            const auto shortest = test::naiveShortest(board);
            for (const Heuristic& heuristic : heuristics())
                if (shortest && heuristic.plays(Game::Sokoban) && heuristic.admissible)
                    QVERIFY(estimateOf(heuristic.name, board).value_or(999) <= shortest->pushes);
        }
    }

    void aRepairedMatchingEqualsAFreshOne() {
        search::Monitor monitor({});
        const Maze maze(test::randomSokoban(3, 8, 8, 6));
        const auto kept = makeEstimator("matching", maze, monitor);
        std::vector<CellIndex> boxes = maze.boxes();
        int solvable = 0;
        for (std::size_t turn = 0; turn < 600; ++turn) {
            std::vector<CellIndex> next = boxes;
            const CellIndex cell = maze.floor()[turn * 37 % maze.floor().size()];
            if (cell == maze.player() || std::ranges::count(boxes, cell) != 0)
                continue;
            next[turn % next.size()] = cell;
            const auto fresh =
                makeEstimator("matching", maze, monitor)->estimate(next, maze.player(), {});
            QCOMPARE(kept->estimate(next, maze.player(), {}), fresh);
            boxes = fresh != search::deadEnd ? next : boxes;
            solvable += fresh != search::deadEnd;
        }
        QVERIFY(solvable > 50);
    }

    void eachLevelOfPruningSavesWork() {
        const Board board = test::randomSokoban(5, 5, 6, 4);
        const auto countersFor = [&](Pruning pruning) {
            return solve(board, {.algorithm = "bfs", .pruning = pruning}).counters;
        };
        const search::Counters none = countersFor(Pruning::None);
        const search::Counters taboo = countersFor(Pruning::Taboo);
        QCOMPARE(std::reduce(none.pruned.begin(), none.pruned.end()), 0U);
        QCOMPARE(std::reduce(taboo.pruned.begin(), taboo.pruned.end()), taboo.pruned[0]);
        QVERIFY(taboo.expanded < none.expanded);
        QVERIFY(countersFor(Pruning::All).expanded < taboo.expanded);
    }

    void idaStarsTradeOffsKeepItCompleteButProveNothing() {
        for (std::uint64_t seed = 0; seed < 40; ++seed) {
            const Board board = test::mixedSokoban(seed, 4, 5, 3);
            const Status expected = solve(board, {.algorithm = "bfs"}).status;
            for (const SolveOptions& options :
                 {SolveOptions{.algorithm = "idastar", .placedBonus = 2.5},
                  SolveOptions{.algorithm = "idastar", .recheckPercent = 30, .seed = seed}}) {
                const SolveResult result = solve(board, options);
                QCOMPARE(result.status, expected);
                QVERIFY(!result.optimal);
                QCOMPARE(solve(board, options).counters.expanded, result.counters.expanded);
            }
        }
    }

    void idaStarStaysExactWithAnyTable() {
        for (std::uint64_t seed = 0; seed < 60; ++seed) {
            const Board board = test::mixedSokoban(seed, 4, 4, 2);
            const SolveResult expected = solve(board, {.algorithm = "bfs"});
            for (const int size : {0, 1, 5}) {
                const SolveResult result = solve(
                    board, {.algorithm = "idastar", .heuristic = "manhattan", .tableSize = size});
                QCOMPARE(result.status, expected.status);
                QCOMPARE(result.pushes, expected.pushes);
                QCOMPARE(result.optimal, expected.optimal);
            }
        }
    }

    void idaStarsTradeOffsAreReal() {
        const auto hopper = io::boardFromText(" #######\n #.   .#\n ## #  #\n #  # ##\n"
                                              "## #   #\n# $$$@ #\n# .   ##\n#######\n")
                                .value();
        const auto with = [&](int recheck, int tableSize) {
            return solve(hopper, {.algorithm = "idastar",
                                  .heuristic = "manhattan",
                                  .step = Step::Move,
                                  .recheckPercent = recheck,
                                  .tableSize = tableSize});
        };
        const SolveResult usual = with(100, -1);
        const SolveResult hasty = with(0, -1);
        const SolveResult thrifty = with(100, 1000);
        QVERIFY(hasty.counters.expanded < usual.counters.expanded && hasty.moves > usual.moves);
        QVERIFY(thrifty.counters.expanded > usual.counters.expanded);
        QVERIFY(thrifty.moves == usual.moves && thrifty.peakMib < usual.peakMib);
    }
};

SOKOSMITH_TEST(SpaceTest)

} // namespace sokosmith::sokoban

#include "space_test.moc"
