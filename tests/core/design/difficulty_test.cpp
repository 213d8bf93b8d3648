#include "core/base/messages/design.h"
#include "core/batch/load.h"
#include "core/design/difficulty/estimate.h"
#include "tests/core/design/oracle.h"
#include "tests/support/random_sokoban.h"
#include "tests/support/suite.h"
#include "tests/support/widgets/test_levels.h"

#include <cmath>

namespace sokosmith::test {

class DifficultyTest : public QObject {
    Q_OBJECT

    static design::Factors factorsOf(const char* level) {
        const Board board = boardOf(level);
        return design::countFactors(board, design::findShortest(board, {}).solution, {}).value();
    }

private slots:
    void countingKeepsTheDeadline() {
        const Board board = randomSokoban(1, 8, 8, 4);
        const std::string solution = design::findAny(board, {}).solution;
        QVERIFY(design::countFactors(board, solution, {}));
        QVERIFY(!design::countFactors(board, solution, {.deadline = design::deadlineIn(-1)}));
    }

    void aForcedSolutionHasNoSurprise() {
        const design::Factors factors = factorsOf("######\n#@$ .#\n######\n");
        QCOMPARE(factors.counts, design::Factors().counts);
    }

    void surpriseIsTheChanceOfTheSimulatedPlayer() {
        // Towards the goal with no walk is worth 5 / 2, and away from it after a walk of two 1 / 4.
        const design::Factors factors = factorsOf("#######\n#     #\n#.$@  #\n#######\n");
        QCOMPARE(factors[design::Factor::Surprise], std::log2(2.75 / 2.5));
    }

    void aBoxThatMustStepAsideIsADetour() {
        const design::Factors factors =
            factorsOf("####\n#  ###\n#  $ #\n#.$@ ##\n##   .#\n ######\n");
        QVERIFY(factors[design::Factor::Detours] > 0 &&
                factors[design::Factor::Drought] > factors[design::Factor::Detours]);
    }

    void onlySokobanIsFittedAndAHardLevelGetsReasons() {
        const std::vector<Level> levels =
            io::readFile(SOKOSMITH_SOURCE_DIR "/levels/sokoban.sok").collection.levels;
        const design::Estimate easy = design::estimateDifficulty(levels.front().board, {}).value();
        const design::Estimate hard = design::estimateDifficulty(levels.back().board, {}).value();
        QVERIFY(easy.fitted && easy.score + 20 < hard.score);
        QVERIFY(easy.reasons.at(0).is(messages::plainToSee));
        QVERIFY(hard.reasons.at(0).is(messages::hardToGuess));
        QVERIFY(!design::estimateDifficulty(boardOf(pairLevel), {}).value().fitted);
        QVERIFY(!design::estimateDifficulty(boardOf(corneredLevel), {}));
        QCOMPARE(design::orderByDifficulty({std::nullopt, 30.0, 10.0}), std::vector({2, 1, 0}));
    }

    void everySolutionCanBeFollowed() {
        for (const Game game : allGames)
            for (int seed = 0; seed < 60; ++seed) {
                const Board board = smallLevel(game, seed);
                const SolveResult solved = design::findAny(board, {.threads = 1});
                if (solved.status != Status::Solved)
                    continue;
                const design::Factors factors =
                    design::countFactors(board, solved.solution, {}).value();
                for (const double count : factors.counts)
                    QVERIFY(std::isfinite(count) && count >= 0);
            }
    }
};

SOKOSMITH_TEST(DifficultyTest)

} // namespace sokosmith::test

#include "difficulty_test.moc"
