#include "core/formats/board_text.h"
#include "core/game/replay.h"
#include "core/search/monitor.h"
#include "core/solve/registry.h"
#include "core/solve/solve.h"
#include "tests/support/file_text.h"
#include "tests/support/huge_boards.h"
#include "tests/support/suite.h"

#include <cmath>

namespace sokosmith {

class SolveTest : public QObject {
    Q_OBJECT

    static Board boardOf(std::string_view text) { return io::boardFromText(text).value(); }
    static Board porch() { return boardOf("######\n#@ $.#\n######\n"); }

    /// Calls `check` for each algorithm, with a level of each of its games that it cannot finish.
    template <class Check>
    static void withEndlessSearches(const Check& check) {
        const std::array<Board, 2> boards{test::windingHall(maxBoardSide, 40),
                                          test::scatteredAtoms(maxBoardSide, 64)};
        for (const Algorithm& algorithm : algorithms())
            for (const Board& board : boards)
                if (algorithm.plays(gameOf(board)) && !QTest::currentTestFailed())
                    check(board, SolveOptions{.algorithm = std::string(algorithm.name)});
    }

private slots:
    void everyAlgorithmSolvesAndReports() {
        for (const Algorithm& algorithm : algorithms()) {
            if (!algorithm.plays(Game::Sokoban))
                continue;
            Progress last;
            const SolveResult result =
                solve(porch(), {.algorithm = std::string(algorithm.name)}, {},
                      [&](const Progress& progress) { last = progress; });
            QCOMPARE(result.solution, "rR");
            QCOMPARE(std::pair(result.moves, result.pushes), std::pair(2, 1));
            QCOMPARE(last.counters.expanded, result.counters.expanded);
            QVERIFY(last.best == boardOf("######\n#  @*#\n######\n"));

            const SolveResult done =
                solve(boardOf("####\n#@*#\n####\n"), {.algorithm = std::string(algorithm.name)});
            QCOMPARE(done.status, Status::Solved);
            QCOMPARE(done.moves, 0);
        }
    }

    void aBadLevelIsInvalid() {
        const SolveResult result = solve(boardOf("#####\n# $.#\n#####\n"));
        QCOMPARE(result.status, Status::Invalid);
        QVERIFY(result.message.english().find("player") != std::string::npos);
    }

    void piecesWalledOffMakeALevelUnsolvable() {
        QCOMPARE(solve(boardOf("########\n#@$.#$.#\n########\n")).status, Status::Unsolvable);
    }

    void badOptionsAreNamed() {
        const std::vector<std::pair<SolveOptions, std::string>> cases{
            {{.algorithm = "best"}, "Choose from auto, bfs"},
            {{.algorithm = "astar", .heuristic = "nearest-atom"}, "for sokoban"},
            {{.algorithm = "dfs", .optimal = Metric::Pushes}, "dfs cannot prove"},
            {{.algorithm = "bfs", .optimal = Metric::PushesMoves}, "only counts steps"},
            {{.algorithm = "astar", .heuristic = "manhattan-open-goals", .optimal = Metric::Moves},
             "overestimate"},
            {{.algorithm = "idastar", .optimal = Metric::Pushes, .placedBonus = 1}, "bonus"},
            {{.timeLimitSeconds = std::nan("")}, "time limit"},
            {{.algorithm = "astar", .optimal = Metric::Pushes, .weight = 2}, "weighted"},
            {{.weight = -1}, "weight"},
            {{.beamWidth = 0}, "width"},
            {{.threads = -1}, "threads"},
            {{.recheckPercent = 101}, "recheck"}};
        for (const auto& [options, expected] : cases) {
            const SolveResult result = solve(porch(), options);
            QCOMPARE(result.status, Status::Invalid);
            QVERIFY2(result.message.english().find(expected) != std::string::npos,
                     result.message.english().c_str());
        }
    }

    void anOverestimateProvesNothing() {
        SolveOptions options{.algorithm = "astar", .heuristic = "manhattan-open-goals"};
        QVERIFY(!solve(porch(), options).optimal);
        options.expansionLimit = 1;
        QVERIFY(!solve(test::crowdedHall(12, 3), options).lowerBound);
        options.heuristic = "manhattan";
        QCOMPARE(solve(porch(), options).optimal, Metric::Pushes);
        QVERIFY(solve(test::crowdedHall(12, 3), options).lowerBound > 0);
    }

    void everyAlgorithmTimesOut() {
        withEndlessSearches([](const Board& board, SolveOptions options) {
            options.timeLimitSeconds = 0.02;
            QVERIFY2(solve(board, options).status == Status::Timeout, options.algorithm.c_str());
        });
    }

    void everyAlgorithmCanBeCancelled() {
        std::stop_source source;
        source.request_stop();
        withEndlessSearches([&](const Board& board, const SolveOptions& options) {
            QVERIFY2(solve(board, options, source.get_token()).status == Status::Cancelled,
                     options.algorithm.c_str());
        });
    }

    void everyAlgorithmSurvivesRunningOutOfMemory() {
        withEndlessSearches([](const Board& board, SolveOptions options) {
            options.memoryLimitMib = 1;
            options.pruning = Pruning::Taboo;
            const SolveResult result = solve(board, options);
            QVERIFY2(result.status == Status::Memory, options.algorithm.c_str());
            QVERIFY(result.peakMib <= 1);
        });
    }

    void aLongReplayCanBeCutShort() {
        std::string pacing;
        for (int turn = 0; turn < 1000; ++turn)
            pacing += "rl";
        const Checkpoint stop = [] { throw search::Interrupted{}; };
        for (const Board& board : {porch(), Board(test::farHydrogens(40, 2))}) {
            QCOMPARE(replay(board, pacing).moves, 2000);
            QVERIFY_THROWS_EXCEPTION(search::Interrupted, replay(board, pacing, stop));
        }
    }

    void optimizingWithNoMemoryToSpareKeepsTheSolution() {
        const SolveResult result =
            optimize(porch(), "300000(rl)rR", Metric::Moves, {.memoryLimitMib = 1});
        QCOMPARE(result.status, Status::Solved);
        QCOMPARE(result.moves, 600'002);
        QCOMPARE(optimize(porch(), "300000(rl)rR", Metric::Moves).solution, "rR");
    }

    void namesReadBack() {
        for (const Status status : allStatuses)
            QCOMPARE(named(allStatuses, name(status)), status);
        QCOMPARE(named(allMetrics, "moves-pushes"), Metric::MovesPushes);
        QVERIFY(!named(allPrunings, "some"));
    }

    void theManualListsTheRegistry() {
        const auto rowsOf = [](const auto& entries, auto proves) {
            std::string rows = "--- |\n";
            for (const auto& entry : entries) {
                const bool both = entry.plays(Game::Sokoban) && entry.plays(Game::Sokobond);
                const char* one = entry.plays(Game::Sokoban) ? "Sokoban" : "Sokobond";
                rows += "| `" + std::string(entry.name) + "` | " + (both ? "both" : one) + " | " +
                        (entry.*proves ? "yes" : "no") + " | " + entry.help.english() + " |\n";
            }
            return rows + "\n";
        };
        std::string features;
        for (const PlainFeature& feature : plainFeatures())
            features += "| `" + std::string(feature.name) + "` | " +
                        traitsOf(feature.game).title.english() + " | " + feature.help.english() +
                        " |\n";
        const std::string manual = test::fileText(SOKOSMITH_SOURCE_DIR "/docs/algorithms.md");
        for (const std::string& rows : {rowsOf(algorithms(), &Algorithm::exact),
                                        rowsOf(heuristics(), &Heuristic::admissible), features})
            QVERIFY2(manual.find(rows) != std::string::npos, ("It should have:\n" + rows).c_str());
    }
};

SOKOSMITH_TEST(SolveTest)

} // namespace sokosmith

#include "solve_test.moc"
