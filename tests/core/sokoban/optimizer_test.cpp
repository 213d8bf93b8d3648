#include "core/formats/board_text.h"
#include "core/search/names.h"
#include "core/sokoban/optimizer/reorder.h"
#include "core/solve/solve.h"
#include "tests/core/sokoban/shortest.h"
#include "tests/support/sokobond_boards.h"
#include "tests/support/suite.h"

#include <set>

namespace sokosmith::sokoban {

class OptimizerTest : public QObject {
    Q_OBJECT

    static sokosmith::Board hall() {
        return io::boardFromText("#######\n#     #\n#@$ . #\n#     #\n#######\n").value();
    }

    /// Dijkstra's search over single moves, which recounts each whole path. It shares nothing with
    /// the optimizer but countsOf().
    static Rank bestRank(const sokosmith::Board& board, Metric metric) {
        std::set<std::pair<Rank, std::string>> open{{Rank(), ""}};
        std::set<std::tuple<std::string, char, std::string>> closed;
        for (;;) {
            const auto [rank, moves] = open.extract(open.begin()).value();
            const Replay played = replay(board, moves);
            if (played.solved)
                return rank;
            const std::size_t lastPush = moves.find_last_of("LURD");
            Cell box = playerCell(played.board).value();
            for (std::size_t at = moves.size(); at-- > lastPush + 1;)
                box = step(box, opposite(directionOf(moves[at]).value()));
            box =
                lastPush < moves.size() ? step(box, directionOf(moves[lastPush]).value()) : Cell();
            if (!closed
                     .emplace(
                         io::boardToText(played.board), moves.empty() ? ' ' : moves.back(),
                         std::string{static_cast<char>(box.row), static_cast<char>(box.column)})
                     .second)
                continue;
            for (const char move : std::string_view("lurd"))
                if (const Replay next = replay(board, played.lurd + move); !next.error)
                    open.emplace(rankIn(metric, next.counts()), next.lurd);
        }
    }

private slots:
    void theSixCounts() {
        const auto counted = [](std::string_view lurd) {
            const Rank rank = rankIn(Metric::Moves, countsOf(lurd));
            return std::vector(rank.begin(), rank.begin() + 6);
        };
        using Six = std::vector<std::int64_t>;
        QCOMPARE(counted(""), (Six{0, 0, 0, 0, 0, 0}));
        QCOMPARE(counted("rRR"), (Six{3, 2, 1, 1, 1, 1}));
        QCOMPARE(counted("RurD"), (Six{4, 2, 2, 1, 2, 4}));
        QCOMPARE(counted("RU"), (Six{2, 2, 2, 2, 1, 2}));
        QCOMPARE(counted("RlrR"), (Six{4, 2, 2, 1, 2, 3}));
    }

    void smallLevelsReachTheOptimumInAllSixCounts() {
        for (std::uint64_t seed = 0; seed < 24; ++seed) {
            const Board board = test::tangledSokoban(seed, 4, 4, 2);
            const SolveResult poor =
                solve(board, {.algorithm = "dfs", .step = Step::Move, .pruning = Pruning::Taboo});
            for (const Metric metric : allMetrics) {
                if (metric == Metric::Cost)
                    continue;
                const SolveResult result = optimize(board, poor.solution, metric, {.threads = 1});
                QCOMPARE(result.optimal, metric);
                QVERIFY2(rankIn(metric, result.counts()) == bestRank(board, metric),
                         test::describe(board).c_str());
            }
        }
    }

    void onlyTheRangeChanges() {
        const SolveResult boxes = optimize(hall(), {.moves = "duRudR", .first = 3});
        QCOMPARE(boxes.solution, "duRR");
        QVERIFY(!boxes.optimal);
        QCOMPARE(optimize(hall(), {.moves = "duRudR", .end = 3}).solution, "RudR");
        QCOMPARE(optimize(hall(), {.moves = "duRudR", .first = 90, .end = 99}).solution, "duRudR");
        QCOMPARE(optimize(hall(), {.moves = "duRudRud", .end = 3}).solution, "RudRud");
        QCOMPARE(optimize(hall(), {.moves = "duRudRud", .first = 3}).solution, "duRR");
        QCOMPARE(optimize(hall(), {.moves = "duRudRud", .first = 7}).solution, "duRudRu");
        const sokosmith::Board atoms = test::plain("xxxxxxx|xH---hx|x-----x|xxxxxxx");
        QCOMPARE(optimize(atoms, {.moves = "durdurr", .first = 3}).solution, "durrr");
        QCOMPARE(optimize(atoms, {.moves = "durdurr", .end = 3}).solution, "rdurr");
    }

    void reorderingKeepsThePushesAndNeverLengthensTheWalks() {
        int shortened = 0;
        for (int seed = 0; seed < 200; ++seed) {
            const Board board = test::randomSokoban(seed, 9, 9, 7);
            const SolveResult found = solve(board, {.threads = 1, .expansionLimit = 20'000});
            if (found.status != Status::Solved)
                continue;
            const Maze maze(board);
            search::Monitor monitor({.threads = 1});
            const Replay played =
                replay(board, optimizer::reordered(maze, {maze, found.solution}, monitor).moves());
            QVERIFY2(played.solved && played.moves <= found.moves, test::describe(board).c_str());
            QCOMPARE(played.pushes, found.pushes);
            shortened += played.moves < found.moves;
        }
        QVERIFY2(shortened > 50, QByteArray::number(shortened));
    }

    void solutionsAreCrossed() {
        const Board board = test::tangledSokoban(7, 5, 6, 3);
        const SolveResult poor = solve(board, {.algorithm = "dfs", .step = Step::Move});
        const SolveResult best = solve(board, {.optimal = Metric::Moves});
        const Shortening task{poor.solution, Metric::Moves, {"nonsense", best.solution}};
        QCOMPARE(optimize(board, task, {.threads = 1, .expansionLimit = 1}).moves, best.moves);
    }

    void detoursAndTrailingMovesGo() {
        for (const Metric metric : lengthMetrics) {
            const SolveResult result = optimize(hall(), "duRudRurld", metric);
            QCOMPARE(result.solution, "RR");
            QCOMPARE(result.optimal, metric);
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
