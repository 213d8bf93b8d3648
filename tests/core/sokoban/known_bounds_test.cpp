#include "core/batch/load.h"
#include "core/game/replay.h"
#include "core/search/guarded.h"
#include "core/sokoban/optimal/optimal_search.h"
#include "tests/support/shared.h"

namespace sokosmith::sokoban::optimal {

class KnownBoundsTest : public QObject {
    Q_OBJECT

private slots:
    /// The known solutions waste very little, so a bound that is too high shows at once.
    void noBoundExceedsTheRestOfAKnownSolution() {
        SOKOSMITH_NEEDS_SHARED();
        const Collection set = io::readFile(test::sharedPath("levels/xsokoban.sok")).collection;
        int exact = 0;
        for (const QStringList& row : test::sharedTable("expected/known-solutions.tsv")) {
            const std::string moves = row[2].toStdString();
            for (std::size_t fifth = 1; row[0] == "xsokoban" && fifth < 5; ++fifth) {
                const std::size_t cut = moves.size() * fifth / 5;
                const sokosmith::Board position =
                    replay(set.levels.at(row[1].toInt() - 1).board, moves.substr(0, cut)).board;
                const int known = replay(position, moves.substr(cut)).pushes;

                search::Monitor monitor({.threads = 1, .expansionLimit = 800});
                try {
                    const search::Outcome outcome = findShortest(
                        std::get<Board>(position), Metric::Pushes, monitor, {.plainExpansions = 0});
                    QVERIFY(outcome.status != Status::Unsolvable);
                    QVERIFY(replay(position, outcome.solution).pushes <= known);
                } catch (const search::Interrupted&) {
                    QCOMPARE(monitor.stopReason(), Status::Timeout);
                }
                QVERIFY2(monitor.lowerBound() <= known, qPrintable(row[1]));
                exact += monitor.lowerBound() == known;
            }
        }
        QVERIFY(exact > 120);
    }

    /// Most of these levels are made to waste pushes in packing.
    void noBoundExceedsAKnownMicrobanSolution() {
        SOKOSMITH_NEEDS_SHARED();
        const Collection set = io::readFile(test::sharedPath("levels/microban1.sok")).collection;
        int exact = 0;
        for (const QStringList& row : test::sharedTable("expected/known-solutions.tsv")) {
            if (row[0] != "microban1")
                continue;
            const sokosmith::Board& board = set.levels.at(row[1].toInt() - 1).board;
            const int known = replay(board, row[2].toStdString()).pushes;
            search::Monitor monitor({.threads = 1, .expansionLimit = 20'000});
            const search::Outcome outcome = search::runGuarded(monitor, [&] {
                return findShortest(std::get<Board>(board), Metric::Pushes, monitor,
                                    {.plainExpansions = 0});
            });
            QVERIFY2(outcome.status != Status::Unsolvable, qPrintable(row[1]));
            QVERIFY2(replay(board, outcome.solution).pushes <= known, qPrintable(row[1]));
            QVERIFY2(monitor.lowerBound() <= known, qPrintable(row[1]));
            exact += monitor.lowerBound() == known;
        }
        QVERIFY(exact > 100);
    }
};

SOKOSMITH_TEST(KnownBoundsTest)

} // namespace sokosmith::sokoban::optimal

#include "known_bounds_test.moc"
