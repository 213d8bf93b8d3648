#include "core/batch/load.h"
#include "core/formats/formats.h"
#include "core/formats/text/bond_format.h"
#include "core/game/replay.h"
#include "tests/app/gui/window_rig.h"
#include "tests/support/suite.h"
#include "tests/support/widgets/disk_faults.h"
#include "tests/support/widgets/test_levels.h"
#include "widgets/common/notice_bar.h"
#include "widgets/files/files.h"
#include "widgets/solver/level_solver.h"

#include <QAction>
#include <QFileDialog>
#include <QTemporaryDir>
#include <QTimer>
#include <QTreeView>

namespace sokosmith::test {

class StoredSolutionsTest : public QObject {
    Q_OBJECT

    static constexpr int patience = 60'000;

    /// Runs `act`, giving this path to the file dialog that it opens.
    static void saveTo(const QString& path, const std::function<void()>& act) {
        QTimer timer;
        connect(&timer, &QTimer::timeout, [&] {
            if (auto* dialog = qobject_cast<QFileDialog*>(QApplication::activeModalWidget())) {
                dialog->selectFile(path);
                static_cast<QDialog*>(dialog)->accept();
            }
        });
        timer.start(0);
        act();
    }

    static void findSolution(const WindowRig& rig, const QString& way) {
        if (way == "play") {
            rig.trigger("play");
            rig.press({Qt::Key_Right, Qt::Key_Right});
        } else if (way == "optimize") {
            rig.find<ui::LevelSolver>().optimize({"udRR", Metric::Moves}, {});
        } else {
            rig.trigger(way);
        }
    }

    static QString writeLevels(const QTemporaryDir& folder, std::vector<Level> levels) {
        QString path = folder.filePath("theirs.bond");
        writeFile(path, QByteArray::fromStdString(
                            io::write({{}, std::move(levels)}, io::bondFormat()).bytes));
        return path;
    }

private slots:
    void aReadOnlyCollectionOffersACopy_data() {
        QTest::addColumn<QByteArray>("level");
        QTest::addColumn<QString>("way");
        QTest::addColumn<bool>("onDisk");
        for (const bool onDisk : {false, true}) {
            for (const char* way : {"solve", "solveAll", "play", "optimize"})
                QTest::addRow("sokoban %s %d", way, onDisk)
                    << QByteArray(corridorLevel) << way << onDisk;
            for (const char* way : {"solve", "solveAll", "play"})
                QTest::addRow("sokobond %s %d", way, onDisk)
                    << QByteArray(pairLevel) << way << onDisk;
        }
    }

    void aReadOnlyCollectionOffersACopy() {
        QFETCH(QByteArray, level);
        QFETCH(QString, way);
        QFETCH(bool, onDisk);
        const QTemporaryDir folder;
        const QString original = writeLevels(folder, {{"A", boardOf(level)}});
        const QByteArray before = contentOf(original);
        QFile::setPermissions(original, QFile::ReadOwner);
        WindowRig rig;
        if (onDisk)
            rig.window.files().open(original);
        else
            rig.open(boardOf(level)).setReadOnly(true);
        auto& offer = rig.find<ui::NoticeBar>("copyNotice");
        QVERIFY(offer.isHidden());
        findSolution(rig, way);
        QTRY_VERIFY_WITH_TIMEOUT(offer.isVisible(), patience);

        const QString copy = folder.filePath("mine.bond");
        saveTo(copy, [&] { rig.choose("copyNotice", "Save a Copy…"); });
        const Level saved = io::readFile(copy).collection.levels.at(0);
        QVERIFY(replay(saved.board, saved.solutions.at(0).moves).solved);
        QCOMPARE(contentOf(original), before);
        QVERIFY(offer.isHidden() && rig.workspace.isEditable());
    }

    void theSamplesOfferACopyOnceAndAgainOnClosing() {
        WindowRig rig;
        rig.window.start({});
        auto& offer = rig.find<ui::NoticeBar>("copyNotice");
        rig.document().setSolutions(rig.workspace.levelId(), {}, "Delete");
        QVERIFY(offer.isHidden());
        rig.document().setSolutions(rig.workspace.levelId(), {{"", "lrRR"}}, "Add");
        QVERIFY(offer.isVisible() && offer.text().contains("comes with the program"));
        rig.choose("copyNotice", "Not Now");
        rig.document().setSolutions(rig.workspace.levelId(), {{"", "lrRR"}, {"", "RR"}}, "Add");
        QVERIFY(offer.isHidden());
        const QTemporaryDir folder;
        const QString copy = folder.filePath("mine.sok");
        saveTo(copy, [&] { Driver::answer("Save a Copy…", [&] { rig.trigger("close"); }); });
        QCOMPARE(io::readFile(copy).collection.levels.at(0).solutions.size(), 2U);
    }

    void saveNeverWritesOverAProtectedFile() {
        const QTemporaryDir folder;
        const QString path = writeLevels(folder, {{"A", boardOf(pairLevel)}});
        WindowRig rig;
        rig.window.files().open(path)->setTitle(rig.workspace.levelId(), "Mine");
        QFile::setPermissions(path, QFile::ReadOwner);
        QVERIFY(Driver::answer("Cancel", [&] { rig.trigger("save"); }).contains("read-only"));
        QCOMPARE(io::readFile(path).collection.levels.at(0).title, "A");
    }

    void solutionsThatNoLongerReplayAreKeptAndFlagged() {
        const QTemporaryDir folder;
        const std::vector<Level> levels{
            {"Fine", boardOf(corridorLevel), {}, {{"Solution", "RR"}}},
            {"Boxes", boardOf(corridorLevel), {}, {{"Solution", "lRR"}}},
            {"Atoms", boardOf(pairLevel), {}, {{"Solution", "rd"}}}};
        const QString path = writeLevels(folder, levels);
        WindowRig rig;
        rig.window.files().open(path);
        auto& notice = rig.find<ui::NoticeBar>("brokenNotice");
        QTRY_VERIFY(notice.isVisible());
        QVERIFY(notice.text().startsWith("2 "));
        auto& list = rig.find<QTreeView>("solutionList");
        for (const char* title : {"Boxes", "Atoms", "Boxes"}) {
            rig.choose("brokenNotice", "Show Next");
            QCOMPARE(rig.workspace.level()->title, title);
            QVERIFY(list.model()->index(0, 0).data().toString().contains("Broken"));
        }
        rig.choose("brokenNotice", "Dismiss");

        rig.trigger("previousLevel");
        rig.click({2, 3});
        QVERIFY(notice.isHidden());
        rig.trigger("save");
        QTRY_VERIFY(notice.isVisible());
        QVERIFY(notice.text().startsWith("3 "));
        const Collection saved = io::readFile(path).collection;
        for (std::size_t row = 0; row < levels.size(); ++row)
            QVERIFY(saved.levels.at(row).solutions == levels[row].solutions);
    }
};

SOKOSMITH_TEST(StoredSolutionsTest)

} // namespace sokosmith::test

#include "stored_solutions_test.moc"
