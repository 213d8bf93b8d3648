#include "tests/app/plugin/host.h"
#include "tests/support/huge_boards.h"
#include "tests/support/sokoban_boards.h"
#include "tests/support/suite.h"

#include <thread>
#include <utility>

namespace sokosmith::test {

using plugin::Result;
namespace flag = plugin::flag;

class PluginTest : public QObject {
    Q_OBJECT

    static sokoban::Board porch() { return warehouse("#######|#     #|#@$ . #|#     #|#######"); }
    static sokoban::Board endless() { return crowdedHall(60, 2); }

private slots:
    void init() { qunsetenv("SOKOSMITH_TIME_LIMIT"); }

    void itSaysWhatItIs() {
        std::string name(40, '?');
        pluginFunctions().name(name.data(), 40);
        QCOMPARE(std::string(name.c_str()), "Sokosmith " SOKOSMITH_VERSION);
        name.assign(6, '?');
        pluginFunctions().name(name.data(), 0);
        pluginFunctions().name(nullptr, 40);
        QCOMPARE(name, "??????");
        pluginFunctions().name(name.data(), 5);
        QCOMPARE(name, std::string("Soko\0?", 6));

        std::array<std::uint32_t, 3> most{};
        pluginFunctions().constraints(nullptr, nullptr, nullptr);
        pluginFunctions().constraints(most.data(), &most[1], &most[2]);
        QVERIFY(most == (std::array<std::uint32_t, 3>{128, 128, 126 * 126 - 1}));
    }

    void callsInARowEachGiveASolution() {
        for (const sokoban::Board& board : {porch(), windingHall(20, 3), porch()}) {
            Host host(board);
            QCOMPARE(host.solve(), Result::Ok);
            QVERIFY(host.hasSolution());
            QVERIFY(host.status.flags == flag::solution);
            QVERIFY(host.status.positions > 0 && host.status.pushes > 0);
            QVERIFY(host.text().starts_with("solved"));
        }
    }

    void otherMarksAreRead() {
        Host host(porch());
        host.marks = "########--__-##pb-.-##-----########";
        QCOMPARE(host.solve(), Result::Ok);
        QVERIFY(host.hasSolution());
    }

    void aSolutionIsWrittenWholeOrNotAtAll() {
        Host host(warehouse("######|#@$ .#|######"));
        for (host.bufferSize = 0; host.bufferSize < 3; ++host.bufferSize) {
            QCOMPARE(host.solve(), Result::TooLong);
            QVERIFY(host.status.flags == 0);
            QCOMPARE(host.buffer.substr(1, 3), "???");
            QCOMPARE(host.buffer[0], host.bufferSize == 0 ? '?' : '\0');
        }
        QCOMPARE(host.solve(), Result::Ok);
        QCOMPARE(host.buffer.substr(0, 4), std::string("RR\0?", 4));
        QCOMPARE(pluginFunctions().solve(6, 3, host.marks.c_str(), nullptr, 99, nullptr, nullptr),
                 Result::TooLong);
    }

    void aBadLevelIsNamed() {
        const auto refusal = [](Host host, Result expected = Result::Invalid) {
            return host.solve() == expected && host.moves().empty() ? host.text() : "no refusal";
        };
        QVERIFY(refusal(Host(warehouse("#####|# $.#|#####"))).find("player") != std::string::npos);
        QVERIFY(refusal(Host(warehouse("#####|#@$. |#####"))).find("(1, 4)") != std::string::npos);
        Host host(porch());
        host.marks[9] = 'x';
        QCOMPARE(refusal(host), "the mark at (1, 2), of code 120, is none of Sokoban's");
        host.marks.resize(8);
        QCOMPARE(refusal(host), "the board ends before (1, 1)");
        host.width = 0;
        QCOMPARE(refusal(host), "there is no board");
        for (const std::uint32_t width : {129U, UINT32_MAX}) {
            host.width = width;
            QCOMPARE(refusal(host, Result::PastConstraints),
                     "a board has at most 128 rows and columns");
        }
        QCOMPARE(pluginFunctions().solve(5, 3, nullptr, nullptr, 0, nullptr, nullptr),
                 Result::Invalid);
    }

    void anUnsolvableLevelIsProved() {
        Host host(warehouse("#####|#$@.#|#####"));
        QCOMPARE(host.solve(), Result::Unsolvable);
        QVERIFY(host.status.flags == 0);
        QCOMPARE(host.moves(), "");
    }

    void theCallbackSeesProgressAndStops() {
        Host host(endless());
        const std::thread::id caller = std::this_thread::get_id();
        bool onCaller = true;
        std::vector<std::int64_t> counts{0};
        host.wantsStop = [&] {
            onCaller = onCaller && std::this_thread::get_id() == caller;
            if (const std::int64_t count = host.status.positions; count != counts.back())
                counts.push_back(count);
            return counts.size() > 2 && host.text().starts_with("solving: ");
        };
        QCOMPARE(host.solve(), Result::Stopped);
        QVERIFY(onCaller);
        QVERIFY(std::ranges::is_sorted(counts));
        QVERIFY(host.status.milliseconds > 0 && host.status.flags == 0);
    }

    void terminateStopsOnlyTheCallThatIsRunning() {
        Host host(endless());
        bool sent = false;
        host.wantsStop = [&] {
            if (!std::exchange(sent, true))
                std::thread(pluginFunctions().terminate).join();
            return false;
        };
        QCOMPARE(host.solve(), Result::Stopped);
        QCOMPARE(pluginFunctions().terminate(), Result::Ok);
        QCOMPARE(Host(windingHall(20, 3)).solve(), Result::Ok);
    }

    void aLimitProvesNothing() {
        qputenv("SOKOSMITH_TIME_LIMIT", "1");
        QCOMPARE(Host(endless()).solve(), Result::Timeout);
        for (const char* limit : {"soon", "0", "1.5", "99999999999"}) {
            qputenv("SOKOSMITH_TIME_LIMIT", limit);
            QCOMPARE(Host(porch()).solve(), Result::BadSettings);
        }
    }

    void anOlderHostsStatusIsNotOverrun() {
        Host host(porch());
        host.status.size -= 4;
        host.status.milliseconds = 0xabcdef;
        QCOMPARE(host.solve(), Result::Ok);
        QVERIFY(host.status.size == 288 && host.status.milliseconds == 0xabcdef);
        QVERIFY(host.text().starts_with("solved"));
    }

    void theOptimizerKnowsItsMetrics() {
        constexpr std::uint32_t boxLines = 8;
        for (const std::uint32_t flags : {flag::moves, flag::pushes, flag::moves | flag::thenPushes,
                                          flag::pushes | flag::thenMoves}) {
            QVERIFY(pluginFunctions().supports(flags));
            Host host(porch());
            QCOMPARE(host.optimize("duRudRurld", flags), Result::Ok);
            QCOMPARE(host.buffer.substr(0, 4), std::string("RR\0\0", 4));
            QVERIFY(host.status.flags == flag::solution);
        }
        for (const std::uint32_t flags : {boxLines, flag::moves | flag::pushes, flag::thenMoves}) {
            QVERIFY(!pluginFunctions().supports(flags));
            QCOMPARE(Host(porch()).optimize("RR", flags), Result::BadSettings);
        }
        QVERIFY(!pluginFunctions().supports(0));
        QCOMPARE(Host(porch()).optimize("RR", 0), Result::Ok);
    }

    void theOptimizerTakesTheBestOfSeveralGames() {
        Host host(porch());
        QCOMPARE(host.optimize("R|lll|udRR|u", flag::moves), Result::Ok);
        QCOMPARE(host.moves(), "RR");
        for (const char* games : {"R", "lll", "", "hello"}) {
            QCOMPARE(host.optimize(games, flag::moves), Result::Invalid);
            QCOMPARE(host.moves(), games);
        }
        host.bufferSize = 2;
        QCOMPARE(host.optimize("RR", flag::moves), Result::Invalid);
        host.bufferSize = 3;
        QCOMPARE(host.optimize("2R", flag::moves), Result::TooLong);
        QCOMPARE(host.moves(), "2R");
    }

    void aStoppedOptimizerKeepsItsGain() {
        const sokoban::Board board = windingHall(24, 6);
        Host host(board);
        QCOMPARE(host.solve(), Result::Ok);
        const std::string raw = "rlrl" + host.moves();
        host.wantsStop = [&] { return host.status.positions > 100'000; };
        QCOMPARE(host.optimize(raw, flag::moves), Result::Ok);
        QVERIFY(host.hasSolution() && host.moves().size() < raw.size());

        Host shortest(porch());
        shortest.wantsStop = [] { return true; };
        QCOMPARE(shortest.optimize("RR", flag::moves), Result::Stopped);
        QCOMPARE(shortest.moves(), "RR");
    }
};

SOKOSMITH_TEST(PluginTest)

} // namespace sokosmith::test

#include "plugin_test.moc"
