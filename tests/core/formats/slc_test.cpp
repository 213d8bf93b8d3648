#include "core/formats/slc/slc_format.h"
#include "core/formats/text/sok_format.h"
#include "tests/support/samples.h"

#include <QTemporaryFile>

namespace sokosmith::test {

class SlcTest : public QObject {
    Q_OBJECT

    static QByteArray document(const QByteArray& head, const QByteArray& id = "Hall") {
        return "<SokobanLevels>" + head +
               "\n<LevelCollection Copyright='me' MaxWidth='5'>\n<Level Id='" + id +
               "' Width='5' Height='3' "
               "Mood='calm'>\n<L>#####</L>\n<L>#@$.#</L>\n<L>#####</L></Level></LevelCollection></"
               "SokobanLevels>";
    }

private slots:
    void keepsEveryField() {
        const io::ReadResult read = readSample(document(
            "<Title>A &amp; B</Title><Description>\none\n#####\n</Description><Url>u</Url>"));
        QCOMPARE(read.format, &io::slcFormat());
        QCOMPARE(joined(read.collection.notes.lines),
                 "Collection: A & B|one|#####|Url: u|Author: me");
        QCOMPARE(titlesOf(read.collection), "Hall");
        QCOMPARE(joined(read.collection.levels[0].notes.lines), "Mood: calm");
        QCOMPARE(drawingOf(read.collection.levels[0]), "#####\n#@$.#\n#####\n");
        QCOMPARE(savedAndRead(read.collection, io::slcFormat()), read.collection);
        QCOMPARE(savedAndRead(read.collection, io::sokFormat()), read.collection);
    }

    void goesByTheDeclaredEncodingOnlyWhereItMust() {
        const QByteArray declaration = "<?xml version='1.0' encoding='windows-1251'?>";
        QCOMPARE(titlesOf(readSample(declaration + document("", "\xC7\xE0\xEB")).collection),
                 "Зал");
        QCOMPARE(titlesOf(readSample("\n" + declaration + document("", "Зал")).collection), "Зал");
    }

    void textStaysText() {
        Collection collection = readSample(document("")).collection;
        collection.levels[0].title = "\"/><Level Id=\"&x; 倉";
        QCOMPARE(savedAndRead(collection, io::slcFormat()), collection);
    }

    void saysWhatItCannotHold() {
        const Collection collection =
            readSample("Bell\a\n" + shed + "free text\n\nSolution\nrr\n").collection;
        const io::WriteResult written = io::write(collection, io::slcFormat());
        QCOMPARE(
            joined(written.losses).remove("The slc format cannot hold the ").remove(" of level 1."),
            "control codes in the text|solutions");
        QCOMPARE(titlesOf(io::readBytes(written.bytes).collection), "Bell\uFFFD");
    }

    void keepsInCommentsWhatTheSchemaHasNoPlaceFor() {
        const Collection collection = readSample(":: for editors ::\n\nOak\n" + shed +
                                                 "ID: 7\nAuthor: me\n\n50% -- <b> -\nso\n\n" +
                                                 shed + "-\n##\n\nTypo\n#####\n#@?.#\n#####\n")
                                          .collection;
        const io::WriteResult written = io::write(collection, io::slcFormat());
        QVERIFY(written.losses.empty());
        QCOMPARE(io::readBytes(written.bytes).collection, collection);
        for (const char* part : {"<Description></Description>", "Copyright=\"me\"", "Id=\"2\""})
            QVERIFY2(written.bytes.find(part) != std::string::npos, part);
    }

    void aSaveInPlaceKeepsTheHeader() {
        const QByteArray description = "  indented \n\n\tand after a gap  ";
        QByteArray source =
            document("<Title>T</Title><Description>" + description + "</Description>");
        const auto saved = [&] {
            return QByteArray::fromStdString(
                io::write(readSample(source).collection, io::slcFormat()).bytes);
        };
        for (const QByteArray& part :
             QByteArrayList{"MaxWidth=\"5\" MaxHeight=\"3\"",
                            "xsi:schemaLocation=\"SokobanLev.xsd\"", '>' + description + '<'})
            QVERIFY2(saved().contains(part), part + saved());
        source.replace("<SokobanLevels>",
                       "<SokobanLevels xmlns:xsi='x' xsi:schemaLocation='a b.xsd'>");
        QVERIFY2(saved().contains("xsi:schemaLocation=\"a b.xsd\""), saved());
    }

    void theFilesNotesKeepTheirOrderAndTheirBlanks() {
        Collection collection = readSample(shed).collection;
        collection.notes.lines = {
            "", "Url: u", " first ", ":: c", "Author:  me ", "Collection: T", "last", " "};
        collection.levels[0].notes.lines = {" a ", "Author: you "};
        QCOMPARE(savedAndRead(collection, io::slcFormat()), collection);
    }

    void showsALaterVersionsCommentAsANote() {
        QCOMPARE(joined(readSample(document("<!--sokosmith 2 note x-->")).collection.notes.lines),
                 "sokosmith 2 note x|Author: me");
    }

    void namesThePlaceOfAFault() {
        QCOMPARE(faultOf(readSample(document("").replace("@$", "@?"))),
                 "line 5: '?' in column 3 is not a Sokoban mark");
        QVERIFY(faultOf(readSample(document("").replace("</Level>", "")))
                    .startsWith("line 6, column "));
        QVERIFY(
            faultOf(readSample("\n\n" + document("").replace("@$", "@?"))).startsWith("line 7:"));
        QVERIFY(faultOf(readSample(document("").chopped(5))).startsWith("line 6, column "));
        QVERIFY(faultOf(readSample("<?xml version='1.0'?><svg/>")).contains("not SLC"));
    }

    void neitherFetchesNorExpandsEntities() {
        const QByteArray uses = document("<Title>&e;</Title>");
        QVERIFY(faultOf(readSample("<!DOCTYPE a [<!ENTITY f 'xx'><!ENTITY e '&f;&f;'>]>" + uses))
                    .contains("declares entities"));
        QTemporaryFile definitions;
        QVERIFY(definitions.open() && definitions.write("<!ENTITY e 'fetched'>") > 0 &&
                definitions.flush());
        const QByteArray external =
            "<!DOCTYPE SokobanLevels SYSTEM '" + definitions.fileName().toUtf8() + "'>";
        QCOMPARE(readSample(external + uses).collection.notes.value("Collection"), "&e;");
        QCOMPARE(titlesOf(readSample(external + document("")).collection), "Hall");
    }

    void takesDeepOrWideElements() {
        const QByteArray deep =
            QByteArray("<a>").repeated(500'000) + "low" + QByteArray("</a>").repeated(500'000);
        QCOMPARE(readSample(document(deep)).collection.notes.value("a"), "low");
        QCOMPARE(titlesOf(readSample(document("<a" + QByteArray(" b=''").repeated(500'000) + "/>"))
                              .collection),
                 "Hall");
    }

    void aReferenceToNoCharacterIsReplaced() {
        QVERIFY(QByteArrayView(readSample(document("", "&#xD800;")).collection.levels.at(0).title)
                    .isValidUtf8());
    }

    void aCommentIsNotMarkup() {
        const QByteArray tags = QByteArray("<a>").repeated(40) + "<!ENTITY";
        QCOMPARE(
            faultOf(readSample(document("<!--" + tags + "--><b><![CDATA[" + tags + "]]></b>"))),
            "");
        QVERIFY(faultOf(readSample("<!DOCTYPE a SYSTEM '<!--' [<!ENTITY e 'x'>]><!-- -->" +
                                   document("")))
                    .contains("declares entities"));
    }

    void keepsCommentsAndStrayText() {
        const Collection read =
            readSample("<!-- (c) me -->" +
                       document("loose &amp; kept<Url rel='home'>u</Url>")
                           .replace("<SokobanLevels", "<SokobanLevels Year='1999'"))
                .collection;
        QCOMPARE(joined(read.notes.lines),
                 "(c) me|Year: 1999|loose & kept|Url: u|rel: home|Author: me");
        QCOMPARE(savedAndRead(read, io::slcFormat()).notes.lines.size(), read.notes.lines.size());
    }

    void aLongKeySurvives() {
        Collection collection = readSample(shed).collection;
        collection.notes.lines = {std::string(1025, 'k') + ": v"};
        QCOMPARE(savedAndRead(collection, io::slcFormat()), collection);
    }
};

SOKOSMITH_TEST(SlcTest)

} // namespace sokosmith::test

#include "slc_test.moc"
