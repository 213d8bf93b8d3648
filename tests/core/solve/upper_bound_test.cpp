#include "core/game/replay.h"
#include "core/search/names.h"
#include "core/search/side_search.h"
#include "core/solve/solve.h"
#include "tests/support/crowded_sokoban.h"
#include "tests/support/random_sokoban.h"
#include "tests/support/sokobond_boards.h"
#include "tests/support/suite.h"

namespace sokosmith::test {

class UpperBoundTest : public QObject {
    Q_OBJECT

    static void expectBounds(const Board& board, Metric metric, const SolveResult& result) {
        QCOMPARE(result.status, Status::Timeout);
        QCOMPARE(result.solution, "");
        const Replay played = replay(board, result.bestSolution.value_or(""));
        QVERIFY(played.solved);
        QCOMPARE(result.upperBound, countsPushesFirst(metric) ? played.pushes : played.moves);
        QVERIFY(result.lowerBound > 0 && result.lowerBound <= result.upperBound);
    }

private slots:
    void aLimitGivesTheBestSolutionInEveryMetric() {
        const Board board = crowdedSokoban(solvableSeed());
        for (const Metric metric : {Metric::Moves, Metric::PushesMoves, Metric::MovesPushes})
            for (const int threads : {1, 3})
                expectBounds(board, metric,
                             solve(board, {.optimal = metric,
                                           .timeLimitSeconds = 3600,
                                           .threads = threads,
                                           .expansionLimit = 20'000}));
    }

    void aLimitGivesTheBestSokobondSolution() {
        const Board board =
            plain("----------|-h--c--h--|----------|-h--E---h-|----------|-h--c---h-|----------");
        expectBounds(board, Metric::Moves,
                     solve(board, {.optimal = Metric::Moves,
                                   .timeLimitSeconds = 3600,
                                   .threads = 1,
                                   .expansionLimit = 400'000}));
    }

    void aStoredSolutionIsTheFirstUpperBound() {
        const Board bonds =
            plain("----------|-h--c--h--|----------|-h--E---h-|----------|-h--c---h-|----------");
        for (const Board& board : {Board(crowdedSokoban(solvableSeed())), bonds}) {
            const std::string moves = solve(board, {.threads = 1}).solution;
            const Level level{.board = board, .solutions = {{"Broken", "u"}, {"Mine", moves}}};
            SolveOptions options{.optimal = Metric::Moves, .threads = 1, .expansionLimit = 5};
            const SolveResult result = solve(level, options);
            expectBounds(board, Metric::Moves, result);
            QCOMPARE(result.bestSolution, moves);
            options.usesStoredSolutions = false;
            QVERIFY(!solve(level, options).bestSolution);
        }
    }

    void aStoredSolutionIsCalledOptimalOnlyIfItIs() {
        int shortened = 0;
        for (int seed = 0; seed < 150; ++seed) {
            const Board board = seed % 2 == 0 ? Board(randomSokoban(seed, 6, 6, 3))
                                              : Board(randomSokobond(seed, 5, 4));
            const SolveResult any = solve(board, {.algorithm = "dfs", .expansionLimit = 100'000});
            if (any.status != Status::Solved)
                continue;
            for (const Metric metric : lengthMetrics) {
                const SolveOptions options{.optimal = metric, .threads = 1};
                const SolveResult alone = solve(board, options);
                for (const std::string& moves : {any.solution, alone.solution}) {
                    const SolveResult helped =
                        solve(Level{.board = board, .solutions = {{"", moves}}}, options);
                    QCOMPARE(helped.optimal, alone.optimal);
                    if (metric != Metric::Pushes)
                        QCOMPARE(helped.moves, alone.moves);
                    if (metric != Metric::Moves)
                        QCOMPARE(helped.pushes, alone.pushes);
                }
                shortened += alone.moves < any.moves;
            }
        }
        QVERIFY(shortened > 40);
    }

    void oneThreadRepeatsWithASideSearch() {
        const SolveOptions options{
            .optimal = Metric::MovesPushes, .threads = 1, .expansionLimit = 12'000};
        const Board board = crowdedSokoban(solvableSeed());
        const SolveResult first = solve(board, options);
        const SolveResult second = solve(board, options);
        QVERIFY(first.bestSolution);
        QCOMPARE(first.bestSolution, second.bestSolution);
        QCOMPARE(first.counters.generated, second.counters.generated);
    }

    void aSideSearchRunsOnlyInItsTurnsAndEndsWithTheProof() {
        search::Monitor monitor({});
        int steps = 0;
        {
            const search::SideSearch side(monitor, [&](search::SideSearch& own) {
                search::Monitor stage(own);
                for (search::Probe probe(stage, 32); probe.expand();)
                    ++steps;
            });
            search::Probe proof(monitor, 10);
            for (int expansion = 0; expansion < 10; ++expansion)
                QVERIFY(proof.expand());
            QCOMPARE(steps, 0);
            QVERIFY(proof.expand());
            QCOMPARE(steps, 11); // A third of its own turn length.
        }
        QCOMPARE(monitor.counters().expanded, 22U);
        QVERIFY(!monitor.stopped());
    }

    void aSideSearchsFaultReachesTheProofButItsLackOfMemoryDoesNot() {
        const auto proveBeside = [](auto failure) {
            search::Monitor monitor({.expansionLimit = 5});
            const search::SideSearch side(monitor, [&](search::SideSearch&) { throw failure; });
            for (search::Probe proof(monitor, 1); proof.expand();) {
            }
            return monitor.stopReason();
        };
        QCOMPARE(proveBeside(std::bad_alloc()), Status::Timeout);
        QVERIFY_THROWS_EXCEPTION(std::logic_error, proveBeside(std::logic_error("a fault")));
    }

private:
    static std::uint64_t solvableSeed() {
        std::uint64_t seed = 0;
        while (solve(crowdedSokoban(seed), {.threads = 1, .expansionLimit = 200}).status !=
               Status::Solved)
            ++seed;
        return seed;
    }
};

SOKOSMITH_TEST(UpperBoundTest)

} // namespace sokosmith::test

#include "upper_bound_test.moc"
