#include "core/game/replay.h"
#include "core/sokobond/solver/best_first.h"
#include "core/sokobond/solver/shortest_first.h"
#include "core/solve/registry.h"
#include "core/solve/solve.h"
#include "tests/core/sokobond/naive_graph.h"
#include "tests/support/sokobond_boards.h"
#include "tests/support/suite.h"

#include <set>

namespace sokosmith::test {

class SokobondSolverTest : public QObject {
    Q_OBJECT

    static void expectExact(const sokobond::Board& board, const SolveOptions& options,
                            std::optional<int> fewest) {
        const SolveResult result = solve(board, options);
        const QByteArray context = QByteArray::fromStdString(options.algorithm) + shown(board);
        QVERIFY2(result.status == (fewest ? Status::Solved : Status::Unsolvable), context);
        QVERIFY2(result.moves == fewest.value_or(0), context);
        QVERIFY2(result.optimal.has_value() == fewest.has_value(), context);
    }

    static search::Outcome forEachMacroMove(const sokobond::Board& board, int variant,
                                            bool usesMirrors = true) {
        const SolveOptions options{.threads = 1};
        search::Monitor monitor(options);
        const sokobond::Maze maze(board);
        const sokobond::MeetingBound bound(maze);
        sokobond::BestFirst bestFirst(
            maze, bound, options, usesMirrors ? findMirrors(maze) : std::vector<sokobond::Mirror>(),
            variant, monitor);
        return bestFirst.advance(1'000'000).value();
    }

    /// A corridor that winds down to a small room. The first atom is at its start, the rest in the
    /// room.
    static sokobond::Board windingAtoms(int side, std::string_view atoms) {
        std::vector<std::string> rows(side, std::string(side, 'x'));
        const int last = (side - 5) / 4 * 4;
        for (int row = 0; row <= last; row += 2) {
            rows[row].assign(side, '-');
            rows[row + 1][row % 4 == 0 ? side - 1 : 0] = '-';
        }
        for (int row = last + 2; row < last + 5; ++row)
            rows[row].replace(side - 4, 4, "----");
        rows[0][0] = atoms[0];
        rows[last + 3][side - 3] = atoms[1];
        rows[last + 4][side - 2] = atoms.size() > 2 ? atoms[2] : '-';
        std::string text;
        for (const std::string& row : rows)
            text.append(text.empty() ? "" : "|").append(row);
        return plain(text);
    }

    /// Too much for A*'s head start, and easy for the rest of the portfolio.
    static sokobond::Board crowd() {
        return plain(
            "----------|-h--c--h--|----------|-h--E---h-|----------|-h--c---h-|----------");
    }

private slots:
    void exactAlgorithmsAgreeWithNaiveSearch() {
        int solved = 0;
        int unsolvable = 0;
        for (std::uint64_t seed = 0; seed < 400; ++seed) {
            const sokobond::Board board = randomSokobond(seed);
            const std::vector<Reached> graph = naiveGraph(board);
            if (graph.empty())
                continue;
            const std::optional<int> fewest = graph[0].movesLeft;
            ++(fewest ? solved : unsolvable);
            for (const Algorithm& algorithm : algorithms()) {
                // A tree search follows every path that has no cycle.
                const bool tooSlow =
                    algorithm.name == "astar-tree" && (fewest ? *fewest > 10 : graph.size() > 20);
                if (!algorithm.exact || !algorithm.plays(Game::Sokobond) || tooSlow)
                    continue;
                for (const Pruning pruning : {Pruning::None, Pruning::Taboo, Pruning::All})
                    expectExact(board,
                                {.algorithm = std::string(algorithm.name),
                                 .pruning = pruning,
                                 .threads = 1},
                                fewest);
            }
        }
        QVERIFY(solved > 80 && unsolvable > 80);
    }

    void aStarInShardsAgreesWithNaiveSearch() {
        for (std::uint64_t seed = 0; seed < 400; ++seed) {
            const sokobond::Board board = randomSokobond(seed, 4, 5);
            const std::vector<Reached> graph = naiveGraph(board);
            if (graph.empty())
                continue;
            search::Monitor monitor({});
            const sokobond::Maze maze(board);
            const sokobond::MeetingBound bound(maze);
            const search::Outcome outcome =
                sokobond::DistributedAStar(maze, bound, {}, {}, 3, monitor)
                    .advance(1'000'000)
                    .value();
            QCOMPARE(outcome.status, graph[0].movesLeft ? Status::Solved : Status::Unsolvable);
            QCOMPARE(std::ssize(outcome.solution), graph[0].movesLeft.value_or(0));
            QCOMPARE(replay(board, outcome.solution).solved, graph[0].movesLeft.has_value());
        }
    }

    void allThreadsProveWhatOneDoes() {
        const sokobond::Board board =
            plain("--------|-h----h-|---c----|---E-e--|-h----h-|--------");
        const SolveResult alone = solve(board, {.algorithm = "astar"});
        const SolveResult together = solve(board, {.optimal = Metric::Moves, .threads = 3});
        QVERIFY2(together.counters.expanded > 60'000,
                 QByteArray::number(together.counters.expanded));
        QCOMPARE(together.optimal, Metric::Moves);
        QCOMPARE(together.moves, alone.moves);
    }

    void theOptimizerFindsTheShortestOnSmallLevels() {
        int shortened = 0;
        for (std::uint64_t seed = 0; seed < 400; ++seed) {
            const sokobond::Board board = randomSokobond(seed);
            const SolveOptions roaming{.algorithm = "dfs", .avoidContested = seed % 2 == 0};
            const SolveResult found = solve(board, roaming);
            if (found.status != Status::Solved)
                continue;
            const SolveResult result = optimize(board, found.solution, Metric::Moves);
            QVERIFY2(found.contested || !result.contested, shown(board));
            QVERIFY2(result.moves >= solve(board, {.algorithm = "bfs"}).moves, shown(board));
            const SolveResult safest = solve(board, {.algorithm = "bfs", .avoidContested = true});
            QVERIFY2(safest.status != Status::Solved || result.moves <= safest.moves, shown(board));
            shortened += result.moves < found.moves ? 1 : 0;
        }
        QVERIFY(shortened > 30);
    }

    /// Past the size at which the bound has a table of walks, and up to the largest board.
    void longCorridorsAgreeWithNaiveSearch() {
        // The naive search keeps whole boards, and the largest would outgrow 32 bits.
        for (const int side : {30, 64, sizeof(void*) == 4 ? 72 : maxBoardSide})
            for (const std::string_view atoms : {"Hh", "Ohh", "Hho", "Ehh"}) {
                const sokobond::Board board = windingAtoms(side, atoms);
                const std::optional<int> fewest = naiveGraph(board, false, 200'000).at(0).movesLeft;
                QVERIFY(fewest.value_or(256) > 255);
                for (const int threads : {1, 3})
                    expectExact(board, {.optimal = Metric::Moves, .threads = threads}, fewest);
                for (const char* algorithm : {"astar", "bfs"})
                    expectExact(board, {.algorithm = algorithm}, fewest);
                if (side < maxBoardSide) // Each of its steps roams the whole corridor.
                    QCOMPARE(forEachMacroMove(board, 0).status,
                             fewest ? Status::Solved : Status::Unsolvable);
            }
    }

    // Crowded and symmetric, so that mirror images meet the rules' own bias. The general search
    // uses no symmetry, and is quick enough for levels that are too large for the naive one.
    void symmetryKeepsTheFewestMoves() {
        int changedByAvoiding = 0;
        for (int seed = 0; seed < 9000; seed += 3) {
            const sokobond::Board board = randomSokobond(seed, 5, 5 + seed % 5 / 3 * 2);
            if (findMirrors(sokobond::Maze(board)).empty())
                continue;
            std::set<int> lengths;
            for (const bool avoid : {false, true}) {
                const SolveResult wide = solve(
                    board, {.algorithm = "bfs", .expansionLimit = 10'000, .avoidContested = avoid});
                if (wide.status == Status::Timeout)
                    break;
                expectExact(board, {.optimal = Metric::Moves, .avoidContested = avoid},
                            wide.status == Status::Solved ? std::optional(wide.moves)
                                                          : std::nullopt);
                lengths.insert(wide.moves);
            }
            changedByAvoiding += lengths.size() > 1 ? 1 : 0;
        }
        QVERIFY2(changedByAvoiding > 5, QByteArray::number(changedByAvoiding));
    }

    // The player's atom must bond downwards, which only the rules' mirror image would let it.
    void aPathAmongImagesIsNeverReported() {
        const sokobond::Board board = plain("xhx|x-x|xhx|H--|xhx|x-x|x-x");
        QCOMPARE(forEachMacroMove(board, 0).status, Status::GaveUp);
        expectExact(board, {.threads = 1}, std::nullopt);
        expectExact(plain("x-x|x-x|xhx|H--|xhx|x-x|xhx"), {.threads = 1}, 2);
    }

    void inexactSearchesAgreeOnSolvability() {
        for (std::uint64_t seed = 0; seed < 400; ++seed) {
            const sokobond::Board board = randomSokobond(seed, 4, 5);
            const std::vector<Reached> graph = naiveGraph(board);
            if (graph.empty())
                continue;
            const Status expected = graph[0].movesLeft ? Status::Solved : Status::Unsolvable;
            const auto variant = static_cast<int>(seed % 3);
            search::Outcome strode = forEachMacroMove(board, variant);
            // As in `auto`, a path among images that cannot be played calls for a second search.
            if (strode.status == Status::GaveUp)
                strode = forEachMacroMove(board, variant, false);
            QVERIFY2(strode.status == expected, shown(board));
            QCOMPARE(replay(board, strode.solution).solved, expected == Status::Solved);
            for (const char* heuristic :
                 {"nearest-atom", "nearest-atom-diagonal", "nearest-atom-euclidean"}) {
                const SolveResult result = solve(board, {"astar", heuristic});
                QCOMPARE(result.status, expected);
                QVERIFY(!result.optimal);
            }
        }
    }

    void plainAutoPrefersASafeSolution() {
        int longer = 0;
        for (std::uint64_t seed = 0; seed < 4000; ++seed) {
            const sokobond::Board board = randomSokobond(seed, 5, 4);
            const SolveResult shortest = solve(board, {.optimal = Metric::Moves, .threads = 1});
            if (shortest.status != Status::Solved || !shortest.contested)
                continue;
            const SolveResult safe = solve(board, {.algorithm = "bfs", .avoidContested = true});
            const SolveResult plain = solve(board, {.threads = 1});
            QVERIFY2(plain.status == Status::Solved &&
                         plain.contested == (safe.status != Status::Solved || safe.contested),
                     shown(board));
            QVERIFY2(!plain.optimal || plain.moves == shortest.moves, shown(board));
            longer += plain.moves > shortest.moves;
        }
        QVERIFY(longer > 2);
    }

    void contestedBondsAreReportedOrAvoided() {
        // The only way on sets the player's one electron between two atoms.
        const sokobond::Board board = plain("xhx|H-x|xhx|x-x|xhx");
        const SolveResult result = solve(board);
        QCOMPARE(result.status, Status::Solved);
        QVERIFY(result.contested);
        for (const char* algorithm : {"auto", "bfs"})
            QCOMPARE(solve(board, {.algorithm = algorithm, .avoidContested = true}).status,
                     Status::Unsolvable);
        QVERIFY(!solve(plain("H-h")).contested);
    }

    void thePortfolioSolvesWhatAStarCannot() {
        for (const int threads : {1, 3}) {
            const SolveResult result = solve(crowd(), {.threads = threads});
            QCOMPARE(result.status, Status::Solved);
            QVERIFY(!result.optimal);
        }
    }

    void oneThreadRepeatsNodeForNode() {
        const SolveResult first = solve(crowd(), {.threads = 1});
        const SolveResult second = solve(crowd(), {.threads = 1});
        QCOMPARE(first.solution, second.solution);
        QCOMPARE(first.counters.expanded, second.counters.expanded);
        QCOMPARE(first.counters.generated, second.counters.generated);
    }

    void limitsEndTheSearchWithItsBound() {
        const SolveResult counted =
            solve(crowd(), {.optimal = Metric::Moves, .expansionLimit = 500});
        QCOMPARE(counted.status, Status::Timeout);
        QCOMPARE(counted.counters.expanded, 500U);
        QVERIFY(counted.lowerBound > 3);

        const SolveResult cramped = solve(crowd(), {.optimal = Metric::Moves, .memoryLimitMib = 1});
        QCOMPARE(cramped.status, Status::Memory);
        QVERIFY(cramped.peakMib <= 1);

        std::stop_source cancel;
        cancel.request_stop();
        QCOMPARE(solve(crowd(), {}, cancel.get_token()).status, Status::Cancelled);
    }

    void theLargestBoardWithTheMostAtoms() {
        sokobond::Board board{Grid<bool>(maxBoardSide, maxBoardSide)};
        const int last = maxBoardSide - 1;
        for (int column = 0; column < sokobond::maxAtoms - 2; ++column)
            board.atoms.push_back({{0, column}, {"He", 0}});
        board.atoms.push_back({{last, 0}, {"H", 1}, true});
        board.atoms.push_back({{last, last}, {"H", 1}});
        expectExact(board, {.threads = 1}, last - 1);
        expectExact(board, {.algorithm = "astar"}, last - 1);
        board.atoms.push_back({{5, 5}, {"He", 0}});
        QCOMPARE(solve(board).status, Status::Invalid);
    }
};

SOKOSMITH_TEST(SokobondSolverTest)

} // namespace sokosmith::test

#include "solver_test.moc"
