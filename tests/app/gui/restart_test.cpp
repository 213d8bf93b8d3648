#include "tests/app/gui/window_rig.h"
#include "tests/support/suite.h"
#include "tests/support/widgets/test_levels.h"
#include "widgets/files/files.h"

#include <QAction>
#include <QCheckBox>
#include <QListWidget>
#include <QStatusBar>
#include <QTemporaryDir>
#include <QTextBlock>
#include <QTextBrowser>

namespace sokosmith::test {

class RestartTest : public QObject {
    Q_OBJECT

    struct Bare {
        ui::MainWindow window;
    };

    /// Unlike a WindowRig, it finds what the last one left.
    struct Run : Bare, Driver {
        Run() : Driver(window.workspace()) { show({1280, 690}); }
    };

private slots:
    void init() { const FreshStart forgetting; }

    void aRestartBringsBackTheFilesTheLevelAndTheGame() {
        const QTemporaryDir folder;
        {
            Run first;
            first.window.start({});
            first.open({{"A", boardOf(pairLevel)}, {"B", boardOf(corridorLevel)}});
            QVERIFY(first.window.files().saveAs(first.document(), folder.filePath("mine.bond")));
            first.trigger("nextLevel");
            first.trigger("play");
            first.press({Qt::Key_Up, Qt::Key_Right});
            QVERIFY(first.window.close());
        }
        {
            Run second;
            second.window.start({});
            QCOMPARE(second.workspace.documents().size(), 3U);
            QCOMPARE(second.workspace.level()->title, "B");
        }
        QVERIFY(QFile::rename(folder.filePath("mine.bond"), folder.filePath("moved.bond")));
        Run third;
        third.window.start({});
        QVERIFY(third.window.statusBar()->currentMessage().contains("mine.bond"));
        third.window.files().open(folder.filePath("moved.bond"));
        third.trigger("nextLevel");
        third.trigger("play");
        QCOMPARE(ui::PlaySession::of(third.workspace).timeline().moves(), "ur");
    }

    void nextUnsolvedPassesOverWhatIsSolved() {
        WindowRig rig;
        rig.open({{"A", boardOf(corridorLevel)},
                  {"Same", boardOf(corridorLevel)},
                  {"B", boardOf(pairLevel)}});
        rig.trigger("play");
        rig.press({Qt::Key_Right, Qt::Key_Right});
        QCOMPARE(rig.label("personalBest"), "Your fewest moves: 2, pushes: 2");
        rig.trigger("nextUnsolved");
        QCOMPARE(rig.workspace.level()->title, "B");
        rig.trigger("solveFromHere");
        QTRY_COMPARE(rig.session().outlook(), ui::Outlook::Solved);
        QCOMPARE(rig.label("personalBest"), "");
        rig.trigger("nextUnsolved");
        QVERIFY(rig.window.statusBar()->currentMessage().contains("every level"));
    }

    void theGameOfAnotherWindowCanBeSwitchedTo() {
        Run one;
        Run other;
        for (Run* run : {&one, &other}) {
            run->open(boardOf(corridorLevel));
            run->trigger("play");
        }
        ui::PlaySession::of(one.workspace).move("ur");
        ui::PlaySession::of(other.workspace).move("dr");
        one.trigger("stopPlaying");
        one.trigger("play");
        one.trigger("switchGame");
        QCOMPARE(ui::PlaySession::of(one.workspace).timeline().moves(), "dr");
        one.trigger("switchGame");
        QCOMPARE(ui::PlaySession::of(one.workspace).timeline().moves(), "ur");
    }

    void withNothingOpenTheSamplesAreOffered() {
        WindowRig rig;
        auto& samples = rig.find<QListWidget>("startSamples");
        QVERIFY(samples.isVisible());
        QTest::mouseClick(samples.viewport(), Qt::LeftButton, {},
                          samples.visualItemRect(samples.item(0)).center());
        QVERIFY(rig.workspace.level() && !samples.isVisible());
        rig.trigger("close");
        QVERIFY(samples.isVisible());
    }

    void theManualOpensAtThePanelInUse() {
        WindowRig rig;
        rig.window.start({});
        rig.trigger("showGenerator");
        rig.find<QWidget>("recipeCount").setFocus();
        rig.trigger("manual");
        QCOMPARE(rig.find<QTextBrowser>("design-tools.md").textCursor().block().text(),
                 "Generating");
    }

    void aPreferenceIsTheSameAsItsMenuEntry() {
        WindowRig rig;
        rig.trigger("preferences");
        auto& box = rig.find<QCheckBox>("liveVerdictBox");
        box.click();
        QVERIFY(!rig.action("liveVerdict").isChecked());
        rig.trigger("liveVerdict");
        QVERIFY(box.isChecked());
    }
};

SOKOSMITH_TEST(RestartTest)

} // namespace sokosmith::test

#include "restart_test.moc"
