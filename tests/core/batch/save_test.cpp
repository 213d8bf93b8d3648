#include "core/batch/save.h"
#include "tests/support/suite.h"

#include <QStringEncoder>
#include <QTemporaryDir>

namespace sokosmith::test {

class SaveTest : public QObject {
    Q_OBJECT

private slots:
    void levelsInAnUnknownEncodingAreNotReplacedByAnExport() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("a.txt");
        const QByteArray levels =
            QStringEncoder(QStringEncoder::Utf16LE)(QString("#####\n#@$.#\n#####\n"));
        QVERIFY(!io::saveBytes(path, levels.toStdString()));
        QVERIFY(io::saveBytes(path, "R\n", {.content = io::Content::Other}).has_value());
        QCOMPARE(io::stampOf(path), io::stampOfBytes(levels.toStdString()));
    }
};

SOKOSMITH_TEST(SaveTest)

} // namespace sokosmith::test

#include "save_test.moc"
