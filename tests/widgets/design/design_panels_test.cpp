#include "core/game/replay.h"
#include "core/game/transform.h"
#include "tests/support/suite.h"
#include "tests/support/widgets/driver.h"
#include "widgets/collection/panels.h"
#include "widgets/design/design_feature.h"
#include "widgets/design/gallery.h"
#include "widgets/document/level_data.h"

#include <QClipboard>
#include <QComboBox>
#include <QGuiApplication>
#include <QLabel>
#include <QPushButton>
#include <QSpinBox>

namespace sokosmith::test {

struct DesignRig : BareWindow, Driver {
    DesignRig() : Driver(bare) {
        ui::installCollectionPanel(workspace);
        ui::installDesign(workspace);
        window.resize(1280, 720);
        window.show();
    }

    QString summary() const { return find<QLabel>("designSummary").text(); }
    QListWidget& list() const { return find<QListWidget>("designList"); }
    ui::Gallery& gallery() const { return find<ui::Gallery>("gallery"); }

    static void clickItem(QListWidget& items, const QListWidgetItem* item) {
        items.scrollToItem(item);
        QTest::mouseClick(items.viewport(), Qt::LeftButton, {},
                          items.visualItemRect(item).center());
    }

    void generateEasy(int count) const {
        trigger("showGenerator");
        find<QComboBox>("recipeDifficulty").setCurrentIndex(0);
        find<QSpinBox>("recipeCount").setValue(count);
        find<QPushButton>("generate").click();
    }
};

constexpr int designPatience = 60'000;

class DesignPanelsTest : public QObject {
    Q_OBJECT

    const Board short_ = sokobanPicture("#####|#@$.#|#####");
    const Board roomy_ = sokobanPicture("######|#@$ .#|#    #|######");

private slots:
    void anExplanationMarksItsBoxAndAClickFixesTheLevel() {
        DesignRig rig;
        rig.open(sokobanPicture("#######|#@$ #.#|#######"));
        rig.trigger("reportLevel");
        QTRY_VERIFY(rig.summary().contains("Click an edit"));
        QVERIFY(rig.view().reasonsAt({1, 2}).contains("cannot reach a goal"));
        QCOMPARE(rig.list().count(), 1);
        QCOMPARE(rig.list().item(0)->text(),
                 "Remove the wall at (1, 4)\nShortest solution then: 3 pushes");
        DesignRig::clickItem(rig.list(), rig.list().item(0));
        QTRY_COMPARE(rig.picture(), "#######|#@$  .#|#######");
        QVERIFY(rig.view().reasonsAt({1, 2}).isEmpty());
        QCOMPARE(rig.list().count(), 0);
    }

    void aHarderEditIsOneUndoAndEvolvingFillsTheGallery() {
        DesignRig rig;
        rig.open(roomy_);
        rig.trigger("findHarder");
        QTRY_VERIFY(rig.summary().contains("Shortest solution now: 2 pushes"));
        rig.open(sokobanPicture("######|#    #|#@$. #|#    #|######"));
        rig.trigger("findHarder");
        QTRY_VERIFY(rig.list().count() > 0);
        DesignRig::clickItem(rig.list(), rig.list().item(0));
        QTRY_COMPARE(rig.document().undoStack().count(), 1);
        rig.find<QSpinBox>("recipeCount").setValue(1);
        rig.find<QPushButton>("designStep").click();
        QTRY_COMPARE_WITH_TIMEOUT(rig.gallery().count(), 1, designPatience);
    }

    void anExplanationRingsTheGoalInsteadOfEveryBox() {
        DesignRig rig;
        rig.open(sokobanPicture("########|#    ###|#@$$.#.#|#    ###|#    ###|########"));
        rig.trigger("reportLevel");
        QTRY_VERIFY(rig.summary().contains("No box can reach the goal"));
        QCOMPARE(rig.view().overlay("design").marks.size(), 1U);
        QVERIFY(!rig.view().reasonsAt({2, 6}).isEmpty());
    }

    void theWhatIfMapFollowsEdits() {
        DesignRig rig;
        rig.open(roomy_);
        rig.trigger("whatIf");
        QTRY_COMPARE(rig.view().reasonsAt({1, 3}), "Add a wall at (1, 3): unsolvable");
        QTRY_COMPARE(rig.view().reasonsAt({2, 2}), "Add a wall at (2, 2): the same length");
        rig.document().setBoard(rig.workspace.levelId(),
                                sokobanPicture("######|#@$#.#|#    #|######"), {});
        QVERIFY(rig.view().reasonsAt({1, 3}).isEmpty());
        QTRY_COMPARE(rig.view().reasonsAt({1, 3}),
                     "Remove the wall at (1, 3): solvable in 2 pushes");
        rig.trigger("whatIf");
        QVERIFY(rig.view().reasonsAt({1, 3}).isEmpty());
    }

    void tighteningIsOneUndo() {
        DesignRig rig;
        rig.open(roomy_);
        rig.trigger("whatIf");
        rig.find<QPushButton>("designStep").click();
        QTRY_COMPARE(rig.picture(), "######|#@$ .#|######|######");
        rig.document().undoStack().undo();
        QVERIFY(rig.workspace.level()->board == roomy_);
    }

    void theReportIsLabelledAnEstimate() {
        DesignRig rig;
        rig.open(roomy_);
        rig.trigger("reportLevel");
        QTRY_VERIFY(rig.summary().startsWith("Estimated difficulty"));
        QVERIFY(rig.list().item(1)->text().startsWith("Nothing makes it harder"));
        QCOMPARE(rig.list().item(2)->text(), "Fewest pushes: 2");
    }

    void sortingPutsTheEasiestFirst() {
        DesignRig rig;
        rig.open({{"broken", sokobanPicture("#$#")}, {"longer", roomy_}, {"short", short_}});
        rig.trigger("sortByDifficulty");
        QTRY_COMPARE(rig.document().titleAt(0), "short");
        QCOMPARE(rig.document().titleAt(2), "broken");
    }

    void duplicatesAreFoundAcrossDocuments() {
        DesignRig rig;
        ui::Document& first = rig.open({{"other", short_}, {"one", roomy_}});
        rig.open({{"turned", transformed(roomy_, Symmetry::RotateLeft)}});
        rig.trigger("findDuplicates");
        auto& list = rig.find<QListWidget>("collectionList");
        QTRY_COMPARE(list.count(), 2);
        DesignRig::clickItem(list, list.item(0));
        QTRY_COMPARE(rig.workspace.level()->title, "one");
        rig.workspace.takeDocument(first);
        QCOMPARE(list.count(), 0);
    }

    void aPickedLevelJoinsTheCollectionWithItsLockedCells() {
        DesignRig rig;
        rig.open(sokobanPicture("#######|#     #|#  .  #|#     #|#     #|#######"));
        rig.trigger("lockCells");
        rig.click({2, 3});
        rig.press({Qt::Key_Down, Qt::Key_Space, Qt::Key_Escape});
        QVERIFY(!rig.view().isInputTaken());
        QCOMPARE(rig.view().overlay("locks").marks.size(), 2U);
        rig.generateEasy(2);
        QTRY_COMPARE_WITH_TIMEOUT(rig.gallery().count(), 2, designPatience);
        DesignRig::clickItem(rig.gallery(), rig.gallery().item(1));
        rig.find<QPushButton>("addGenerated").click();
        QCOMPARE(rig.document().levelCount(), 2);
        const Level& level = *rig.workspace.level();
        QVERIFY(replay(level.board, level.solutions.at(0).moves).solved);
        const auto& board = std::get<sokoban::Board>(level.board);
        QVERIFY(board[Cell({2, 3})] == sokoban::Square{.goal = true});
        QVERIFY(board[Cell({3, 3})] == sokoban::Square{});
    }

    void eachRunShowsAFreshSeedThatRepeatsIt() {
        DesignRig rig;
        const auto run = [&] {
            rig.generateEasy(2);
            const auto status = [&] { return rig.label("generatorStatus"); };
            if (!QTest::qWaitFor([&] { return status().startsWith("Made"); }, designPatience))
                return 0;
            return status().section(' ', -1).chopped(1).toInt();
        };
        const int seed = run();
        QVERIFY(seed > 1);
        rig.gallery().selectAll();
        const std::vector<Level> first = rig.gallery().selectedLevels();
        QVERIFY(run() != seed || run() != seed);
        rig.find<QSpinBox>("recipeSeed").setValue(seed);
        QCOMPARE(run(), seed);
        rig.gallery().selectAll();
        QTest::keyClick(&rig.gallery(), Qt::Key_C, Qt::ControlModifier);
        const ui::LevelData* copied = ui::LevelData::in(QGuiApplication::clipboard()->mimeData());
        QVERIFY(copied && copied->levels == first && first.size() == 2);
    }

    void generatingCanBeCancelledOrClosed() {
        DesignRig rig;
        rig.generateEasy(1000);
        for (QPushButton* cancel : rig.window.findChildren<QPushButton*>("cancelTask"))
            cancel->click();
        QTRY_VERIFY(rig.find<QLabel>("generatorStatus").text().contains("of 1000"));
        QVERIFY(rig.gallery().count() < 1000);
        rig.generateEasy(1000);
    }
};

SOKOSMITH_TEST(DesignPanelsTest)

} // namespace sokosmith::test

#include "design_panels_test.moc"
