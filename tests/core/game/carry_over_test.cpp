#include "core/formats/board_text.h"
#include "core/game/carry_over.h"
#include "core/game/edit.h"
#include "core/game/reshape.h"
#include "core/game/rules.h"
#include "core/game/transform.h"
#include "core/solve/solve.h"
#include "tests/support/random_sokoban.h"
#include "tests/support/sokobond_boards.h"
#include "tests/support/suite.h"

namespace sokosmith::test {

class CarryOverTest : public QObject {
    Q_OBJECT

    static Board board(const char* text) { return io::boardFromText(text).value(); }
    static bool never() { return false; }

    static QString carried(const char* moves, const Board& from, const Board& to,
                           const char* title = "Solution") {
        return QString::fromStdString(carriedOver({title, moves}, from, to, {}, never)
                                          .value_or(Solution{{}, "broken"})
                                          .moves);
    }

    const Board yard_ = board("#######\n#@    #\n#  $ .#\n#     #\n#######\n");

private slots:
    void onlyTheWalksThatMustChangeDo() {
        const Board moved = edited(yard_, {EditKind::MovePlayer, {1, 1}, {1, 2}}).value();
        QCOMPARE(carried("drRudR", yard_, moved), "dRudR");
        QCOMPARE(carried("Down, Right, Right, Right", yard_, moved), "dRR");
        const Board walled = edited(yard_, {EditKind::AddWall, {2, 1}}).value();
        QCOMPARE(carried("drRR", yard_, walled), "rdRR");
        QCOMPARE(carried("rd2R", yard_, walled), "rd2R");
        QCOMPARE(carried("drRR", yard_, edited(yard_, {EditKind::AddWall, {2, 4}}).value()),
                 "broken");
    }

    void aSavedGameKeepsItsPosition() {
        const Board moved = edited(yard_, {EditKind::MovePlayer, {1, 1}, {2, 1}}).value();
        QCOMPARE(carried("drR*u", yard_, moved, "Saved game"), "rR*u");
    }

    void pushesFollowAnInsertedLineAndARemovedBox() {
        QCOMPARE(carried("drRR", yard_, withLineInserted(yard_, {true, 2})), "rrdRR");
        const Board spare = board("########\n#@*    #\n#      #\n#  $ . #\n########\n");
        const char* moves = "RdrruLdldRR";
        QCOMPARE(replay(spare, moves).pushes, 4);
        Board tight = edited(spare, {EditKind::RemovePlacedBox, {1, 2}}).value();
        tight = edited(tight, {EditKind::AddWall, {1, 4}}).value();
        const Replay played = replay(tight, carried(moves, spare, tight).toStdString());
        QVERIFY(played.solved && played.pushes == 2);
    }

    /// Wherever the player could have walked to, every solution is kept with its pushes.
    void aMovedPlayerLosesNoSolution() {
        int tried = 0;
        for (std::uint64_t seed = 0; seed < 900; ++seed) {
            const Board from =
                seed % 2 == 0 ? Board(randomSokoban(seed)) : Board(randomSokobond(seed, 5, 3));
            const SolveResult found = solve(from, {.threads = 1});
            const Cell player = playerCell(from).value();
            for (const Direction way : allDirections) {
                const auto to =
                    edited(from, {seed % 2 == 0 ? EditKind::MovePlayer : EditKind::MoveAtom, player,
                                  step(player, way)});
                Board walked = startingPosition(from);
                if (found.solution.empty() || !to || !rulesOf(from).isWalk(walked, player, way))
                    continue;
                playStep(walked, way);
                if (startingPosition(*to) != walked ||
                    !rulesOf(from).isWalk(walked, step(player, way), opposite(way)))
                    continue;
                ++tried;
                const Replay played =
                    replay(*to, carried(found.solution.c_str(), from, *to).toStdString());
                QVERIFY2(played.solved && played.pushes == found.pushes,
                         (io::boardToText(*to) + found.solution).c_str());
            }
        }
        QCOMPARE_GT(tried, 200);
    }

    void aSolutionOutlastsUnplayableBoardsAndComesBackWhole() {
        const Solution own{"Solution (optimal in moves)", "rd2R", {{"by me"}}};
        std::vector<Solution> solutions{own, {"never worked", "uuu"}};
        SolutionCarrier carrier;
        Board last = yard_;
        const auto edit = [&](const Board& next) {
            return carrier.carry(solutions, std::exchange(last, next), next, {}, never);
        };
        QCOMPARE(edit(board("#######\n#     #\n#  $ .#\n#     #\n#######\n")), 0);
        QCOMPARE(edit(board("#######\n#     #\n#  $ .#\n# @   #\n#######\n")), 0);
        QVERIFY(solutions[0] == (Solution{"Solution", "uRR", {{"by me"}}}));
        QCOMPARE(edit(board("#######\n#     #\n#  $#.#\n# @   #\n#######\n")), 1);
        QCOMPARE(edit(yard_), 0);
        QVERIFY(solutions[0] == own && solutions[1].moves == "uuu");
    }

    void aTurnKeepsMovesInWords() {
        std::vector<Solution> solutions{{"", "((2, 3), Right), ((2, 4), Right)"}, {"", "dr2R"}};
        QCOMPARE(turnSolutions(solutions, yard_, Symmetry::RotateRight, never), 0);
        for (const Solution& solution : solutions)
            QVERIFY2(replay(transformed(yard_, Symmetry::RotateRight), solution.moves).solved,
                     solution.moves.c_str());
    }
};

SOKOSMITH_TEST(CarryOverTest)

} // namespace sokosmith::test

#include "carry_over_test.moc"
