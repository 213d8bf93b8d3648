#include "app/gui/inbox.h"
#include "tests/app/gui/window_rig.h"
#include "tests/support/suite.h"
#include "widgets/shell/workspace.h"

#include <QDialog>
#include <QFileOpenEvent>
#include <QProcess>
#include <QSignalSpy>
#include <QTemporaryDir>

namespace sokosmith::test {

class InboxTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;
    const QString name_ = "a \"second\"\nfile é.sok";

    /// Starts the program as the desktop file does, and returns whether it left at once.
    bool openFromDesktop(const QStringList& paths) const {
        QProcess second;
        second.setWorkingDirectory(folder_.path());
        second.start(SOKOSMITH_WORKBENCH, QStringList{"--reuse-window"} + paths);
        return QTest::qWaitFor([&] { return second.state() == QProcess::NotRunning; }, 60'000) &&
               second.exitStatus() == QProcess::NormalExit && second.exitCode() == 0;
    }

private slots:
    void initTestCase() {
        QCoreApplication::setOrganizationName("sokosmith");
        QCoreApplication::setApplicationName("sokosmith");
        QFile file(folder_.filePath(name_));
        QVERIFY(file.open(QIODevice::WriteOnly));
        file.write("#####\n#@$.#\n#####\n");
    }

    void aSecondFileBecomesATab() {
        const WindowRig rig;
        const ui::Inbox inbox;
        connect(&inbox, &ui::Inbox::received, &rig.window, &ui::MainWindow::receive);
        for (int time = 0; time < 2; ++time) {
            QVERIFY(openFromDesktop({name_}));
            QTRY_COMPARE(rig.workspace.documents().size(), 1);
            QCOMPARE(QFileInfo(rig.workspace.document()->path()),
                     QFileInfo(folder_.filePath(name_)));
        }
    }

    void filesWaitForADialogToClose() {
        const ui::Inbox inbox;
        const QSignalSpy received(&inbox, &ui::Inbox::received);
        QDialog question;
        question.open();
        QVERIFY(openFromDesktop({"/a.sok"}));
        QFileOpenEvent fromFinder("/b.sok");
        QCoreApplication::sendEvent(qApp, &fromFinder);
        QTest::qWait(50);
        QCOMPARE(received.size(), 0);
        question.accept();
        QTRY_COMPARE(received.size(), 1);
        QCOMPARE(received[0][0].toStringList(), QStringList({"/a.sok", "/b.sok"}));
    }

    void onlyTheFirstWindowListens() {
        QVERIFY(!ui::Inbox::post({"a.sok"}));
        {
            const ui::Inbox first;
            const QSignalSpy received(&first, &ui::Inbox::received);
            { const ui::Inbox second; }
            QVERIFY(openFromDesktop({}));
            QTRY_COMPARE(received.size(), 1);
        }
        QVERIFY(!ui::Inbox::post({"a.sok"}));
    }
};

SOKOSMITH_TEST(InboxTest)

} // namespace sokosmith::test

#include "inbox_test.moc"
