#include "core/design/duplicates.h"
#include "core/design/generator/generate.h"
#include "core/design/idle.h"
#include "core/game/replay.h"
#include "core/sokoban/rules/layout.h"
#include "core/sokobond/rules/elements.h"
#include "tests/support/sokoban_boards.h"
#include "tests/support/suite.h"

namespace sokosmith::test {

class GenerateTest : public QObject {
    Q_OBJECT

    static std::vector<Level> levelsOf(const design::Recipe& recipe, int threads = 0) {
        std::vector<Level> levels;
        design::generate(recipe, {.threads = threads},
                         [&](const design::Generated& made) { levels.push_back(made.level); });
        return levels;
    }

    static design::Recipe easy(Game game, int count) {
        return {.game = game, .count = count, .difficulty = design::Difficulty::Easy};
    }

private slots:
    void theDefaultsGiveTenLongDifferentTightLevels() {
        for (const Game game : {Game::Sokoban, Game::Sokobond}) {
            std::vector<int> lengths;
            std::vector<std::string> prints;
            for (const design::Generated& made : design::generate({.game = game})) {
                const Board& board = made.level.board;
                QVERIFY(made.shortest && replay(board, made.level.solutions.at(0).moves).solved);
                for (const Edit& edit : design::findIdle({.board = board}).edits)
                    QVERIFY(edit.kind != EditKind::AddWall);
                lengths.push_back(game == Game::Sokoban ? made.pushes : made.moves);
                prints.push_back(design::fingerprint(board));
            }
            QCOMPARE(lengths.size(), 10U);
            QVERIFY(design::duplicateGroups(prints).empty());
            std::sort(lengths.begin(), lengths.end());
            QVERIFY(lengths[4] >= (game == Game::Sokoban ? 25 : 15));
        }
    }

    void theSeedAloneDecides() {
        for (const Game game : {Game::Sokoban, Game::Sokobond}) {
            design::Recipe recipe = easy(game, 3);
            const std::vector<Level> levels = levelsOf(recipe, 1);
            QCOMPARE(levels.size(), 3U);
            QVERIFY(levelsOf(recipe, 3) == levels);
            recipe.seed = 2;
            recipe.count = 1;
            QVERIFY(levelsOf(recipe).at(0).board != levels.front().board);
        }
    }

    void sizeAndPiecesAreKept() {
        design::Recipe recipe = easy(Game::Sokoban, 1);
        recipe.rows = 6;
        recipe.columns = 9;
        recipe.pieces = 3;
        const auto board = std::get<sokoban::Board>(levelsOf(recipe).at(0).board);
        QVERIFY(board.rows() <= 6 && board.columns() <= 9);
        QCOMPARE(sokoban::findBoxes(board).size(), 3U);
    }

    void sokobondTakesAtomsAndModifiers() {
        design::Recipe recipe = easy(Game::Sokobond, 1);
        recipe.atoms = sokobond::readElements("o, O").value();
        recipe.modifiers = {sokobond::Modifier::Doubler};
        const auto board = std::get<sokobond::Board>(levelsOf(recipe).at(0).board);
        QCOMPARE(board.atoms.size(), 2U);
        QCOMPARE(board.atoms[1].element.symbol, "O");
        QCOMPARE(board.corners.at(0).modifier, sokobond::Modifier::Doubler);
    }

    void lockedCellsAndTheOuterWallStay() {
        const sokoban::Board room =
            warehouse(" #######|##     #|#  $ # #|#     .#|#@     #|########");
        design::Recipe recipe = easy(Game::Sokoban, 2);
        recipe.room = room;
        recipe.locked = {{2, 3}, {2, 5}, {3, 6}, {4, 1}, {1, 2}};
        const std::vector<Level> levels = levelsOf(recipe);
        QCOMPARE(levels.size(), 2U);
        for (const Level& level : levels)
            for (const Cell cell : {Cell{2, 3}, {2, 5}, {3, 6}, {4, 1}, {1, 2}, {0, 0}, {1, 1}})
                QVERIFY(std::get<sokoban::Board>(level.board)[cell] == room[cell]);
    }

    void lockedAtomsStay() {
        const sokobond::Board room = laboratory("xxxxxxx|x-----x|x--N--x|x-----x|x-----x|xxxxxxx");
        design::Recipe recipe = easy(Game::Sokobond, 1);
        recipe.room = room;
        recipe.locked = {{2, 3}};
        recipe.pieces = 4;
        const auto board = std::get<sokobond::Board>(levelsOf(recipe).at(0).board);
        QCOMPARE(board.atoms.size(), 4U);
        QCOMPARE(std::count(board.atoms.begin(), board.atoms.end(), room.atoms[0]), 1);
    }

    void badRecipesAreRefused() {
        using design::RecipeFault;
        QCOMPARE(design::checkRecipe({.rows = 3}), RecipeFault::BadSize);
        QCOMPARE(design::checkRecipe({.rows = 5, .columns = 5, .pieces = 8}), RecipeFault::Crowded);
        QCOMPARE(design::checkRecipe({.room = warehouse("####|#   |####")}), RecipeFault::OpenRoom);
        QCOMPARE(design::checkRecipe({.locked = {{1, 1}}}), RecipeFault::BadLock);
        QCOMPARE(
            design::checkRecipe({.game = Game::Sokobond, .atoms = *sokobond::readElements("H O")}),
            RecipeFault::OddElectrons);
        QVERIFY(!sokobond::readElements("H Xe"));
    }

    void aRoomWithFewLevelsEnds() {
        design::Recipe recipe = easy(Game::Sokoban, 50);
        recipe.room = warehouse("######|#    #|######");
        recipe.pieces = 1;
        QCOMPARE(levelsOf(recipe).size(), 1U);
    }
};

SOKOSMITH_TEST(GenerateTest)

} // namespace sokosmith::test

#include "generate_test.moc"
