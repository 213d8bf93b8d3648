// What the plug-in must survive only as a DLL in another program's process.
#include "tests/app/plugin/host.h"
#include "tests/support/huge_boards.h"
#include "tests/support/suite.h"
#include "tests/windows/loaded_plugin.h"

#include <cfloat>
#include <windows.h>

namespace sokosmith::test {

using plugin::Result;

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
    void itCanBeUnloadedRightAfterALargeSearch() {
        for (int time = 0; time < 2; ++time) {
            Host host(crowdedHall(56, 2));
            pluginFunctions();
            const std::uint64_t before = freeAddresses();
            // Enough for its tables to be freed on another thread.
            host.wantsStop = [&] { return freeAddresses() + 320 * mib < before; };
            QCOMPARE(host.solve(), Result::Stopped);
            QVERIFY(unloadPlugin());
            Sleep(300); // A thread that outlived the call would crash now.
        }
    }

    void itKeepsToTheAddressesThatAreLeft() {
        for (const std::size_t left : {8 * mib, 40 * mib, 200 * mib}) {
            Host host(crowdedHall(48, 2));
            host.wantsStop = [&] { return host.status.milliseconds > 3000; };
            pluginFunctions();
            const Crowding crowding(left);
            const Result result = host.solve();
            QVERIFY2(result == Result::Stopped ||
                         (result == Result::GaveUp && host.text() == "out of memory"),
                     host.text());
        }
        QCOMPARE(Host(windingHall(20, 3)).solve(), Result::Ok);
    }

    void aHostMayTrapFloatingPointFaults() {
        const unsigned before = _controlfp(0, 0);
        const unsigned trapping = _controlfp(_EM_INEXACT | _EM_UNDERFLOW | _EM_DENORMAL, _MCW_EM);
        Host host(windingHall(20, 3));
        const Result result = host.solve();
        const unsigned after = _controlfp(0, 0);
        _controlfp(before, _MCW_EM);
        QCOMPARE(result, Result::Ok);
        QCOMPARE(after, trapping);
    }
};

SOKOSMITH_TEST(DllTest)

} // namespace sokosmith::test
