#include "tests/app/plugin/host.h"
#include "tests/support/huge_boards.h"
#include "tests/support/sokoban_boards.h"
#include "tests/support/suite.h"

#include <thread>
#include <utility>

namespace sokosmith::test {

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
            QCOMPARE(host.solve(), yasc::Success);
            QVERIFY(host.hasSolution());
            QVERIFY(host.status.flags == yasc::isSolution);
            QVERIFY(host.status.generatedStates > 0 && host.status.generatedPushes > 0);
            QVERIFY(host.text().starts_with("solved"));
        }
    }

    void otherMarksAreRead() {
        Host host(porch());
        host.marks = "########--__-##pb-.-##-----########";
        QCOMPARE(host.solve(), yasc::Success);
        QVERIFY(Host(porch()).play(host.moves()).isSolved);
    }

    void theEdgeOfTheBoardIsAWall() {
        Host host(warehouse("@    |  $  |    ."));
        QCOMPARE(host.solve(), yasc::Success);
        QVERIFY(host.hasSolution());
        QCOMPARE(host.optimize("rl" + host.moves(), yasc::movesThenPushes), yasc::Success);
        QVERIFY(host.hasSolution());
        QCOMPARE(Host(warehouse("@ $  |  .  |     ")).solve(), yasc::Unsolvable);
        QCOMPARE(Host(warehouse("@$." + std::string(124, ' '))).solve(), yasc::BeyondLimits);
    }

    void aSolutionIsShortenedToFit() {
        Host host(crowdedHall(12, 2));
        QCOMPARE(host.solve(), yasc::Success);
        host.bufferSize = static_cast<std::uint32_t>(host.moves().size() * 9 / 10);
        QCOMPARE(host.solve(), yasc::Success);
        QVERIFY(host.hasSolution() && host.moves().size() < host.bufferSize);
    }

    void aSolutionIsWrittenWholeOrNotAtAll() {
        Host host(warehouse("######|#@$ .#|######"));
        for (host.bufferSize = 0; host.bufferSize < 3; ++host.bufferSize) {
            QCOMPARE(host.solve(), yasc::GameTooLong);
            QVERIFY(host.status.flags == 0);
            QCOMPARE(host.buffer.substr(1, 3), "???");
            QCOMPARE(host.buffer[0], host.bufferSize == 0 ? '?' : '\0');
        }
        QCOMPARE(host.solve(), yasc::Success);
        QCOMPARE(host.buffer.substr(0, 4), std::string("RR\0?", 4));
        QCOMPARE(pluginFunctions().solve(6, 3, host.marks.c_str(), nullptr, 99, nullptr, nullptr),
                 yasc::GameTooLong);
    }

    void aBadLevelIsNamed() {
        const auto refusal = [](Host host, yasc::Code expected = yasc::InvalidLevel) {
            return host.solve() == expected && host.moves().empty() ? host.text() : "no refusal";
        };
        QVERIFY(refusal(Host(warehouse("#####|# $.#|#####"))).find("player") != std::string::npos);
        QVERIFY(refusal(Host(warehouse("#####|#@$.@|#####"))).find("(1, 4)") != std::string::npos);
        Host host(porch());
        host.marks[9] = 'x';
        QCOMPARE(refusal(host), "the mark at (1, 2), of code 120, is none of Sokoban's");
        host.marks.resize(8);
        QCOMPARE(refusal(host), "the board ends before (1, 1)");
        host.width = 0;
        QCOMPARE(refusal(host), "there is no board");
        for (const std::uint32_t width : {129U, UINT32_MAX}) {
            host.width = width;
            QCOMPARE(refusal(host, yasc::BeyondLimits), "a board has at most 128 rows and columns");
        }
        QCOMPARE(pluginFunctions().solve(5, 3, nullptr, nullptr, 0, nullptr, nullptr),
                 yasc::InvalidLevel);
    }

    void anUnsolvableLevelIsProved() {
        Host host(warehouse("#####|#$@.#|#####"));
        QCOMPARE(host.solve(), yasc::Unsolvable);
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
            if (const std::int64_t count = host.status.generatedStates; count != counts.back())
                counts.push_back(count);
            return counts.size() > 2 && host.text().starts_with("solving: ");
        };
        QCOMPARE(host.solve(), yasc::Terminated);
        QVERIFY(onCaller);
        QVERIFY(std::ranges::is_sorted(counts));
        QVERIFY(host.status.elapsedMs > 0 && host.status.flags == 0);
    }

    void terminateStopsOnlyTheCallThatIsRunning() {
        Host host(endless());
        bool sent = false;
        host.wantsStop = [&] {
            if (!std::exchange(sent, true))
                std::thread(pluginFunctions().terminate).join();
            return false;
        };
        QCOMPARE(host.solve(), yasc::Terminated);
        QCOMPARE(pluginFunctions().terminate(), yasc::Success);
        QCOMPARE(Host(windingHall(20, 3)).solve(), yasc::Success);
    }

    void aLimitProvesNothing() {
        qputenv("SOKOSMITH_TIME_LIMIT", "1");
        QCOMPARE(Host(endless()).solve(), yasc::TimedOut);
        for (const char* limit : {"soon", "0", "1.5", "99999999999"}) {
            qputenv("SOKOSMITH_TIME_LIMIT", limit);
            QCOMPARE(Host(porch()).solve(), yasc::InvalidSettings);
        }
    }

    void anOlderHostsStatusIsNotOverrun() {
        Host host(porch());
        host.statusSize -= 4;
        host.status.elapsedMs = 0xabcdef;
        QCOMPARE(host.solve(), yasc::Success);
        QVERIFY(host.status.bytes == 288 && host.status.elapsedMs == 0xabcdef);
        QVERIFY(host.text().starts_with("solved"));
    }
};

SOKOSMITH_TEST(PluginTest)

} // namespace sokosmith::test

#include "plugin_test.moc"
