#include "core/game/replay.h"
#include "core/game/transform.h"
#include "core/import/read.h"
#include "tests/app/gui/window_rig.h"
#include "tests/support/suite.h"
#include "tests/support/widgets/test_levels.h"
#include "widgets/files/files.h"
#include "widgets/shell/level_actions.h"
#include "widgets/solver/level_solver.h"

#include <QAbstractItemModelTester>
#include <QAction>
#include <QLineEdit>
#include <QRandomGenerator>

namespace sokosmith::test {

/// Edits, undoes, plays, solves, cancels and closes at random, and checks what must always hold.
/// SOKOSMITH_MONKEY_SEED picks another run.
class MonkeyTest : public QObject {
    Q_OBJECT

    QRandomGenerator random_{
        static_cast<quint32>(qEnvironmentVariableIntValue("SOKOSMITH_MONKEY_SEED"))};
    std::unique_ptr<WindowRig> rig_;
    QHash<const ui::Document*, Collection> originals_;
    QMap<QString, int> seen_; ///< What the steps have brought about, and how often.

    template <class List>
    auto any(const List& list) {
        return *(list.begin() + random_.bounded(static_cast<int>(list.size())));
    }

    Cell anyCell() {
        const Board& board = rig_->view().shownBoard();
        return {random_.bounded(-1, std::min(rowsOf(board), 12) + 1),
                random_.bounded(-1, std::min(columnsOf(board), 12) + 1)};
    }

    void use(const QString& names) {
        const QString name = any(names.split(' '));
        const ui::Document* document = rig_->workspace.document();
        const int steps = document ? rig_->document().undoStack().index() : 0;
        const bool searching = rig_->find<ui::LevelSolver>().isRunning();
        rig_->trigger(name);
        if (document && document == rig_->workspace.document() &&
            steps != rig_->document().undoStack().index())
            ++seen_[name == "undo" || name == "redo" || name == "paste" ? name : "other edit"];
        if (name == "close" && document != rig_->workspace.document())
            ++seen_[searching ? "closed during a search" : "closed"];
    }

    /// A small level is solved in a moment, so what should meet a search must follow at once.
    void solve() {
        const auto& solver = rig_->find<ui::LevelSolver>();
        use("solve");
        const int roll = random_.bounded(10);
        if (roll < 3)
            use("cancelSolve");
        if (roll == 3)
            closeOrOpen();
        else if (roll < 6 && !QTest::qWaitFor([&] { return !solver.isRunning(); }, 200))
            use("cancelSolve");
    }

    /// No other search is sure to be still running when the cancel comes.
    void cancelALongSearch() {
        auto& solver = rig_->find<ui::LevelSolver>();
        addLevels(rig_->workspace, {{{}, boardOf(hallLevel)}}, "Add");
        solver.solve(endlessSearch());
        use("cancelSolve");
        QTRY_VERIFY_WITH_TIMEOUT(!solver.isRunning(), 60'000);
    }

    void drag() {
        const Board before = rig_->workspace.level() ? rig_->workspace.level()->board : Board{};
        rig_->drag({anyCell(), anyCell()},
                   any(std::array{Qt::LeftButton, Qt::LeftButton, Qt::RightButton}));
        seen_["drawn"] += rig_->workspace.level() && rig_->workspace.level()->board != before;
    }

    void actAtRandom() {
        const int roll = random_.bounded(100);
        if (roll < 22)
            drag();
        else if (roll < 32)
            rig_->press({any(std::array{Qt::Key_Up, Qt::Key_Right, Qt::Key_Down, Qt::Key_Left,
                                        Qt::Key_Space, Qt::Key_Escape})},
                        any(std::array{Qt::NoModifier, Qt::ShiftModifier}));
        else if (roll < 46)
            use("pencil line rectangle fill move select mirrorAcross mirrorDown wall floor box "
                "goal player atomH atomO atomC atomHe playerAtom bond splitter doubler rotator");
        else if (roll < 55)
            use("cut copy paste erase selectAll rotateRight rotateLeft flipAcross flipDown trim "
                "wallIn");
        else if (roll < 70)
            use("undo undo undo redo");
        else if (roll < 81)
            use("newSokoban newSokobond duplicateLevels deleteLevels moveLevelsUp moveLevelsDown "
                "nextLevel nextLevel nextLevel previousLevel nextCollection");
        else if (roll < 85)
            solve();
        else if (roll < 88)
            use("cancelSolve cancelSolve optimizePushes solveAll");
        else if (roll < 90)
            use("findMusts whatIf findHarder reportLevel findDuplicates lockCells addMust0 "
                "addMust3 "
                "addMust8 showHistory restoreVersion levelFromPosition intendSolution routes");
        else if (roll < 96)
            use("play playReverse replay hint solveFromHere undoMove saveGame stopPlaying "
                "stopPlaying stopPlaying");
        else if (roll < 97)
            QTest::keyClick(&rig_->find<QLineEdit>("levelTitle"), "a #:;<"[random_.bounded(6)]);
        else if (roll < 99)
            use("cornerCells deadCells accessArea pushDistance heatMap zoomIn zoomOut fit");
        else
            closeOrOpen();
    }

    void closeOrOpen() {
        if (rig_->workspace.document()) {
            const bool searching = rig_->find<ui::LevelSolver>().isRunning();
            checkHistory();
            if (searching)
                use("solve");
            Driver::answer("Discard", [this] { use("close"); });
        }
        if (rig_->workspace.documents().size() < 2)
            rig_->window.files().openCopy(any(ui::Files::samplePaths()));
    }

    /// Undoing all gives back the original, redoing gives back the edits, and autosave holds them.
    void checkHistory() {
        ui::Document& document = rig_->document();
        rig_->workspace.gatherWork(document);
        const Collection edited = document.collection();
        const QByteArray bytes = rig_->bytes();
        const int steps = document.undoStack().index();
        document.undoStack().setIndex(0);
        QVERIFY(document.collection() == originals_[&document]);
        document.undoStack().setIndex(steps);
        QVERIFY(document.collection() == edited);

        const Collection reread = io::readBytes(bytes.toStdString()).collection;
        QCOMPARE(reread.levels.size(), edited.levels.size());
        for (std::size_t i = 0; i < reread.levels.size(); ++i)
            QVERIFY2(trimmed(reread.levels[i].board) == trimmed(edited.levels[i].board) &&
                         reread.levels[i].title == edited.levels[i].title &&
                         reread.levels[i].solutions == edited.levels[i].solutions,
                     qPrintable(QString::number(i) + '\n' + bytes));
    }

    void checkWhatIsShown() {
        const Level* level = rig_->workspace.level();
        QCOMPARE(level != nullptr, rig_->workspace.document() && rig_->document().levelCount() > 0);
        if (!level)
            return;
        QVERIFY(rig_->view().showsPosition() || rig_->view().shownBoard() == level->board);
        const ui::Verdict verdict = rig_->document().verdict(rig_->workspace.levelId());
        if (verdict.kind == ui::Verdict::Kind::Solvable)
            QVERIFY(replay(level->board, verdict.solution).solved);
    }

private slots:
    void tenThousandSteps() {
        rig_ = std::make_unique<WindowRig>();
        connect(&rig_->workspace, &ui::Workspace::documentAdded, this,
                [this](ui::Document* document) {
                    originals_[document] = document->collection();
                    new QAbstractItemModelTester(document, document);
                });
        connect(&rig_->find<ui::LevelSolver>(), &ui::LevelSolver::ended, this,
                [this](const SolveResult& result) {
                    seen_["solved"] += result.status == Status::Solved;
                    seen_["cancelled"] += result.status == Status::Cancelled;
                });
        connect(&rig_->view(), &ui::BoardView::inputHandlerChanged, this,
                [this] { seen_["played or locked"] += rig_->view().isInputTaken(); });
        rig_->window.start({});
        for (int step = 0; step < 10'000 && !QTest::currentTestFailed(); ++step) {
            // Painting takes most of the time, so only some steps are painted.
            if (step % 100 < 2)
                rig_->window.setUpdatesEnabled(step % 100 == 0);
            if (step % 500 == 0)
                cancelALongSearch();
            actAtRandom();
            QCoreApplication::processEvents();
            QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
            checkWhatIsShown();
        }
        qInfo() << seen_;
        for (const char* effect :
             {"drawn", "paste", "other edit", "undo", "redo", "solved", "cancelled",
              "played or locked", "closed", "closed during a search"})
            QVERIFY2(seen_[effect] >= 5, effect);
    }

    void cleanup() { rig_.reset(); }
};

SOKOSMITH_TEST(MonkeyTest)

} // namespace sokosmith::test

#include "monkey_test.moc"
