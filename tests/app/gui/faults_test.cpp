#include "core/batch/load.h"
#include "tests/app/gui/scarce_memory.h"
#include "tests/app/gui/window_rig.h"
#include "tests/support/suite.h"
#include "tests/support/widgets/disk_faults.h"
#include "tests/support/widgets/test_levels.h"
#include "widgets/common/options_form.h"
#include "widgets/files/files.h"
#include "widgets/files/recovery.h"
#include "widgets/play/play_session.h"
#include "widgets/solver/compare/compare_window.h"

#include <QAbstractItemView>
#include <QAction>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QProgressBar>
#include <QPushButton>
#include <QSettings>
#include <QTemporaryDir>

#include <algorithm>

namespace sokosmith::test {

/// What can go wrong between the features of the whole window.
class FaultsTest : public QObject {
    Q_OBJECT

    static constexpr int patience = 60'000;
    const Board lane_ = sokobanPicture("######|#@$ .#|######");
    const Board hall_ = boardOf(hallLevel);

    /// The toolbar's actions and a panel's buttons alike.
    static void run(const WindowRig& rig, const QString& names) {
        for (const QString& name : names.split(' ')) {
            if (auto* action = rig.window.findChild<QAction*>(name))
                action->trigger();
            else
                rig.find<QPushButton>(name).click();
        }
    }

    static bool isIdle(const WindowRig& rig) {
        const auto buttons = rig.window.findChildren<QPushButton*>(QRegularExpression("^cancel"));
        return !rig.action("cancelSolve").isEnabled() &&
               !ui::PlaySession::of(rig.workspace).awaitsAdvice() &&
               !rig.label("verdict").endsWith("…") &&
               std::none_of(buttons.begin(), buttons.end(), [](const QPushButton* cancel) {
                   return cancel->isEnabled() && !cancel->parentWidget()->isHidden();
               });
    }

    static void solveAllWithoutEnd(const WindowRig& rig) {
        rig.find<ui::OptionsForm>().setOptions(endlessSearch());
        rig.trigger("solveAll");
        QTRY_COMPARE_WITH_TIMEOUT(rig.find<QProgressBar>("collectionProgress").value(), 1,
                                  patience);
    }

private slots:
    void init() {
        QSettings().clear();
        QSettings().setValue("solver/liveVerdict", false);
    }

    void cleanup() { QSettings().clear(); }

    void runningOutOfMemoryEndsOnlyTheJob_data() {
        QTest::addColumn<QString>("actions");
        for (const char* actions : {"liveVerdict", "solve", "solveAll", "compare run", "play hint",
                                    "findMusts", "whatIf", "findHarder", "reportLevel",
                                    "sortByDifficulty", "findDuplicates", "showGenerator generate"})
            QTest::newRow(actions) << actions;
    }

    void runningOutOfMemoryEndsOnlyTheJob() {
        QFETCH(QString, actions);
        const int refusedBefore = ScarceMemory::refusals();
        WindowRig rig;
        const ui::Document& document = rig.open(hall_);
        {
            const ScarceMemory scarce(400);
            run(rig, actions);
            QTRY_VERIFY_WITH_TIMEOUT(ScarceMemory::refusals() > refusedBefore, patience);
            QTRY_VERIFY_WITH_TIMEOUT(isIdle(rig), patience);
        }
        QVERIFY(!document.isModified());
        QCOMPARE(document.verdict(document.idAt(0)).kind, ui::Verdict::Kind::Unknown);
        rig.open(lane_);
        rig.trigger("solve");
        QTRY_COMPARE_WITH_TIMEOUT(rig.workspace.level()->solutions.size(), 1U, patience);
    }

    void aSearchOrAnAutosaveWithoutMemorySaysSo() {
        WindowRig rig;
        rig.open(std::vector<Level>(20, {{}, hall_})).setNotes({{"Unsaved"}});
        const ScarceMemory scarce(400);
        QVERIFY(!rig.find<ui::Recovery>().flush());
        rig.trigger("solve");
        QTRY_VERIFY_WITH_TIMEOUT(rig.label("outcome").startsWith("Out of memory"), patience);
    }

    void closingOffersToSaveWhatSolveAllHasFoundSoFar() {
        WindowRig rig;
        const QTemporaryDir folder;
        const QString path = folder.filePath("two.sok");
        QVERIFY(rig.window.files().saveAs(rig.open({{"Lane", lane_}, {"Hall", hall_}}), path));
        solveAllWithoutEnd(rig);
        QVERIFY(!Driver::answer("Save", [&] { rig.trigger("close"); }).isEmpty());
        QCOMPARE(io::readFile(path).collection.levels.at(0).solutions.size(), 1U);
    }

    void anotherLanguageLetsItGoOn() {
        WindowRig rig;
        const ui::Document& document = rig.open({{"Lane", lane_}, {"Hall", hall_}});
        solveAllWithoutEnd(rig);
        rig.use("language-fr language-en");
        QVERIFY(rig.action("cancelSolve").isEnabled());
        rig.trigger("cancelSolve");
        QTRY_COMPARE_WITH_TIMEOUT(document.levelAt(0).solutions.size(), 1U, patience);
    }

    void aSolutionDoesNotTakeTheKeysFromATitle() {
        WindowRig rig;
        rig.open(lane_);
        rig.trigger("solve");
        auto& title = rig.find<QLineEdit>("levelTitle");
        title.setFocus();
        QTRY_COMPARE_WITH_TIMEOUT(rig.workspace.level()->solutions.size(), 1U, patience);
        QCOMPARE(rig.window.focusWidget(), &title);
    }

    void playAndLockingEndEachOther() {
        WindowRig rig;
        rig.open(lane_);
        run(rig, "play lockCells");
        QVERIFY(!rig.view().showsPosition() && rig.action("lockCells").isChecked());
        rig.trigger("play");
        QVERIFY(rig.view().showsPosition() && !rig.action("lockCells").isChecked());
        rig.press({Qt::Key_Escape});
        QVERIFY(!rig.view().isInputTaken());
    }

    void aFailedExportOfAComparisonLeavesTheOldFile_data() { DiskFault::addRows(); }

    void aFailedExportOfAComparisonLeavesTheOldFile() {
        QFETCH(int, kind);
        QFETCH(QString, cause);
        const QTemporaryDir folder;
        const QString path = folder.filePath("table.csv");
        writeFile(path, "The old file");
        WindowRig rig;
        rig.open(lane_);
        run(rig, "compare run");
        QTRY_VERIFY_WITH_TIMEOUT(isIdle(rig), patience);
        rig.find<QPushButton>("export").menu()->actions().first()->trigger();
        {
            const DiskFault fault(static_cast<DiskFault::Kind>(kind), folder.path());
            emit rig.find<QFileDialog>().fileSelected(path);
        }
        QVERIFY2(rig.label("compareNote").contains(cause), qPrintable(rig.label("compareNote")));
        QCOMPARE(contentOf(path), "The old file");
    }

    // Whatever shows a title, a note or a file's name must escape it, or not take it for HTML.
    void markupStaysTextAllOverTheWindow() {
        const std::string markup = "<h1>R&D";
        const QTemporaryDir folder;
        const QString path = folder.filePath(QString::fromStdString(markup) + ".sok");
        const Level level{markup, lane_, {{"Author: " + markup}}, {{markup, "RR"}}};
        WindowRig rig;
        rig.open({level, level}).setNotes({{"Collection: " + markup}});
        QVERIFY(rig.window.files().saveAs(rig.document(), path));
        run(rig, "findDuplicates compare run");
        QTRY_VERIFY_WITH_TIMEOUT(isIdle(rig), patience);
        rig.find<ui::CompareWindow>().openResults({path});
        writeFile(path, "Changed");
        QTRY_VERIFY(!rig.find<QWidget>("diskNotice").isHidden());
        rig.window.files().open(path + ".missing");
        emit rig.find<QMenu>("recentMenu").aboutToShow();

        QStringList plain;
        QStringList rich;
        QStringList withMnemonics;
        for (const QWidget* widget : rig.window.findChildren<QWidget*>()) {
            rich << widget->toolTip();
            if (const auto* label = qobject_cast<const QLabel*>(widget))
                (label->textFormat() == Qt::PlainText ? plain : rich) << label->text();
            for (const QAction* action : widget->actions()) {
                rich << action->toolTip();
                withMnemonics << action->text();
            }
            const auto* view = qobject_cast<const QAbstractItemView*>(widget);
            const QAbstractItemModel* model = view ? view->model() : nullptr;
            for (int column = 0; model && column < model->columnCount(); ++column)
                rich << model->index(0, column).data(Qt::ToolTipRole).toString();
        }
        QCOMPARE(rich.filter("<h1>"), QStringList());
        QCOMPARE(withMnemonics.filter("R&D"), QStringList());
        QVERIFY(rich.filter("&lt;h1&gt;R&amp;D").size() >= 4);
        QVERIFY(plain.filter("<h1>R&D").size() >= 3);
        QVERIFY(!withMnemonics.filter("R&&D").isEmpty());
    }
};

SOKOSMITH_TEST(FaultsTest)

} // namespace sokosmith::test

#include "faults_test.moc"
