#include "core/batch/load.h"
#include "tests/app/gui/window_rig.h"
#include "tests/support/suite.h"
#include "tests/support/widgets/test_levels.h"
#include "widgets/files/files.h"

#include <QAction>
#include <QListView>
#include <QTemporaryDir>

namespace sokosmith::test {

class KeptGamesTest : public QObject {
    Q_OBJECT

    /// Three levels, the first with a step down and a walk of two made in it.
    struct Playing : WindowRig {
        Playing() {
            QFETCH_GLOBAL(QByteArray, level);
            board = boardOf(level);
            open({{"A", board}, {"B", board}, {"C", board}});
            trigger("play");
            press({Qt::Key_Down});
            session().move("rr");
        }

        void wallOff(Cell cell) const {
            trigger("wall");
            click(cell);
        }

        Board board;
    };

private slots:
    void initTestCase_data() {
        QTest::addColumn<QByteArray>("level");
        QTest::newRow("sokoban") << QByteArray("#######\n#@ $ .#\n#     #\n#######\n");
        QTest::newRow("sokobond") << QByteArray("xxxxxxx\nxH---hx\nx-----x\nxxxxxxx\n");
    }

    void eachLevelAndTabKeepsItsGameAndItsUndo() {
        Playing rig;
        ui::Document& first = rig.document();
        rig.trigger("nextLevel");
        QCOMPARE(rig.played(), "");
        rig.press({Qt::Key_Right});
        rig.open(rig.board);
        rig.workspace.setCurrent(&first);
        QCOMPARE(rig.played(), "r");
        rig.trigger("previousLevel");
        QCOMPARE(rig.played(), "drr");
        QVERIFY(rig.view().shownBoard() == rig.session().position());
        rig.trigger("undoMove");
        QCOMPARE(rig.played(), "d");
        rig.use("nextLevel previousLevel redoMove");
        QCOMPARE(rig.played(), "drr");
        QVERIFY(!first.isModified());
    }

    void escapeAndOtherToolsOnlyPutTheGameAside() {
        Playing rig;
        rig.press({Qt::Key_Escape});
        rig.use("nextLevel previousLevel");
        QCOMPARE(rig.played(), "-");
        rig.trigger("play");
        QCOMPARE(rig.played(), "drr");
        rig.use("lockCells play");
        QCOMPARE(rig.played(), "drr");
    }

    void walkingThroughTheListLeavesTheKeysThere() {
        Playing rig;
        auto& list = rig.find<QListView>("levelList");
        list.setFocus();
        QTest::keyClick(&list, Qt::Key_Down);
        QTest::keyClick(&list, Qt::Key_Up);
        QCOMPARE(rig.played(), "drr");
        QVERIFY(list.hasFocus());
    }

    void aGameFollowsItsLevelThroughMovingDeletingAndUndo() {
        Playing rig;
        rig.use("moveLevelsDown deleteLevels");
        QCOMPARE(rig.played(), "");
        rig.use("stopPlaying undo undo play");
        QCOMPARE(rig.workspace.level()->title, "A");
        QCOMPARE(rig.played(), "drr");
    }

    void afterAnEditTheMovesThatFitLieAheadAndUndoBringsAllBack() {
        Playing rig;
        rig.trigger("stopPlaying");
        rig.wallOff({2, 3});
        rig.trigger("play");
        QCOMPARE(rig.played(), "");
        rig.trigger("toEnd");
        QCOMPARE(rig.played(), "dr");
        rig.use("stopPlaying undo play");
        QCOMPARE(rig.played(), "drr");
    }

    void aReplayDoesNotReplaceTheGame() {
        Playing rig;
        rig.session().startReplay("rl");
        rig.use("toEnd stopPlaying play");
        QCOMPARE(rig.played(), "drr");
        rig.session().startReplay("rl");
        rig.session().move("d");
        QCOMPARE(rig.workspace.level()->solutions.at(0).moves, "drr*");
    }

    void aWonGameStartsAfresh() {
        Playing rig;
        rig.use("restart stopPlaying play");
        rig.session().move("rrr");
        QCOMPARE(rig.label("outlook"), "Solved!");
        rig.use("stopPlaying play");
        QCOMPARE(rig.session().timeline().length(), 0);
    }

    void aReverseGameIsKeptBesideTheForwardOne() {
        WindowRig rig;
        rig.open({{"A", boardOf(corridorLevel)}, {"B", boardOf(pairLevel)}});
        rig.trigger("play");
        rig.press({Qt::Key_Up});
        rig.trigger("playReverse");
        rig.click({2, 3});
        rig.press({Qt::Key_Left});
        const Board pulled = rig.session().position();
        rig.use("nextLevel previousLevel");
        QVERIFY(rig.session().timeline().isReverse() && rig.session().position() == pulled);
        rig.trigger("play");
        QCOMPARE(rig.played(), "u");
        rig.trigger("playReverse");
        QVERIFY(rig.session().position() == pulled);
    }

    void reloadingKeepsTheGameAndClosingOffersToSaveIt() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("played.bond");
        Playing rig;
        QVERIFY(rig.window.files().saveAs(rig.document(), path));
        rig.document().setTitle(rig.document().idAt(2), "Renamed");
        rig.window.files().reload(rig.document());
        rig.trigger("play");
        QCOMPARE(rig.played(), "drr");
        // Only a game that the progress file cannot take is in danger.
        QVERIFY(rig.document().unsavedGames().empty());
        QVERIFY(ui::Database(ui::PlayerProgress::usualPath(), {}).run("DROP TABLE games"));
        rig.use("undoMove redoMove");
        QVERIFY(rig.find<QWidget>("progressNotice").isVisible());
        const auto close = [&] { rig.trigger("close"); };
        QVERIFY(Driver::answer("Cancel", close).contains("game"));
        Driver::answer("Save with Games", close);
        QVERIFY(!rig.workspace.document());
        QCOMPARE(io::readFile(path).collection.levels.at(0).solutions.at(0).moves, "drr*");
    }
};

SOKOSMITH_TEST(KeptGamesTest)

} // namespace sokosmith::test

#include "kept_games_test.moc"
