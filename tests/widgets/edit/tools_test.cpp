#include "tests/support/suite.h"
#include "tests/support/widgets/driver.h"
#include "widgets/edit/weights_dialog.h"

#include <QAction>
#include <QClipboard>
#include <QDialog>
#include <QGuiApplication>
#include <QLineEdit>
#include <QMouseEvent>
#include <QSpinBox>

namespace sokosmith::test {

class ToolsTest : public QObject {
    Q_OBJECT

    std::unique_ptr<EditorRig> rig_;
    const QString room_ = "#####|#   #|#   #|#   #|#####";
    const QString porch_ = "#####|#@$.#|#   #|#   #|#####";

private slots:
    void initTestCase() { rig_ = std::make_unique<EditorRig>(); }
    void cleanupTestCase() { rig_.reset(); }

    void init() {
        rig_->open(sokobanPicture(room_));
        rig_->trigger("pencil");
        rig_->trigger("wall");
    }

    // Whatever a test did can be undone and redone to the very same bytes.
    void cleanup() {
        const QByteArray last = rig_->bytes();
        const Collection edited = rig_->document().collection();
        QUndoStack& history = rig_->document().undoStack();
        const int steps = history.index();
        history.setIndex(0);
        history.setIndex(steps);
        QCOMPARE(rig_->bytes(), last);
        QVERIFY(rig_->document().collection() == edited);
        for (const char* mirror : {"mirrorAcross", "mirrorDown"})
            rig_->find<QAction>(mirror).setChecked(false);
    }

    void eachToolDrawsAsOneUndo_data() {
        QTest::addColumn<QByteArray>("tool");
        QTest::addColumn<QByteArray>("brush");
        QTest::addColumn<QString>("drawn");
        const auto row = [](const char* name, const char* tool, const char* brush,
                            const char* drawn) {
            QTest::newRow(name) << QByteArray(tool) << QByteArray(brush) << QString(drawn);
        };
        row("pencil", "pencil", "box", "#####|#$$$#|#  $#|#  $#|#####");
        row("one player", "pencil", "player", "#####|#   #|#   #|#  @#|#####");
        row("line", "line", "goal", "#####|#.  #|# . #|#  .#|#####");
        row("hollow walls", "rectangle", "wall", "#####|#####|## ##|#####|#####");
        row("solid goals", "rectangle", "goal", "#####|#...#|#...#|#...#|#####");
        row("fill", "fill", "box", "#####|#$$$#|#$$$#|#$$$#|#####");
    }

    void eachToolDrawsAsOneUndo() {
        QFETCH(QByteArray, tool);
        QFETCH(QByteArray, brush);
        QFETCH(QString, drawn);
        const QByteArray before = rig_->bytes();
        rig_->trigger(tool);
        rig_->trigger(brush);
        rig_->drag({{1, 1}, {1, 3}, {3, 3}});
        QCOMPARE(rig_->picture(), drawn);
        const QByteArray after = rig_->bytes();
        rig_->trigger("undo");
        QCOMPARE(rig_->bytes(), before);
        QVERIFY(!rig_->document().isModified());
        rig_->trigger("redo");
        QCOMPARE(rig_->bytes(), after);
    }

    void piecesStandOnGoalsAndTheRightButtonPeelsThem() {
        rig_->trigger("goal");
        rig_->drag({{1, 1}, {1, 2}});
        rig_->trigger("box");
        rig_->click({1, 1});
        rig_->trigger("player");
        rig_->click({1, 2});
        QCOMPARE(rig_->picture(), "#####|#*+ #|#   #|#   #|#####");
        rig_->drag({{1, 1}, {1, 2}, {1, 1}}, Qt::RightButton);
        QCOMPARE(rig_->picture(), "#####|#.. #|#   #|#   #|#####");
        rig_->drag({{1, 1}, {1, 0}}, Qt::RightButton);
        QCOMPARE(rig_->picture(), "#####|  . #|#   #|#   #|#####");
    }

    void aDraggedPieceHarmsNothingOnItsWay() {
        rig_->open(sokobanPicture(porch_));
        rig_->trigger("move");
        rig_->drag({{1, 2}, {1, 1}, {0, 1}, {1, 3}, {1, 4}});
        QCOMPARE(rig_->picture(), "#####|#@ *#|#   #|#   #|#####");
        QVERIFY(rig_->view().selectedCell() == (Cell{1, 3}));
        rig_->drag({{1, 1}, {3, 3}, {1, 1}});
        QCOMPARE(rig_->document().undoStack().count(), 1);
    }

    void theBoardGrowsUnderAStrokeWithoutMoving() {
        const QRectF corner = rig_->view().cellRect({0, 0});
        rig_->drag({{0, 0}, {-1, 0}, {-1, -1}});
        QCOMPARE(rig_->picture(), "##    | #####| #   #| #   #| #   #| #####");
        QCOMPARE(rig_->view().cellRect({1, 1}), corner);
        rig_->trigger("undo");
        QCOMPARE(rig_->picture(), room_);
        QCOMPARE(rig_->view().cellRect({0, 0}), corner);
    }

    void aDragWhoseReleaseIsLostDrawsNoMore() {
        const auto send = [this](QEvent::Type type, Cell cell, Qt::MouseButton button) {
            const QPointF at = rig_->view().cellRect(cell).center();
            QMouseEvent event(type, at, rig_->view().mapToGlobal(at), button, button, {});
            QCoreApplication::sendEvent(&rig_->view(), &event);
        };
        send(QEvent::MouseButtonPress, {1, 1}, Qt::LeftButton);
        send(QEvent::MouseMove, {3, 3}, Qt::NoButton);
        QCOMPARE(rig_->picture(), "#####|##  #|#   #|#   #|#####");
    }

    void theBoardStopsGrowingAtItsLimit() {
        rig_->trigger("line");
        rig_->drag({{0, 0}, {0, 500}});
        QCOMPARE(columnsOf(rig_->workspace.level()->board), maxBoardSide);
    }

    void mirrorDrawingRepeatsAllButThePlayer() {
        rig_->trigger("mirrorAcross");
        rig_->trigger("mirrorDown");
        rig_->trigger("box");
        rig_->click({1, 1});
        rig_->trigger("player");
        rig_->click({2, 1});
        QCOMPARE(rig_->picture(), "#####|#$ $#|#@  #|#$ $#|#####");
    }

    void trimAndWallIn() {
        rig_->open(sokobanPicture("     | @$. |     "));
        rig_->trigger("trim");
        QCOMPARE(rig_->picture(), "@$.");
        rig_->trigger("wallIn");
        QCOMPARE(rig_->picture(), "#####|#@$.#|#####");
        rig_->click({2, 2}, Qt::RightButton);
        rig_->trigger("wallIn");
        QCOMPARE(rig_->picture(), "#####|#@$.#|#####");
    }

    void aMovedBlockUncoversWhatItHid() {
        rig_->open(sokobanPicture(porch_));
        rig_->trigger("select");
        rig_->drag({{1, 1}, {1, 2}});
        rig_->drag({{1, 1}, {1, 2}});
        QCOMPARE(rig_->picture(), "#####|# @$#|#   #|#   #|#####");
        rig_->drag({{1, 2}, {2, 1}});
        QCOMPARE(rig_->picture(), "#####|#  .#|#@$ #|#   #|#####");
        rig_->trigger("rotateRight");
        QCOMPARE(rig_->picture(), "#####|#  .#|#@  #|#$  #|#####");
        rig_->trigger("flipDown");
        QCOMPARE(rig_->picture(), "#####|#  .#|#$  #|#@  #|#####");
    }

    void turningALevelTurnsItsSolutions() {
        rig_->open({Level{"", sokobanPicture("#####|#@$.#|#####"), {}, {{"", "R"}}}});
        rig_->trigger("rotateRight");
        QCOMPARE(rig_->picture(), "###|#@#|#$#|#.#|###");
        QCOMPARE(rig_->workspace.level()->solutions[0].moves, "D");
        rig_->trigger("rotateLeft");
        rig_->trigger("flipAcross");
        QCOMPARE(rig_->picture(), "#####|#.$@#|#####");
        QCOMPARE(rig_->workspace.level()->solutions[0].moves, "L");
        QCOMPARE(rig_->document().undoStack().count(), 3);
    }

    void rowsAndColumnsComeAndGoAndTidyThinsTheWalls() {
        rig_->open(sokobanPicture("######|######|#@$.##|######"));
        rig_->trigger("tidy");
        QCOMPARE(rig_->picture(), "#####|#@$.#|#####");
        rig_->trigger("select");
        rig_->click({1, 2});
        rig_->trigger("insertColumn");
        QCOMPARE(rig_->picture(), "######|#@ $.#|######");
        rig_->click({1, 2});
        rig_->trigger("insertRow");
        QCOMPARE(rig_->picture(), "######|#    #|#@ $.#|######");
        rig_->click({1, 2});
        rig_->trigger("deleteColumn");
        rig_->click({1, 2});
        rig_->trigger("deleteRow");
        QCOMPARE(rig_->picture(), "#####|#@$.#|#####");
    }

    void theKeyboardDoesItAll() {
        rig_->press({Qt::Key_5, Qt::Key_Space, Qt::Key_Right, Qt::Key_3, Qt::Key_Space,
                     Qt::Key_Right, Qt::Key_4});
        rig_->press({Qt::Key_Down, Qt::Key_Down}, Qt::ShiftModifier);
        QCOMPARE(rig_->picture(), "#####|#@$.#|#  .#|#  .#|#####");
        rig_->press({Qt::Key_Delete, Qt::Key_Left, Qt::Key_L, Qt::Key_1, Qt::Key_Space,
                     Qt::Key_Left, Qt::Key_Space});
        const QString drawn = "#####|#@$.#|#  .#|### #|#####";
        QCOMPARE(rig_->picture(), drawn);
        const int steps = rig_->document().undoStack().count();
        rig_->press(
            {Qt::Key_Space, Qt::Key_Up, Qt::Key_Up, Qt::Key_Up, Qt::Key_Up, Qt::Key_Escape});
        QCOMPARE(rig_->picture(), drawn);
        QCOMPARE(rig_->document().undoStack().count(), steps);
    }

    void aBlockGoesThroughTheClipboard() {
        rig_->open(sokobanPicture(porch_));
        rig_->trigger("select");
        rig_->drag({{1, 2}, {2, 3}});
        rig_->trigger("cut");
        QCOMPARE(QGuiApplication::clipboard()->text().trimmed(), "$.");
        QCOMPARE(rig_->picture(), "#####|#@  #|#   #|#   #|#####");
        rig_->click({2, 1});
        rig_->trigger("paste");
        QCOMPARE(rig_->picture(), "#####|#@  #|#$. #|#   #|#####");
    }

    void aLevelFromAForumJustWorks() {
        QGuiApplication::clipboard()->setText(
            "Try this one:\r\n\r\n> #####\r\n> #@$.#\r\n> #####\r\n");
        rig_->trigger("paste");
        QCOMPARE(rig_->document().levelCount(), 2);
        QCOMPARE(rig_->picture(), "#####|#@$.#|#####");
        rig_->trigger("copy");
        QVERIFY(QGuiApplication::clipboard()->text().contains("#####\n#@$.#\n#####\n"));
        QGuiApplication::clipboard()->setText("Nothing to see here");
        rig_->trigger("paste");
        QCOMPARE(rig_->document().undoStack().count(), 1);
    }

    void sokobondAtomsBondsAndModifiers() {
        rig_->trigger("newSokobond");
        QVERIFY(!rig_->find<QAction>("box").isVisible());
        rig_->trigger("atomO");
        rig_->drag({{2, 2}, {2, 3}});
        QVERIFY(rig_->atoms().atoms[0].player && !rig_->atoms().atoms[1].player);
        rig_->trigger("playerAtom");
        rig_->click({2, 3});
        QVERIFY(!rig_->atoms().atoms[0].player && rig_->atoms().atoms[1].player);

        rig_->trigger("bond");
        rig_->drag({{2, 3}, {2, 2}});
        rig_->clickAt({2.95, 2.5});
        QVERIFY((rig_->atoms().bonds == std::vector<sokobond::Bond>{{{2, 2}, {2, 3}, 2}}));
        rig_->clickAt({2.95, 2.5});
        QVERIFY(rig_->atoms().bonds.empty());
        rig_->clickAt({2.95, 2.5});

        rig_->trigger("rotator");
        rig_->clickAt({4.1, 3.9});
        QVERIFY((rig_->atoms().corners ==
                 std::vector<sokobond::Corner>{{{3, 3}, sokobond::Modifier::Rotator}}));

        const Board drawn = rig_->workspace.level()->board;
        rig_->trigger("copy");
        rig_->trigger("paste");
        QCOMPARE(rig_->document().levelCount(), 3);
        QVERIFY(rig_->workspace.level()->board == drawn);

        rig_->trigger("wall");
        rig_->clickAt({4, 4}, Qt::RightButton);
        rig_->click({2, 2}, Qt::RightButton);
        QVERIFY(rig_->atoms().corners.empty() && rig_->atoms().bonds.empty());
        QCOMPARE(rig_->atoms().atoms.size(), 1u);
    }

    void anElementOfOnesOwn() {
        rig_->trigger("newSokobond");
        rig_->trigger("newElement");
        auto* dialog = rig_->window.findChild<QDialog*>();
        QTest::keyClicks(dialog->findChild<QLineEdit*>({}, Qt::FindDirectChildrenOnly), "si");
        dialog->findChild<QSpinBox*>()->setValue(5);
        dialog->accept();
        rig_->click({2, 2});
        QVERIFY((rig_->atoms().atoms.at(0).element == sokobond::Element{"Si", 5}));
    }

    void aReadOnlyCollectionStaysAsItIs() {
        rig_->open(sokobanPicture(porch_)).setReadOnly(true);
        rig_->drag({{2, 1}, {2, 3}});
        rig_->trigger("move");
        rig_->drag({{1, 2}, {2, 2}});
        rig_->click({1, 2}, Qt::RightButton);
        rig_->trigger("rotateRight");
        rig_->trigger("deleteLevels");
        QCOMPARE(rig_->picture(), porch_);
    }

    void weightsAreTypedAndShown() {
        EditorRig rig;
        rig.open(sokobanPicture("######|#@$$ #|# .. #|######"));
        const QImage before = rig.view().grab().toImage();
        rig.trigger("boxWeights");
        auto& dialog = rig.find<ui::WeightsDialog>();
        auto* board = dialog.findChild<ui::BoardView*>();
        QTest::mouseClick(board, Qt::LeftButton, {}, board->cellRect({1, 3}).center().toPoint());
        QTest::keyClicks(dialog.findChild<QWidget*>("boxWeight"), "99");
        dialog.accept();
        QVERIFY(rig.bytes().contains("Weights: 0 99"));
        QVERIFY(rig.view().grab().toImage() != before);
        rig.trigger("flipAcross");
        QVERIFY(rig.bytes().contains("Weights: 99 0"));
        rig.trigger("undo");
        rig.trigger("undo");
        QVERIFY(!rig.bytes().contains("Weights"));
    }
};

SOKOSMITH_TEST(ToolsTest)

} // namespace sokosmith::test

#include "tools_test.moc"
