// In 32 bits the plug-in shares a small address space with its host.
#include "tests/support/crowded_sokoban.h"
#include "tests/support/huge_boards.h"
#include "tests/support/suite.h"
#include "tests/windows/loaded_plugin.h"

namespace sokosmith::test {

class AddressSpaceTest : public QObject {
    Q_OBJECT

    static constexpr std::size_t mib = 1 << 20;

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
    void itKeepsToTheAddressesThatAreLeft() {
        for (const std::size_t left : {8 * mib, 40 * mib, 200 * mib}) {
            Host host(chessboardSokoban(45));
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
};

SOKOSMITH_TEST(AddressSpaceTest)

} // namespace sokosmith::test
