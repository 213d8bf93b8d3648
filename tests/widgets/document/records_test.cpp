#include "core/game/transform.h"
#include "tests/support/suite.h"
#include "tests/support/widgets/test_levels.h"
#include "widgets/document/records.h"

#include <QTemporaryDir>

namespace sokosmith::test {

class RecordsTest : public QObject {
    Q_OBJECT

    using Kind = ui::Verdict::Kind;

    struct Fresh : QTemporaryDir, ui::Records {
        Fresh() : Records(filePath("records.sqlite")) {}

        ui::Verdict of(const Board& board) {
            return verdict(ui::LevelKey(board), board, enoughAfter(60));
        }
    };

private slots:
    void aProofFollowsItsLevelAndNamesItsRelease() {
        Fresh records;
        QCoreApplication::setApplicationVersion("9.9");
        const Board dead = boardOf(corneredLevel);
        const Board lane = boardOf(corridorLevel);
        records.keepProof(ui::LevelKey(dead), gameOf(dead), {Kind::Unsolvable});
        records.keepProof(ui::LevelKey(lane), gameOf(lane), {Kind::Solvable, "RR", 2, 2, true});
        QCOMPARE(records.of(lane).kind, Kind::Unknown);
        records.offer(ui::LevelKey(lane), replay(lane, "RR"));
        for (const Symmetry symmetry : allSymmetries) {
            QCOMPARE(records.of(transformed(dead, symmetry)).kind, Kind::Unsolvable);
            QCOMPARE(records.of(transformed(dead, symmetry)).keptFrom, "9.9");
            QVERIFY(records.of(transformed(lane, symmetry)).optimal);
            QCOMPARE(records.of(transformed(lane, symmetry)).solution,
                     transformedMoves("RR", symmetry));
        }
    }

    void aSolutionOutweighsAProofOfNone() {
        Fresh records;
        const Board lane = boardOf(corridorLevel);
        records.keepProof(ui::LevelKey(lane), gameOf(lane), {Kind::Unsolvable});
        records.offer(ui::LevelKey(lane), replay(lane, "RR"));
        QCOMPARE(records.of(lane).kind, Kind::Solvable);
    }

    void aProofByTheGuessedOrderOfBondingDoesNotTurn() {
        Fresh records;
        const Board board = boardOf(pairLevel);
        records.keepProof(ui::LevelKey(board), gameOf(board),
                          {.kind = Kind::Unsolvable, .contested = true});
        QVERIFY(records.of(board).kind == Kind::Unsolvable && records.of(board).contested);
        QCOMPARE(records.of(transformed(board, Symmetry::RotateHalf)).kind, Kind::Unknown);
    }

    void someoneElsesIsKeptBesideTheUsersOwnWhileItIsBetter() {
        Fresh records;
        const Board lane = boardOf(corridorLevel);
        const ui::LevelKey key(lane);
        const auto listed = [&] {
            std::string text;
            for (const Solution& solution : records.solutions(key))
                text += solution.title + '=' + solution.moves + ';';
            return text;
        };
        QVERIFY(records.offer(key, replay(lane, "ududRR")));
        QVERIFY(!records.offer(key, replay(lane, "ududRR"), "same.sok"));
        QVERIFY(!records.offer(key, replay(lane, "R"), "broken.sok"));
        QVERIFY(records.offer(key, replay(lane, "udRR"), "Ann"));
        QVERIFY(!records.offer(key, replay(lane, "udRR")));
        QCOMPARE(listed(), "Best found=ududRR;From Ann=udRR;");
        QVERIFY(records.offer(key, replay(lane, "RR")));
        QCOMPARE(listed(), "Best found=RR;");
    }
};

SOKOSMITH_TEST(RecordsTest)

} // namespace sokosmith::test

#include "records_test.moc"
