#include "core/batch/playtest.h"
#include "core/game/transform.h"
#include "core/import/read.h"
#include "tests/support/browser/page_player.h"
#include "tests/support/file_text.h"
#include "tests/support/suite.h"
#include "tests/support/widgets/test_levels.h"
#include "widgets/common/theme.h"

namespace sokosmith::test {

/// A player's jobs on the exported page, by real touch and key events.
class PagePlayTest : public QObject {
    Q_OBJECT

    static constexpr QSize upright{390, 720};
    static constexpr QSize sideways{844, 340};

    std::unique_ptr<PagePlayer> player_;

    static Collection samples(const std::string& file, int count) {
        Collection read =
            io::readBytes(fileText(SOKOSMITH_SOURCE_DIR "/levels/" + file)).collection;
        read.levels.resize(count);
        return read;
    }

    static Collection samplesOfRow() {
        QFETCH(QString, file);
        return samples(file.toStdString(), 5);
    }

    static void addGames() {
        QTest::addColumn<QString>("file");
        QTest::newRow("sokoban") << "sokoban.sok";
        QTest::newRow("sokobond") << "sokobond.bond";
    }

    static QString solutionOf(const Level& level) {
        return QString::fromStdString(level.solutions.front().moves);
    }

    static Collection corridor() {
        return {{}, {{"Corridor", boardOf(corridorLevel), {}, {{"", "RR"}}}}};
    }

    PagePlayer& start(const Collection& collection, QSize screen = upright) {
        if (!Browser::isFirefox())
            player_->setScreen(screen, true);
        player_->show(PagePlayer::pageOf(collection));
        player_->forget();
        return *player_;
    }

    /// Of every button that shows, by its id.
    QMap<QString, QRectF> buttons() {
        QMap<QString, QRectF> boxes;
        for (const QString& id :
             player_
                 ->run("return [...document.querySelectorAll('main button:not(.spoken), #levels')]"
                       ".filter((part) => part.checkVisibility()).map((part) => part.id)")
                 .toVariant()
                 .toStringList())
            boxes[id] = player_->boxOf(id);
        return boxes;
    }

    void emulateColours(const QString& scheme) {
        const QJsonObject feature{{"name", "prefers-color-scheme"}, {"value", scheme}};
        player_->devTools("Emulation.setEmulatedMedia", {{"features", QJsonArray{feature}}});
    }

private slots:
    void initTestCase() { player_ = std::make_unique<PagePlayer>(); }
    void cleanupTestCase() { player_.reset(); }

    void cleanup() {
        if (QTest::currentTestFailed())
            player_->restart();
    }

    void progressIsKept_data() { addGames(); }

    void progressIsKept() {
        Collection pack = samplesOfRow();
        PagePlayer& page = start(pack);
        for (int level = 0; level < 3; ++level) {
            page.play(solutionOf(pack.levels[level]));
            page.press("onward");
        }
        const QString half = solutionOf(pack.levels[3]).left(3);
        page.play(half);
        const QString list = page.levels();
        QCOMPARE(list.count(u'✓'), 3);
        QVERIFY(list.contains("|>4."));

        page.restart();
        page.reload();
        QCOMPARE(page.levels(), list);
        QCOMPARE(page.moves(), half);
        QCOMPARE(page.text("tally"), "Solved: 3 of 5");

        // The new version has another order, new titles and turned boards.
        std::ranges::reverse(pack.levels);
        for (char title = 'A'; Level & level : pack.levels)
            level = {std::string(1, title++), transformed(level.board, allSymmetries[1])};
        // Firefox keeps a store for each path.
        page.show(PagePlayer::pageOf(pack), Browser::isFirefox() ? "pack.html" : "pack (1).html");
        QCOMPARE(page.levels(), u"1. A|>2. B|✓ 3. C|✓ 4. D|✓ 5. E");
        QCOMPARE(page.moves().toStdString(),
                 transformedMoves(half.toStdString(), allSymmetries[1]));
    }

    void resultsAreCopied_data() { addGames(); }

    void resultsAreCopied() {
        const Collection pack = samplesOfRow();
        PagePlayer& page = start(pack);
        page.play(solutionOf(pack.levels[0]));
        page.press("onward");
        page.play(solutionOf(pack.levels[1]).left(1));
        page.press("restart");
        page.play(solutionOf(pack.levels[1]).left(2));
        const QString list = page.levels();
        page.press("results");
        page.press("name");
        page.type(u"Zoë"_qs);
        page.press("copyResults");
        QVERIFY(page.text("told").startsWith("Copied."));

        // As on another device, which has only the clipboard to go by.
        page.show(PagePlayer::pageOf(pack), "elsewhere.html");
        page.forget();
        page.press("results");
        page.press("text");
        page.type(QString(Browser::control) + 'a' + Browser::control + 'v');
        const auto playtests = io::readPlaytests(page.text("text").toStdString());
        QCOMPARE(playtests.size(), 1U);
        QVERIFY(playtests[0].isWhole && playtests[0].tester.starts_with("Zoë #"));
        QCOMPARE(playtests[0].entries.size(), 2U);
        QCOMPARE(playtests[0].entries[1].attempts, 2);
        const auto runsOn = [&](int level) {
            return io::withRuns({.board = pack.levels[level].board}, "",
                                playtests[0].entries[level]);
        };
        QCOMPARE(runsOn(0).at(0).moves, pack.levels[0].solutions[0].moves);
        QCOMPARE(runsOn(1).back().moves, pack.levels[1].solutions[0].moves.substr(0, 2) + '*');

        page.press("load");
        page.press("close");
        page.press("next");
        QCOMPARE(page.levels(), list);
        QCOMPARE(page.moves(), solutionOf(pack.levels[1]).left(2));
    }

    void aHintComesFirstAndTheAttemptComesBack() {
        const Collection pack{{}, {samples("sokoban.sok", 5).levels[4]}};
        PagePlayer& page = start(pack);
        const QString attempt = QString("rl").repeated(15);
        page.play(attempt);
        QCOMPARE(page.text("solution"), "Hint");
        page.press("solution");
        QCOMPARE(page.moves(), attempt);
        QCOMPARE(page.run("return document.querySelector('.hint').dataset.marks"), "2,2");

        page.press("solution");
        QTRY_VERIFY(!page.moves().isEmpty());
        page.press("pause");
        const QString paused = page.moves();
        QVERIFY(solutionOf(pack.levels[0]).startsWith(paused));
        page.press("stepBack");
        QCOMPARE(page.moves(), paused.chopped(1));
        page.press("stepOn");
        QTest::qWait(700);
        QCOMPARE(page.moves(), paused);
        page.press("speed");
        QCOMPARE(page.text("speed"), u"2×");
        page.press("pause");
        QTRY_COMPARE_WITH_TIMEOUT(page.moves(), solutionOf(pack.levels[0]), 60'000);

        page.press("back");
        QCOMPARE(page.moves(), attempt);
        QCOMPARE(page.text("tally"), "Solved: 0 of 1");
    }

    void followingTheHintsSolvesALevel_data() { addGames(); }

    void followingTheHintsSolvesALevel() {
        const Collection pack{{}, {samplesOfRow().levels[4]}};
        PagePlayer& page = start(pack);
        for (int hints = 0; hints < 20 && page.text("onward").isEmpty(); ++hints) {
            page.type("h");
            const QJsonValue hint = page.run("return session.hint");
            const QString way = hint["direction"].toString();
            page.tap({hint["cell"][0].toInt() + (way == "u") - (way == "d"),
                      hint["cell"][1].toInt() + (way == "l") - (way == "r")});
            page.play(way);
        }
        QCOMPARE(page.text("news"), "Solved, with help.");
    }

    void takingOverIsKeptAsHelped_data() { addGames(); }

    void takingOverIsKeptAsHelped() {
        const Collection pack = samplesOfRow();
        PagePlayer& page = start(pack);
        page.press("next");
        page.type("hhp");
        page.press("stepOn");
        const QString solution = solutionOf(pack.levels[1]);
        const qsizetype seen = page.moves().size();
        QVERIFY(seen > 0 && seen < solution.size());
        page.play(solution.mid(seen));
        page.reload();
        QCOMPARE(page.moves(), solution);
        QVERIFY(page.levels().contains(
            u">✓ 2. %1 (with help)"_qs.arg(QString::fromStdString(pack.levels[1].title))));
        page.press("results");
        QVERIFY(page.text("text").contains("Helped: " + solution + '.'));
    }

    void nothingMovesUnderTheFinger_data() {
        QTest::addColumn<QSize>("screen");
        QTest::newRow("upright") << upright;
        QTest::newRow("sideways") << sideways;
    }

    void nothingMovesUnderTheFinger() {
        QFETCH(QSize, screen);
        PagePlayer& page = start(samples("sokoban.sok", 2), screen);
        const QMap<QString, QRectF> before = buttons();
        const QPointF cell = page.centreOf({1, 1});
        for (int tap = 0; tap < 3; ++tap)
            page.touch({{before["r"].center()}});
        QCOMPARE(page.moves(), "RR");
        QCOMPARE(page.text("news"), "Solved!");
        QMap<QString, QRectF> after = buttons();
        const QRectF onward = after.take("onward");
        QCOMPARE(after, before);
        QCOMPARE(page.centreOf({1, 1}), cell);
        QVERIFY(!onward.isEmpty() && !onward.intersects(page.boxOf("stage")));
        for (const QRectF& box : before)
            QVERIFY(!onward.intersects(box));
    }

    void aPinchZoomsAndADragPans() {
        PagePlayer& page = start({{}, {{"Hall", boardOf(hallLevel)}}});
        const auto cellSize = [&] { return (page.centreOf({1, 2}) - page.centreOf({1, 1})).x(); };
        const double fitted = cellSize();
        // One finger starts on a box.
        const QPointF first = page.centreOf({4, 6});
        const QPointF second = page.centreOf({4, 7});
        const QPointF apart(fitted / 2, 0);
        page.touch({{first, first - apart, first - 2 * apart},
                    {second, second + apart, second + 2 * apart}});
        QVERIFY2(std::abs(cellSize() / fitted - 3) < 0.3, QByteArray::number(cellSize() / fitted));
        const QPointF floor = page.centreOf({3, 7});
        page.touch({{floor, floor - QPointF(40, 0), floor - QPointF(80, 0)}});
        QVERIFY(QLineF(page.centreOf({3, 7}), floor - QPointF(80, 0)).length() < 3);
        QCOMPARE(page.moves(), "");
        page.tap({3, 7});
        QCOMPARE(page.moves().size(), 8);
    }

    void aTapWalksAndABoxIsDragged() {
        PagePlayer& page = start({{}, {{"Hall", boardOf(hallLevel)}}});
        page.tap({1, 12});
        QCOMPARE(page.moves(), QString(11, 'r'));
        page.press("undo");
        QCOMPARE(page.moves(), "");
        page.drag({4, 2}, {6, 3});
        const Replay dragged = replay(boardOf(hallLevel), page.moves().toStdString());
        QCOMPARE(dragged.pushes, 3);
        QCOMPARE(std::ranges::count(pieceCells(dragged.board), Cell{6, 3}), 1);
        page.tap({4, 4});
        page.tap({6, 4});
        QCOMPARE(replay(boardOf(hallLevel), page.moves().toStdString()).pushes, 5);
        const QString moves = page.moves();
        page.tap({0, 0});
        QCOMPARE(page.text("news"), "There is no way there.");
        QCOMPARE(page.moves(), moves);

        start({{}, {{"Pair", boardOf(pairLevel)}}}).tap({2, 3});
        QCOMPARE(page.moves().size(), 3);
    }

    void aHeldArrowGoesOnAndASwipeSteps() {
        PagePlayer& page = start({{}, {{"Hall", boardOf(hallLevel)}}});
        page.drag({7, 5}, {7, 9});
        QCOMPARE(page.moves(), "r");
        page.touch({{page.boxOf("r").center()}}, 3000);
        QVERIFY2(page.moves().startsWith("rrrr"), qPrintable(page.moves()));
    }

    void undoAndRedoCrossARestart() {
        PagePlayer& page = start(corridor());
        page.play("urr");
        page.press("restart");
        page.play("d");
        page.reload();
        QStringList seen;
        for (const char* button : {"undo", "undo", "undo", "redo", "redo", "redo"}) {
            page.press(button);
            seen << page.moves();
        }
        QCOMPARE(seen.join(','), ",urr,ur,urr,,d");
    }

    void sidewaysTheBoardIsBesideItsControls_data() { addGames(); }

    void sidewaysTheBoardIsBesideItsControls() {
        PagePlayer& page = start(samplesOfRow());
        page.setScreen(sideways, true);
        page.press("next");
        const QRectF stage = page.boxOf("stage");
        QVERIFY(stage.height() > 300 && stage.contains(page.centreOf({0, 0})));
        for (const char* keys : {"", "hh"}) {
            page.type(keys);
            QVERIFY(buttons().size() >= 12);
            for (const QRectF& box : buttons())
                QVERIFY(QRectF({}, sideways).contains(box) && box.left() >= stage.right() &&
                        box.width() >= 44 && box.height() >= 44);
        }
    }

    void aLegendExplainsSokobond() {
        const Collection all = samples("sokobond.bond", 13);
        PagePlayer& page = start({{}, {all.levels[0], all.levels[12]}});
        QVERIFY(page.text("legend").contains("ring") && page.text("legend").contains("dot"));
        QVERIFY(!page.text("legend").contains("splitter"));
        page.press("next");
        for (const char* modifier : {"splitter", "doubler", "rotator"})
            QVERIFY(page.text("legend").contains(modifier));
        page.setScreen({1280, 800}, false);
        page.reload();
        QVERIFY(page.text("keys").contains("arrows move"));
    }

    void withoutScriptsASentenceSaysWhatToDo() {
        PagePlayer& page = start(corridor());
        page.devTools("Emulation.setScriptExecutionDisabled", {{"value", true}});
        page.reload();
        page.devTools("Emulation.setScriptExecutionDisabled", {{"value", false}});
        QVERIFY(page.text("noScript").contains("open it in a web browser"));
        QVERIFY(buttons().isEmpty());
    }

    void aDeadBoxAndAFinishedPackAreShown() {
        PagePlayer& page = start({{}, {corridor().levels[0], {"Pair", boardOf(pairLevel)}}});
        const auto crosses = [&] {
            return page.run("return document.querySelectorAll('.dead').length");
        };
        page.play("drU");
        QCOMPARE(crosses(), 1);
        QVERIFY(page.text("news").contains("never reach a goal"));
        page.play("zzzRR");
        QCOMPARE(crosses(), 0);
        page.press("onward");
        page.play("rr");
        QCOMPARE(page.text("news"), "You have solved every level!");
        QCOMPARE(page.text("tally"), "Solved: 2 of 2");
    }

    void theKeyboardAloneReachesEverythingAndEachPartHasAName() {
        PagePlayer& page = start(samples("sokoban.sok", 2));
        page.play("R");
        QCOMPARE(page.run("return speech.textContent").toString().trimmed(),
                 "row 3, column 4. Up: floor. Right: box. Down: floor. Left: floor");
        page.play("R");
        QStringList reached;
        while (reached.size() < 40 && !reached.contains("describe")) {
            page.type(QChar(Browser::tab));
            reached << page.run("return document.activeElement.id").toString();
        }
        for (const QString& id : buttons().keys())
            QVERIFY2(reached.contains(id), qPrintable(id));
        page.type(QChar(Browser::enter));
        QCOMPARE(page.run("return document.activeElement.children[2].textContent"),
                 u"3: wall, floor × 3, you, box + goal, wall"_qs);

        int named = 0;
        for (const QJsonValue node :
             page.devTools("Accessibility.getFullAXTree")["nodes"].toArray())
            if (QStringList{"button", "combobox", "application"}.contains(
                    node["role"]["value"].toString())) {
                QVERIFY(node["name"]["value"].toString().size() > 1);
                ++named;
            }
        QVERIFY(named > 12);
    }

    void theBoardHasTheWindowsColoursInBothLooks() {
        PagePlayer& page = start(corridor());
        for (const auto& [scheme, theme] :
             {std::pair("dark", &ui::Theme::dark()), std::pair("light", &ui::Theme::light())}) {
            emulateColours(scheme);
            QTRY_COMPARE(page.screenshot().pixelColor(page.centreOf({1, 1}).toPoint()),
                         theme->floor);
        }
    }

    void itSpeaksEachOfTheWindowsLanguages() {
        PagePlayer& page = start(corridor());
        const QJsonObject offered = page.run("return data.languages").toObject();
        QCOMPARE(offered.size(), 8);
        QSet<QString> aims;
        for (const QString& code : offered.keys()) {
            page.devTools("Emulation.setUserAgentOverride",
                          {{"userAgent", "Test"}, {"acceptLanguage", "xx," + code}});
            page.reload();
            QCOMPARE(page.run("return document.documentElement.lang"), code);
            aims << page.text("aim");
            // No word is cut off on its button.
            page.type("hhp");
            for (const char* keys : {"", "\ue00c"}) {
                page.type(keys);
                QCOMPARE(
                    page.run("return [...document.querySelectorAll('main button:not(.spoken)')]"
                             ".filter((part) => part.scrollWidth > part.clientWidth ||"
                             " part.scrollHeight > part.clientHeight).map((part) => "
                             "part.innerText).join()"),
                    "");
            }
        }
        page.restart();
        QCOMPARE(aims.size(), offered.size());
    }

    void aBrowserThatKeepsNothingStillPlaysAndSaysSo() {
        PagePlayer& page = start(samples("sokoban.sok", 2));
        page.run("Storage.prototype.setItem = () => { throw new Error('full'); }");
        page.play("RR");
        page.press("onward");
        QCOMPARE(page.text("tally"), "Solved: 1 of 2");
        QVERIFY(page.text("news").contains("does not keep your progress"));
    }

    void progressOfVersion1IsRead() {
        PagePlayer& page = start(corridor());
        page.run(R"js(localStorage["sokosmith 1 level 8e2ca0d930a4"] = JSON.stringify(
            {gestures: ["D"], done: 1, dropped: 0, helped: false, solutions: [{moves: "DD", helped: false}], time: 1}))js");
        page.reload();
        QCOMPARE(page.levels(), u">✓ Corridor");
        QCOMPARE(page.moves(), "R");
    }
};

SOKOSMITH_TEST(PagePlayTest)

} // namespace sokosmith::test

#include "page_play_test.moc"
