#include "tests/app/cli/program.h"

#include <QDir>

namespace sokosmith::test {

class MarkTest : public QObject {
    Q_OBJECT

    static void submit(const Program& cli, const QString& name, const QByteArray& text,
                       const QString& file = "solve.sh") {
        QDir().mkpath(cli.path("class/" + name));
        cli.put("class/" + name + '/' + file, text);
    }

    static Finished mark(const Program& cli, const QString& more,
                         const QString& command = "sh solve.sh {}") {
        return cli.shell("sokosmith-cli mark --submissions class --command '" + command + "' " +
                         more);
    }

    /// The first cells of each of a gradebook's rows.
    static QString marksIn(const QByteArray& csv) {
        QStringList rows;
        for (const QString& line : QString(csv).split("\r\n", Qt::SkipEmptyParts).mid(1))
            rows << line.section(',', 0, 9);
        return rows.join('\n');
    }

private slots:
    void aClassOfSevenGetsItsMarksInOrder() {
        const Program cli;
        cli.put("levels.sok", hall + '\n' + stuck);
        const auto answering = [](const QByteArray& onHall, const QByteArray& onStuck) {
            return "if grep -q '@ ' \"$1\"; then " + onHall + "; else " + onStuck + "; fi";
        };
        submit(cli, "=1+1", answering("echo rRR", "echo impossible"));
        submit(cli, "<b>", answering("echo rlrRR", "echo impossible"));
        submit(cli, "illegal", "echo rRu");
        submit(cli, "slow", "sleep 300");
        submit(cli, "crashing", "echo '<i>oops' >&2; exit 1");
        submit(cli, "true", answering("echo R", "echo No solution"));
        submit(cli, "false", answering("echo impossible", "echo L"));
        submit(cli, ".git", "echo");
        const Finished marked = mark(cli, "levels.sok --time-limit 2 --output class/marks --json");
        QCOMPARE(marked.status, 0);
        QCOMPARE(marked.column("algorithm").section(',', 0, 6),
                 "<b>,=1+1,crashing,false,illegal,slow,true");
        QCOMPARE(marked.column("status"),
                 "solved,solved,failed,wrong,wrong,timeout,wrong,"
                 "unsolvable,unsolvable,failed,wrong,wrong,timeout,unsolvable");
        QVERIFY(marked.json()[0]["excess"] == 2 && marked.json()[1]["excess"] == 0 &&
                marked.json()[2]["excess"].isNull());
        QCOMPARE(marksIn(cli.get("class/marks/gradebook.csv")), "1,'=1+1,2,2,2,0,0,0,0,0\n"
                                                                "2,<b>,2,2,1,2,0,0,0,0\n"
                                                                "3,true,1,2,1,0,1,0,0,0\n"
                                                                "4,crashing,0,2,0,0,0,0,2,0\n"
                                                                "4,false,0,2,0,0,2,0,0,0\n"
                                                                "4,illegal,0,2,0,0,2,0,0,0\n"
                                                                "4,slow,0,2,0,0,0,2,0,0");
        QVERIFY(cli.get("class/marks/<b>.html").contains("<h1>&lt;b&gt;</h1>"));
        QVERIFY(cli.get("class/marks/<b>.html").contains("5 moves (2 too many)"));
        const QByteArray page = cli.get("class/marks/crashing.html");
        QVERIFY(page.contains("&lt;i&gt;oops") && !page.contains("<i>") &&
                !page.contains("illegal"));
        QVERIFY(page.contains("The smallest level that fails: 2"));
    }

    void aResumedClassRunsOnlyWhatIsMissingOrChanged() {
        const Program cli;
        cli.put("levels.sok", hall);
        for (const char* name : {"a", "b", "c"})
            submit(cli, name, "pwd >> ../../log; touch built.class; echo rRR");
        const auto runs = [&] {
            mark(cli, "levels.sok --resume r.jsonl --output marks");
            return cli.get("log").count('\n');
        };
        QCOMPARE(runs(), 3);
        QCOMPARE(runs(), 3);
        submit(cli, "b", "pwd >> ../../log; echo rR");
        cli.put("r.jsonl",
                cli.get("r.jsonl").replace("\"algorithm\":\"c\"", "\"algorithm\":\"gone\""));
        QCOMPARE(runs(), 5);
        QVERIFY(marksIn(cli.get("marks/gradebook.csv")).endsWith("3,b,0,1,0,0,1,0,0,0"));
    }

    void submissionsRunSideBySide() {
        const Program cli;
        cli.put("levels.sok", hall);
        for (const char* name : {"a", "b"})
            submit(cli, name,
                   "touch here; until test -e ../a/here -a -e ../b/here; do sleep 0.01; done; echo "
                   "rRR");
        QCOMPARE(mark(cli, "levels.sok --json --jobs 2").column("status"), "solved,solved");
    }

    void aProgramGetsTheLevelAsItsCourseWroteIt() {
        const Program cli;
        const QByteArray warehouse = "3 4\r\n######\r\n#    #\r\n#!$  #\r\n#  * #\r\n######\r\n";
        cli.put("warehouse.txt", warehouse);
        cli.put("told.sok", "Title\n\n" + hall + "\nSolution\nrRR\n");
        submit(cli, "a", "cat > ../../seen");
        const auto seen = [&](const QString& more) {
            mark(cli, more);
            return cli.get("seen");
        };
        QCOMPARE(seen("warehouse.txt"), warehouse);
        QVERIFY(seen("warehouse.txt --hand-over rows").startsWith("######\n#    #\n#+$"));
        QCOMPARE(seen("told.sok"), hall);
        QCOMPARE(seen("told.sok --hand-over original"), cli.get("told.sok"));
        QVERIFY(seen("told.sok --hand-over ragen").contains("#P_X_O#"));
        cli.put("two.sok", hall + '\n' + stuck);
        QVERIFY(mark(cli, "two.sok --hand-over original")
                    .err.contains("cannot be handed over as original"));
    }

    void theAdaptersCallAFunctionAndAMethod() {
        const Program cli;
        cli.put("levels.sok", hall);
        const QString adapters = "\"" SOKOSMITH_SOURCE_DIR "/resources/adapters\"/";
        submit(cli, "a",
               "class Level:\n  def load(self, path): self.text = open(path).read()\n"
               "def plain(rows): print('uuu'); return 'rRR' if rows[1] == '#@ $ .#' else None\n"
               "def loaded(level): return ['Right'] * 3, level.text.count('$')\n",
               "mine.py");
        const QString python = "python3 " + adapters + "call_function.py ";
        QCOMPARE(mark(cli, "levels.sok --json", python + "mine.plain {}").column("status"),
                 "solved");
        QVERIFY(mark(cli, "levels.sok --json", python + "mine.loaded {} mine.Level.load")
                    .column("message")
                    .contains("cost 3 and not 1"));
        submit(cli, "a",
               "public class Bot { public String solve(int w, int h, char[][] ground, char[][] "
               "pieces) {"
               "return (w + h + new String(ground[1]) + new String(pieces[1]))"
               ".equals(\"10#    .# @ $   \") ? \"rrr\" : null; } }",
               "Bot.java");
        const Finished java =
            mark(cli, "levels.sok --json",
                 "javac Bot.java && java -cp . " + adapters + "CallMethod.java Bot.solve {}");
        QVERIFY2(java.column("status") == "solved", java.out);
    }
};

SOKOSMITH_TEST(MarkTest)

} // namespace sokosmith::test

#include "mark_test.moc"
