#include "core/game/must.h"
#include "core/game/solutions.h"
#include "tests/app/gui/window_rig.h"
#include "tests/support/suite.h"
#include "tests/support/widgets/test_levels.h"
#include "widgets/board/parting_window.h"
#include "widgets/common/notice_bar.h"

#include <QDockWidget>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QToolButton>

namespace sokosmith::test {

/// The designer's job in the whole window: state an idea, cook it, and mend it.
class IdeaTest : public QObject {
    Q_OBJECT

    /// The box on the goal stands in the only door, until the wall under it goes.
    const Board door_ =
        sokobanPicture("#########|#   #   #|#@$ * . #|#   #   #|#   #   #|#########");

    static QString mustsIn(const WindowRig& rig) {
        QStringList texts;
        for (const std::string& text : mustTexts(rig.workspace.level()->notes))
            texts << QString::fromStdString(text);
        return texts.join('|');
    }

    /// The latest of that name, since rows are replaced and the old ones deleted later.
    template <class T>
    static T* shown(const WindowRig& rig, const QString& name) {
        for (T* each : rig.window.findChildren<T*>(name))
            if (each->isVisible())
                return each;
        return nullptr;
    }

    static void chooseEntry(const WindowRig& rig, int row) {
        auto& list = rig.find<QListWidget>("designList");
        QTest::mouseClick(list.viewport(), Qt::LeftButton, {},
                          list.visualItemRect(list.item(row)).center());
    }

private slots:
    void aMustIsPointedAtCookedWatchedAndFixed() {
        WindowRig rig;
        rig.open(door_);
        rig.trigger("addMust0");
        rig.click({1, 1});
        QCOMPARE(mustsIn(rig), "");
        rig.click({2, 4});
        QCOMPARE(mustsIn(rig), "box 2,4 moves");
        QTRY_VERIFY(rig.label("verdict").contains("Every must holds"));
        QVERIFY(rig.view().reasonsAt({2, 4}).contains("Holds"));

        rig.trigger("pencil");
        rig.click({3, 4}, Qt::RightButton);
        QTRY_VERIFY(rig.label("verdict").contains("Cooked"));
        QTRY_VERIFY(shown<QToolButton>(rig, "watchCook"));
        shown<QToolButton>(rig, "watchCook")->click();
        QVERIFY(rig.session().isActive());
        QVERIFY(rig.view().overlay("musts").marks.empty());
        rig.session().stop();

        QTRY_VERIFY(shown<QToolButton>(rig, "fixCook"));
        shown<QToolButton>(rig, "fixCook")->click();
        QTRY_VERIFY(rig.label("designSummary").contains("Click an edit"));
        chooseEntry(rig, 0);
        QTRY_VERIFY(rig.label("verdict").contains("Every must holds"));
    }

    void aFoundMustIsKeptByAClick() {
        WindowRig rig;
        rig.open(door_);
        rig.trigger("findMusts");
        QTRY_VERIFY(!shown<QPushButton>(rig, "cancelTask") &&
                    rig.label("designSummary").contains("Click one"));
        chooseEntry(rig, 0);
        QTRY_COMPARE(mustsIn(rig), "box 2,4 moves");
        rig.document().undoStack().undo();
        QCOMPARE(mustsIn(rig), "");
    }

    void mustsFollowEditsAndTheirUndo() {
        WindowRig rig;
        rig.open({{"", door_, {{"Must: box 2,4 moves"}}}});
        rig.trigger("rotateRight");
        QCOMPARE(mustsIn(rig), "box 4,3 moves");
        rig.document().undoStack().undo();
        QCOMPARE(mustsIn(rig), "box 2,4 moves");
        rig.trigger("select");
        rig.click({1, 1});
        rig.trigger("insertRow");
        QCOMPARE(mustsIn(rig), "box 3,4 moves");
        rig.trigger("move");
        rig.drag({{3, 4}, {3, 5}});
        QCOMPARE(mustsIn(rig), "box 3,5 moves");
        rig.trigger("pencil");
        rig.click({-1, 2});
        QCOMPARE(mustsIn(rig), "box 4,5 moves");
    }

    void aShortcutIsShownBesideTheIntendedSolution() {
        WindowRig rig;
        rig.open({{"",
                   sokobanPicture("########|#      #|#@$  . #|#      #|#      #|########"),
                   {},
                   withIntended({{.moves = "RurDldRRdrU"}}, 0)}});
        rig.workspace.revealDock(rig.find<QWidget>("idea"));
        QTRY_VERIFY(rig.label("verdict").contains("Shorter than intended"));
        QTRY_VERIFY(shown<QToolButton>(rig, "showRival"));
        shown<QToolButton>(rig, "showRival")->click();
        QVERIFY(rig.find<ui::PartingWindow>().isVisible());
    }

    void anEditThatBreaksTheLevelCanBeTakenBack() {
        WindowRig rig;
        rig.open(door_);
        auto& button = rig.find<QPushButton>("takeBack");
        QTRY_VERIFY(rig.label("verdict").startsWith("Solvable"));
        rig.click({2, 5});
        rig.click({4, 1});
        QTRY_VERIFY(button.isVisible());
        button.click();
        QVERIFY(rig.workspace.level()->board == door_);
        QTRY_VERIFY(!button.isVisible());
    }

    void pushesAreJudgedAndADeadlockIsNamedInPlay() {
        WindowRig rig;
        rig.open(boardOf(corridorLevel));
        rig.trigger("play");
        rig.click({2, 2});
        QTRY_VERIFY(rig.view().reasonsAt({2, 3}).contains("Safe"));
        QVERIFY(rig.view().reasonsAt({1, 2}).contains("Fatal"));
        rig.click({2, 2});
        rig.press({Qt::Key_Down, Qt::Key_Right, Qt::Key_Up});
        QTRY_VERIFY(rig.view().overlay("deadlock").caption.startsWith("Dead cell"));
        rig.trigger("undoMove");
        QTRY_VERIFY(rig.view().overlay("deadlock").marks.empty());
    }

    void aPositionBecomesALevel() {
        WindowRig rig;
        rig.open(boardOf(corridorLevel));
        rig.trigger("play");
        rig.press({Qt::Key_Right});
        rig.trigger("levelFromPosition");
        QCOMPARE(rig.document().levelCount(), 2);
        QCOMPARE(rig.picture(), "#######|#     #|# @$. #|#     #|#######");
    }

    void theWindowIsCalm() {
        WindowRig rig;
        rig.open(door_);
        QVERIFY(!rig.find<QDockWidget>("problemsDock").isVisible());
        QVERIFY(rig.label("pieceCount").contains(QRegularExpression("^2 box.* 2 goal")));
        rig.trigger("showGenerator");
        QTRY_VERIFY(2 * rig.view().height() >= rig.window.height() &&
                    2 * rig.view().width() >= rig.window.width());
        rig.trigger("play");
        QVERIFY(!rig.find<QWidget>("toolStrip").isVisible());

        const QList<ui::NoticeBar*> bars = rig.window.findChildren<ui::NoticeBar*>();
        for (ui::NoticeBar* bar : bars)
            bar->notify(QString("Something"));
        QVERIFY(bars.size() > 2);
        QTRY_COMPARE(std::ranges::count_if(bars, &QWidget::isVisible), 1);
    }
};

SOKOSMITH_TEST(IdeaTest)

} // namespace sokosmith::test

#include "idea_test.moc"
