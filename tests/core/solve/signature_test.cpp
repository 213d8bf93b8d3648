#include "core/solve/solve.h"
#include "tests/support/crowded_sokoban.h"
#include "tests/support/random_sokoban.h"
#include "tests/support/sokobond_boards.h"
#include "tests/support/suite.h"

namespace sokosmith::test {

/// The nodes of fixed runs on one thread, which change exactly when a search does. A commit that
/// changes a signature says so, and CONTRIBUTING.md says how it must then be measured.
class SignatureTest : public QObject {
    Q_OBJECT

    search::Counters total_;

    void run(const Board& board, std::optional<Metric> optimal, std::uint64_t expansions) {
        // The size of some tables follows the memory limit.
        const SolveResult result = solve(board, {.optimal = optimal,
                                                 .timeLimitSeconds = 3600,
                                                 .memoryLimitMib = 2048,
                                                 .threads = 1,
                                                 .expansionLimit = expansions});
        add(result);
    }

    void add(const SolveResult& result) {
        total_.expanded += result.counters.expanded;
        total_.generated += result.counters.generated;
    }

    QString signature() const {
        return QString("%1 expanded, %2 generated").arg(total_.expanded).arg(total_.generated);
    }

private slots:
    void init() { total_ = {}; }

    void anySolution() {
        for (int seed = 0; seed < 400; ++seed)
            run(crowdedSokoban(seed), std::nullopt, 5000);
        QCOMPARE(signature(), "23197 expanded, 3319047 generated");
    }

    /// Long enough for every stage of the members' shares.
    void anySolutionOfAHardLevel() {
        run(crowdedSokoban(128), std::nullopt, 450'000);
        QCOMPARE(signature(), "450000 expanded, 15903516 generated");
    }

    void aLargeLevel() {
        // Ninety boxes cross a hall, through one door.
        sokoban::Board hall(32, 40, {.wall = true});
        for (const Cell cell : hall.cells())
            if (cell.row > 0 && cell.row < 31 && cell.column > 0 && cell.column < 39)
                hall[cell] = {.wall = cell.column == 24 && cell.row != 15,
                              .goal = cell.row > 20 && cell.column > 29,
                              .box = cell.row % 3 == 2 && cell.column % 2 == 0 && cell.column < 20};
        hall[{1, 1}].player = true;
        run(hall, std::nullopt, 3000);
        QCOMPARE(signature(), "3000 expanded, 375077 generated");
    }

    void aCrowdedLevel() {
        run(chessboardSokoban(17), std::nullopt, 200'000);
        QCOMPARE(signature(), "200000 expanded, 12242521 generated");
    }

    void theOptimizer() {
        for (int seed = 0; seed < 12; ++seed) {
            const Board board = crowdedSokoban(seed);
            const SolveOptions options{.timeLimitSeconds = 3600,
                                       .memoryLimitMib = 2048,
                                       .threads = 1,
                                       .expansionLimit = 40'000};
            SolveOptions first = options;
            first.algorithm = "novelty";
            if (const SolveResult found = solve(board, first); found.status == Status::Solved)
                add(optimize(board, found.solution, seed % 2 == 0 ? Metric::Pushes : Metric::Moves,
                             options));
        }
        QCOMPARE(signature(), "280000 expanded, 1466148 generated");
    }

    void shortestSolution() {
        for (int seed = 0; seed < 24; ++seed)
            run(crowdedSokoban(seed), seed % 4 == 0 ? Metric::Moves : Metric::Pushes, 12'000);
        QCOMPARE(signature(), "74338 expanded, 1028297 generated");
    }

    void fewestMovesFromBothEnds() {
        for (int seed = 0; seed < 20; ++seed)
            run(randomSokoban(seed, 8, 8, 6), Metric::Moves, 100'000);
        QCOMPARE(signature(), "201952 expanded, 811002 generated");
    }

    void sokobond() {
        for (int seed = 0; seed < 36; ++seed)
            run(randomSokobond(seed, 10, 9), std::nullopt, 50'000);
        QCOMPARE(signature(), "848673 expanded, 4185152 generated");
    }
};

SOKOSMITH_TEST(SignatureTest)

} // namespace sokosmith::test

#include "signature_test.moc"
