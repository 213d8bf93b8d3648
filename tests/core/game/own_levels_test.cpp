#include "core/batch/load.h"
#include "core/design/duplicates.h"
#include "core/game/problem.h"
#include "core/game/replay.h"
#include "tests/support/suite.h"

namespace sokosmith::test {

class OwnLevelsTest : public QObject {
    Q_OBJECT

private slots:
    void eachSokobanLevelIsTitledSolvedAndUnlikeTheOthers() {
        const Collection collection =
            io::readFile(SOKOSMITH_SOURCE_DIR "/levels/sokoban.sok").collection;
        QVERIFY(collection.levels.size() >= 40);
        QVERIFY(collection.notes.value("Author").find("machine-made") != std::string::npos);
        std::vector<std::string> prints;
        for (const Level& level : collection.levels) {
            QVERIFY(!level.title.empty());
            QVERIFY2(findProblems(level.board).empty(), level.title.c_str());
            QVERIFY2(replay(level.board, level.solutions.at(0).moves).solved, level.title.c_str());
            prints.push_back(design::fingerprint(level.board));
        }
        QVERIFY(design::duplicateGroups(prints).empty());
    }
};

SOKOSMITH_TEST(OwnLevelsTest)

} // namespace sokosmith::test

#include "own_levels_test.moc"
