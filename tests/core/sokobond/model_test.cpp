#include "core/sokobond/model/mover.h"
#include "core/sokobond/model/packer.h"
#include "tests/support/sokobond_boards.h"
#include "tests/support/suite.h"

#include <random>

namespace sokosmith::test {

class SokobondModelTest : public QObject {
    Q_OBJECT

    using Key = sokobond::Packer::Key;

    static Key keyOf(const sokobond::Packer& packer, const sokobond::Position& position) {
        Key key{};
        packer.pack(position, key.data());
        return key;
    }

    static sokobond::Board inReadingOrder(sokobond::Board board) {
        board.sortLists();
        return board;
    }

private slots:
    void movesAndPacksAsThePlainRulesDo() {
        int contested = 0;
        int torn = 0;
        for (std::uint64_t seed = 0; seed < 1500; ++seed) {
            sokobond::Board board = randomSokobond(seed, 6, 3 + static_cast<int>(seed % 11));
            const sokobond::Maze maze(board);
            const sokobond::Packer packer(maze);
            sokobond::Mover mover(maze);
            sokobond::Position position = maze.start();
            bondNeighbours(board);
            std::mt19937 random(seed);
            for (int move = 0; move < 60; ++move) {
                const Direction direction = allDirections[random() % 4];
                const sokobond::MoveOutcome expected = applyMove(board, direction);
                sokobond::Position after{};
                mover.load(position);
                const sokobond::Effect effect = mover.move(index(direction), after);
                QCOMPARE(effect.moved, !expected.blocked);
                QCOMPARE(effect.contested, expected.contested);
                QCOMPARE(effect.pushed, expected.pushed);
                if (effect.moved)
                    position = after;
                QCOMPARE(maze.toBoard(position), board);
                packer.unpack(keyOf(packer, position).data(), after);
                QCOMPARE(inReadingOrder(maze.toBoard(after)), inReadingOrder(board));
                QCOMPARE(maze.bondsMade(after), maze.bondsMade(position));
                contested += expected.contested ? 1 : 0;
                torn += expected.blocked == sokobond::Blocked::TornBond ? 1 : 0;
            }
        }
        QVERIFY(contested > 50 && torn > 10);
    }

    void likeAtomsAreInterchangeableButThePlayersIsNot() {
        const sokobond::Maze maze(plain("H-h-h-o"));
        const sokobond::Packer packer(maze);
        const auto swapped = [&](int one, int other) {
            sokobond::Position position = maze.start();
            std::swap(position[one], position[other]);
            return keyOf(packer, position);
        };
        QCOMPARE(swapped(1, 2), swapped(0, 0));
        QVERIFY(swapped(0, 1) != swapped(0, 0));
        QVERIFY(swapped(2, 3) != swapped(0, 0));
    }

    void imagesPackAlike() {
        const sokobond::Maze maze(plain("hO-h|----|----|h--h"));
        const sokobond::Packer packer(maze, findMirrors(maze));
        QCOMPARE(packer.mirrors().size(), 7U);
        for (const sokobond::Mirror& mirror : packer.mirrors()) {
            sokobond::Position image{};
            mirror.reflect(maze, maze.start(), image);
            QCOMPARE(keyOf(packer, image), keyOf(packer, maze.start()));
        }
    }

    void modifiersLimitTheMirrors() {
        const auto count = [](const char* rows) {
            return findMirrors(sokobond::Maze(spaced(rows))).size();
        };
        QCOMPARE(count("h - h||- O -"), 3U);
        QCOMPARE(count("h - h| / /|- O -"), 3U);
        QCOMPARE(count("h - h| / +|- O -"), 0U);
        QCOMPARE(count("h - h| @ @|- O -"), 3U);
    }

    void aMoveThatIsNotOrderDependentHasTheSameResultInEveryImage() {
        int turned = 0;
        for (std::uint64_t seed = 0; seed < 9000; seed += 3) {
            const sokobond::Maze maze(randomSokobond(seed, 5, 4 + static_cast<int>(seed % 7)));
            const std::vector<sokobond::Mirror> mirrors = findMirrors(maze);
            const sokobond::Packer packer(maze);
            sokobond::Mover mover(maze);
            sokobond::Position position = maze.start();
            std::mt19937 random(seed);
            for (int move = 0; move < 60 && !mirrors.empty(); ++move) {
                const auto direction = static_cast<int>(random() % 4);
                const sokobond::Mirror& mirror = mirrors[random() % mirrors.size()];
                sokobond::Position after{};
                sokobond::Position image{};
                sokobond::Position imageAfter{};
                mirror.reflect(maze, position, image);
                mover.load(image);
                const sokobond::Effect mirrored = mover.move(mirror.sides[direction], imageAfter);
                mover.load(position);
                const sokobond::Effect effect = mover.move(direction, after);
                if (!effect.isOrderDependent)
                    QCOMPARE(mirrored.moved, effect.moved);
                if (!effect.moved)
                    continue;
                mirror.reflect(maze, after, image);
                if (!effect.isOrderDependent)
                    QCOMPARE(keyOf(packer, imageAfter), keyOf(packer, image));
                for (int atom = 1; atom < maze.atoms() && !effect.isOrderDependent; ++atom)
                    turned += after[atom].cell != position[atom].cell &&
                              after[atom].cell != maze.next(position[atom].cell, direction);
                position = after;
            }
        }
        QVERIFY(turned > 500);
    }
};

SOKOSMITH_TEST(SokobondModelTest)

} // namespace sokosmith::test

#include "model_test.moc"
