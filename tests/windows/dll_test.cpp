// What the plug-in must survive only as a DLL in another program's process.
#include "tests/support/crowded_sokoban.h"
#include "tests/support/huge_boards.h"
#include "tests/support/suite.h"
#include "tests/windows/loaded_plugin.h"
#include "tests/windows/thread_count.h"

#include <cfloat>
#include <thread>

namespace sokosmith::test {

class DllTest : public QObject {
    Q_OBJECT

    static constexpr std::size_t mib = 1 << 20;

    static std::uint64_t freeAddresses() {
        MEMORYSTATUSEX memory{.dwLength = sizeof memory};
        GlobalMemoryStatusEx(&memory);
        return memory.ullAvailVirtual;
    }

private slots:
    void init() { qunsetenv("SOKOSMITH_TIME_LIMIT"); }

    void itCanBeUnloadedRightAfterALargeSearch() {
        for (int time = 0; time < 2; ++time) {
            Host host(chessboardSokoban(45));
            pluginFunctions();
            const std::uint64_t before = freeAddresses();
            // Enough for its tables to be freed on another thread.
            host.wantsStop = [&] { return freeAddresses() + 320 * mib < before; };
            QCOMPARE(host.solve(), yasc::Terminated);
            QVERIFY(unloadPlugin());
            Sleep(300); // A thread that outlived the call would crash now.
        }
    }

    void itStaysInMemoryUntilItsCallEnds() {
        Host host(crowdedHall(60, 2));
        bool stayed = false;
        host.wantsStop = [&] {
            if (host.status.generatedStates == 0)
                return false;
            stayed = !unloadPlugin();
            // YASC would never let this thread go on. To do so, it must have the DLL again.
            pluginFunctions();
            return true;
        };
        QCOMPARE(host.solve(), yasc::Terminated);
        QVERIFY(stayed);
        QVERIFY(unloadPlugin());
    }

    void terminateEndsTheSearchWhileItsCallerIsHeldUp() {
        Host host(crowdedHall(60, 2));
        pluginFunctions();
        qputenv("SOKOSMITH_TIME_LIMIT", "60"); // Ends a search that Terminate does not.
        const int idle = threadCount();
        host.wantsStop = [&] {
            std::thread(pluginFunctions().terminate).join();
            while (threadCount() > idle)
                Sleep(10);
            return false;
        };
        QCOMPARE(host.solve(), yasc::Terminated);
    }

    void aHostMayTrapFloatingPointFaults() {
        // As in YASC, the calls come from a thread other than the one that loaded the DLL.
        pluginFunctions();
        Host host(windingHall(12, 2));
        std::thread([&] {
            const unsigned trapping =
                _controlfp(_EM_INEXACT | _EM_UNDERFLOW | _EM_DENORMAL, _MCW_EM);
            QCOMPARE(host.solve(), yasc::Success);
            QCOMPARE(host.optimize("rlrl" + host.moves(), yasc::pushesThenMoves), yasc::Success);
            QCOMPARE(_controlfp(0, 0), trapping);
        }).join();
        QVERIFY(host.hasSolution());
    }
};

SOKOSMITH_TEST(DllTest)

} // namespace sokosmith::test
