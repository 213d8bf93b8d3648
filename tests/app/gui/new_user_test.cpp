#include "core/game/replay.h"
#include "tests/app/gui/window_rig.h"
#include "tests/support/suite.h"
#include "tests/support/widgets/test_levels.h"

#include <QAction>
#include <QClipboard>
#include <QMenu>
#include <QStatusBar>
#include <QTabBar>
#include <QToolButton>

namespace sokosmith::test {

/// The window, tried as a new user would.
class NewUserTest : public QObject {
    Q_OBJECT

    static void paste(const WindowRig& rig, const QString& text) {
        QGuiApplication::clipboard()->setText(text);
        QVERIFY(rig.action("paste").isEnabled());
        rig.trigger("paste");
    }

private slots:
    void playGoesOnFromLevelToLevel() {
        WindowRig rig;
        const char* const invalid = "#####\n#@$$#\n#####\n";
        const ui::Document& document = rig.open({{"A", boardOf(corridorLevel)},
                                                 {"B", boardOf(pairLevel)},
                                                 {"C", boardOf(invalid)},
                                                 {"D", boardOf(hallLevel)}});
        rig.use("play nextLevel");
        rig.press({Qt::Key_D});
        QCOMPARE(rig.played(), "r");
        rig.trigger("nextLevel");
        QVERIFY(rig.window.statusBar()->currentMessage().contains("cannot be played"));
        QVERIFY(rig.action("play").isChecked() && !rig.action("deleteRow").isEnabled());
        rig.press({Qt::Key_D});
        rig.click({1, 1});
        rig.trigger("nextLevel");
        rig.press({Qt::Key_D});
        QCOMPARE(rig.played(), "r");
        QVERIFY(!document.isModified());
        rig.trigger("previousLevel");
        rig.press({Qt::Key_Escape});
        QVERIFY(!rig.action("play").isChecked() && rig.action("deleteRow").isEnabled());
    }

    void aNewLevelEndsPlayAndSaysSo() {
        WindowRig rig;
        rig.open(boardOf(corridorLevel));
        rig.use("play newSokoban");
        QCOMPARE(rig.played(), "-");
        QVERIFY(rig.window.statusBar()->currentMessage().startsWith("Play has ended"));
    }

    void movesArePasted_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<bool>("inPlay");
        for (const char* text :
             {"RR", "Solution\nRR\n", "Solution (2/2):\r\nR\r\nR\r\n", "Solution: 2R",
              "> Best solution\n>\n> RR\n", "; 1. Hall (auto)\nRight, Right\n",
              "Dull\n\nSolution\nRR\nDate: 2020"})
            for (const bool inPlay : {false, true})
                QTest::addRow("%s %d", qPrintable(QString(text).simplified()), inPlay)
                    << text << inPlay;
    }

    void movesArePasted() {
        QFETCH(QString, text);
        QFETCH(bool, inPlay);
        WindowRig rig;
        rig.open(boardOf(corridorLevel));
        if (inPlay)
            rig.trigger("play");
        paste(rig, text);
        QCOMPARE(rig.takeError(), "");
        QCOMPARE(rig.workspace.level()->solutions.size(), 1U);
        QCOMPARE(rig.session().timeline().moves(), "RR");
    }

    void aLevelWithItsSolutionIsStillALevel() {
        WindowRig rig;
        rig.open(boardOf(pairLevel));
        paste(rig, QString(corridorLevel) + "\nSolution\nRR\n");
        QCOMPARE(rig.document().levelCount(), 2);
        paste(rig, "LL");
        QVERIFY(rig.takeError().contains("no moves that fit"));
    }

    void twelveTabsCanBeReadListedAndClosed() {
        WindowRig rig;
        for (int tab = 1; tab <= 12; ++tab)
            rig.workspace.addDocument(std::make_unique<ui::Document>(
                Collection{{{"Collection: Sasquatch " + std::to_string(tab)}}}));
        QCoreApplication::processEvents();
        const auto& tabs = rig.find<QTabBar>("documentTabs");
        for (int tab = 0; tab < 12; ++tab)
            QVERIFY(tabs.tabRect(tab).width() >
                    tabs.fontMetrics().horizontalAdvance(tabs.tabText(tab)));
        QCOMPARE(rig.window.width(), 1280);
        QMenu* list = rig.find<QToolButton>("tabList").menu();
        emit list->aboutToShow();
        list->actions().at(2)->trigger();
        QCOMPARE(rig.document().displayName(), "Sasquatch 3");
        list->actions().last()->trigger();
        QVERIFY(rig.workspace.documents().empty());
    }

    void theVerdictSaysWhereItRestsOnAGuess() {
        WindowRig rig;
        rig.open(boardOf("xxxxxx\nxh--hx\nx----x\nxhxxhx\nx----x\nxH--hx\nxxxxxx\n"));
        QTRY_COMPARE(rig.label("verdict"), "Unsolvable by the guessed order of bonding");
        rig.open(boardOf("xhx\nH-x\nxhx\nx-x\nxhx\n"));
        QTRY_VERIFY(rig.label("verdict").contains("with a contested bond"));
        rig.trigger("solve");
        QTRY_COMPARE(rig.workspace.level()->solutions.size(), 1U);
        QVERIFY(!rig.workspace.level()->solutions[0].notes.value("Contested").empty());
    }

    void theVerdictAndTheHintsPreferASafeSolution() {
        WindowRig rig;
        const Board board = boardOf("xxxxxx\nx-h-xx\nx--h-x\nx-H-hx\nxxxxxx\n");
        const ui::Document& document = rig.open({{"A", board, {}, {{"Short", "ru"}}}});
        const auto isSafe = [&](const std::string& moves) {
            const Replay played = replay(board, moves);
            return played.solved && !played.contested;
        };
        QVERIFY(replay(board, "ru").solved && !isSafe("ru"));
        QTRY_VERIFY(isSafe(document.verdict(document.idAt(0)).solution));
        QVERIFY(!document.verdict(document.idAt(0)).optimal);
        QVERIFY(isSafe(ui::prospectOf(board, {}, 60, {}).plan));
    }
};

SOKOSMITH_TEST(NewUserTest)

} // namespace sokosmith::test

#include "new_user_test.moc"
