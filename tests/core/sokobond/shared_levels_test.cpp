#include "core/batch/load.h"
#include "core/game/replay.h"
#include "core/game/sokobond/stuck.h"
#include "core/search/names.h"
#include "core/solve/solve.h"
#include "tests/support/shared.h"
#include "tests/support/sokobond_boards.h"

namespace sokosmith::test {

class SokobondSharedLevelsTest : public QObject {
    Q_OBJECT

    static sokobond::Board sokobondFile(const QString& path) {
        return std::get<sokobond::Board>(io::readFile(path).collection.levels.at(0).board);
    }

    enum Column { Name, Title, Fewest, Known };

    static sokobond::Board boardOf(const QStringList& row) {
        return sokobondFile(sharedPath("levels/sokobond/" + row[Name] + ".txt"));
    }

private slots:
    void initTestCase() { SOKOSMITH_NEEDS_SHARED(); }

    void knownSolutionsReplayAndAreNeverCalledDead() {
        int replayed = 0;
        for (const QStringList& row : sharedTable("expected/sokobond.tsv")) {
            const std::string moves = row.value(Known).toStdString();
            if (moves.empty())
                continue;
            Board position = startingPosition(boardOf(row));
            for (const char move : moves) {
                QVERIFY2(!deadEnd(std::get<sokobond::Board>(position)), qPrintable(row[Name]));
                QVERIFY2(playStep(position, *directionOf(move)).moved, qPrintable(row[Name]));
            }
            QVERIFY2(isSolved(position), qPrintable(row[Name]));
            ++replayed;
        }
        QCOMPARE(replayed, 105);
    }

    void fewestMovesMatch() {
        int matched = 0;
        for (const QStringList& row : sharedTable("expected/sokobond.tsv")) {
            if (row.value(Fewest).isEmpty())
                continue;
            // Under a sanitizer on a busy machine, the largest search outlasts the default limit.
            const SolveResult result =
                solve(boardOf(row), {.optimal = Metric::Moves, .timeLimitSeconds = 600});
            const QString found = QString("%1: %2 in %3")
                                      .arg(row[Name], name(result.status).data())
                                      .arg(result.moves);
            QVERIFY2(result.optimal && result.moves == row[Fewest].toInt(), qPrintable(found));
            ++matched;
        }
        QCOMPARE(matched, 103);
    }

    void aStarSolvesTheCountedLevels() {
        for (const auto& [name, moves] : {std::pair{"lets-go", 8},
                                          {"push", 6},
                                          {"lotus", 9},
                                          {"monty-hall", 15},
                                          {"coyote", 10}}) {
            const QString path = sharedPath(QString("levels/sokobond-counted/%1.txt").arg(name));
            const SolveResult result = solve(sokobondFile(path), {.algorithm = "astar"});
            QCOMPARE(result.moves, moves);
            QCOMPARE(result.optimal, Metric::Moves);
        }
    }
};

SOKOSMITH_TEST(SokobondSharedLevelsTest)

} // namespace sokosmith::test

#include "shared_levels_test.moc"
