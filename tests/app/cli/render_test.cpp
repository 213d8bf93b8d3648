#include "tests/support/suite.h"
#include "tests/support/widgets/test_levels.h"

#include <QImage>
#include <QProcess>
#include <QTemporaryDir>

namespace sokosmith::test {

class RenderTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;
    QByteArray errors_;

    /// Renders two levels from standard input, as a batch job would: with no desktop or locale.
    int render(const QString& arguments) {
        QProcess program;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        for (const char* variable :
             {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM", "XDG_RUNTIME_DIR"})
            environment.remove(variable);
        environment.insert("LC_ALL", "C");
        program.setProcessEnvironment(environment);
        program.setWorkingDirectory(folder_.path());
        program.start(SOKOSMITH_CLI, ("render - " + arguments).split(' '));
        program.write(QByteArray(corridorLevel) + '\n' + corneredLevel);
        program.closeWriteChannel();
        const bool ended =
            program.waitForFinished() && program.exitStatus() == QProcess::NormalExit;
        errors_ = program.readAllStandardError();
        return ended ? program.exitCode() : -1;
    }

    QByteArray written(const QString& name) const {
        QFile file(folder_.filePath(name));
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }

private slots:
    void drawsEachFormat() {
        QCOMPARE(render("a.png --level 2 --cell-size 20 --overlay dead --overlay stuck"), 0);
        QCOMPARE(errors_, "");
        QCOMPARE(QImage::fromData(written("a.png")).size(), QSize(110, 90));
        QCOMPARE(render("a.svg --level 1 --moves RR --caption"), 0);
        QVERIFY(written("a.svg").contains("<svg"));
        QCOMPARE(render("a.pdf --sheet --columns 1"), 0);
        QCOMPARE(written("a.pdf").count("/Type /Page\n"), 2);
        QCOMPARE(render("a.gif --level 1"), 0);
        QVERIFY(written("a.gif").startsWith("GIF89a"));
        QCOMPARE(render("story.png --level 1 --storyboard"), 0);
        QVERIFY(!QImage::fromData(written("story.png")).isNull());
        QCOMPARE(render("a.html --level 1 --moves udRR"), 0);
        QVERIFY(written("a.html").contains("udRR"));
    }

    void refusesABadCall_data() {
        QTest::addColumn<QString>("arguments");
        QTest::addColumn<QByteArray>("cause");
        const auto row = [](const char* arguments, const char* cause) {
            QTest::newRow(arguments) << arguments << QByteArray(cause);
        };
        row("b.bmp --level 1", ".png");
        row("b.gif --level 2", "unsolvable");
        row("b.gif --level 1 --storyboard", ".svg");
        row("b.html --dark", "a page");
        row("b.png", "--level");
        row("b.png --sheet", ".pdf");
        row("b.png --level 1 --path", "stored solution");
        row("b.png --level 1 --moves l", "wall");
        row("b.png --level 1 --overlay fog", "corners");
        row("missing/b.png --level 1", "missing/b.png");
    }

    void refusesABadCall() {
        QFETCH(QString, arguments);
        QFETCH(QByteArray, cause);
        QCOMPARE(render(arguments), 2);
        QVERIFY2(errors_.contains(cause), errors_.constData());
        QVERIFY(written("b.png").isEmpty());
    }
};

SOKOSMITH_TEST(RenderTest)

} // namespace sokosmith::test

#include "render_test.moc"
