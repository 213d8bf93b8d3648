#include "core/batch/load.h"
#include "core/game/problem.h"
#include "core/game/replay.h"
#include "core/solve/solve.h"
#include "tests/support/suite.h"

#include <set>

namespace sokosmith::test {

class SokobondBundledLevelsTest : public QObject {
    Q_OBJECT

    const io::ReadResult file_ = io::readFile(SOKOSMITH_SOURCE_DIR "/levels/sokobond.bond");

private slots:
    void eachHasAShortestSolutionWithNoContestedBond() {
        QVERIFY2(file_.ok(), file_.error.english().c_str());
        QVERIFY(file_.collection.levels.size() >= 20);
        for (const Level& level : file_.collection.levels) {
            const char* title = level.title.c_str();
            QVERIFY(!level.title.empty());
            QVERIFY2(findProblems(level.board).empty() && !level.solutions.empty(), title);
            const Replay played = replay(level.board, level.solutions[0].moves);
            QVERIFY2(played.solved && !played.contested, title);
            QCOMPARE(played.moves, solve(level.board, {.optimal = Metric::Moves}).moves);
        }
    }

    void everyModifierIsThereAndIsNeeded() {
        std::set<sokobond::Modifier> needed;
        for (const Level& level : file_.collection.levels) {
            const auto& board = std::get<sokobond::Board>(level.board);
            std::set<sokobond::Modifier> present;
            for (const sokobond::Corner& corner : board.corners)
                present.insert(corner.modifier);
            for (const sokobond::Modifier modifier : present) {
                sokobond::Board without = board;
                std::erase_if(without.corners,
                              [&](const auto& corner) { return corner.modifier == modifier; });
                QVERIFY2(solve(without, {.threads = 1}).status == Status::Unsolvable,
                         level.title.c_str());
                needed.insert(modifier);
            }
        }
        QCOMPARE(needed.size(), 3U);
    }
};

SOKOSMITH_TEST(SokobondBundledLevelsTest)

} // namespace sokosmith::test

#include "bundled_levels_test.moc"
