#include "core/solve/registry.h"
#include "tests/app/cli/program.h"

#include <QJsonArray>
#include <QRegularExpression>
#include <QStandardPaths>

namespace sokosmith::test {

class CommandsTest : public QObject {
    Q_OBJECT

    Program cli_;

    static QByteArray sourceFile(const QString& name) {
        QFile file(SOKOSMITH_SOURCE_DIR "/" + name);
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }

private slots:
    void initTestCase() {
        cli_.put("hall.sok", "Hall\n\n" + hall);
        cli_.put("room.sok", "######\n#    #\n#@$ .#\n#    #\n######\n");
        cli_.put("mixed.sok",
                 "Hall\n\n" + hall + "\nStuck\n\n" + stuck + "\nNobody\n\n#####\n# $.#\n#####\n");
        cli_.put("pair.txt", "xxxxxx\nxH--hx\nxxxxxx\n");
    }

    void theManualCoversEveryCommandAndOption() {
        QVERIFY(cli_.run("--version").out.startsWith("sokosmith-cli 0."));
        const QByteArray manual =
            sourceFile("docs/command-line.md") + sourceFile("docs/batches.md") +
            sourceFile("docs/experiments.md") + sourceFile("docs/python.md") +
            sourceFile("docs/design-tools.md") + sourceFile("docs/solving.md");
        int commands = 0;
        for (const auto& command :
             QRegularExpression("\n  ([a-z]+) ").globalMatch(QString(cli_.run("--help").out))) {
            ++commands;
            QVERIFY2(sourceFile("resources/packaging/sokosmith-cli.6")
                         .contains("\n.BI " + command.captured(1).toUtf8()),
                     qPrintable(command.captured(1)));
            const Finished help = cli_.run(command.captured(1) + " --help");
            QCOMPARE(help.status, 0);
            for (const auto& option :
                 QRegularExpression("\n  (--[a-z-]+)").globalMatch(QString(help.out)))
                QVERIFY2(manual.contains(option.captured(1).toUtf8()),
                         qPrintable(command.captured(1) + " " + option.captured(1)));
        }
        QVERIFY(commands >= 9);
        const QByteArray help = cli_.run("solve --help").out;
        for (const Algorithm& algorithm : algorithms())
            QVERIFY(help.contains("\n  " + QByteArray::fromStdString(std::string(algorithm.name)) +
                                  " "));
    }

    void aShellCompletesCommandsOptionsAndValues() {
        const auto offers = [&](const QString& words, const QString& begun) {
            const QByteArray script =
                sourceFile("resources/packaging/completion/sokosmith-cli.bash") +
                QString("COMP_WORDS=(sokosmith-cli %1); COMP_CWORD=$((${#COMP_WORDS[@]} - 1))\n"
                        "_sokosmith_cli sokosmith-cli '%2'; echo -n ${COMPREPLY[*]}")
                    .arg(words, begun)
                    .toUtf8();
            cli_.put("complete.bash", script);
            return cli_.shell("bash complete.bash").out;
        };
        QCOMPARE(offers("co", "co"), "compare convert");
        QCOMPARE(offers("solve a.sok --t", "--t"), "--table-size --time-limit --threads");
        QCOMPARE(offers("solve --optimal pu", "pu"), "pushes pushes-moves");
        QCOMPARE(offers("taboo --rule =", ""), "dead corners");
        QCOMPARE(offers("trace --algorithm = a", "a"), "astar astar-tree");
        for (const char* forFiles : {"solve ''", "solve --json ''", "solve --output ''", "fly ''"})
            QCOMPARE(offers(forFiles, ""), "");
    }

    void refusesABadCall_data() {
        QTest::addColumn<QByteArray>("message");
        const auto row = [](const char* call, const char* message) {
            QTest::newRow(call) << QByteArray(message);
        };
        row("fly", "no command 'fly'");
        row("solve", "needs FILE");
        row("solve gone.sok", "gone.sok: cannot be opened");
        row("solve hall.sok --fast", "Unknown option 'fast'");
        row("solve hall.sok --level 2", "hall.sok has 1 level");
        row("solve hall.sok --level 0", "--level takes");
        row("solve hall.sok --level 3-2", "--level takes");
        row("solve hall.sok --algorithm magic", "bfs");
        row("solve hall.sok --optimal time", "pushes, moves, pushes-moves, moves-pushes or cost");
        row("solve hall.sok --time-limit nan", "--time-limit takes");
        row("solve hall.sok --algorithm astar --heuristic (boxs)",
            "at character 2: there is no name");
        row("trace hall.sok --algorithm auto", "no textbook search");
        row("trace hall.sok --tree tree.png", "must end in .svg or .dot");
        row("audit hall.sok --heuristic (0-1)", "gives -1");
        row("compare hall.sok --external true", "NAME=COMMAND");
        row("compare hall.sok --run bfs --external bfs=true", "given twice");
        row("solve hall.sok --threads -1", "--threads takes");
        row("solve hall.sok --shard 0/2", "--shard takes");
        row("solve hall.sok --output out.doc", "names no format");
        row("solve hall.sok --resume room.sok", "line 1 is not a result");
        row("solve hall.sok --level 1,,2", "--level takes");
        row("solve hall.sok --encoding runes", "'runes' is not known");
        row("compare hall.sok", "needs --run");
        row("compare hall.sok --run astar:", "is no run");
        row("compare hall.sok --run bfs --table csv --json", "do not go together");
        row("generate --size 0x9", "--size takes");
        row("reach hall.sok --to 1", "--to takes");
        row("taboo mixed.sok", "--level N");
        row("taboo pair.txt", "for Sokoban");
        row("reach hall.sok --to 9,9", "off the board");
        row("verify hall.sok --moves rxq", "--moves: ");
        row("convert pair.txt pair.sok", "would hold no level");
    }
    void refusesABadCall() {
        QFETCH(QByteArray, message);
        const Finished done = cli_.run(QTest::currentDataTag());
        QCOMPARE(done.status, 2);
        QVERIFY2(done.out.isEmpty() && done.err.contains(message), done.err);
    }

    void infoListsProblems() {
        const Finished done = cli_.run("info mixed.sok pair.txt --json");
        QCOMPARE(done.column("valid"), "true,true,false,true");
        QCOMPARE(done.column("game"), "sokoban,sokoban,sokoban,sokobond");
        QVERIFY(done.json()[2]["message"].toString().contains("player"));
        QCOMPARE(done.status, 2);
        QCOMPARE(cli_.run("info - --level 1", hall).status, 0);
    }

    void takesFoldersInNumberOrder() {
        for (const char* name : {"set/a10.sok", "set/a9.txt", "set/deep/b.xsb", "set/skip.png"})
            cli_.put(name, hall);
        QCOMPARE(cli_.run("info set/ --json").column("file"),
                 "set/a9.txt,set/a10.sok,set/deep/b.xsb");
    }

    void solveReportsEachLevel() {
        const Finished done = cli_.run("solve mixed.sok pair.txt --json");
        QCOMPARE(done.column("status"), "solved,unsolvable,invalid,solved");
        QCOMPARE(done.column("solution"), "rRR,,,rr");
        QCOMPARE(done.status, 2);
        QCOMPARE(cli_.run("solve mixed.sok --level 1-2").status, 1);
        QCOMPARE(cli_.run("solve - --optimal moves --json", hall).column("optimal"), "moves");
        QCOMPARE(cli_.run("solve - --algorithm bfs --step move --time-limit 0.05 --json", endless)
                     .column("status"),
                 "timeout");
    }

    void solveWritesEachNotation() {
        QVERIFY(
            cli_.run("solve hall.sok --notation actions").out.endsWith("\nRight, Right, Right\n"));
        QCOMPARE(cli_.run("solve hall.sok --notation macro --json").column("macro"),
                 "((1, 3), Right), ((1, 4), Right)");
    }

    void solveSavesEachSolutionOnce() {
        cli_.run("solve mixed.sok --level 1 --output solved.sok");
        cli_.run("solve solved.sok --output solved.sok");
        QCOMPARE(cli_.run("info solved.sok --json").column("solutions"), "1,0,0");
        QCOMPARE(cli_.run("verify solved.sok").out,
                 "solved.sok, level 1 \"Hall\", solution 1: Solved in 3 moves, 2 pushes.\n");
    }

    void verifyReplays() {
        const Finished solved =
            cli_.run("verify hall.sok --level 1 --moves \"Right, Right, Right\"");
        QCOMPARE(solved.out, "#######\n#   @*#\n#######\nSolved in 3 moves, 2 pushes.\n");
        QCOMPARE(solved.status, 0);
        QCOMPARE(cli_.run("verify hall.sok --moves rR").status, 1);
        const Finished illegal = cli_.run("verify hall.sok --moves rRRR --json");
        QCOMPARE(illegal.column("illegal_step"), "4");
        QCOMPARE(illegal.status, 1);
        QCOMPARE(cli_.run("verify pair.txt --moves rr").status, 0);
        QCOMPARE(
            cli_.run("verify hall.sok --moves [rrr]LL --notation lurd").out,
            "#######\n#   @*#\n#######\nSolved in 3 moves, 2 pushes, played in reverse.\nrRR\n");
    }

    void guessesAreShownAsWarnings() {
        const Finished trimmed = cli_.run("solve - --json", "####\n####  #\n#@ $ .#\n#######\n");
        QVERIFY(trimmed.err.contains("line 1: the board's first row") &&
                !trimmed.err.contains("--encoding"));
        QCOMPARE(trimmed.column("pushes"), "2");
        const Finished weighted = cli_.run("solve -", "1 99\n######\n#@$ .#\n# $ .#\n######\n");
        QVERIFY(weighted.err.contains("level 1: the boxes have weights, which the search ignores"));
        QCOMPARE(weighted.status, 0);
    }

    void verifyTellsSavedGamesFromSolutions() {
        const QByteArray stored =
            hall + "\nSolution\nrRR\n\nSaveGame 1/0\nr\n\nMine\n[rrr]L*\n\nBack\n[rrr]LL\n";
        const Finished done = cli_.run("verify -", stored);
        QCOMPARE(done.out,
                 "-, level 1, solution 1: Solved in 3 moves, 2 pushes.\n"
                 "-, level 1, saved game 1: Unfinished after 1 move, 0 pushes.\n"
                 "-, level 1, saved game 2: Unfinished after 1 move, 1 pull, played in reverse.\n"
                 "-, level 1, solution 2: Solved in 3 moves, 2 pushes, played in reverse.\n");
        QCOMPARE(done.status, 0);
        const Finished json = cli_.run("verify - --json", stored);
        QCOMPARE(json.column("kind"), "solution,saved-game,saved-game,solution");
        QCOMPARE(json.column("reverse"), "false,false,true,true");

        QCOMPARE(cli_.run("verify -", hall + "\nSolution\nr*R\n").status, 1);
        const Finished broken = cli_.run("verify -", hall + "\nSnapshot\nru\n");
        QVERIFY(broken.out.endsWith(
            "saved game 1: step 2 (Up): the player walks into the wall at (0, 2)\n"));
        QCOMPARE(broken.status, 1);
    }

    void tabooAndReachPrintMaps() {
        QCOMPARE(cli_.run("taboo room.sok --rule corners").out,
                 "######\n#XXXX#\n#X   #\n#XXXX#\n######\n");
        QCOMPARE(cli_.run("taboo hall.sok --json").json().at(0)["cells"].toArray().at(0),
                 QJsonArray({1, 1}));
        QCOMPARE(cli_.run("reach hall.sok").out, "#######\n#@o$  #\n#######\n");
        QCOMPARE(cli_.run("reach room.sok --to 1,1 --notation actions").out, "Up\n");
        QCOMPARE(cli_.run("reach hall.sok --to 1,4").status, 1);
    }

    void compareTabulates() {
        const QString call = "compare mixed.sok --level 1-2 --run bfs --run astar:manhattan ";
        QCOMPARE(cli_.run(call + "--json").column("algorithm"),
                 "bfs,astar:manhattan,bfs,astar:manhattan");
        QVERIFY(cli_.run(call + "--table markdown")
                    .out.startsWith("| level | bfs | astar:manhattan |\n"));
        QVERIFY(cli_.run(call + "--table csv")
                    .out.contains("\nmixed.sok,1,Hall,sokoban,bfs,solved,3,2,"));
    }

    void optimizeShortens() {
        QCOMPARE(cli_.run("optimize room.sok --moves udRudR --metric moves --json --threads 1")
                     .column("solution"),
                 "RR");
        const Finished stored = cli_.run("optimize - --metric moves --json --threads 1",
                                         hall + "\nSolution\nrlrRR\n\n" + hall);
        QCOMPARE(stored.column("solution"), "rRR,");
        QCOMPARE(stored.status, 1);
    }

    void convertKeepsInvalidLevelsAndNamesLosses() {
        QCOMPARE(cli_.run("convert mixed.sok mixed.slc").status, 0);
        QCOMPARE(cli_.run("convert mixed.slc - --format sok").out,
                 "Format: Sokosmith sok 1\n\n" + cli_.get("mixed.sok"));
        cli_.put("kept.slc", hall + "\nSolution\nrRR\n");
        QVERIFY(cli_.run("convert kept.slc other.slc")
                    .err.contains("cannot hold the solutions of level 1"));
        QCOMPARE(cli_.run("convert kept.slc kept.slc").status, 2);
        QVERIFY(cli_.get("kept.slc").contains("rRR"));
    }

    void drawsProgressOnlyOnATerminal() {
        cli_.put("endless.sok", endless);
        const QString call =
            "sokosmith-cli solve endless.sok --algorithm bfs --step move --time-limit 0.4";
        QCOMPARE(cli_.shell(call).err, "");
        if (QStandardPaths::findExecutable("script").isEmpty())
            SOKOSMITH_SKIP("there is no `script` to make a terminal");
        QVERIFY(cli_.shell("script -qc '" + call + "' /dev/null")
                    .out.contains("\r[--------------------] 0/1 level 1"));
    }
};

SOKOSMITH_TEST(CommandsTest)

} // namespace sokosmith::test

#include "commands_test.moc"
