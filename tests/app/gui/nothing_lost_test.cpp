#include "core/game/replay.h"
#include "tests/app/gui/window_rig.h"
#include "tests/support/suite.h"
#include "tests/support/widgets/disk_faults.h"
#include "tests/support/widgets/test_levels.h"
#include "widgets/common/options_form.h"
#include "widgets/document/database.h"
#include "widgets/files/files.h"
#include "widgets/files/recovery.h"
#include "widgets/solver/level_solver.h"

#include <QDirIterator>
#include <QDockWidget>
#include <QInputDialog>
#include <QLineEdit>
#include <QStatusBar>
#include <QStringEncoder>
#include <QTemporaryDir>
#include <QTimer>

#include <sys/stat.h>

namespace sokosmith::test {

class NothingLostTest : public QObject {
    Q_OBJECT

    static constexpr int patience = 60'000;

    struct Bare {
        ui::MainWindow window;
    };

    /// Unlike a WindowRig, it finds what the last one left.
    struct Run : Bare, Driver {
        explicit Run(const QStringList& paths = {}) : Driver(window.workspace()) {
            show({1280, 690});
            window.start(paths);
        }

        QString autosaves() const { return find<ui::Recovery>().folder(); }
    };

    /// Solves hallLevel, a box at a time, after a long stroll.
    static std::string strollingSolution() {
        std::string stroll;
        for (int lap = 0; lap < 40; ++lap)
            stroll += "rl";
        return stroll + solve(boardOf(hallLevel), {.threads = 1}).solution;
    }

    static int fewestStoredMoves(const Level& level) {
        int fewest = INT_MAX;
        for (const Solution& solution : level.solutions)
            if (const Replay played = replay(level.board, solution.moves); played.solved)
                fewest = std::min(fewest, played.moves);
        return fewest;
    }

private slots:
    void init() { const FreshStart forgetting; }

    void whatSolveAllHasFoundSurvivesAKill() {
        {
            Run first;
            first.open({{"Quick", boardOf(corridorLevel)}, {"Endless", boardOf(hallLevel)}})
                .undoStack()
                .resetClean();
            first.find<ui::OptionsForm>().setOptions(endlessSearch());
            first.trigger("solveAll");
            QTRY_VERIFY_WITH_TIMEOUT(contentOf(first.autosaves() + "/1.bond").contains("\nRR\n"),
                                     20'000);
            QVERIFY(first.document().levelAt(0).solutions.empty());
            leaveAsIfCrashed(first.autosaves());
        }
        const Run second;
        QCOMPARE(second.document().levelAt(0).solutions.at(0).moves, "RR");
    }

    void unchangedTabsSurviveAKill() {
        const QTemporaryDir folder;
        const QStringList paths{folder.filePath("a.sok"), folder.filePath("b.sok"),
                                folder.filePath("c.py")};
        writeFile(paths[0], corridorLevel);
        writeFile(paths[1], hallLevel);
        writeFile(paths[2], "rows = ['#####', '#@$.#', '#####']\n");
        {
            Run first({paths[0]});
            first.window.receive(paths.mid(1));
            QTRY_VERIFY(contentOf(QSettings().fileName()).contains("open\\size=3"));
            leaveAsIfCrashed(first.autosaves());
        }
        const Run second({paths[0]});
        QCOMPARE(second.workspace.documents().size(), 3U);
    }

    void aRecoveredSampleIsNotOpenedTwice() {
        {
            const Run first;
            first.trigger("deleteLevels");
            QVERIFY(first.find<ui::Recovery>().flush());
            QTRY_VERIFY(contentOf(QSettings().fileName()).contains("open\\size=2"));
            leaveAsIfCrashed(first.autosaves());
        }
        QCOMPARE(Run().workspace.documents().size(), 2U);
    }

    void progressOnANetworkDriveHasNoWriteAheadLog() {
        for (const char* shared : {"nfs4", "cifs", "fuse.sshfs", ""})
            QCOMPARE(ui::Database::journalModeOn(shared), "DELETE");
        QCOMPARE(ui::Database::journalModeOn("ext4"), "WAL");
    }

    void nobodyElseCanReadAutosavesOrProgress() {
        const mode_t usual = umask(0);
        const Run run;
        run.trigger("deleteLevels");
        run.trigger("play");
        run.press({Qt::Key_Right, Qt::Key_Down});
        run.find<ui::Recovery>().flush();
        umask(usual);
        QStringList seen;
        const QString root = QFileInfo(ui::PlayerProgress::usualPath()).path();
        for (QDirIterator all(root, QDir::AllEntries | QDir::NoDotDot,
                              QDirIterator::Subdirectories);
             all.hasNext();) {
            const QFileInfo file(all.next());
            QVERIFY2(!(file.permissions() & (QFile::ReadGroup | QFile::ReadOther)),
                     qPrintable(file.filePath()));
            seen << file.fileName();
        }
        QVERIFY(seen.contains("1.bond") && seen.contains("progress.sqlite"));
    }

    void optimizingGoesOnWhenTheLevelIsLeft() {
        WindowRig rig;
        const std::string stroll = strollingSolution();
        const ui::Document& document =
            rig.open({{"Hall", boardOf(hallLevel), {}, {{"Stroll", stroll}}},
                      {"Other", boardOf(pairLevel)}});
        auto& solver = rig.find<ui::LevelSolver>();
        solver.optimize({stroll, Metric::Moves}, {.timeLimitSeconds = 1});
        rig.trigger("nextLevel");
        QTRY_VERIFY_WITH_TIMEOUT(!solver.isRunning(), patience);
        QVERIFY(fewestStoredMoves(document.levelAt(0)) <= std::ssize(stroll) - 80);
        QVERIFY(document.levelAt(1).solutions.empty());
        QCOMPARE(rig.played(), "-");
    }

    void anEditKeepsWhatTheOptimizerHadGained() {
        Run run;
        const std::string stroll = strollingSolution();
        ui::Document& document = run.open(boardOf(hallLevel));
        run.find<ui::LevelSolver>().optimize({stroll, Metric::Moves}, {.timeLimitSeconds = 600});
        // The gain reaches the autosave long before the optimizer would end.
        QTRY_VERIFY_WITH_TIMEOUT(contentOf(run.autosaves() + "/1.bond").contains("Optimized"),
                                 20'000);
        run.trigger("player");
        run.click({1, 12});
        QTRY_VERIFY(fewestStoredMoves(document.levelAt(0)) < std::ssize(stroll));
    }

    void movingThePlayerKeepsTheSolutionsInOneUndo_data() {
        QTest::addColumn<QByteArray>("level");
        QTest::addColumn<Cell>("player");
        QTest::addColumn<QString>("before");
        QTest::addColumn<QString>("after");
        QTest::newRow("sokoban") << QByteArray(corridorLevel) << Cell{2, 1} << "RR"
                                 << "uRR";
        QTest::newRow("sokobond") << QByteArray(pairLevel) << Cell{1, 1} << "rr"
                                  << "urr";
    }

    void movingThePlayerKeepsTheSolutionsInOneUndo() {
        QFETCH(QByteArray, level);
        QFETCH(Cell, player);
        QFETCH(QString, before);
        QFETCH(QString, after);
        WindowRig rig;
        const ui::Document& document =
            rig.open({{"A", boardOf(level), {}, {{"Mine", before.toStdString()}}}});
        rig.trigger("move");
        rig.drag({player, {player.row + 1, player.column}});
        QCOMPARE(document.levelAt(0).solutions.at(0).moves, after.toStdString());
        rig.trigger("undo");
        QCOMPARE(document.levelAt(0).solutions.at(0).moves, before.toStdString());
        QVERIFY(!document.isModified());
    }

    void anEditThatBreaksASolutionSaysSo() {
        WindowRig rig;
        rig.open({{"A", boardOf(corridorLevel), {}, {{"Mine", "RR"}}}});
        rig.trigger("wall");
        rig.click({2, 3});
        QVERIFY(rig.window.statusBar()->currentMessage().contains("breaks 1 stored solution"));
        QCOMPARE(rig.workspace.level()->solutions.at(0).moves, "RR");
    }

    void solveAllStoresNothingLongerThanTheVerdict() {
        WindowRig rig;
        const ui::Document& document =
            rig.open(boardOf("#######\n#     #\n#     #\n# @$ .#\n#     #\n#     #\n#######\n"));
        QTRY_VERIFY_WITH_TIMEOUT(document.verdict(document.idAt(0)).optimal, patience);
        rig.find<ui::OptionsForm>().setOptions({.algorithm = "dfs", .step = Step::Move});
        rig.trigger("solveAll");
        QTRY_VERIFY_WITH_TIMEOUT(!document.levelAt(0).solutions.empty(), patience);
        QCOMPARE(document.levelAt(0).solutions[0].moves, "RR");
    }

    void aNoteTypedAfterTheAuthorLeavesTheAuthor() {
        WindowRig rig;
        rig.open(boardOf(corridorLevel));
        rig.find<QDockWidget>("detailsDock").raise();
        for (const char* field : {"levelAuthor", "collectionAuthor"}) {
            rig.find<QLineEdit>(field).setFocus();
            for (const char* keys : {"Ann", "\t", "Have fun", "\t", "Mind the gap"})
                QTest::keyClicks(rig.window.focusWidget(), keys);
        }
        const Notes expected{{"Author: Ann", "Comment: Have fun", "Mind the gap"}};
        QVERIFY(rig.workspace.level()->notes == expected && rig.document().notes() == expected);
    }

    void anEncodingThatCannotBeToldIsAskedFor() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("a.sok");
        writeFile(path,
                  QStringEncoder(QStringEncoder::Utf16LE)(QString("Oak\n\n") + corridorLevel));
        Run run;
        QTimer poll;
        connect(&poll, &QTimer::timeout, [&] {
            if (auto* dialog = run.window.findChild<QInputDialog*>()) {
                dialog->setTextValue("UTF-16LE");
                dialog->accept();
            }
        });
        poll.start(10);
        QVERIFY(Driver::answer("Choose Encoding…", [&] {
                    run.window.receive({path});
                }).contains("UTF-16"));
        QCOMPARE(run.document().titleAt(0), "Oak");
    }

    void misreadLettersAreNotSavedOverTheirSource() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("a.sok");
        const QByteArray shiftJis =
            "\x82\xCD\x82\xB6\x82\xDF\x82\xCC\x91\x71\x8C\xC9\n\n" + QByteArray(corridorLevel);
        writeFile(path, shiftJis);
        Run run({path});
        run.trigger("duplicateLevels");
        QVERIFY(Driver::answer("Cancel", [&] { run.trigger("save"); }).contains("misread"));
        QCOMPARE(contentOf(path), shiftJis);
        Driver::answer("They Look Right", [&] { run.trigger("save"); });
        QVERIFY(!run.document().isModified());
        QCOMPARE(contentOf(path + ".orig"), shiftJis);
    }
};

SOKOSMITH_TEST(NothingLostTest)

} // namespace sokosmith::test

#include "nothing_lost_test.moc"
