#include "core/game/replay.h"
#include "core/solve/solve.h"
#include "tests/support/browser/browser.h"
#include "tests/support/suite.h"
#include "tests/support/widgets/desk.h"
#include "widgets/common/formula_edit.h"
#include "widgets/common/options_form.h"
#include "widgets/common/save_prompt.h"
#include "widgets/lab/audit_plot.h"
#include "widgets/lab/lab_session.h"
#include "widgets/lab/lab_window.h"
#include "widgets/lab/rivals_page.h"
#include "widgets/lab/tree_view.h"
#include "widgets/lab/watch_page.h"

#include <QAbstractItemModelTester>
#include <QComboBox>
#include <QCompleter>
#include <QLabel>
#include <QPushButton>
#include <QSpinBox>
#include <QTabWidget>
#include <QTableView>
#include <QToolButton>

namespace sokosmith::test {

class LabTest : public QObject {
    Q_OBJECT

    static constexpr auto yardLevel = "#######\n#     #\n#@$$  #\n#  .. #\n#######\n";

    struct Lab : Desk {
        explicit Lab(std::initializer_list<const char*> levels, const QString& algorithm = "astar")
            : Desk(levels) {
            use("lab");
            choose("algorithm", algorithm);
        }

        template <class T>
        T& part(const QString& name = {}) const {
            // Side by Side has parts of the same names as Watch.
            T* watched = find<ui::LabWindow>().findChild<ui::WatchPage*>()->findChild<T*>(name);
            return watched ? *watched : *find<ui::LabWindow>().findChild<T*>(name);
        }
        ui::LabSession& session() const {
            return *find<ui::LabWindow>().findChild<ui::LabSession*>({},
                                                                     Qt::FindDirectChildrenOnly);
        }
        void settle() const { QTRY_VERIFY_WITH_TIMEOUT(!session().isBusy(), 60'000); }
        void choose(const QString& box, const QString& item) const {
            part<QComboBox>(box).setCurrentText(item);
            QCOMPARE(part<QComboBox>(box).currentText(), item);
            settle();
        }
        void press(const QString& button) const {
            part<QAbstractButton>(button).click();
            settle();
        }
        void write(const QString& formula) const {
            choose("heuristic", "A formula");
            part<ui::FormulaEdit>().setText(formula);
            settle();
        }
        QStringList column(const QString& table, int number) const {
            const QAbstractItemModel* model = part<QTableView>(table).model();
            QStringList cells;
            for (int row = 0; row < model->rowCount(); ++row)
                cells << model->index(row, number).data().toString();
            return cells;
        }
        const Board& shown() const { return part<ui::BoardView>("labBoard").shownBoard(); }
    };

private slots:
    void stepsForwardAndBack() {
        const Lab lab({yardLevel});
        const QAbstractItemModelTester tester(lab.part<QTableView>("openList").model());
        QCOMPARE(lab.column("openList", 0), QStringList{"#0"});
        QVERIFY(lab.shown() == boardOf(yardLevel));
        lab.press("next");
        QVERIFY(lab.column("children", 4).contains("Queued") &&
                lab.column("children", 4).contains("Pruned: Taboo cell"));
        const QStringList open = lab.column("openList", 0);
        const std::size_t items = lab.part<ui::TreeView>().items().size();
        QCOMPARE(items, lab.column("children", 0).size() + 1U);
        lab.press("next");
        QVERIFY(lab.label("labNode").startsWith(open.at(0) + ": Expanded at step 2"));
        lab.press("previous");
        QCOMPARE(lab.column("openList", 0), open);
        QCOMPARE(lab.part<ui::TreeView>().items().size(), items);
        lab.press("last");
        QVERIFY(lab.label("labStatus").contains("Solved") && isSolved(lab.shown()));
        QVERIFY(lab.part<ui::WatchPage>().treeBytes("svg").startsWith("<svg"));
        QVERIFY(lab.part<ui::WatchPage>().treeBytes("dot").startsWith("digraph"));
    }

    void aNodeIsChosenInTheTreeOrInAList() {
        const Lab lab({yardLevel}, "bfs");
        lab.press("next");
        auto& tree = lab.part<ui::TreeView>();
        const FoldedTree::Item child = tree.items().at(1);
        QTest::mouseClick(tree.viewport(), Qt::LeftButton, {},
                          tree.boxOf(child).center().toPoint());
        QCOMPARE(lab.session().selected(), child.node);
        QVERIFY(lab.shown() != boardOf(yardLevel));
        QTest::keyClick(&tree, Qt::Key_Up);
        QCOMPARE(lab.session().selected(), 0U);
        lab.part<QTableView>("openList").selectRow(0);
        QVERIFY(lab.label("labNode").startsWith(lab.column("openList", 0).at(0) + ": Open"));
    }

    void playingStopsAtABreakpoint() {
        const Lab lab({yardLevel}, "bfs");
        lab.choose("breakpoint", "A depth");
        lab.part<QSpinBox>("breakNumber").setValue(2);
        lab.session().playhead().setSpeed(10'000);
        lab.press("play");
        QTRY_VERIFY(!lab.session().playhead().isPlaying());
        const int step = lab.session().step();
        QCOMPARE(lab.session().recording()->expandedAt(step).depth, 2);
        QCOMPARE(lab.session().recording()->expandedAt(step - 1).depth, 1);

        lab.press("first");
        lab.view().showPosition(replay(boardOf(yardLevel), "urrD").board);
        lab.choose("breakpoint", "The board's position");
        lab.press("skipToBreakpoint");
        QVERIFY(lab.shown() == lab.view().shownBoard());
        lab.press("skipToBreakpoint");
        QVERIFY(lab.label("labStatus").startsWith("No later step"));
    }

    void followsTheLevelAndItsGame() {
        const Lab lab({yardLevel, pairLevel, "#####\n# $.#\n#####\n", corneredLevel}, "idastar");
        lab.write("2 * manhattan");
        const auto visit = [&](int row) {
            lab.workspace.setCurrent(&lab.document(), lab.document().idAt(row));
            lab.settle();
            lab.press("last");
        };
        visit(1);
        QVERIFY(gameOf(lab.shown()) == Game::Sokobond && isSolved(lab.shown()));
        visit(2);
        QVERIFY(lab.label("labStatus").contains("player") && lab.column("openList", 0).isEmpty());
        visit(3);
        QVERIFY(lab.label("labStatus").contains("Unsolvable"));
        lab.workspace.takeDocument(lab.document());
        QCOMPARE(lab.label("labStatus"), "Open or draw a level first.");
    }

    void aLongSearchIsRecordedInPart() {
        const Lab lab({hallLevel}, "bfs");
        lab.press("last");
        QVERIFY(lab.session().recording()->nodes.size() > 100'000);
        QVERIFY(lab.label("labStatus").endsWith("the search goes on"));
        QCOMPARE(lab.column("openList", 0).size(), 1000);
        QVERIFY(lab.part<ui::TreeView>().items().size() < 500);
        lab.find<ui::LabWindow>().close();
        QVERIFY(!lab.session().recording());
    }

    void aFormulaIsCompletedAndItsMistakeShown() {
        const Lab lab({yardLevel});
        lab.write("2 * manhatan");
        QVERIFY(lab.part<QLabel>("formulaComplaint")
                    .text()
                    .startsWith("At character 5: there is no name"));
        QCoreApplication::processEvents();
        const auto& form = lab.part<ui::OptionsForm>();
        QTRY_VERIFY(form.rect().contains(lab.part<QWidget>("pruning").geometry()));
        auto& formula = lab.part<ui::FormulaEdit>();
        formula.setText("2 * ");
        QTest::keyClicks(&formula, "open_g");
        auto* completer = formula.findChild<QCompleter*>();
        emit completer->activated(completer->completionModel()->index(0, 0).data().toString());
        QCOMPARE(formula.text(), "2 * open_goals");
        lab.write("10 * boxes");
        QVERIFY(!lab.part<QLabel>("formulaComplaint").isVisible());
        QCOMPARE(lab.column("openList", 2), QStringList{"20"});
        lab.write("0 - boxes");
        lab.press("last");
        QVERIFY(lab.label("labStatus").contains("gives -2"));
    }

    void anAuditUsesTheWeightAndOffersNoPruning() {
        const Lab lab({yardLevel});
        QVERIFY(lab.part<QComboBox>("pruning").isVisible());
        lab.part<QTabWidget>().setCurrentIndex(1);
        QVERIFY(!lab.part<QComboBox>("pruning").isVisible());
        lab.part<QDoubleSpinBox>("weight").setValue(1.5);
        lab.press("audit");
        QTRY_COMPARE(lab.label("admissible"),
                     "Not admissible: one estimate is 1.5 where the true cost is 1.");
    }

    void anAuditsCounterexampleOpensAsALevel() {
        const Lab lab({yardLevel});
        lab.part<QTabWidget>().setCurrentIndex(1);
        lab.press("audit");
        QTRY_VERIFY(lab.label("admissible").startsWith("Admissible"));
        QVERIFY(lab.label("auditExtent").startsWith("The whole"));
        QVERIFY(!lab.part<QPushButton>("openCounterexample").isVisible());
        lab.write("3 * manhattan");
        QCOMPARE(lab.label("admissible"), "");
        lab.press("audit");
        QTRY_COMPARE(lab.label("admissible"),
                     "Not admissible: one estimate is 3 where the true cost is 1.");
        lab.press("openCounterexample");
        QCOMPARE(lab.workspace.documents().size(), 2U);
        QCOMPARE(solve(lab.level().board, {.optimal = Metric::Pushes}).pushes, 1);
    }

    void theBoardShowsTheHeuristicAndWhyAChildIsPruned() {
        const Lab lab({yardLevel});
        const auto& board = lab.part<ui::BoardView>("labBoard");
        const ui::Overlay priced = board.overlay("node");
        QCOMPARE(priced.paths.size(), 2U);
        QVERIFY(priced.paths[0].cells.back() != priced.paths[1].cells.back());
        QCOMPARE(priced.marks.at(0).label.toInt() + priced.marks.at(1).label.toInt(),
                 lab.column("openList", 2).at(0).toInt());
        lab.press("next");
        lab.part<QTableView>("children")
            .selectRow(static_cast<int>(lab.column("children", 4).indexOf("Pruned: Taboo cell")));
        QCOMPARE(board.caption(), "From this cell the box can never reach a goal.");
    }

    void twoSearchesShareAClockAndALongSolutionSaysSo() {
        const Lab lab({yardLevel}, "dfs");
        lab.choose("step", "One move");
        lab.part<QTabWidget>().setCurrentIndex(2);
        const auto& page = lab.part<ui::RivalsPage>();
        const auto settled = [&] {
            return std::ranges::none_of(page.findChildren<ui::LabSession*>(),
                                        &ui::LabSession::isBusy);
        };
        QTRY_VERIFY(settled());
        page.findChild<QAbstractButton*>("next")->click();
        QVERIFY(lab.label("rivalStatus0").startsWith("Step 1 of") &&
                lab.label("rivalStatus1").startsWith("Step 1 of"));
        page.findChild<QAbstractButton*>("last")->click();
        const int found = solve(boardOf(yardLevel), {.algorithm = "dfs", .step = Step::Move}).moves;
        const int least = solve(boardOf(yardLevel), {.optimal = Metric::Moves}).moves;
        QVERIFY(lab.label("rivalStatus0")
                    .endsWith(QString("Moves: %1 more than the shortest solution's %2.")
                                  .arg(found - least)
                                  .arg(least)));
        QVERIFY(lab.label("rivalStatus1").contains("Proved optimal"));
    }

    void aDotOfTheAuditShowsAPosition() {
        const Lab lab({yardLevel});
        lab.part<QTabWidget>().setCurrentIndex(1);
        lab.press("audit");
        QTRY_VERIFY(lab.label("admissible").startsWith("Admissible"));
        auto& plot = lab.part<ui::AuditPlot>();
        QTest::mouseClick(&plot, Qt::LeftButton, {}, plot.placeOf({2, 2}).toPoint());
        QVERIFY(lab.label("auditExample")
                    .startsWith("Positions with the estimate 2 and the true cost 2"));
        lab.press("openCounterexample");
        QCOMPARE(solve(lab.level().board, {.optimal = Metric::Pushes}).pushes, 2);
    }

    void aProgramIsTheHeuristicOnlyOnceItsCommandIsEntered() {
        const Lab lab({pairLevel});
        lab.choose("heuristic", "A program");
        auto& command = lab.part<QLineEdit>("heuristicProgram");
        QTest::keyClicks(&command, "while read -r row; do test -n \"$row\" || echo 7; done");
        QVERIFY(!lab.session().recording() && !lab.session().isBusy());
        QTest::keyClick(&command, Qt::Key_Enter);
        lab.settle();
        QCOMPARE(lab.column("openList", 2), QStringList{"7"});
    }

    void inLargeTextItFitsAProjector() {
        const Lab lab({yardLevel}, "idastar");
        const int usual = lab.part<ui::TreeView>().fontMetrics().height();
        lab.part<QAction>("largeText").trigger();
        QVERIFY(lab.part<ui::TreeView>().fontMetrics().height() > usual + 3);
        QCoreApplication::processEvents();
        const QSize least = lab.find<ui::LabWindow>().minimumSizeHint();
        QVERIFY2(least.width() <= 1024 && least.height() <= 768,
                 qPrintable(QString("%1x%2").arg(least.width()).arg(least.height())));
    }

    void escapeLeavesTheFullScreenFirst() {
        const Lab lab({yardLevel});
        auto& window = lab.find<ui::LabWindow>();
        lab.part<QAction>("labFullScreen").trigger();
        QTest::keyClick(&window, Qt::Key_Escape);
        QVERIFY(window.isVisible() && !window.isFullScreen());
    }

    void theExportedRecordingStepsInABrowser() {
        Browser browser;
        const QTemporaryDir folder;
        for (const char* level : {yardLevel, pairLevel}) {
            const Lab lab({level});
            QCOMPARE(ui::exportBytes(folder.filePath("r.html"),
                                     lab.part<ui::WatchPage>().treeBytes("html")),
                     "");
            browser.open(QUrl::fromLocalFile(folder.filePath("r.html")));
            const auto shown = [&](const QString& id) {
                return browser.run("return document.getElementById(arguments[0]).innerText", {id})
                    .toString();
            };
            lab.press("next");
            browser.type(QChar(Browser::right));
            QCOMPARE(shown("status"), lab.label("labStatus"));
            for (const QString& child : lab.column("children", 0))
                QVERIFY2(shown("children").contains(child), qPrintable(child));
            QVERIFY(shown("open").startsWith(lab.column("openList", 0).at(0)));
            lab.press("last");
            browser.type(QString(lab.session().step(), QChar(Browser::right)));
            QCOMPARE(shown("status"), lab.label("labStatus"));
        }
    }
};

SOKOSMITH_TEST(LabTest)

} // namespace sokosmith::test

#include "lab_test.moc"
