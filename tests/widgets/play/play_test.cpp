#include "core/game/replay.h"
#include "core/game/smallest_level.h"
#include "core/sokoban/rules/layout.h"
#include "tests/support/suite.h"
#include "tests/support/widgets/desk.h"
#include "widgets/board/board_view.h"
#include "widgets/play/play_session.h"
#include "widgets/play/solutions_model.h"
#include "widgets/view/view_menu.h"

#include <QAbstractButton>
#include <QAbstractItemModelTester>
#include <QAction>
#include <QClipboard>
#include <QComboBox>
#include <QGuiApplication>
#include <QMessageBox>
#include <QSlider>
#include <QTreeView>

namespace sokosmith::test {

using ui::Outlook;

class PlayTest : public QObject {
    Q_OBJECT

    struct Table : Desk {
        explicit Table(const char* level, const QString& mode = "play") : Desk({level}) {
            use(mode);
            QCoreApplication::processEvents();
        }

        void hint(const QString& start) const {
            use("hint");
            QTRY_VERIFY2(label("outlook").startsWith(start), qPrintable(label("outlook")));
        }

        void hintTheMove() const {
            hint("It can still be solved. Ask");
            hint("The ringed piece");
            use("hint");
        }

        std::string played() { return session.timeline().moves().substr(0, head.step()); }

        ui::PlaySession& session = ui::PlaySession::of(workspace);
        ui::Playhead& head = session.playhead();
    };

private slots:
    void keysSolveAndTheSolutionIsKept() {
        Table table(corridorLevel);
        table.press({Qt::Key_Left, Qt::Key_Right});
        QCOMPARE(table.played(), "R");
        QVERIFY(!table.document().isModified());
        table.press({Qt::Key_D});
        QCOMPARE(table.label("outlook"), "Solved!");
        QCOMPARE(table.level().solutions.at(0).moves, "RR");
        table.press({Qt::Key_Escape});
        QVERIFY(!table.view().isInputTaken());
        QVERIFY(!table.action("play").isChecked());
        QVERIFY(table.view().shownBoard() == boardOf(corridorLevel));
    }

    void aClickWalksAndIsOneUndo() {
        Table table(corridorLevel);
        table.click({1, 4});
        QCOMPARE(table.played(), "urrr");
        QTest::keyClick(&table.view(), Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(table.played(), "");
        table.use("redoMove");
        QCOMPARE(table.played(), "urrr");
    }

    void aBoxIsDraggedOrClickedToItsPlace() {
        Table table(corridorLevel);
        table.drag({{2, 2}, {0, 0}});
        QCOMPARE(table.played(), "");
        table.drag({{2, 2}, {2, 3}});
        QCOMPARE(table.played(), "R");
        table.click({2, 3});
        QVERIFY(!table.view().overlay("play.drag").marks.empty());
        table.click({2, 4});
        QCOMPARE(table.session.outlook(), Outlook::Solved);
        QVERIFY(table.view().overlay("play.drag").marks.empty());
    }

    void saysWhenThePositionIsDead() {
        Table table(corridorLevel);
        table.drag({{2, 2}, {1, 2}});
        QVERIFY(table.label("outlook").contains("dead"));
        table.use("undoMove");
        QTRY_COMPARE(table.session.outlook(), Outlook::Alive);
    }

    void findsADeadSokobondPositionBySearch() {
        // Two hydrogen atoms that bond with each other leave the oxygen atom short.
        Table table("xxxxxxx\nxH-h--x\nx-----x\nx----ox\nxxxxxxx\n");
        table.press({Qt::Key_Right});
        QTRY_COMPARE(table.session.outlook(), Outlook::Dead);
    }

    void hintsGiveAwayALittleMoreEachTime() {
        Table table(corridorLevel);
        table.click({3, 5});
        const std::string walk = table.played();
        table.hint("It can still be solved. Ask");
        table.hint("The ringed piece");
        QVERIFY(table.view().overlay("play.hint").marks.at(0).cell == Cell({2, 2}));
        QCOMPARE(table.played(), walk);
        table.use("hint");
        QCOMPARE(table.session.timeline().pushesAt(table.head.step()), 1);
        QVERIFY(table.view().overlay("play.hint").marks.empty());
        table.hintTheMove();
        QVERIFY(replay(table.level().board, table.played()).solved);
        QCOMPARE(table.level().solutions.at(0).moves, table.played());
    }

    void aHintRingsTheAtomToBondWith() {
        Table table(pairLevel);
        table.hint("It can still be solved. Ask");
        table.hint("The ringed piece");
        QVERIFY(table.view().overlay("play.hint").marks.at(0).cell == Cell({1, 4}));
    }

    void hintsFindTheMoveThatLostTheGame() {
        Table table(corridorLevel);
        table.session.move("udRurDlld");
        table.hint("It can no longer be solved. Ask");
        table.hint("Move 6 lost it");
        table.use("hint");
        QCOMPARE(table.played(), "udRur");
    }

    void hintsFollowTheVerdictWhileThePlayerDoes() {
        Table table(corridorLevel);
        // No search would come up with this detour.
        table.document().setVerdict(table.workspace.levelId(), table.level().board,
                                    ui::verdictOf(replay(table.level().board, "ududRR")));
        table.press({Qt::Key_Up});
        table.hintTheMove();
        QCOMPARE(table.played(), "ududR");
    }

    void solvesFromHere() {
        Table table(pairLevel);
        table.press({Qt::Key_Down});
        table.use("solveFromHere");
        QTRY_COMPARE(table.session.outlook(), Outlook::Solved);
        QVERIFY(table.played().starts_with('d'));
        QCOMPARE(table.level().solutions.at(0).moves, table.played());
    }

    void aClickWalksAnAtomRoundThoseItWouldBondWith() {
        Table table("xxxxxxx\nxH-h--x\nx-----x\nx-----x\nxxxxxxx\n");
        table.click({1, 5});
        QCOMPARE(table.played().size(), 8U);
        QVERIFY(std::get<sokobond::Board>(table.session.position()).bonds.empty());
    }

    void reversePlayGivesAForwardSolution() {
        Table table(corridorLevel, "playReverse");
        QVERIFY(std::get<sokoban::Board>(table.session.position())[Cell({2, 4})].box);
        table.click({2, 3});
        table.press({Qt::Key_Left, Qt::Key_Left});
        QCOMPARE(table.session.outlook(), Outlook::Solved);
        QCOMPARE(table.level().solutions.at(0).moves, "RR");
    }

    void reversePlayMayStartBehindABoxAndHasHints() {
        Table table("########\n#  .$@ #\n########\n", "playReverse");
        table.click({1, 1});
        QVERIFY(sokoban::findPlayer(std::get<sokoban::Board>(table.session.position())) ==
                Cell({1, 1}));
        table.press({Qt::Key_Right});
        table.use("saveGame");
        QCOMPARE(table.level().solutions.at(0).moves, "[llll]r*");
        table.click({1, 6});
        table.hint("It can still be solved. Ask");
        table.use("hint");
        QTRY_COMPARE(table.session.outlook(), Outlook::Solved);
        QCOMPARE(table.session.solution().value_or(""), "L");
    }

    void aReverseGameIsSavedAndReplayed() {
        Table table(corridorLevel, "playReverse");
        table.click({1, 2});
        table.press({Qt::Key_Right, Qt::Key_Down, Qt::Key_Left});
        const Board left = table.session.position();
        table.use("saveGame");
        QCOMPARE(table.level().solutions.at(0).moves, "[]urrdL*");
        table.press({Qt::Key_Escape});
        QVERIFY(table.session.startReplay(table.level().solutions[0].moves));
        QVERIFY(table.view().isPulling() && table.session.position() == left);
        table.press({Qt::Key_Left});
        QCOMPARE(table.level().solutions.at(1).moves, "RR");
    }

    void aStoredReverseGameIsChecked_data() {
        QTest::addColumn<QString>("said");
        QTest::newRow("[2r]2L") << "2 pull";
        QTest::newRow("[]rrL*L") << "2 pull";
        QTest::newRow("[rr]Ll") << "Unfinished: 1 pull";
        QTest::newRow("[rr]LLL") << "Broken: step 3";
        QTest::newRow("[rrr]L") << "Broken: the moves cannot be read";
        QTest::newRow("[9l]L") << "Broken: the moves cannot be read";
        QTest::newRow("[rr") << "Broken: the moves cannot be read";
    }

    void aStoredReverseGameIsChecked() {
        QFETCH(QString, said);
        const Desk desk({corridorLevel});
        desk.document().setSolutions(desk.workspace.levelId(), {{"Back", QTest::currentDataTag()}},
                                     "Add");
        const QString shown = desk.find<ui::SolutionsModel>().index(0, 0).data().toString();
        QVERIFY2(shown.startsWith("Back\n" + said), qPrintable(shown));
    }

    void aNameBeingTypedNeverReachesAnotherLevel() {
        const Desk desk({corridorLevel, corridorLevel});
        for (const ui::LevelId id : desk.document().ids())
            desk.document().setSolutions(id, {{"Mine", "RR"}}, "Add");
        const QPersistentModelIndex edited = desk.find<ui::SolutionsModel>().index(0, 0);
        desk.workspace.setCurrent(&desk.document(), desk.document().idAt(1));
        QVERIFY(!edited.isValid());
    }

    void reversePlayHidesTheOverlaysThatAssumePushes() {
        Table table(corridorLevel, "playReverse");
        ui::installViewMenu(table.workspace);
        QVERIFY(table.view().overlay("deadCells").marks.empty());
        table.press({Qt::Key_Escape});
        QVERIFY(!table.view().overlay("deadCells").marks.empty());
    }

    void aReplayRunsAndScrubs() {
        Table table(corridorLevel);
        QVERIFY(table.session.startReplay("Up, Down, Right, Right"));
        table.find<QSlider>("scrubber").setValue(3);
        QVERIFY(table.view().shownBoard() == replay(table.level().board, "udR").board);
        table.find<QComboBox>("speed").setCurrentIndex(6);
        QCOMPARE(table.head.speed(), 64);
        table.use("runReplay");
        QTRY_VERIFY(isSolved(table.view().shownBoard()));
        QVERIFY(table.level().solutions.empty());
    }

    void aFrameSlidesThePlayerAndTheBox() {
        ui::Timeline line(boardOf(corridorLevel));
        line.playFrom(0, "r");
        const ui::Frame frame = line.frameAt(0.25);
        QCOMPARE(frame.displacements.size(), 2U);
        QVERIFY(frame.displacements[1].cell == Cell({2, 2}));
        QCOMPARE(frame.displacements[1].offset, QPointF(0.25, 0));
    }

    void anyStepOfALongLineIsRight() {
        const Board board = boardOf(corridorLevel);
        std::string moves;
        while (moves.size() < 40'000)
            moves += "urrrrddllllu";
        ui::Timeline line(board);
        QCOMPARE(line.playFrom(0, moves), static_cast<int>(moves.size()));
        for (const int step : {0, 17, 16'389, 39'999})
            QVERIFY(line.positionAt(step) == replay(board, moves.substr(0, step)).board);
        QCOMPARE(line.playFrom(24'000, "RRl"), 3);
        QVERIFY(isSolved(line.positionAt(line.length())));
    }

    void aContestedBondIsMarked() {
        Table table("xxxxx\nxh-hx\nx-H-x\nx---x\nx-h-x\nxxxxx\n");
        table.press({Qt::Key_Up});
        QVERIFY(table.session.timeline().contestedSteps() == std::vector{1});
    }

    void anEditEndsPlayAndAnInvalidLevelRefusesIt() {
        Table table(corridorLevel);
        table.setBoard(boardOf("#####\n#$ .#\n#####\n"));
        QVERIFY(!table.session.isActive());
        table.use("play");
        QVERIFY(!table.session.isActive());
        QVERIFY(!table.action("play").isChecked());
    }

    void minutesOfStoredMovesAreLeftUnchecked() {
        Table table(corridorLevel);
        std::vector<Solution> solutions(5000, {.moves = "4999999(ud)RR"});
        solutions.front().moves = "udRR";
        table.document().setSolutions(table.document().idAt(0), solutions, "Many");
        const auto& model = table.find<ui::SolutionsModel>();
        QStringList shown;
        for (int row = 0; row < model.rowCount(); ++row)
            shown << model.index(row, 0).data().toString();
        QCOMPARE(model.index(0, 2).data().toInt(), 2);
        QVERIFY(shown.filter("Not checked").size() > 4900);
        QVERIFY(shown[4998].contains("Not checked"));
        QVERIFY(!model.index(4999, 0).data(ui::SolutionsModel::BrokenRole).toBool());

        int asked = 0;
        QCOMPARE(ui::evidentVerdict(table.level(), [&] { return ++asked > 10; }).solution, "udRR");
    }

    void theTableSortsMarksTheBestAndComparesTwo() {
        Table table(corridorLevel);
        table.document().setSolutions(table.document().idAt(0),
                                      {{"Long", "udRduR"}, {"Bad", "ll"}, {"Short", "RR"}}, "Add");
        auto& list = table.find<QTreeView>("solutionList");
        list.sortByColumn(1, Qt::AscendingOrder);
        const auto cell = [&](int row, int column) { return list.model()->index(row, column); };
        QCOMPARE(cell(0, 0).data().toString(), "Short");
        QCOMPARE(cell(1, 3).data().toInt(), 2);
        QVERIFY(cell(0, 2).data(Qt::FontRole).value<QFont>().bold());
        QVERIFY(!cell(1, 2).data(Qt::FontRole).isValid());
        list.selectAll();
        table.use("compareSolutions");
        QVERIFY(table.label("partingSummary").contains("only in their order"));
        list.setCurrentIndex(cell(0, 0));
        table.use("deleteSolution");
        QCOMPARE(table.level().solutions.back().title, "Bad");
    }

    void movesAreSteppedByPushesCopiedAndPastedHere() {
        Table table(corridorLevel);
        table.session.startReplay("udRduR");
        table.use("nextPush");
        QCOMPARE(table.session.playhead().step(), 3);
        QVERIFY(table.label("minorCounts").contains("Player lines: 3"));
        table.use("copyMoves");
        table.find<QDialog>("moveRange").accept();
        QCOMPARE(QGuiApplication::clipboard()->text(), "udR");
        table.use("pasteMovesHere");
        QCOMPARE(table.session.timeline().moves(), "udRudR");
        table.use("previousPush");
        QCOMPARE(table.session.playhead().step(), 3);
    }

    void movesThatFitNoLevelOfferTheSmallestOne() {
        Table table(corridorLevel);
        table.session.pasteMoves("lLLulD");
        for (QAbstractButton* button : table.find<QMessageBox>().buttons())
            if (button->text() == "Add Level")
                button->click();
        QCOMPARE(table.picture(), "####   |#  ####|#  $ @#|#.#####|###    ");
        QVERIFY(replay(table.level().board, table.level().solutions.at(0).moves).solved);
        for (const char* contradiction : {"rr", "Rr", "rL", "RurDldRuL!"})
            QVERIFY2(!smallestLevelSolvedBy(contradiction), contradiction);
    }

    void solutionsAreListedAndBrokenOnesMarked() {
        Table table(corridorLevel);
        auto& model = table.find<ui::SolutionsModel>();
        const QAbstractItemModelTester tester(&model);
        const auto broken = [&](int row) {
            return model.index(row, 0).data(ui::SolutionsModel::BrokenRole).toBool();
        };
        table.press({Qt::Key_Up});
        table.use("saveGame");
        QGuiApplication::clipboard()->setText("((2, 2), Right), ((2, 3), Right)");
        table.use("pasteSolution");
        QCOMPARE(model.solutionAt(0).moves, "u*");
        QCOMPARE(model.solutionAt(1).moves, "RR");
        QVERIFY(!broken(0) && !broken(1));

        auto board = std::get<sokoban::Board>(table.level().board);
        board[{2, 3}].wall = true;
        table.setBoard(board);
        QVERIFY(!broken(0) && broken(1));
        QVERIFY(model.index(1, 0).data().toString().contains("Broken: step 1"));
        table.document().undoStack().undo();
        QVERIFY(!broken(1));

        QVERIFY(model.setData(model.index(1, 0), "<b>Mine</b>", Qt::EditRole));
        QVERIFY(!model.index(1, 0).data(Qt::ToolTipRole).toString().contains("<b>"));
        QVERIFY(model.removeRow(0));
        QCOMPARE(table.level().solutions.at(0).title, "<b>Mine</b>");
    }
};

SOKOSMITH_TEST(PlayTest)

} // namespace sokosmith::test

#include "play_test.moc"
