#include "core/formats/sokoban/dialects.h"
#include "core/game/problem.h"
#include "core/game/transform.h"
#include "core/solve/solve.h"
#include "tests/core/import/notations.h"
#include "tests/support/random_sokoban.h"

#include <QRandomGenerator>

namespace sokosmith::test {
namespace {

/// The status, and the fewest pushes.
std::pair<Status, int> verdictOn(const Board& board) {
    const SolveResult result = solve(board, {.optimal = Metric::Pushes, .threads = 1});
    return {result.status, result.pushes};
}

/// Valid positions, solvable and dead.
std::vector<Board> randomPositions() {
    QRandomGenerator random(16);
    std::vector<Board> boards;
    for (std::uint64_t seed = 0; seed < 900; ++seed)
        if (const Board board = trimmed(randomSokoban(
                seed, 4 + random.bounded(4), 4 + random.bounded(4), 1 + random.bounded(4)));
            !whyInvalid(board))
            boards.push_back(board);
    return boards;
}

const QByteArray twoWays = "#######\n#     #\n# $ . #\n#  @  #\n# . $ #\n#     #\n#######\n";
const QByteArray twoWaysInDigits =
    wrappers[0].wrap(cellsIn(twoWays, {"1", "0", "2", "3", "5", "4"}));

} // namespace

class LegendsTest : public QObject {
    Q_OBJECT

private slots:
    void noRandomLegendChangesAVerdict() {
        QRandomGenerator random(27);
        QStringList pool =
            QString(
                "# @ $ . * + X O o x B P G W = ~ % & 0 1 2 3 7 a k z ? ^ √ █ é 🟥 🟦 🟩")
                .split(' ');
        std::map<Status, int> asked;
        for (const Board& board : randomPositions()) {
            std::shuffle(pool.begin(), pool.end(), random);
            const QByteArray text =
                wrappers[random.bounded(static_cast<int>(wrappers.size()))].wrap(
                    cellsIn(drawingOf({{}, board}), pool));
            const io::ReadResult read = readSample(text);
            if (read.ok() && !whyUnplayable(read.collection.levels.at(0)))
                QVERIFY2(verdictOn(read.collection.levels[0].board) == verdictOn(board), text);
            if (std::ranges::count(read.legends, board, &io::LegendGuess::board) > 0)
                ++asked[verdictOn(board).first];
        }
        QVERIFY(asked[Status::Solved] > 100 && asked[Status::Unsolvable] > 100);
    }

    void noDialectChangesAVerdict() {
        std::map<Status, int> recognized;
        for (const Board& board : randomPositions())
            for (const io::Format* format : io::dialectFormats()) {
                const std::string text = io::write({{}, {{.board = board}}}, *format).bytes;
                const auto truth = verdictOn(board);
                const io::ReadResult named =
                    io::readBytes(text, {.legend = std::string(format->traits.name)});
                QVERIFY2(named.ok() && verdictOn(named.collection.levels.at(0).board) == truth,
                         text.c_str());
                const io::ReadResult unnamed = io::readBytes(text);
                QVERIFY2(unnamed.ok() ? verdictOn(unnamed.collection.levels.at(0).board) == truth
                                      : !unnamed.legends.empty(),
                         text.c_str());
                recognized[truth.first] += unnamed.ok();
            }
        QVERIFY(recognized[Status::Solved] > 700 && recognized[Status::Unsolvable] > 700);
    }

    void eachDialectIsWrittenAsItsProjectDoes() {
        const Collection level = readSample("2 7\n ######\n##@$ .#\n#  *  #\n#######\n").collection;
        const auto written = [&](const char* name) {
            return io::write(level, *io::formatNamed(name));
        };
        QCOMPARE(written("gym-sokoban").bytes,
                 "0 0 0 0 0 0 0\n0 0 5 4 1 2 0\n0 1 1 3 1 1 0\n0 0 0 0 0 0 0\n");
        QCOMPARE(written("reasoning-gym").bytes,
                 "+ + + + + + +\n+ + * @ - X +\n+ - - $ - - +\n+ + + + + + +\n");
        QCOMPARE(written("lmgame").bytes, "Level 1\n ######\n##@$ ?#\n#  *  #\n#######\n");
        QCOMPARE(written("qut").bytes, "2 7\n ######\n##@$ .#\n#  *  #\n#######\n");
        QCOMPARE(written("mf8").bytes, "[soko=7,4]\n_HHHHHH\nHHa$_.H\nH__*__H\nHHHHHHH\n[/soko]\n");
        QVERIFY(written("qut").losses.empty());
        QVERIFY(joined(written("boxoban").losses).contains("starts on a goal"));
    }

    void gymSokobanHidesTheGoalUnderItsPlayer() {
        QCOMPARE(firstDrawing(io::readBytes("0 0 0 0 0 0\n0 5 4 1 1 0\n0 1 4 2 1 0\n0 0 0 0 0 0\n",
                                            {.legend = "gym-sokoban"})),
                 "######\n#+$  #\n# $. #\n######\n");
    }

    void aDeadPositionInCommonMarksAsksWhereItsSwapIsSolvable() {
        const io::ReadResult read = readSample("######\n#X_O_#\n#___P#\n######\n");
        QVERIFY(!read.ok());
        QCOMPARE(read.legends.at(0).legend,
                 "wall=#,floor=_,goal=O,box=X,box-on-goal=√,player=P,player-on-goal=S");
    }

    void aKeyInTheFileGivesTheLegend() {
        for (const char* key :
             {"Key: 1 wall, 0 floor, 2 target, 3 box, 4 player",
              "// 1 = Wall\n// 2 = Goal area\n// 3 = Movable block",
              "#define TILE_WALL 1\n#define TILE_CRATE 3\n#define TILE_HERO 4",
              "{\"wall\": 1, \"box\": 3, \"goal\": 2}",
              "1 - A wall\n3 - A box\n5 - A box on a goal\n4 - The player",
              "wall 1 floor 0 box 3 goal 2", "//1：围墙   2：目标点   3：箱子    4：人物",
              "0代表空地 1代表墙 3代表箱子"})
            for (const QByteArray& text :
                 {key + ("\n\n" + twoWaysInDigits), twoWaysInDigits + "\n" + key}) {
                const io::ReadResult read = readSample(text);
                QVERIFY2(firstDrawing(read) == twoWays &&
                             joined(read.warnings).contains("from the key on line"),
                         key);
            }
    }

    void numbersNearRoleWordsAreNoKey() {
        for (const char* code : {"int walls = 0, boxes = 0, goals = 0;",
                                 "WALL_COLOR = 1\nBOX_COLOR = 2\nGOAL_COLOR = 3",
                                 "wall=1 box=2 goal=3\n\n\n\n\nwall=1 box=3 goal=2"})
            QVERIFY2(!readSample(code + ("\n\n" + twoWaysInDigits)).legends.empty(), code);
    }

    void theUsersLegendWinsOverTheKey() {
        const io::ReadResult read = io::readBytes(
            "1 wall, 2 box, 3 goal\n\n" + twoWaysInDigits.toStdString(), {.legend = "box=3"});
        QCOMPARE(firstDrawing(read), twoWays);
    }

    void solvabilityDecidesOnlyAmongThreeLevels() {
        const QByteArray hall = "1111111\n1430021\n1030021\n1111111\n\n";
        QVERIFY(!readSample(hall + hall).legends.empty());
        const io::ReadResult read = readSample(hall + hall + hall);
        QCOMPARE(firstDrawing(read), "#######\n#@$  .#\n# $  .#\n#######\n");
        QVERIFY(joined(read.warnings).contains("every other makes several levels unsolvable"));
    }

    void lettersThatPassForOursAreNotSolvedAlready() {
        QVERIFY(!readSample("#######\n#@ B X#\n#     #\n#######\n").legends.empty());
    }

    void suchLettersLeaveTheOtherLevelsOfAFileReadable() {
        const QByteArray letters = "#######\n#@ B X#\n#     #\n#######\n";
        const io::ReadResult read = readSample(twoWays + "\n" + letters);
        QCOMPARE(firstDrawing(read), twoWays);
        QCOMPARE(read.collection.levels.size(), 2);
        QVERIFY(whyUnplayable(read.collection.levels[1]));
    }

    void anUnknownMarkIsNeverReadAsOneOfOurs() {
        for (const char mark : {'7', 'b', 'X'})
            QVERIFY(faultOf(io::readBytes(
                                std::string("11111111\n14300021\n100") + mark + mark +
                                    "001\n11111111\n",
                                {.legend = "wall=1,floor=0,box=3,goal=2,player=4,box-on-goal=5"}))
                        .contains(QStringLiteral("what '%1' stands for").arg(mark)));
    }

    void aMarginIsNeverTakenForTheWall() {
        const QByteArray margin = QByteArray(14, '0').append('\n').repeated(4);
        const QByteArray board =
            margin + "00001111110000\n00001420310000\n00001020310000\n00001111110000\n" + margin +
            '\n';
        const io::ReadResult asked = readSample(board);
        QVERIFY(asked.legends.at(0).legend.starts_with("wall=1,") &&
                asked.legends.at(1).legend.starts_with("wall=1,"));
        for (const io::ReadResult& read : {readSample(board.repeated(3)),
                                           io::readBytes(board.toStdString(), {.legend = "box=2"})})
            QCOMPARE(firstDrawing(read), "######\n#@$ .#\n# $ .#\n######\n");
    }

    void anOddLetterMayBeAnOrnament() {
        const QByteArray hall = "WWWWWWW\nWSC  DW\nW C  DW\nW Y Y W\nWWWWWWW\n\n";
        QVERIFY(!readSample(hall.repeated(3)).legends.empty());
        QCOMPARE(firstDrawing(readSample(QByteArray(hall).replace('Y', 'X').repeated(3))),
                 "#######\n#@$  .#\n# $  .#\n# * * #\n#######\n");
    }
};

SOKOSMITH_TEST(LegendsTest)

} // namespace sokosmith::test

#include "legends_test.moc"
