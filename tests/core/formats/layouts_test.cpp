#include "core/formats/text/sok_format.h"
#include "core/game/weights.h"
#include "tests/support/samples.h"
#include "tests/support/shared.h"

#include <QStringEncoder>

namespace sokosmith::test {

/// Which board the text round the boards belongs to. In a layout, `%` stands for a board.
class LayoutsTest : public QObject {
    Q_OBJECT

    static Collection read(QByteArray layout) {
        return readSample(layout.replace('%', shed)).collection;
    }

    /// The same text as other systems and editors save it.
    static QList<QByteArray> savings(const QByteArray& text) {
        const QByteArray windows = QByteArray(text).replace("\n", "\r\n");
        return {text, windows, "\xEF\xBB\xBF" + text, QByteArray(text).replace("\n", "  \n"),
                QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(
                    QString::fromUtf8(windows.constData(), windows.size()))};
    }

    /// Each level's notes; first the file's.
    static QString notesOf(const Collection& collection) {
        QString all = joined(collection.notes.lines);
        for (const Level& level : collection.levels)
            all += " / " + joined(level.notes.lines);
        return all;
    }

private slots:
    void findsTitles_data() {
        QTest::addColumn<QByteArray>("layout");
        QTest::addColumn<QString>("titles");
        const auto row = [](const QByteArray& layout, const char* titles) {
            QTest::newRow(QByteArray(layout).replace('\n', '/').replace('\0', '0'))
                << layout << titles;
        };
        // Above.
        row("%\n%", "|");
        row("; 1\n%; 2\n%", "1|2");
        row("; 1\n\n%; 2\n\n%", "1|2");
        row("'Oak'\n%\n; 2\n'Elm'\n\n%", "Oak|Elm");
        row("Oak\n%\nElm\n%\nThanks for playing\n", "Oak|Elm");
        row("Level 1\n%easy\nLevel 2\n%hard\n", "Level 1|Level 2");
        row("Level 1\nAuthor: me\n%\nLevel 2: Elm\n\n%", "Level 1|Level 2: Elm");
        row("Level 1\nshort\n\n%\nLevel 2\nlong\n\n%", "Level 1|Level 2");
        row("Level 1\n\nA start.\n\n%\nLevel 2\n\nAn end.\n\n%", "Level 1|Level 2");
        row("Oak\n\nAuthor: Ann\n\n%\nElm\n\nAuthor: Bob\n\n%", "Oak|Elm");
        row("Oak\n:: no title\n%Comment:\n%Comment-End:\n", "Oak");
        row("Oak\n%\nsome notes\non two lines\n\n%", "Oak|");
        row("; 1\n\n%\n; 2\n; Elm\n\n%\n; 3\n\n%", "1|2|3");
        // At the end of a header.
        row("; Mine\n;\n; 1\n\n%\n; 2\n\n%", "1|2");
        row("; Mine\n; All new\n; 1\n%\n; 2\n%", "1|2");
        row("; Mine\n; Oak\n%\n; Elm\n%", "Oak|Elm");
        row("Collection: Mine\nAuthor: me\nLevel 1\n%", "Level 1");
        row("; Mine\n;\n; All new\n\n%\n%\n%", "||");
        // Below.
        row("%; 1\n", "1");
        row("%; 1\n\n%; 2\n\n%", "1|2|");
        row("; Mine\n\n%; Oak\n\n%; Elm\n", "Oak|Elm");
        row("; Mine\n\n%\n; 1\n\n%\n; 2\n", "1|2");
        row("%Oak\n\n%Elm\n", "Oak|Elm");
        row("%; 1\n%; 2\n", "1|2");
        row("%; 1\n'Oak'\n\n%; 2\n", "Oak|2");
        row("%; 1\n\nSolution\nrr\n\n%; 2\n\nSolution\nrr\n", "1|2");
        row("%one\ntwo\n\n%", "|");
        row("%a remark\n", "");
        // Keys.
        row("%Title: Oak\n\n%title: Elm\n", "Oak|Elm");
        row("%\nTitle: Oak\n\n%\nTitle: Elm\n", "Oak|Elm");
        row("Title: Mine\n\n%\nTitle: Oak\n\n%\nTitle: Elm\n", "Oak|Elm");
        row("%; Title: Oak\n\n%; Title: Elm\n", "Oak|Elm");
        row("Title: Oak\n\n%\nTitle: Elm\nAuthor: me\n%", "Oak|Elm");
        row("Title: Oak\n%Title: Elm\n%", "Oak|Elm");
        row("Title: Oak\nAuthor: me\n\n%", "Oak");
        row("Title: Mine\nTitle: Oak\n\n%Rating: 1\n\nTitle: Elm\n\n%Rating: 2\n", "Oak|Elm");
        row("Author: me\n\n%Rating: 3\n\n%", "|");
        // Titles that look like something else.
        row("900+\n\n%\n#3 ** tough **\n\n%", "900+|#3 ** tough **");
        row("5 7 2\n%", "5 7 2");
        row("v2\n\n%", "v2");
        row("Dull\n\n%\nRudd\n\n%\nL2\n\n%", "Dull|Rudd|L2");
        row("2D\n\n%\n3D\n\n%\n4D\n\n%", "2D|3D|4D");
        row("%3D\n\n%DDR\n", "3D|DDR");
        row("B\n%\nW\n%\n2B\n%\n#50 (3)\n%", "B|W|2B|#50 (3)");
        // Separators.
        for (const QByteArray& rule :
             QByteArrayList{"~", "-----", "=====", "; ---", "\f", "────", QByteArray(1, '\0')}) {
            row("%" + rule + "\n%", "|");
            row("%\n" + rule + "\n\n%", "|");
            row("Oak\n%" + rule + "\nElm\n%" + rule + "\n", "Oak|Elm");
        }
        row("Oak\n---\n%\nElm\n---\n%", "Oak|Elm");
        row("[CODE=text]\nOak\n%[/CODE]\n\n[code]\n%[/code]\n", "Oak|");
    }
    void findsTitles() {
        QFETCH(QByteArray, layout);
        for (const QByteArray& bytes : savings(layout.replace('%', shed))) {
            const Collection collection = readSample(bytes).collection;
            QTEST(titlesOf(collection), "titles");
            for (const Level& level : collection.levels)
                QCOMPARE(drawingOf(level), shed);
            QCOMPARE(savedAndRead(collection, io::sokFormat()), collection);
        }
    }

    void givesEachLevelItsOwnNotes() {
        QCOMPARE(
            notesOf(read("Level 1\n;Author: Ann\n'Hall'\n%\nLevel 2\n;Author: Bob\n'Yard'\n%")),
            " / Level 1|Author: Ann / Level 2|Author: Bob");
        QCOMPARE(notesOf(read("Collection: Mine\n\nTitle: Hall\nAuthor: Ann\n\n%\nTitle: "
                              "Yard\nAuthor: Bob\n\n%")),
                 "Collection: Mine / Author: Ann / Author: Bob");
        QCOMPARE(notesOf(read("Title: Mine\n\nFrom the web\n\n%Title: Hall\n\n%Title: Yard\n")),
                 "Title: Mine||From the web /  / ");
        QCOMPARE(notesOf(read("; Mine\n;\n; New\n;\n; 1\n%~\n; 2\n%~\n")), "; Mine|;|; New /  / ");
        QCOMPARE(notesOf(read("Collection: Mine\nAuthor: Ann\n\n%Title: A\n\n%Title: B\nAuthor: "
                              "Bob\n\n%Title: C\n")),
                 "Collection: Mine|Author: Ann /  / Author: Bob / ");
        QCOMPARE(notesOf(read("[code]\n%[/code]\n")), " / ");
    }

    void shortMovesThatSolveTheirLevelAreNoTitle() {
        const Collection collection = read("Hall\n\n######\n#@$ .#\n######\n\n2R\n\n%");
        QCOMPARE(titlesOf(collection), "Hall|");
        QCOMPARE(collection.levels[0].solutions.at(0).moves, "2R");
    }

    void aNumberForEachBoxIsItsWeight() {
        const Collection weighted = read("1 99 4\n%\nOak\n2 2 2\n%");
        QCOMPARE(titlesOf(weighted), "|Oak");
        QCOMPARE(weightsOf(weighted.levels[0].board), (std::vector{1, 99, 4}));
        QCOMPARE(weightsOf(weighted.levels[1].board), (std::vector{2, 2, 2}));
        QCOMPARE(titlesOf(read("1 1 1\n%\n1 2\n%")), "1 1 1|1 2");
        QCOMPARE(titlesOf(read("1\n#####\n#@$.#\n#####\n")), "1");
    }

    void eachSharedInputGivesItsTitles() {
        SOKOSMITH_NEEDS_SHARED();
        const QList<QStringList> rows = sharedTable("expected/titles.tsv");
        QVERIFY(rows.size() >= 11);
        for (const QStringList& row : rows) {
            QFile file(sharedPath("inputs/titles/" + row[0]));
            QVERIFY(file.open(QIODevice::ReadOnly));
            for (const QByteArray& bytes : savings(file.readAll())) {
                const Collection collection = readSample(bytes).collection;
                QStringList heights;
                for (const Level& level : collection.levels)
                    heights.append(QString::number(rowsOf(level.board)));
                QCOMPARE(QStringList({row[0], titlesOf(collection), heights.join('|')}),
                         row.first(3));
            }
        }
    }
};

SOKOSMITH_TEST(LayoutsTest)

} // namespace sokosmith::test

#include "layouts_test.moc"
