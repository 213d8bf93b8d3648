#include "core/batch/pack.h"
#include "core/batch/playtest.h"
#include "core/game/audience.h"
#include "core/game/transform.h"
#include "tests/support/samples.h"
#include "tests/support/widgets/test_levels.h"

namespace sokosmith::test {

/// What goes out to testers, and what comes back.
class PlaytestTest : public QObject {
    Q_OBJECT

    static QString sent() {
        return "Sokosmith results 1\nTester: Ada Lee #4f2a\n\nLevel 8e2ca0d930a4/rdlu: 1. Solved: "
               "it.\n"
               "Attempts: 3\nHelped: udRR.\nTried: urrd.\n\nEnd of results\n";
    }

    static QString movesOf(const std::vector<Solution>& solutions) {
        std::vector<std::string> moves(solutions.size());
        std::ranges::transform(solutions, moves.begin(), &Solution::moves);
        return joined(moves);
    }

private slots:
    void aPageKeyNeverChanges() {
        QCOMPARE(io::pageKeyOf(boardOf(corridorLevel)).id, "8e2ca0d930a4");
        QCOMPARE(io::pageKeyOf(boardOf(pairLevel)).id, "fea49fc75a9e");
    }

    void resultsSurviveTheirWay_data() {
        QTest::addColumn<QString>("text");
        QTest::newRow("as sent") << sent();
        QTest::newRow("crlf") << sent().replace("\n", "\r\n");
        QTest::newRow("in a reply") << "Hi!\n> > " + sent().replace("\n", "\n> > ") + "\nBye.";
        QTest::newRow("on one line") << sent().replace('\n', ' ');
        QTest::newRow("wrapped") << sent().replace(' ', '\n').replace("udRR", "ud\nRR");
        QTest::newRow("no-break spaces") << sent().replace(' ', QChar::Nbsp);
    }

    void resultsSurviveTheirWay() {
        QFETCH(QString, text);
        const auto playtests = io::readPlaytests(text.toStdString());
        QCOMPARE(playtests.size(), 1U);
        const io::Playtest& read = playtests[0];
        QVERIFY(read.isWhole);
        QCOMPARE(read.tester, "Ada Lee #4f2a");
        QCOMPARE(read.entries.size(), 1U);
        QCOMPARE(read.entries[0].title, "1. Solved: it.");
        const auto runs = io::withRuns({.board = boardOf(corridorLevel)}, "A", read.entries[0]);
        QCOMPARE(movesOf(runs), "udRR|urrd*");
        QCOMPARE(joined(runs[0].notes.lines), "Tester: A|Helped: yes|Attempts: 3");
    }

    void cutOffMovesAreNotTakenForAnAttempt() {
        const auto read = io::readPlaytests(sent().section("rd.", 0, 0).toStdString()).at(0);
        QVERIFY(!read.isWhole);
        QCOMPARE(read.entries.at(0).runs.size(), 1U);
        QVERIFY(io::readPlaytests(sent().replace("results 1", "results 2").toStdString())
                    .at(0)
                    .entries.empty());
    }

    void movesFollowATurnedLevelAndAreAddedOnce() {
        const io::Playtest::Entry entry =
            io::readPlaytests(sent().toStdString()).at(0).entries.at(0);
        for (const Symmetry symmetry : allSymmetries) {
            Level level{.board = transformed(boardOf(corridorLevel), symmetry)};
            QCOMPARE(io::pageKeyOf(level.board).id, entry.key.id);
            level.solutions = io::withRuns(level, "A", entry);
            QVERIFY(replay(level.board, level.solutions.at(0).moves).solved);
            QCOMPARE(io::withRuns(level, "A", entry), level.solutions);
            QCOMPARE(io::withRuns(level, "B", entry).size(), 4U);
        }
    }

    void anAddressIsTakenOutOfItsText_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("shown");
        QTest::newRow("angles") << "Ada <a.b+c@mail.example.org>, 2001"
                                << "Ada, 2001";
        QTest::newRow("brackets") << "Ada (o'neil@example.org) and Bo [b@x.de]"
                                  << "Ada and Bo";
        QTest::newRow("sentence") << "Write to a@b.cc."
                                  << "Write to.";
        QTest::newRow("inside brackets") << "Ada (Oslo, a@b.cc)"
                                         << "Ada (Oslo,)";
        QTest::newRow("cyrillic") << "Аня аня@почта.рф"
                                  << "Аня";
        QTest::newRow("japanese") << "連絡先はa@b.jpです"
                                  << "連絡先はです";
        QTest::newRow("none") << "The @ is you, 3@4.5, @ada"
                              << "The @ is you, 3@4.5, @ada";
    }

    void anAddressIsTakenOutOfItsText() {
        QFETCH(QString, text);
        QFETCH(QString, shown);
        const Collection pack = io::packOf({{}, {{text.toStdString()}}}, {0}).collection;
        QCOMPARE(titlesOf(pack), shown);
    }

    void aCommentIsSavedAndReadInEachFormat() {
        for (const std::string comment : {"One line.", "Two\n\nparts: here"})
            for (const io::Format* format : io::formats()) {
                if (!QStringList{"sok", "slc", "bond"}.contains(format->traits.name.data()))
                    continue;
                const Board board =
                    boardOf(format->holds(boardOf(corridorLevel)) ? corridorLevel : pairLevel);
                const Notes notes = withDraftMark(withComment({{"Private."}}, comment), true);
                const Level read = savedAndRead({{}, {{"A", board, notes}}}, *format).levels.at(0);
                QCOMPARE(commentOf(read.notes), comment);
                QVERIFY(isDraft(read));
                QCOMPARE(joined(withDraftMark(withComment(read.notes, {}), false).lines),
                         "Private.");
            }
    }
};

SOKOSMITH_TEST(PlaytestTest)

} // namespace sokosmith::test

#include "playtest_test.moc"
