#include "core/formats/board_text.h"
#include "core/solve/solve.h"
#include "tests/support/crowded_sokoban.h"
#include "tests/support/huge_boards.h"
#include "tests/support/naive_sokoban.h"
#include "tests/support/random_sokoban.h"
#include "tests/support/suite.h"

#include <set>

namespace sokosmith::test {

class PortfolioTest : public QObject {
    Q_OBJECT

    /// The level with a winding corridor that only the player can use, on a board of this size.
    static sokoban::Board withAnnex(const sokoban::Board& small, int rows, int columns) {
        sokoban::Board board(rows, columns, {.wall = true});
        for (const Cell cell : small.cells())
            board[cell] = small[cell];
        for (int column = small.columns() - 1; column < columns - 1; ++column)
            board[{1, column}] = {};
        for (int row = 1; row < rows - 1; ++row)
            board[{row, columns - 2}] = board[{row, columns - 3}] = {};
        return board;
    }

private slots:
    void agreesWithExhaustiveSearch() {
        int solvable = 0;
        constexpr int levels = 300;
        for (int seed = 0; seed < levels; ++seed) {
            const sokoban::Board board = randomSokoban(seed, 4 + seed % 3, 5, 2 + seed % 7 / 3);
            const Status expected = naiveShortest(board) ? Status::Solved : Status::Unsolvable;
            solvable += expected == Status::Solved;
            for (const char* algorithm : {"auto", "fess", "backward", "novelty"})
                QVERIFY2(solve(board, {.algorithm = algorithm, .threads = 1 + seed % 2}).status ==
                             expected,
                         (algorithm + ("\n" + describe(board))).c_str());
        }
        QVERIFY(solvable > levels / 4 && solvable < levels * 7 / 8);
    }

    /// Moving one box of a crowded level makes near misses, which only the deep tests can decide.
    void agreesWithUnprunedSearchOnNearMisses() {
        int unsolvable = 0;
        for (int seed = 0; seed < 400; ++seed) {
            sokoban::Board board = randomSokoban(seed * 4 + 1, 5, 6, 5);
            for (const Cell cell : board.cells())
                if (const Cell next = step(cell, allDirections[seed % 4]);
                    board[cell].box && board[next] == sokoban::Square{}) {
                    board[cell].box = false;
                    board[next].box = true;
                    break;
                }
            const Status expected =
                solve(board, {.algorithm = "bfs", .pruning = Pruning::Taboo}).status;
            unsolvable += expected == Status::Unsolvable;
            for (const char* algorithm : {"auto", "fess", "backward", "novelty"})
                QVERIFY2(solve(board, {.algorithm = algorithm}).status == expected,
                         (algorithm + ("\n" + describe(board))).c_str());
        }
        QVERIFY(unsolvable > 50 && unsolvable < 350);
    }

    void solvesOnEverySizeOfBitboard() {
        const auto small = std::get<sokoban::Board>(io::boardFromText("########\n"
                                                                      "#      #\n"
                                                                      "# $#$  #\n"
                                                                      "#. @$..#\n"
                                                                      "########\n")
                                                        .value());
        for (const auto& [rows, columns] :
             {std::pair{8, 12}, {14, 16}, {20, 22}, {24, 28}, {5, 90}, {40, 40}, {128, 128}})
            for (const char* algorithm : {"auto", "fess", "backward"})
                QCOMPARE(solve(withAnnex(small, rows, columns), {.algorithm = algorithm}).status,
                         Status::Solved);
    }

    void findsLongWaysWhereOnlySomeMovesAreKept() {
        for (const char* algorithm : {"fess", "backward", "novelty"})
            QCOMPARE(solve(windingHall(maxBoardSide, 2), {.algorithm = algorithm}).status,
                     Status::Solved);
    }

    void repeatsNodeForNodeOnOneThread() {
        std::uint64_t most = 0;
        for (int seed = 0; seed < 400; ++seed) {
            const sokoban::Board board = crowdedSokoban(seed);
            const SolveOptions options{.threads = 1, .expansionLimit = 5000};
            const SolveResult first = solve(board, options);
            const SolveResult second = solve(board, options);
            QCOMPARE(second.solution, first.solution);
            QCOMPARE(second.counters.expanded, first.counters.expanded);
            QCOMPARE(second.counters.generated, first.counters.generated);
            most = std::max(most, first.counters.expanded);
        }
        QVERIFY(most > 300);
    }

    void anotherSeedGivesAnotherSearch() {
        std::set<std::uint64_t> counts;
        for (const std::uint64_t seed : {1, 2, 3})
            counts.insert(
                solve(crowdedSokoban(128), {.threads = 1, .expansionLimit = 5000, .seed = seed})
                    .counters.generated);
        QCOMPARE(counts.size(), 3U);
    }

    void callsALimitNeitherSolvedNorUnsolvable() {
        const Board board = io::boardFromText("#########\n"
                                              "#       #\n"
                                              "# $ $ $ #\n"
                                              "#@ ...  #\n"
                                              "#########\n")
                                .value();
        QCOMPARE(solve(board, {.threads = 1, .expansionLimit = 1}).status, Status::Timeout);
        QCOMPARE(solve(board).status, Status::Solved);
    }
};

SOKOSMITH_TEST(PortfolioTest)

} // namespace sokosmith::test

#include "portfolio_test.moc"

#include <set>
