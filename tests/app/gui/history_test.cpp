#include "core/game/must.h"
#include "tests/app/gui/window_rig.h"
#include "tests/support/suite.h"
#include "tests/support/widgets/test_levels.h"
#include "widgets/history/version_store.h"

#include <QInputDialog>
#include <QListWidget>
#include <QTemporaryDir>

namespace sokosmith::test {

class HistoryTest : public QObject {
    Q_OBJECT

    const Level first_{"One", boardOf(corridorLevel), {{"Must: box 2,2 moves"}}};

    static void keep(const Driver& rig, const QString& name) {
        rig.trigger("keepVersion");
        auto& dialog = rig.find<QInputDialog>("versionName");
        dialog.setTextValue(name);
        dialog.accept();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }

private slots:
    void anEarlierVersionComesBackAsOneUndo() {
        WindowRig rig;
        rig.open({first_});
        rig.trigger("showHistory");
        auto& list = rig.find<QListWidget>("versionList");
        rig.click({1, 5});
        rig.trigger("rotateRight");
        const Level edited = *rig.workspace.level();
        QTRY_VERIFY(list.count() >= 2);
        list.setCurrentRow(list.count() - 1);
        QTRY_VERIFY(list.item(list.count() - 1)
                        ->text()
                        .contains(QRegularExpression("2 push.*\nDifficulty")));
        rig.trigger("restoreVersion");
        QVERIFY(*rig.workspace.level() == first_);
        rig.document().undoStack().undo();
        QVERIFY(*rig.workspace.level() == edited);
    }

    void historyOutlastsARestartAndStaysOutOfTheFile() {
        const FreshStart fresh;
        Level last;
        {
            ui::MainWindow window;
            Driver rig(window.workspace());
            rig.show({1280, 690});
            rig.open({first_});
            keep(rig, "Before the wall");
            rig.click({1, 5});
            QTRY_COMPARE(rig.find<QListWidget>("versionList").item(0)->text().contains("Before"),
                         false);
            QVERIFY(!rig.bytes().contains("Before the wall"));
            last = *rig.workspace.level();
        }
        ui::MainWindow window;
        Driver rig(window.workspace());
        rig.show({1280, 690});
        rig.open({last});
        rig.trigger("showHistory");
        QTRY_COMPARE(rig.find<QListWidget>("versionList")
                         .findItems("Before the wall", Qt::MatchStartsWith)
                         .size(),
                     1);
    }

    void automaticVersionsAreBoundedAndNamedOnesStay() {
        const QTemporaryDir folder;
        ui::VersionStore store(folder.filePath("history.sqlite"));
        const ui::VersionStore::Lineage lineage{store.branch({}, {})};
        const Level atoms{"Pair", boardOf(pairLevel)};
        store.add(lineage, atoms, "First'); DROP TABLE versions; --", false);
        for (int count = 1; count <= 100; ++count) {
            Level level = first_;
            level.notes =
                withMustTexts({}, {toString(Must{.kind = Must::Kind::Moves, .count = count})});
            store.add(lineage, level, {}, false);
        }
        const std::vector<ui::Version> versions = store.versions(lineage.id);
        QVERIFY(versions.size() > 10 &&
                versions.size() <= ui::VersionStore::maxAutomaticVersions + 1);
        QCOMPARE(mustsOf(versions.front().level.notes).at(0).count, 100);
        QVERIFY(versions.back().name.startsWith("First'") && versions.back().level == atoms);
    }
};

SOKOSMITH_TEST(HistoryTest)

} // namespace sokosmith::test

#include "history_test.moc"
