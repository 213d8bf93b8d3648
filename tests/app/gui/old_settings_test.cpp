#include "app/gui/language.h"
#include "tests/app/gui/window_rig.h"
#include "tests/support/suite.h"
#include "widgets/common/appearance.h"

#include <QAction>
#include <QDir>
#include <QDockWidget>
#include <QScopeGuard>
#include <QScreen>
#include <QSettings>
#include <QTemporaryDir>
#include <QToolBar>

namespace sokosmith::test {

class OldSettingsTest : public QObject {
    Q_OBJECT

    static void installOldSettings() {
        const QString path = QSettings().fileName();
        QDir().mkpath(QFileInfo(path).path());
        QFile::remove(path);
        QVERIFY(QFile::copy(SOKOSMITH_SOURCE_DIR "/tests/app/gui/release-0.1.0.conf", path));
        QFile::setPermissions(path, QFile::ReadOwner | QFile::WriteOwner);
        QSettings().sync();
    }

    /// A name as QMainWindow::saveState() writes it.
    static QByteArray stored(const QString& name) {
        QByteArray bytes;
        QDataStream stream(&bytes, QIODevice::WriteOnly);
        stream << name;
        return bytes;
    }

private slots:
    void init() { installOldSettings(); }

    void eachSettingOfTheFirstReleaseTakesEffect() {
        QCOMPARE(
            QSettings().allKeys().join(' '),
            "darkTheme language layout/geometry layout/locked layout/state solver/liveVerdict");
        ui::applyPreferredTheme();
        QVERIFY(ui::useLanguage(ui::preferredLanguage()));
        ui::MainWindow window;
        const Driver rig(window.workspace());
        window.show();

        QVERIFY(ui::currentTheme().isDark && rig.action("darkTheme").isChecked());
        QCOMPARE(rig.action("wall").text(), "壁");
        QVERIFY(rig.find<QDockWidget>("levelsDock")
                    .features()
                    .testFlag(QDockWidget::DockWidgetMovable));
        QVERIFY(rig.action("liveVerdict").isChecked());
        const QByteArray state = QSettings().value("layout/state").toByteArray();
        QVERIFY(window.restoreState(state));
        for (const QString name :
             {"levelsDock", "detailsDock", "solver", "solutions", "designDock", "mainToolBar"}) {
            QVERIFY2(state.contains(stored(name)), qPrintable(name));
            QVERIFY2(!rig.find<QWidget>(name).isHidden(), qPrintable(name));
        }
        // The generator was closed then, and Problems shows only while there are any.
        QVERIFY(state.contains(stored("problemsDock")) && state.contains(stored("generatorDock")));
        QVERIFY(rig.find<QWidget>("generator").isHidden());
    }

    void itsWindowIsMaximizedAgain() {
        if (QGuiApplication::primaryScreen()->size().width() != 1280)
            SOKOSMITH_SKIP("It needs the screen that CTest gives it");
        const ui::MainWindow window;
        QVERIFY(window.isMaximized());
    }

    // The file has these two at their defaults, which would hide that they are never read.
    void itsLayoutAndLiveVerdictAreRead() {
        QByteArray state = QSettings().value("layout/state").toByteArray();
        const QByteArray dock = stored("problemsDock");
        state[state.indexOf(dock) + dock.size()] = 0; // Whether it shows.
        QSettings().setValue("layout/state", state);
        QSettings().setValue("solver/liveVerdict", false);
        const WindowRig rig;
        QVERIFY(rig.find<QDockWidget>("problemsDock").isHidden());
        QVERIFY(!rig.action("liveVerdict").isChecked());
    }

    void theSecondReleasesTabsAndProgressComeBack() {
        const QTemporaryDir folder;
        const auto install = [](const QString& name, const QString& path) {
            QDir().mkpath(QFileInfo(path).path());
            QFile::remove(path);
            QVERIFY(QFile::copy(SOKOSMITH_SOURCE_DIR "/tests/release/0.2.0/" + name, path));
            QFile::setPermissions(path, QFile::ReadOwner | QFile::WriteOwner);
        };
        const FreshStart forgetting;
        install("sokosmith.conf", QSettings().fileName());
        install("progress.sqlite", ui::PlayerProgress::usualPath());
        install("kept.bond", folder.filePath("kept.bond"));
        QSettings().sync();
        // The settings name the file by a relative path.
        const auto back = qScopeGuard([was = QDir::currentPath()] { QDir::setCurrent(was); });
        QDir::setCurrent(folder.path());
        ui::MainWindow window;
        const Driver rig(window.workspace());
        window.start({});
        QCOMPARE(rig.document().displayName(), "kept.bond");
        QCOMPARE(rig.document().rowOf(rig.workspace.levelId()), 2);
        QCOMPARE(rig.workspace.progress()->achievement(rig.document().levelAt(0).board).fewestMoves,
                 3);
        rig.trigger("previousLevel");
        rig.trigger("play");
        QCOMPARE(ui::PlaySession::of(rig.workspace).timeline().moves(), "RR");
    }

    void cleanup() {
        QSettings().clear();
        ui::useLanguage("en");
    }
};

SOKOSMITH_TEST(OldSettingsTest)

} // namespace sokosmith::test

#include "old_settings_test.moc"
