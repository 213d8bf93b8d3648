#include "tests/app/cli/program.h"
#include "tests/support/private_pack.h"

#include <QJsonArray>

namespace sokosmith::test {

class PacksTest : public QObject {
    Q_OBJECT

private slots:
    /// Qt writes the fonts of a PDF in the order of a hash table.
    void initTestCase() { qputenv("QT_HASH_SEED", "0"); }

    void nothingPrivateGoesOut_data() {
        QTest::addColumn<QString>("call");
        for (const char* call :
             {"render in.sok out.html", "render in.sok out.html --no-solutions",
              "render in.sok out.pdf --sheet", "render in.sok out.png --level 1 --caption",
              "render in.sok out.svg --level 1 --caption",
              "render in.sok out.pdf --level 1 --caption",
              "render in.sok out.svg --level 1 --storyboard", "render in.sok out.gif --level 1",
              "convert in.sok out.puzzlescript", "convert in.sok out.sok --for-players",
              "convert in.sok out.slc --for-players", "convert in.sok out.xsb --for-players"})
            QTest::newRow(call) << call;
    }

    void nothingPrivateGoesOut() {
        QFETCH(QString, call);
        QStringList outputs;
        for (const bool withPrivate : {false, true}) {
            const Program program;
            program.put("in.sok", packText(withPrivate));
            const Finished finished = program.run(call);
            QVERIFY2(finished.status == 0, finished.err);
            outputs << withoutStamps(program.get(call.section(' ', 2, 2)));
        }
        QVERIFY(!outputs[0].isEmpty() && outputs[0] == outputs[1]);
    }

    void whatIsPrivateGoesOutOnRequestAndPlainConvertingLosesNothing() {
        const Program program;
        program.put("in.sok", packText(true));
        QVERIFY(
            program.run("render in.sok a.html --include musts").err.contains("left out: 1 draft"));
        QVERIFY(program.get("a.html").contains("secret trick") &&
                !program.get("a.html").contains("example.org"));
        QCOMPARE(program.run("convert in.sok all.sok").status, 0);
        QCOMPARE(program.get("all.sok").count("secret"), packText(true).count("secret"));
        QCOMPARE(program.run("convert in.sok in.sok --for-players").status, 2);
        QCOMPARE(program.get("in.sok"), packText(true));
    }

    void theCheckListsFindings() {
        const Program program;
        program.put("in.sok", packText(true));
        QCOMPARE(program.run("analyze in.sok --check").status, 0);
        const Finished checked = program.run("analyze in.sok --check --include drafts --json");
        QCOMPARE(checked.status, 1);
        QCOMPARE(checked.json().size(), 3);
        const QJsonValue finding = checked.json()[1].value("findings")[0];
        QCOMPARE(finding["kind"], "unsolvable");
        QCOMPARE(finding["sentence"], "It cannot be solved.");
        QVERIFY(program.run("analyze in.sok --check --level 1 --must \"at least 3 moves\"")
                    .out.contains("It is cooked"));
    }
};

SOKOSMITH_TEST(PacksTest)

} // namespace sokosmith::test

#include "packs_test.moc"
