// Times the exported page in Chromium at 390x720, with the processor slowed fourfold: until its
// first picture, and for a key, a tap on a far cell and a box that is picked up.

#include "core/game/problem.h"
#include "tests/bench/window_timing.h"
#include "tests/support/browser/page_player.h"
#include "tests/support/huge_boards.h"
#include "tests/support/random_sokoban.h"
#include "tests/support/sokobond_boards.h"

#include <QGuiApplication>
#include <QTest>

namespace {

using namespace sokosmith;

Collection manyLevels() {
    Collection many;
    for (int seed = 0; many.levels.size() < 500; ++seed) {
        const Board board = seed % 2 == 0 ? Board(test::randomSokoban(seed))
                                          : Board(test::randomSokobond(seed, 8, 9));
        if (!whyInvalid(board))
            many.levels.push_back({"Level", board});
    }
    many.levels.front().board = test::pillaredHall(16);
    return many;
}

void timePage(const std::string& name, const Collection& collection) {
    test::PagePlayer player;
    player.setScreen({390, 720}, true);
    player.show(test::PagePlayer::pageOf(collection));
    // As after a long time of play.
    player.run(
        "for (let level = data.levels.length; level-- > 0;) {"
        "openLevel(level); for (const move of 'urdl') session.move(move); session.restart(); }");
    player.devTools("Emulation.setCPUThrottlingRate", {{"rate", 4}});
    player.devTools("Page.addScriptToEvaluateOnNewDocument", {{"source", R"js(
        const painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
        window.ready = new Promise((done) => addEventListener("DOMContentLoaded", done)).then(painted)
            .then(() => performance.now());
        // A frame's work is that of the event's handlers, and then style, layout and painting.
        window.costs = [];
        for (const type of ["keydown", "pointerup"]) {
            let start = 0;
            addEventListener(type, () => (start = performance.now()), true);
            addEventListener("load", () => addEventListener(type, () => {
                const handling = performance.now() - start;
                requestAnimationFrame(() => {
                    const frame = performance.now();
                    const channel = new MessageChannel();
                    channel.port1.onmessage = () => costs.push(handling + performance.now() - frame);
                    channel.port2.postMessage(0);
                });
            }));
        })js"}});
    const auto reportCosts = [&](const std::string& what) {
        std::vector<double> times;
        for (const QJsonValue cost : player.run("return costs.splice(0)").toArray())
            times.push_back(cost.toDouble());
        test::report((name + ": " + what).c_str(), times);
    };
    std::vector<double> ready;
    for (int load = 0; load < 10; ++load) {
        player.reload();
        ready.push_back(player.run("return ready").toDouble());
    }
    test::report((name + ": ready").c_str(), ready);
    for (int move = 0; move < 200; ++move)
        player.play(QString("rdzzrlrr"[move % 8]));
    reportCosts("a key");
    const int last = rowsOf(collection.levels.front().board) - 2;
    for (int tap = 0; tap < 20; ++tap) {
        player.tap(tap % 2 == 0 ? Cell{last, 1} : Cell{1, last});
        QTest::qWait(1300);
    }
    reportCosts("a tap on a far cell");
    for (int tap = 0; tap < 10; ++tap)
        player.tap({2, 2});
    reportCosts("picking up a box and putting it down");
}

} // namespace

int main(int argc, char** argv) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QGuiApplication application(argc, argv);
    try {
        timePage("500 levels", manyLevels());
        timePage("50x50", {{}, {{"Hall", test::pillaredHall(50)}}});
    } catch (const std::exception& error) {
        qFatal("%s", error.what());
    }
}
