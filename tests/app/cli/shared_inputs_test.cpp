#include "tests/app/cli/program.h"
#include "tests/support/shared.h"

namespace sokosmith::test {

class SharedInputsTest : public QObject {
    Q_OBJECT

    Program cli_;

    QString column(const QString& file, const QString& key) {
        return cli_.run("info --json \"" + sharedPath("inputs/" + file) + '"').column(key);
    }

private slots:
    void eachInputGivesItsFewestPushes() {
        SOKOSMITH_NEEDS_SHARED();
        const QList<QStringList> rows = sharedTable("expected/inputs.tsv");
        QVERIFY(rows.size() >= 23);
        for (const QStringList& row : rows) {
            QStringList answers;
            for (const QJsonObject& result :
                 cli_.run("solve --optimal pushes --json \"" + sharedPath("inputs/" + row[0]) + '"')
                     .json())
                answers.append(result[result["status"] == "solved" ? "pushes" : "status"]
                                   .toVariant()
                                   .toString());
            QCOMPARE(row[0] + " " + answers.join(','), row[0] + " " + row[1]);
        }
    }

    void titlesAndMessagesAreRight() {
        SOKOSMITH_NEEDS_SHARED();
        QCOMPARE(column("notepad.sok", "title"), "Porch");
        QCOMPARE(column("utf16.sok", "title"), "Véranda");
        QCOMPARE(column("latin1.slc", "title"), "Véranda");
        QCOMPARE(column("title-like-a-row.sok", "title"), "500+,#2 *** hard ***");
        QCOMPARE(column("notes-below.sok", "title"), "Porch,Porch again");
        QVERIFY(column("two-players.sok", "message").contains("(1, 3)") &&
                column("two-players.sok", "message").contains("(3, 2)"));
        QVERIFY(column("spare-box.sok", "message").contains("4 boxes") &&
                column("spare-box.sok", "message").contains("3 goals"));
        QVERIFY(column("gap-in-wall.sok", "message").contains("(5, 3)"));
    }
};

SOKOSMITH_TEST(SharedInputsTest)

} // namespace sokosmith::test

#include "shared_inputs_test.moc"
