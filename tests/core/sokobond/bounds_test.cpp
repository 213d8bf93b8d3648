#include "core/game/sokobond/stuck.h"
#include "core/sokobond/deadlock/detector.h"
#include "core/sokobond/heuristics/meeting_bound.h"
#include "core/sokobond/heuristics/nearest_atom.h"
#include "tests/core/sokobond/naive_graph.h"
#include "tests/support/sokobond_boards.h"
#include "tests/support/suite.h"

#include <map>

namespace sokosmith::test {

class SokobondBoundsTest : public QObject {
    Q_OBJECT

    static int boundOf(const sokobond::Board& board) {
        const sokobond::Maze maze(board);
        return sokobond::MeetingBound(maze)(maze.start());
    }

private slots:
    void nothingSolvableIsCalledDeadOrOverestimated() {
        int solvable = 0;
        std::map<sokobond::DeadlockReason, int> proofs;
        for (std::uint64_t seed = 0; seed < 1200; ++seed)
            for (const Reached& reached :
                 naiveGraph(randomSokobond(seed, 4, 3 + static_cast<int>(seed % 5)))) {
                const sokobond::Board& board = reached.board;
                const auto reason = deadEnd(board);
                if (reason)
                    ++proofs[*reason];
                if (!reached.movesLeft)
                    continue;
                ++solvable;
                QVERIFY2(!reason, shown(board));
                QVERIFY2(boundOf(board) <= *reached.movesLeft, shown(board));
                if (reached.movesLeft == 0)
                    for (int atom = 0; atom < std::ssize(board.atoms); ++atom)
                        QVERIFY2(!hopelessCells(board, atom)[board.atoms[atom].cell], shown(board));
            }
        QVERIFY(solvable > 10'000);
        using sokobond::DeadlockReason;
        for (const DeadlockReason reason :
             {DeadlockReason::NoPartner, DeadlockReason::NeverMeets, DeadlockReason::NoShape})
            QVERIFY(proofs[reason] > 100);
    }

    void dockingCallsNothingSolvableDead() {
        int onlyByDocking = 0;
        for (std::uint64_t seed = 0; seed < 2500; ++seed) {
            sokobond::Board start = randomSokobond(seed, 4, 4 + static_cast<int>(seed % 4));
            start.corners.clear();
            for (const Reached& reached : naiveGraph(start)) {
                const sokobond::Maze maze(reached.board);
                if (sokobond::Docking(maze, 1'000'000).isPossible(maze.start()))
                    continue;
                QVERIFY2(!reached.movesLeft, shown(reached.board));
                onlyByDocking += deadEnd(reached.board) ? 0 : 1;
            }
        }
        QVERIFY2(onlyByDocking > 1000, QByteArray::number(onlyByDocking));
    }

    void dockingSeesThatAMoleculeCannotLeaveItsWall() {
        const auto isPossible = [](const char* rows) {
            const sokobond::Maze maze(plain(rows));
            return sokobond::Docking(maze, 1'000'000).isPossible(maze.start());
        };
        QVERIFY(isPossible("-h-o-|-----|--E--|---h-|-----"));
        QVERIFY(!isPossible("-h-o-|-----|--E--|-----|---h-"));
    }

    void theBoundCountsWalksPartnersAndModifiers() {
        QCOMPARE(boundOf(plain("Hh")), 0);
        QCOMPARE(boundOf(plain("H----h")), 4);
        QCOMPARE(boundOf(plain("Hxh|-x-|---")), 5);
        QCOMPARE(boundOf(plain("h-O----h")), 4);
        QCOMPARE(boundOf(spaced("O1o||- -||- -| +|- -")), 3);
    }

    void nearestAtomSkipsFullAtomsAndThePlayersOwn() {
        using sokobond::Distance;
        const sokobond::Maze maze(plain("No----|e-----|------|-----n"));
        QCOMPARE(nearestAtom(maze, maze.start(), Distance::Manhattan).distance, 7.0);
        QCOMPARE(nearestAtom(maze, maze.start(), Distance::Diagonal).distance, 4.0);
        QCOMPARE(nearestAtom(maze, maze.start(), Distance::Euclidean).distance, 5.0);
    }
};

SOKOSMITH_TEST(SokobondBoundsTest)

} // namespace sokosmith::test

#include "bounds_test.moc"
