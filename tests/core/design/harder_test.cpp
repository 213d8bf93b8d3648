#include "core/design/analysis/harder.h"
#include "core/design/generator/evolve.h"
#include "core/game/replay.h"
#include "core/game/transform.h"
#include "tests/core/design/oracle.h"
#include "tests/support/suite.h"
#include "tests/support/widgets/test_levels.h"

namespace sokosmith::test {

class HarderTest : public QObject {
    Q_OBJECT

private slots:
    void theEditsAreAllThoseThatLengthenTheLevel() {
        int listed = 0;
        for (const Game game : allGames)
            for (int seed = 0; seed < 25; ++seed) {
                const Board board = smallLevel(game, seed);
                const design::Harder harder = design::findHarder({.board = board});
                if (harder.status != Status::Solved)
                    continue;
                std::vector<std::pair<int, Edit>> expected;
                for (const auto& edits :
                     {wallsToAdd(board), wallsToRemove(board), piecesToMove(board)})
                    for (const Edit& edit : edits)
                        if (const SolveResult fresh =
                                design::findShortest(edited(board, edit).value(), {.threads = 1});
                            fresh.status == Status::Solved &&
                            design::lengthOf(fresh, game) > harder.length)
                            expected.emplace_back(-design::lengthOf(fresh, game), edit);
                std::ranges::sort(expected);
                std::vector<std::pair<int, Edit>> found;
                for (const design::Fix& fix : harder.found) {
                    QVERIFY(replay(edited(board, fix.edit).value(), fix.solution).solved);
                    found.emplace_back(-fix.length, fix.edit);
                }
                QVERIFY(found == expected);
                QCOMPARE(harder.unknown, 0);
                listed += static_cast<int>(found.size());
            }
        QVERIFY(listed > 50);
    }

    void anUnsolvableLevelHasNoLengthToBeat() {
        const Board board = boardOf(corneredLevel);
        QCOMPARE(design::findHarder({.board = board}).status, Status::Unsolvable);
        QCOMPARE(design::evolve({.board = board}, {}).status, Status::Unsolvable);
    }

    void evolvedLevelsAreLongerAndKeepTheirPiecesAndLocks() {
        for (const char* text : {"#######\n#     #\n# $ . #\n#@$ . #\n#  #  #\n#######\n",
                                 "xxxxxxx\nxH--o-x\nx-----x\nx--x-hx\nxxxxxxx\n"}) {
            const Board parent = boardOf(text);
            const std::vector<Cell> locked{{1, 1}, {2, 2}, {3, 3}};
            const design::Evolved evolved =
                design::evolve({.board = parent}, {.count = 2, .locked = locked});
            QCOMPARE(evolved.levels.size(), 2U);
            for (const design::Generated& made : evolved.levels) {
                const Board& board = made.level.board;
                QVERIFY(replay(board, made.level.solutions.at(0).moves).solved);
                QVERIFY(design::lengthOf(design::findShortest(board, {}), gameOf(board)) >=
                        2 * evolved.length);
                QVERIFY(wholeArea(board) == wholeArea(parent));
                QCOMPARE(pieceCells(board).size(), pieceCells(parent).size());
                for (const Cell cell : locked)
                    QVERIFY(cropped(board, {cell, 1, 1}) == cropped(parent, {cell, 1, 1}));
            }
        }
    }
};

SOKOSMITH_TEST(HarderTest)

} // namespace sokosmith::test

#include "harder_test.moc"
