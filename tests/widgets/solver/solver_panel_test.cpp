#include "core/game/replay.h"
#include "core/solve/registry.h"
#include "tests/support/suite.h"
#include "tests/support/widgets/desk.h"
#include "widgets/board/board_view.h"
#include "widgets/common/options_form.h"
#include "widgets/document/jobs/job_queue.h"
#include "widgets/play/play_session.h"
#include "widgets/solver/bounds_view.h"
#include "widgets/solver/level_solver.h"

#include <QAction>
#include <QComboBox>
#include <QLabel>
#include <QPointer>
#include <QRegularExpression>

namespace sokosmith::test {

using ui::Verdict;

class SolverPanelTest : public QObject {
    Q_OBJECT

    static void startEndlessSearch(const Desk& desk) {
        desk.find<ui::OptionsForm>().setOptions(endlessSearch());
        desk.use("solve");
        QTRY_VERIFY(desk.label("expanded") != "0");
    }

private slots:
    void solvesKeepsAndStepsThrough_data() {
        QTest::addColumn<QByteArray>("level");
        QTest::addColumn<QString>("moves");
        QTest::newRow("sokoban") << QByteArray(corridorLevel) << "RR";
        QTest::newRow("sokobond") << QByteArray(pairLevel) << "rr";
    }

    void solvesKeepsAndStepsThrough() {
        QFETCH(QByteArray, level);
        QFETCH(QString, moves);
        const Desk desk({level.constData()});
        desk.find<QComboBox>("algorithm").setCurrentText("bfs");
        desk.use("solve");
        QTRY_COMPARE(desk.level().solutions.size(), 1U);
        QCOMPARE(desk.level().solutions[0].moves, moves.toStdString());
        QVERIFY(desk.label("outcome").startsWith("Solved"));
        QVERIFY(desk.verdict().optimal);
        desk.use("redoMove");
        desk.use("redoMove");
        QTRY_VERIFY(isSolved(desk.workspace.boardView().shownBoard()));
        QVERIFY(desk.level().board == boardOf(level.constData()));
    }

    void offersWhatTheRegistryHasForTheGame() {
        Desk desk({corridorLevel, pairLevel});
        for (const Game game : {Game::Sokoban, Game::Sokobond}) {
            desk.workspace.setCurrent(&desk.document(),
                                      desk.document().idAt(static_cast<int>(game)));
            auto& box = desk.find<QComboBox>("algorithm");
            for (const Algorithm& algorithm : algorithms()) {
                const int item = box.findText(std::string(algorithm.name).c_str());
                QCOMPARE(item >= 0, algorithm.plays(game));
                box.setCurrentIndex(std::max(item, 0));
                QCOMPARE(checkOptions(desk.find<ui::OptionsForm>().options(), game).english(), "");
            }
        }
    }

    void reportsWhileItRunsAndCancels() {
        const Desk desk({hallLevel});
        desk.use("heatMap");
        startEndlessSearch(desk);
        QTRY_VERIFY(!desk.workspace.boardView().overlay("heat").marks.empty());
        QTRY_VERIFY(!desk.find<ui::BoardView>("best").isHidden());
        desk.use("cancelSolve");
        QTRY_VERIFY(desk.action("solve").isEnabled());
        QVERIFY(desk.label("outcome").startsWith("Cancelled"));
        QCOMPARE(desk.verdict().kind, Verdict::Kind::Unknown);
    }

    // Such a search names the player's area by its top corner, where no box can go.
    void theHeatOfASearchByPushesIsWhereTheBoxesGo() {
        const Desk desk({hallLevel});
        desk.use("heatMap");
        QVERIFY(desk.label("heatCaption").contains("solve the level"));
        SolveOptions options;
        options.algorithm = "bfs";
        options.expansionLimit = 3000;
        desk.find<ui::LevelSolver>().solve(options);
        QTRY_VERIFY(!desk.find<ui::LevelSolver>().isRunning());
        QVERIFY(desk.view().overlay("heat").marks.size() > 10);
        QVERIFY(desk.view().reasonsAt({1, 1}).isEmpty());
    }

    void anEditAbandonsTheSearchAndItsHeatMap() {
        const Desk desk({hallLevel});
        desk.use("heatMap");
        startEndlessSearch(desk);
        desk.setBoard(boardOf(corridorLevel));
        QVERIFY(!desk.find<ui::LevelSolver>().isRunning());
        QVERIFY(desk.workspace.boardView().overlay("heat").marks.empty());
    }

    void aLimitShowsTheLowerBoundAndNoVerdict() {
        const Desk desk({hallLevel});
        SolveOptions options = endlessSearch();
        options.optimal = Metric::Moves;
        options.expansionLimit = 2000;
        desk.find<ui::LevelSolver>().solve(options);
        QTRY_VERIFY(desk.label("outcome").startsWith("Time-out"));
        QVERIFY(desk.label("outcome").contains(QRegularExpression("at least [1-9]\\d* move")));
        QCOMPARE(desk.verdict().kind, Verdict::Kind::Unknown);
    }

    void aLimitShowsBothBoundsAndKeepsTheBestSolution() {
        const Desk desk({hallLevel});
        desk.find<ui::LevelSolver>().solve(
            {.optimal = Metric::MovesPushes, .threads = 1, .expansionLimit = 8000});
        QTRY_VERIFY_WITH_TIMEOUT(desk.label("outcome").startsWith("Time-out"), 60'000);
        QCOMPARE(desk.level().solutions.size(), 1U);
        const int moves = replay(desk.level().board, desk.level().solutions[0].moves).moves;
        const ui::BoundsView::Sample last = desk.find<ui::BoundsView>().samples().back();
        QCOMPARE(last.upper, moves);
        QVERIFY(desk.label("outcome").contains(
            QString("between %1 and %2 move").arg(last.lower).arg(moves)));
        QCOMPARE(desk.verdict().kind, Verdict::Kind::Solvable);
        QVERIFY(!desk.verdict().optimal);
    }

    void closingDuringSearchesIsSafe() {
        auto desk =
            std::make_unique<Desk>(std::initializer_list<const char*>{hallLevel, hallLevel}, true);
        startEndlessSearch(*desk);
        desk->use("solveAll");
        auto closed = desk->workspace.takeDocument(desk->document());
        QVERIFY(!desk->find<ui::LevelSolver>().isRunning());
        QVERIFY(desk->workspace.jobs().isBusy());
        desk->workspace.jobs().pauseAll();
        QTRY_VERIFY(!desk->workspace.jobs().isBusy());
        QVERIFY(!desk->action("solve").isEnabled());

        desk->workspace.addDocument(std::move(closed));
        desk->use("solve");
        desk->use("solveAll");
        desk->use("play");
        desk->use("hint");
        const QPointer<ui::LevelSolver> solver = &desk->find<ui::LevelSolver>();
        QVERIFY(solver->isRunning());
        desk.reset();
        QTest::qWait(200);
        QVERIFY(!solver);
    }

    void optimizeShortensTheSolutionInHand() {
        Desk desk({corridorLevel});
        QVERIFY(!desk.action("optimizeMoves").isEnabled());
        QVERIFY(ui::PlaySession::of(desk.workspace).startReplay("ududRduR"));
        desk.use("optimizeMoves");
        QTRY_COMPARE(desk.level().solutions.size(), 1U);
        QCOMPARE(desk.level().solutions[0].moves, "RR");
        QVERIFY(std::ranges::any_of(desk.window.findChildren<QLabel*>(), [](const QLabel* label) {
            return label->text().contains(QRegularExpression("^2 move.*, was 8"));
        }));
    }

    void whatAutoFindsIsPolishedInPlace() {
        int found = 0;
        bool polished = false;
        const Desk desk({hallLevel});
        auto& solver = desk.find<ui::LevelSolver>();
        connect(&solver, &ui::LevelSolver::ended, this,
                [&](const SolveResult& result) { found = result.pushes; });
        connect(&solver, &ui::LevelSolver::activityChanged, this,
                [&] { polished = polished || solver.isPolishing(); });
        desk.use("solve");
        QTRY_VERIFY_WITH_TIMEOUT(polished, 60'000);
        QTest::qWait(300);
        solver.cancel();
        QTRY_VERIFY(!solver.isPolishing());
        QCOMPARE(desk.level().solutions.size(), 1U);
        const Replay kept = replay(desk.level().board, desk.level().solutions[0].moves);
        QVERIFY(kept.solved && kept.pushes <= found);
        QCOMPARE(desk.verdict().solution, kept.lurd);
    }

    void solvesACollectionAsOneUndo() {
        const Desk desk({corridorLevel, corneredLevel, pairLevel, "#####\n#$ .#\n#####\n"});
        desk.use("solveAll");
        QTRY_VERIFY(desk.action("solveAll").isEnabled());
        QTRY_VERIFY(desk.document().isModified());
        QCOMPARE(desk.verdict(1).kind, Verdict::Kind::Unsolvable);
        QCOMPARE(desk.verdict(3).kind, Verdict::Kind::Invalid);
        for (const int row : {0, 2}) {
            const Level& level = desk.document().levelAt(row);
            QCOMPARE(desk.verdict(row).kind, Verdict::Kind::Solvable);
            QVERIFY(replay(level.board, level.solutions.at(0).moves).solved);
        }
        QCOMPARE(desk.document().undoStack().count(), 1);
    }

    void cancellingACollectionKeepsWhatWasFound() {
        const Desk desk({corridorLevel, hallLevel, hallLevel});
        desk.find<ui::OptionsForm>().setOptions(endlessSearch());
        desk.use("solveAll");
        QTRY_COMPARE(desk.verdict().kind, Verdict::Kind::Solvable);
        desk.use("cancelSolve");
        QTRY_COMPARE(desk.level().solutions.size(), 1U);
        QCOMPARE(desk.verdict(1).kind, Verdict::Kind::Unknown);
    }
};

SOKOSMITH_TEST(SolverPanelTest)

} // namespace sokosmith::test

#include "solver_panel_test.moc"
