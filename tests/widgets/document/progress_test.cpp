#include "tests/support/suite.h"
#include "tests/support/widgets/test_levels.h"
#include "widgets/document/player_progress.h"

#include <QProcess>
#include <QTemporaryDir>

#include <cstdio>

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
            std::putchar('+');
            std::fflush(stdout);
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
        QVERIFY(ui::Database(path, {}).run("PRAGMA user_version = 2"));
        Window window(path);
        ui::KeptGame game{.board = level_, .moves = "u*"};
        window.progress.store(game);
        QVERIFY(!game.row.isStored());
        QCOMPARE(window.troubles.count("later version"), 1);
        QCOMPARE(ui::Database(path, {2}).run("SELECT * FROM sqlite_master").value().size(), 0);
    }

    void aKillLosesAtMostTheLastMove() {
        if (const QString path = qEnvironmentVariable("SOKOSMITH_TEST_PLAYER"); !path.isEmpty())
            return playUntilKilled(path);
        for (int round = 0; round < 10; ++round) {
            const QTemporaryDir folder;
            QProcess player;
            QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
            environment.insert("SOKOSMITH_TEST_PLAYER", folder.filePath("progress.sqlite"));
            player.setProcessEnvironment(environment);
            player.start(QCoreApplication::applicationFilePath(),
                         {"progress_test", "aKillLosesAtMostTheLastMove"});
            QByteArray marks;
            while (marks.count('+') < 1 + 250 * round && player.waitForReadyRead())
                marks += player.readAll();
            player.kill();
            QVERIFY(player.waitForFinished());
            const qsizetype stored = (marks + player.readAll()).count('+');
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
