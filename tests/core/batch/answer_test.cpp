#include "core/batch/external/answer.h"
#include "core/formats/board_text.h"
#include "tests/support/suite.h"

namespace sokosmith::test {

class AnswerTest : public QObject {
    Q_OBJECT

    /// RRurD solves it.
    static QString verdictOn(const QByteArray& output) {
        static const Board board =
            io::boardFromText("########\n#      #\n#@$    #\n#   .  #\n########\n").value();
        const io::Answer answer = io::findAnswer(output.toStdString(), board);
        if (!answer.played)
            return answer.isImpossible ? "impossible"
                                       : "? " + QString::fromStdString(answer.notUnderstood);
        return (answer.solves() ? "" : "wrong ") + QString::fromStdString(answer.played->lurd) +
               (answer.claimedCost ? " for " + QString::number(*answer.claimedCost) : "");
    }

private slots:
    void anAnswerIsFoundInAnyNotation() {
        for (const char* output :
             {"RRurD",
              "rrurd\n",
              "Solution: 2RurD (5 moves)\n",
              "2(r)urd",
              "RRu\r\nrD\r\n",
              "R R U R D",
              "['r', 'r', 'u', 'r', 'd']",
              "{\"solution\":\"RRurD\",\"nodes\":3}",
              "Right, Right, Up, Right, Down",
              "RIGHT\nRIGHT\nUP\nRIGHT\nDOWN\n",
              "right -> right -> up -> right -> down",
              "right → right → up → right → down",
              "Right || Right || Up || Right || Down",
              "1. Right\n2. Right\n3. Up\n4. Right\n5. Down",
              "Step 1: R\nStep 2: R\nStep 3: U\nStep 4: R\nStep 5: D",
              "**RRurD**",
              "Go right, then right, then up, then right and then down.",
              "3 pushes: [((2, 2), 'Right'), ((2, 3), 'Right'), ((2, 4), 'Down')]",
              "12\n((2, 2), Right)\n((2, 3), Right)\n((2, 4), Down)\n",
              "\xff\xfe RRurD \x01"})
            QVERIFY2(verdictOn(output) == "RRurD", output + (": " + verdictOn(output).toUtf8()));
        QVERIFY(!verdictOn("note\n[rrr]UldLL").contains(' '));
        QVERIFY(io::findAnswer("", io::boardFromText("####\n#@*#\n####\n").value()).solves());
    }

    void theFinalAnswerCounts_data() {
        QTest::addColumn<QString>("verdict");
        const auto row = [](const char* output, const char* verdict) {
            QTest::newRow(output) << verdict;
        };
        row("udRRurD\nRRurD", "RRurD");
        row("udRRurD\nthen RRurD", "RRurD");
        row("RRurD\nRRuu", "wrong RRu");
        row("I could try RRurD, but no.\nAnswer: RRR", "wrong RRR");
        row("Trying RRurD...\nRRR", "wrong RRR");
        row("Answer: RRR\nOne might think that RRurD works.", "wrong RRR");
        row("<think>RRurD</think> RRR", "wrong RRR");
        row("RRR fails. <answer>RRurD</answer> Not RRRR though", "RRurD");
        row("So $\\boxed{RRurD}$, unlike RRR", "RRurD");
        row("Left\nRight", "wrong ");
        row("a dull url\nRRurD\n1 box left, a dull 3d url\nlast move: Down", "RRurD");
        row("RRurD\nPruned 12 impossible states\ndeadlocks: 3", "RRurD");
        row("RRurD\nOn second thoughts it is impossible.", "impossible");
        row("It looks impossible.\nRRurD", "RRurD");
        row("Impossible", "impossible");
        row("Answer: 'Impossible'", "impossible");
        row("('Impossible', None)", "impossible");
        row("No solution found after 12 nodes", "impossible");
        row("(['Right', 'Right', 'Up', 'Right', 'Down'], 5)", "RRurD for 5");
        row("RRurD\nTotal cost: 7", "RRurD for 7");
        row("cost=12 path=RRurD", "RRurD for 12");
        row("RRurD\ntime cost: 3 s", "RRurD");
        row("\x1b[32mRight, Right, Up, Right, Down\x1b[0m", "RRurD");
        row("Right,\u00a0Right,\u00a0Up,\u202fRight, Down", "RRurD");
        row("RRxrD", "? RRxrD");
        row("RRurD\nRRxrD", "? RRxrD");
        row("Right, Rigth, Up, Right, Down", "? Rigth");
        row("['Right', 'Right', 'Up', 'Right', 'Dwon']", "? Dwon");
        row("E E N E S", "? E E N E S");
        row("I give in after 12 nodes", "? I give in after 12 nodes");
    }

    void gymSokobansWalksDoNotPush() {
        const Board level = io::boardFromText("######\n#@$ .#\n######\n").value();
        const auto read = [&](const char* digits, bool ignoresBlocked) {
            return io::findAnswer(digits, level, carryOn, {"gym-sokoban", ignoresBlocked});
        };
        QVERIFY(read("0 4 4", false).solves() && read("8 4 4", true).solves());
        QVERIFY(read("8 4 4", false).played.value().error.value().fault == ReplayFault::IntoBox);
        QVERIFY(!read("4 8", true).solves() && !read("4 9", true).played);
    }

    void theFinalAnswerCounts() {
        QFETCH(QString, verdict);
        QCOMPARE(verdictOn(QTest::currentDataTag()), verdict);
    }
};

SOKOSMITH_TEST(AnswerTest)

} // namespace sokosmith::test

#include "answer_test.moc"
