#include "tests/app/cli/program.h"

#include <QJsonArray>

namespace sokosmith::test {

/// No guess passes for a fact.
class GuessesTest : public QObject {
    Q_OBJECT

    Program cli_;
    /// Its only solution has a contested bond, and upside down it has none.
    const QByteArray upright_ = "xxxxxx\nxH--hx\nx----x\nxhxxhx\nx----x\nxh--hx\nxxxxxx\n";
    const QByteArray upsideDown_ = "xxxxxx\nxh--hx\nx----x\nxhxxhx\nx----x\nxH--hx\nxxxxxx\n";
    const QByteArray onlyContested_ = "xhx\nH-x\nxhx\nx-x\nxhx\n";

    static QString guessOf(const Finished& done) {
        return done.json().value(0)["guesses"][0].toString();
    }

private slots:
    void anUnsolvableThatRestsOnAGuessSaysSo() {
        QCOMPARE(cli_.run("solve - --json", upright_).column("status"), "solved");
        for (const QString command :
             {"solve -", "solve - --algorithm bfs", "solve - --optimal moves", "analyze -"}) {
            const Finished done = cli_.run(command + " --json", upsideDown_);
            QCOMPARE(done.column("status"), "unsolvable");
            QVERIFY2(guessOf(done).contains("guessed order of bonding"), qPrintable(command));
            QVERIFY(cli_.run(command, upsideDown_).out.contains("guessed order of bonding"));
        }
        const Finished avoided = cli_.run("solve - --avoid-contested --json", onlyContested_);
        QVERIFY(avoided.column("message").contains("only for play without contested bonds"));
        for (const char* plainly : {"xxxxxx\nxH-xhx\nxxxxxx\n", "xxxxx\nxhHhx\nxxxxx\n"}) {
            const Finished done = cli_.run("solve - --avoid-contested --json", plainly);
            QCOMPARE(done.column("status") + guessOf(done), "unsolvable");
        }
    }

    void whatIfMarksAnUnsolvableThatRestsOnAGuess() {
        QVERIFY(cli_.run("analyze - --what-if", upsideDown_).out.contains(" x? "));
        const auto marked = [&](const QByteArray& level) {
            return cli_.run("analyze - --what-if --json", level)
                .out.contains("\"shortest\":null,\"contested\":true");
        };
        QVERIFY(marked(upsideDown_));
        QVERIFY(!marked("xxxxxx\nxH--hx\nxxxxxx\n"));
    }

    void aContestedSolutionKeepsItsMark() {
        cli_.run("solve - --output marked.bond", onlyContested_);
        QVERIFY2(cli_.get("marked.bond").contains("\nContested: "), cli_.get("marked.bond"));
        QVERIFY(cli_.run("compare marked.bond --run bfs").out.contains("(contested)"));
        QCOMPARE(cli_.run("compare marked.bond --run bfs --table csv").out.count("contested"), 2);
        cli_.run("render marked.bond page.html");
        QVERIFY(cli_.get("page.html").contains("\"isContested\":true"));
        for (const QString call : {"story.svg --storyboard", "path.svg --path"}) {
            QCOMPARE(cli_.run("render marked.bond " + call).status, 0);
            QVERIFY2(cli_.get(call.section(' ', 0, 0)).contains("Contested bond"),
                     qPrintable(call));
        }
    }

    void aLoneNumberIsNotDroppedFromACost() {
        const Finished doubted = cli_.run("solve - --optimal cost --json", "7\n" + hall);
        QCOMPARE(doubted.column("status"), "invalid");
        QVERIFY(doubted.column("message").contains("may be its title or its box's weight"));
        const QByteArray saved = cli_.run("convert - -", "7\n" + hall).out;
        QCOMPARE(cli_.run("solve - --optimal cost --json", saved).column("status"), "invalid");
        const Finished plain = cli_.run("solve - --json", "7\n" + hall);
        QCOMPARE(plain.column("title") + plain.column("status") + plain.err, "7solved");

        const auto costs = [&](const QByteArray& text) {
            return cli_.run("solve - --optimal cost --json", text).column("cost");
        };
        const QByteArray two = "######\n#@$ .#\n# $ .#\n######\n";
        QCOMPARE(costs("7\n" + hall + "Weights: 7\n"), "17");
        QCOMPARE(costs("7\n" + hall + "Weights: 0\n"), "3");
        QCOMPARE(costs("7\n" + hall + "\n1 2\n" + two), "17,13");
        QCOMPARE(costs("7\n" + hall + "\n8\n" + two), "3,7");
        QCOMPARE(costs("1\n" + hall + "\n2\n" + hall), "3,3");
        QCOMPARE(costs("; 7\n" + hall), "3");
    }

    /// Replaying them all would take hours, and the test would run out of its own patience.
    void theTimeLimitCoversStoredSolutions() {
        QByteArray text = "xxxxxxx\nxH---hx\nxxxxxxx\n";
        for (int solution = 0; solution < 5000; ++solution)
            text += "\nSolution\n4999999(rl)\n";
        const Finished optimized = cli_.run("optimize - --time-limit 0.1 --json", text);
        QCOMPARE(optimized.column("status"), "timeout");
        QCOMPARE(cli_.run("analyze - --time-limit 2 --json", text).column("status"), "solved");
    }

    void whyUnsolvableTriesAddingAPiece() {
        const QJsonObject result =
            cli_.run("analyze - --json", "xxxxxx\nxO--ox\nx----x\nxxxxxx\n").json().value(0);
        QCOMPARE(result["status"], "unsolvable");
        const QJsonArray fixes = result["fixes"].toArray();
        QVERIFY(std::any_of(fixes.begin(), fixes.end(),
                            [](const QJsonValue& fix) { return fix["edit"] == "add-doubler"; }));
    }
};

SOKOSMITH_TEST(GuessesTest)

} // namespace sokosmith::test

#include "guesses_test.moc"
