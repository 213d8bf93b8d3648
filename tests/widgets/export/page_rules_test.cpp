#include "core/batch/playtest.h"
#include "core/game/problem.h"
#include "core/game/replay.h"
#include "core/game/rules.h"
#include "tests/support/browser/page_player.h"
#include "tests/support/random_sokoban.h"
#include "tests/support/screenshots.h"
#include "tests/support/sokobond_boards.h"
#include "tests/support/suite.h"
#include "tests/support/widgets/test_levels.h"

#include <random>
#include <set>

namespace sokosmith::test {

/// Holds the page's scripts to core, on seeded levels of both games.
class PageRulesTest : public QObject {
    Q_OBJECT

    std::unique_ptr<PagePlayer> player_;

    static Collection randomLevels(int seeds, int sokobanEvery) {
        Collection collection;
        for (int seed = 0; seed < seeds; ++seed) {
            const Board board = seed % sokobanEvery == 0 ? Board(randomSokoban(seed))
                                                         : Board(randomSokobond(seed, 6, 7));
            if (!whyInvalid(board))
                collection.levels.push_back({.board = board});
        }
        return collection;
    }

    /// As endingsOf() gives it. In a walk `z` is undo and `!` restart.
    static QString endingOf(const Board& level, const QString& walk) {
        std::vector<std::string> history{""};
        for (const QChar mark : walk) {
            const std::string moves = history.back();
            if (mark == 'z') {
                history.resize(std::max<std::size_t>(1, history.size() - 1));
                continue;
            }
            const std::string next = mark == '!' ? ""
                                     : replay(level, moves).solved
                                         ? moves
                                         : replay(level, moves + mark.toLatin1()).lurd;
            if (next != moves)
                history.push_back(next);
        }
        const std::string& moves = history.back();
        const Replay played = replay(level, moves);
        const auto named = [](Cell cell) {
            return QStringLiteral("%1,%2").arg(cell.row).arg(cell.column);
        };
        QStringList cells;
        QStringList bonds;
        for (const Cell piece : pieceCells(played.board))
            cells << named(piece);
        if (const auto* atoms = std::get_if<sokobond::Board>(&played.board))
            for (const sokobond::Bond& bond : atoms->bonds)
                bonds << QStringList(bond.order, named(bond.first + bond.second));
        else
            cells << named(playerCell(played.board).value());
        cells.sort();
        bonds.sort();
        return QStringList{QString::fromStdString(moves), cells.join(' '), bonds.join(' '),
                           played.solved ? "true" : "false"}
            .join('|');
    }

    /// Plays each level's walk by key events, and gives what the page then shows.
    QStringList endingsOf(const ui::Page& page, const QStringList& walks) {
        player_->show(page);
        player_->forget();
        const QJsonValue endings = player_->run(R"js(
            const keys = {u: "ArrowUp", r: "ArrowRight", d: "ArrowDown", l: "ArrowLeft", z: "z", "!": "r"};
            const press = (key) => window.dispatchEvent(new KeyboardEvent("keydown", {key}));
            const shown = (name) =>
                [...document.querySelectorAll(`[${name}]`)].map((part) => part.getAttribute(name)).sort().join(" ");
            return arguments[0].map((walk) => {
                for (const mark of walk) press(keys[mark]);
                const isSolved = document.getElementById("status").classList.contains("solved");
                const ending = [session.game.moves, shown("data-cell"), shown("data-between"), isSolved];
                press("PageDown");
                return ending.join("|");
            }))js",
                                                {QJsonValue(QJsonArray::fromStringList(walks))});
        return endings.toVariant().toStringList();
    }

    /// For each level, what `route` gives for each of its cells; "-" for no route.
    QJsonArray routesOf(const Collection& collection, const QString& route) {
        player_->show(PagePlayer::pageOf(collection));
        return player_
            ->run("return data.levels.map((level) => level.ground.flatMap((marks, row) =>"
                  "[...marks].map((_, column) => (" +
                  route + ")(level, startOf(level), [row, column]) ?? '-')))")
            .toArray();
    }

private slots:
    void initTestCase() { player_ = std::make_unique<PagePlayer>(); }
    void cleanupTestCase() { player_.reset(); }

    void randomWalksEndAsTheyDoInCore() {
        Collection collection = randomLevels(700, 7);
        // Levels that are the same would share their progress.
        std::erase_if(collection.levels,
                      [ids = std::set<std::string>()](const Level& level) mutable {
                          return !ids.insert(io::pageKeyOf(level.board).id).second;
                      });
        QStringList walks;
        QStringList expected;
        std::mt19937 random(15); // NOLINT(cert-msc32-c,cert-msc51-cpp)
        int modified = 0;
        for (const Level& level : collection.levels) {
            QString walk;
            for (int step = 0; step < 60; ++step)
                walk += random() % 90 == 0 ? '!' : "urdlurdlurdlz"[random() % 13];
            walks << walk;
            expected << endingOf(level.board, walk);
            const auto* atoms = std::get_if<sokobond::Board>(&level.board);
            if (atoms && !atoms->corners.empty()) {
                sokobond::Board without = *atoms;
                without.corners.clear();
                modified += endingOf(without, walk) != expected.last();
            }
        }
        QVERIFY2(modified > 30, "too few walks meet a modifier");
        ui::Page page = PagePlayer::pageOf(collection);
        QCOMPARE(endingsOf(page, walks), expected);
        page.skin = inventedSkin(1);
        QCOMPARE(endingsOf(page, walks), expected);
    }

    void aWalkByTapIsAsShortAsCores() {
        const Collection collection = randomLevels(300, 2);
        const QJsonArray routes = routesOf(collection, "walkTo");
        std::map<Game, int> longWalks;
        for (int number = 0; const Level& level : collection.levels) {
            const Board start = startingPosition(level.board);
            for (int at = 0; const QJsonValue route : routes.at(number++).toArray()) {
                const Cell cell{at / columnsOf(start), at % columnsOf(start)};
                ++at;
                if (cell == playerCell(start))
                    continue;
                const auto cores = rulesOf(start).walkTo(start, cell);
                const std::string moves = route.toString().toStdString();
                QCOMPARE(moves != "-", cores.has_value());
                if (!cores)
                    continue;
                QCOMPARE(moves.size(), cores->size());
                const Replay played = replay(start, moves);
                QVERIFY(!played.error && playerCell(played.board) == cell);
                longWalks[gameOf(start)] += moves.size() > 3;
            }
        }
        QVERIFY(longWalks[Game::Sokoban] > 100 && longWalks[Game::Sokobond] > 100);
    }

    void aDraggedBoxTakesAsFewPushesAsInCore() {
        const Collection collection = randomLevels(300, 1);
        const QJsonArray routes = routesOf(
            collection,
            "(level, start, cell) => new BoxRoutes(level, start, start.pieces[0]).movesTo(cell)");
        int longDrags = 0;
        for (int number = 0; const Level& level : collection.levels) {
            const Board& start = level.board;
            const Cell box = pieceCells(start).front();
            for (int at = 0; const QJsonValue route : routes.at(number++).toArray()) {
                const Cell cell{at / columnsOf(start), at % columnsOf(start)};
                ++at;
                if (cell == box)
                    continue;
                const auto cores = rulesOf(start).drag(start, box, cell, false);
                QCOMPARE(route != "-", cores.has_value());
                if (!cores)
                    continue;
                const Replay played = replay(start, route.toString().toStdString());
                QVERIFY(!played.error && std::ranges::count(pieceCells(played.board), cell) == 1);
                QCOMPARE(played.pushes, replay(start, *cores).pushes);
                longDrags += played.pushes > 2;
            }
        }
        QVERIFY(longDrags > 100);
    }

    void theDesignersTextStaysText() {
        const std::string hostile = "</script><img src=x><b>@DATA@ <!-- %1 $&";
        const Notes notes{{"Comment: " + hostile, "Author: " + hostile, "Collection: " + hostile}};
        const Level level{hostile, boardOf(corridorLevel), notes};
        player_->show(PagePlayer::pageOf({notes, {level, level}}));
        QCOMPARE(player_->run("return document.querySelectorAll('img, b').length"), 0);
        for (const char* id : {"heading", "author", "comment", "levels"})
            QVERIFY2(player_->text(id).endsWith(QString::fromStdString(hostile)), id);
    }
};

SOKOSMITH_TEST(PageRulesTest)

} // namespace sokosmith::test

#include "page_rules_test.moc"
