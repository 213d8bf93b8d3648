#include "core/batch/load.h"
#include "core/batch/provenance.h"
#include "core/game/transform.h"
#include "tests/support/killed_child.h"
#include "tests/support/suite.h"
#include "tests/support/widgets/disk_faults.h"
#include "tests/support/widgets/test_levels.h"
#include "widgets/document/level_key.h"
#include "widgets/document/player_progress.h"

#include <QTemporaryDir>

namespace sokosmith::test {

class ProgressTest : public QObject {
    Q_OBJECT

    struct Window {
        explicit Window(const QString& file) : path(file), progress(file) {
            connect(&progress, &ui::PlayerProgress::troubled,
                    [this](const ui::Text& text) { troubles += text(); });
            progress.open();
        }

        QString path;
        QString troubles;
        ui::PlayerProgress progress;
    };

    struct Store : QTemporaryDir, Window {
        Store() : Window(filePath("progress.sqlite")) {}

        using Window::path;
    };

    const Board level_ = boardOf(corridorLevel);

    static void overwrite(const QString& path, qint64 place) {
        QFile file(path);
        QVERIFY(file.open(QIODevice::ReadWrite) && file.seek(place));
        file.write(QByteArray(4096, 'x'));
    }

    /// Prints a plus for each move that it has stored.
    void playUntilKilled(const QString& path) const {
        Window window(path);
        for (ui::KeptGame game{.board = level_}; game.step < 100'000;) {
            game.moves += "ud"[game.step++ % 2];
            window.progress.store(game);
            signOfLife();
        }
    }

private slots:
    void bestsOnlyImproveAndHintsEarnNone() {
        Store store;
        QVERIFY(!store.progress.achievement(level_).solved);
        store.progress.addSolution(level_, replay(level_, "RR"), true);
        QVERIFY(store.progress.achievement(level_).solved &&
                !store.progress.achievement(level_).fewestMoves);
        QVERIFY(!store.progress.addSolution(level_, replay(level_, "ududRR"), false));
        QVERIFY(store.progress.addSolution(level_, replay(level_, "udRR"), false));
        QVERIFY(!store.progress.addSolution(level_, replay(level_, "udududRR"), false));
        const Window later(store.path);
        QCOMPARE(later.progress.achievement(level_).fewestMoves, 4);
        QCOMPARE(later.progress.achievement(level_).fewestPushes, 2);
        QVERIFY(!later.progress.achievement(boardOf(hallLevel)).solved);
    }

    void progressFollowsALevelThatIsTurnedOrDecorated() {
        for (const char* text : {"######\n#    #\n#@$ .#\n######\n", pairLevel}) {
            Store store;
            const Board board = boardOf(text);
            store.progress.addSolution(board, replay(board, "RR"), false);
            ui::KeptGame game{.board = board, .moves = "r*", .step = 1};
            store.progress.store(game);
            for (const Symmetry symmetry : allSymmetries) {
                const Board turned = padded(transformed(board, symmetry), 2, 0, 0, 1);
                QCOMPARE(store.progress.achievement(turned).fewestMoves, 2);
                QVERIFY(replay(turned, store.progress.bestSolutions(turned).at(0).moves).solved);
                QCOMPARE(store.progress.games(turned, false).at(0).moves,
                         transformedMoves("r*", symmetry));
            }
        }
    }

    void keysNeverChangeAndKnowWhereThePlayerStarts() {
        QCOMPARE(ui::LevelKey(level_).text(), "79fe0c38bc7535709ab21e756e953b86:1");
        QCOMPARE(ui::LevelKey(boardOf(pairLevel)).text(), "d94483098ed86d845070224433183195:22");
        const ui::LevelKey moved(boardOf("#######\n#  @  #\n# $ . #\n#     #\n#######\n"));
        QCOMPARE(moved.id(), ui::LevelKey(level_).id());
        QVERIFY(moved.text() != ui::LevelKey(level_).text());
    }

    void aMigrationThatIsKilledLosesNothing() {
        constexpr int levels = 100;
        const auto lane = [](int number) {
            return transformed(boardOf(QStringLiteral("%1\n#@$%2.#\n%1\n")
                                           .arg(QString(number + 5, '#'), QString(number, ' '))
                                           .toUtf8()),
                               allSymmetries[number % 8]);
        };
        const auto solution = [](int number) {
            return transformedMoves(std::string(number + 1, 'R'), allSymmetries[number % 8]);
        };
        if (const QString path = qEnvironmentVariable("SOKOSMITH_TEST_CHILD"); !path.isEmpty()) {
            signOfLife();
            Window window(path);
            for (int number = 0; number < levels; ++number, signOfLife())
                window.progress.adopt(lane(number));
            QTest::qWait(60'000);
        }
        const std::vector<Level> kept =
            io::readFile(SOKOSMITH_SOURCE_DIR "/tests/release/0.2.0/kept.bond").collection.levels;
        for (const int signs : {1, 1, 1, 2, 20, 50}) {
            const QTemporaryDir folder;
            const QString path = folder.filePath("progress.sqlite");
            writeFile(path, contentOf(SOKOSMITH_SOURCE_DIR "/tests/release/0.2.0/progress.sqlite"));
            {
                ui::Database old(path, {});
                for (int number = 0; number < levels; ++number) {
                    const QString hash = QString::fromStdString(io::boardHash(lane(number)));
                    const QString moves = QString::fromStdString(solution(number));
                    QVERIFY(old.run("INSERT INTO bests VALUES (?, 'moves', ?, ?, ?)",
                                    {hash, number + 1, number + 1, moves}));
                    QVERIFY(old.run("INSERT INTO games VALUES (?, ?, 0, ?, 1, 0, 1, 1)",
                                    {number, hash, moves.left(1) + '*'}));
                }
            }
            killChildAfter(signs, {"progress_test", "aMigrationThatIsKilledLosesNothing"}, path);
            Window after(path);
            for (int number = 0; number < levels; ++number) {
                QCOMPARE(after.progress.achievement(lane(number)).fewestMoves, number + 1);
                QCOMPARE(after.progress.games(lane(number), false).size(), 1U);
                const Board turned = transformed(lane(number), Symmetry::RotateRight);
                QCOMPARE(after.progress.bestSolutions(turned).at(0).moves,
                         transformedMoves(solution(number), Symmetry::RotateRight));
            }
            // The release's own two levels have not been seen until now.
            QVERIFY(after.progress.hasOldRecords());
            QCOMPARE(after.progress.bestSolutions(kept.at(0).board).at(0).moves, "rRR");
            QCOMPARE(after.progress.achievement(kept.at(0).board).fewestPushes, 2);
            QCOMPARE(after.progress.games(kept.at(1).board, false).at(0).moves, "RR*");
            QVERIFY(!Window(path).progress.hasOldRecords());
            QCOMPARE(after.troubles, "");
        }
    }

    void twoWindowsKeepBothGamesAndSeeEachOther() {
        Store one;
        ui::KeptGame mine{.board = level_, .moves = "u*", .step = 1};
        one.progress.store(mine);
        Window other(one.path);
        ui::KeptGame theirs = other.progress.games(level_, false).at(0);
        theirs.moves = "ur*";
        other.progress.store(theirs);
        one.progress.drop(mine.row);
        mine.moves = "ud*";
        one.progress.store(mine);
        const std::vector<ui::KeptGame> games = one.progress.games(level_, false);
        QCOMPARE(games.size(), 2U);
        QCOMPARE(games[0].moves + games[1].moves, "ud*ur*");
        other.progress.addSolution(level_, replay(level_, "RR"), false);
        QTRY_VERIFY(one.progress.achievement(level_).solved);
        QCOMPARE(one.troubles + other.troubles, "");
    }

    void aDamagedFileIsKeptReportedAndRescued() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("progress.sqlite");
        {
            Window first(path);
            first.progress.addSolution(level_, replay(level_, "RR"), false);
            for (int count = 0; count < 200; ++count) {
                ui::KeptGame game{.board = level_, .moves = std::string(500, 'u')};
                first.progress.store(game);
            }
        }
        overwrite(path, QFileInfo(path).size() / 8192 * 4096);
        Window second(path);
        QVERIFY2(second.troubles.contains(path + ".damaged"), qPrintable(second.troubles));
        QVERIFY(second.progress.achievement(level_).solved);
        QVERIFY(second.progress.games(level_, false).size() > 180);
    }

    void aFileThatIsNoDatabaseIsSetAside() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("progress.sqlite");
        overwrite(path, 0);
        Window window(path);
        QVERIFY(window.troubles.contains("damaged") && QFileInfo(path + ".damaged").size() == 4096);
        window.progress.addSolution(level_, replay(level_, "RR"), false);
        QVERIFY(Window(path).progress.achievement(level_).solved);
    }

    void aLaterVersionIsLeftAlone() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("progress.sqlite");
        QVERIFY(ui::Database(path, {}).run("PRAGMA user_version = 3"));
        Window window(path);
        ui::KeptGame game{.board = level_, .moves = "u*"};
        window.progress.store(game);
        QVERIFY(!game.row.isStored());
        QCOMPARE(window.troubles.count("later version"), 1);
        QCOMPARE(ui::Database(path, {3}).run("SELECT * FROM sqlite_master").value().size(), 0);
    }

    void aKillLosesAtMostTheLastMove() {
        if (const QString path = qEnvironmentVariable("SOKOSMITH_TEST_CHILD"); !path.isEmpty())
            return playUntilKilled(path);
        for (int round = 0; round < 10; ++round) {
            const QTemporaryDir folder;
            const qsizetype stored =
                killChildAfter(1 + 250 * round, {"progress_test", "aKillLosesAtMostTheLastMove"},
                               folder.filePath("progress.sqlite"));
            Window after(folder.filePath("progress.sqlite"));
            const ui::KeptGame game = after.progress.games(level_, false).at(0);
            QVERIFY(game.step == stored || game.step == stored + 1);
            QCOMPARE(std::ssize(game.moves), game.step);
            QCOMPARE(after.troubles, "");
        }
    }
};

SOKOSMITH_TEST(ProgressTest)

} // namespace sokosmith::test

#include "progress_test.moc"
