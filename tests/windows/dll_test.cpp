// What the plug-in must survive only as a DLL in another program's process.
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

    /// Takes all of the address space but so much, as a host with large tables of its own does.
    class Crowding {
    public:
        explicit Crowding(std::size_t left) {
            void* spared = VirtualAlloc(nullptr, left, MEM_RESERVE, PAGE_NOACCESS);
            for (std::size_t bytes = SIZE_MAX / 4 + 1; bytes >= mib; bytes /= 2)
                while (void* block = VirtualAlloc(nullptr, bytes, MEM_RESERVE, PAGE_NOACCESS))
                    blocks_.push_back(block);
            VirtualFree(spared, 0, MEM_RELEASE);
        }
        ~Crowding() {
            for (void* block : blocks_)
                VirtualFree(block, 0, MEM_RELEASE);
        }

    private:
        std::vector<void*> blocks_;
    };

private slots:
    void init() { qunsetenv("SOKOSMITH_TIME_LIMIT"); }

    void itCanBeUnloadedRightAfterALargeSearch() {
        for (int time = 0; time < 2; ++time) {
            Host host(crowdedHall(56, 2));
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

    void itKeepsToTheAddressesThatAreLeft() {
        for (const std::size_t left : {8 * mib, 40 * mib, 200 * mib}) {
            Host host(crowdedHall(48, 2));
            host.wantsStop = [&] { return host.status.elapsedMs > 3000; };
            pluginFunctions();
            const Crowding crowding(left);
            const yasc::Code result = host.solve();
            QVERIFY2(result == yasc::Terminated ||
                         (result == yasc::Unsolved && host.text() == "out of memory"),
                     host.text());
        }
        QCOMPARE(Host(windingHall(20, 3)).solve(), yasc::Success);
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
