#include "core/formats/formats.h"
#include "core/import/read.h"
#include "tests/support/suite.h"
#include "tests/support/widgets/desk.h"
#include "tests/support/widgets/disk_faults.h"
#include "widgets/export/export_dialog.h"
#include "widgets/export/film.h"
#include "widgets/export/sheet.h"

#include <QBuffer>
#include <QClipboard>
#include <QComboBox>
#include <QGuiApplication>
#include <QImageReader>
#include <QPushButton>
#include <QTemporaryDir>
#include <QXmlStreamReader>

namespace sokosmith::test {

using ui::PictureFormat;

class ExportTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    static QImage picture(const Level& level, const ui::PictureStyle& style) {
        return QImage::fromData(ui::renderLevel(level, style, PictureFormat::Png, 40));
    }

private slots:
    void levelsGoOutInEveryFormat_data() {
        QTest::addColumn<int>("format");
        for (int number = 0; const io::Format* format : io::formats())
            QTest::newRow(std::string(format->traits.name).c_str()) << number++;
    }

    void levelsGoOutInEveryFormat() {
        QFETCH(int, format);
        const io::Format* wanted = io::formats()[format];
        const Desk desk({wanted->holds(boardOf(pairLevel)) ? pairLevel : corridorLevel});
        desk.use("exportLevels");
        desk.find<QComboBox>("format").setCurrentIndex(format);
        const io::ReadResult read = io::readBytes(desk.exported().toStdString());
        QVERIFY(wanted->traits.exportOnly || read.format == wanted);
        QVERIFY(read.collection.levels.at(0).board == desk.level().board);
    }

    void saysWhatAFormatLoses() {
        const Desk desk({corridorLevel});
        desk.document().setSolutions(desk.workspace.levelId(), {{"Mine", "RR"}}, "Add");
        desk.use("exportLevels");
        QCOMPARE(desk.label("note"), "");
        desk.find<QComboBox>("format").setCurrentText("Sokoban XML (.slc)");
        QVERIFY(desk.label("note").contains("solution", Qt::CaseInsensitive));
    }

    void solutionsGoOutInEveryNotation() {
        const QStringList written{"RR\n", "Right, Right\n", "((2, 2), Right), ((2, 3), Right)\n"};
        for (int notation = 0; notation < written.size(); ++notation) {
            const Desk desk({corridorLevel});
            desk.document().setSolutions(desk.workspace.levelId(), {{"", "2r"}, {"", "l"}}, "Add");
            desk.use("exportSolutions");
            desk.find<QComboBox>("notation").setCurrentIndex(notation);
            QVERIFY(desk.label("note").endsWith("left out: 1"));
            desk.find<QPushButton>("copy").click();
            QCOMPARE(QGuiApplication::clipboard()->text(), written[notation]);
        }
    }

    void picturesGoOutInEveryFormat() {
        const QByteArrayList signatures{"\x89PNG", "<?xml", "%PDF"};
        for (int format = 0; format < signatures.size(); ++format) {
            const Desk desk({pairLevel});
            desk.use("exportPicture");
            desk.find<QComboBox>("format").setCurrentIndex(format);
            QVERIFY(desk.exported().startsWith(signatures[format]));
        }
    }

    void overlaysAndThePathMarkTheirOwnCells() {
        const Level level{"", boardOf(corridorLevel), {}, {{"Broken", "ll"}, {"", "RR"}}};
        const QImage plain = picture(level, {});
        QCOMPARE(plain.size(), QSize(7 * 40 + 20, 5 * 40 + 20));
        const auto differs = [&](const QImage& image, Cell cell) {
            const QRect inside(14 + 40 * cell.column, 14 + 40 * cell.row, 32, 32);
            return image.copy(inside) != plain.copy(inside);
        };
        const QImage taboo = picture(level, {{OverlayKind::DeadCells}});
        QVERIFY(differs(taboo, {1, 1}) && !differs(taboo, {2, 3}));
        const QImage path = picture(level, {{}, true});
        QVERIFY(differs(path, {2, 3}) && !differs(path, {1, 1}));
    }

    void aTitleStaysTextInSvg() {
        const Level level{"</title><a>&\x01", boardOf(corridorLevel)};
        const QByteArray svg = ui::renderLevel(level, {{}, false, true}, PictureFormat::Svg);
        QVERIFY(!svg.contains("<image"));
        QXmlStreamReader reader(svg);
        int mentions = 0;
        while (!reader.atEnd())
            mentions += reader.readNext() == QXmlStreamReader::Characters &&
                        reader.text() == QString("</title><a>&");
        QVERIFY2(!reader.hasError(), qPrintable(reader.errorString()));
        QCOMPARE(mentions, 2);
    }

    void aSheetHasAPageForEachFewLevels() {
        const Desk desk({corridorLevel, pairLevel, hallLevel});
        desk.use("exportSheet");
        QCOMPARE(desk.label("note"), "Pages: 1");
        desk.find<QWidget>("columns").setProperty("value", 1);
        QCOMPARE(desk.exported().count("/Type /Page\n"), 3);
    }

    void aTitleStaysTextInPdf() {
        const QString title = ") >> <b>&\\";
        const QByteArray pdf =
            ui::renderLevel({title.toStdString(), boardOf(corridorLevel)}, {}, PictureFormat::Pdf);
        // Qt writes the title in UTF-16, with a backslash before the bytes that end a string.
        QVERIFY(QByteArray(pdf).replace('\0', "").contains("/Title (\xfe\xff\\) >> <b>&\\\\)"));
    }

    void anAnimationShowsEachMoveAndAStoryboardEachPart() {
        for (const auto& [text, moves] :
             {std::pair(corridorLevel, "udRR"), std::pair(pairLevel, "durr")}) {
            const Level level{.board = boardOf(text)};
            QByteArray bytes = ui::renderAnimation(level, moves, {}, 20);
            QBuffer buffer(&bytes);
            QImageReader reader(&buffer, "gif");
            QList<QImage> frames;
            for (QImage frame; reader.read(&frame);)
                frames << frame.copy();
            QVERIFY(frames.size() >= 5);
            QVERIFY(frames.first() != frames.last());
            // Two moves that undo each other bring back the first picture, so no frame leaves a
            // trace.
            QVERIFY(frames.count(frames.first()) >= 2);
            QVERIFY(!QImage::fromData(
                         ui::renderStoryboard(level, moves, {}, ui::PictureFormat::Png, 20, 4))
                         .isNull());
        }
        QCOMPARE(ui::storyboardCuts(boardOf(corridorLevel), "RudR"), std::vector({0, 1, 4}));
        QCOMPARE(ui::storyboardCuts(boardOf(pairLevel), "drur"), std::vector({0, 4}));
    }

    void aFailedExportSaysWhyAndLeavesTheOldFile_data() { DiskFault::addRows(); }

    void aFailedExportSaysWhyAndLeavesTheOldFile() {
        QFETCH(int, kind);
        QFETCH(QString, cause);
        const QString path = folder_.filePath("old");
        writeFile(path, "The old file");
        for (const char* action :
             {"exportLevels", "exportSolutions", "exportPicture", "exportSheet"}) {
            const Desk desk({hallLevel, corridorLevel});
            desk.document().setSolutions(desk.document().idAt(1), {{"", "ududududRR"}}, "Add");
            desk.workspace.setCurrent(&desk.document(), desk.document().idAt(1));
            desk.use(action);
            auto& dialog = desk.find<ui::ExportDialog>();
            bool named = false;
            {
                const DiskFault fault(static_cast<DiskFault::Kind>(kind), folder_.path());
                dialog.saveTo(path);
                named = QTest::qWaitFor([&] { return desk.label("note").contains(path); }, 60'000);
            }
            QVERIFY2(named && desk.label("note").contains(cause), qPrintable(desk.label("note")));
            QVERIFY(dialog.isVisible());
            QCOMPARE(contentOf(path), "The old file");
        }
    }
};

SOKOSMITH_TEST(ExportTest)

} // namespace sokosmith::test

#include "export_test.moc"
