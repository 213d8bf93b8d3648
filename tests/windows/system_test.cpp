#include "core/base/os/os.h"
#include "tests/support/suite.h"

#include <cstdio>
#include <filesystem>
#include <windows.h>

namespace sokosmith::test {

class SystemTest : public QObject {
    Q_OBJECT

    static PROCESS_INFORMATION startShell(std::string_view command, DWORD flags = 0) {
        std::string line;
        for (const std::string& word : os::shellCall(command, "LEVEL"))
            line += word + ' ';
        STARTUPINFOA startup{.cb = sizeof startup};
        PROCESS_INFORMATION child{};
        CreateProcessA(nullptr, line.data(), nullptr, nullptr, FALSE, flags, nullptr, nullptr,
                       &startup, &child);
        return child;
    }

    static DWORD exitCodeOf(const PROCESS_INFORMATION& child) {
        DWORD code = STILL_ACTIVE;
        WaitForSingleObject(child.hProcess, 60'000);
        GetExitCodeProcess(child.hProcess, &code);
        return code;
    }

private slots:
    void theMachineIsSeen() {
        DWORD_PTR allowed = 0;
        DWORD_PTR fitted = 0;
        GetProcessAffinityMask(GetCurrentProcess(), &allowed, &fitted);
        SetProcessAffinityMask(GetCurrentProcess(), allowed & ~(allowed - 1));
        QCOMPARE(os::usableCores(), 1);
        SetProcessAffinityMask(GetCurrentProcess(), allowed);
        QVERIFY(os::usableMemoryBytes() > 100 << 20);
        QVERIFY(os::mapMemory(SIZE_MAX - (1 << 20)) == nullptr);
    }

    void argumentsLeaveOutTheProgram() {
        QVERIFY(os::arguments(0, nullptr) == std::vector<std::string>{"windows/system_test"});
    }

    void filesAreToldApart() {
        const std::array files{std::fopen("one.tmp", "w"), std::fopen("one.tmp", "r"),
                               std::fopen("two.tmp", "w")};
        QVERIFY(os::isSameFile(_fileno(files[0]), _fileno(files[1])));
        QVERIFY(!os::isSameFile(_fileno(files[0]), _fileno(files[2])));
        QVERIFY(!os::syncToDisk(_fileno(files[0])));
        QVERIFY(!os::isTerminal(_fileno(files[0])) && !os::terminalColumns(_fileno(files[0])));
        for (std::FILE* file : files)
            std::fclose(file);
        QVERIFY(!os::whyUnwritable("."));
        QVERIFY(!os::whyUnwritable("no such folder").value_or("").empty());
    }

    void aPathIsNoSyntaxToTheShell() {
        qputenv("LEVEL", "a & exit 7 (b).tmp");
        for (const char* command : {"echo level> {}", "echo level> \"{}\""}) {
            std::filesystem::remove("a & exit 7 (b).tmp");
            QCOMPARE(exitCodeOf(startShell(command)), DWORD{0});
            QVERIFY(std::filesystem::exists("a & exit 7 (b).tmp"));
        }
    }

    void aGroupEndsItsProcesses() {
        const PROCESS_INFORMATION child = startShell("exit 5", CREATE_SUSPENDED);
        { const os::ProcessGroup group(child.dwProcessId, {}); }
        QCOMPARE(exitCodeOf(child), DWORD{1});
    }

    void anInterruptStopsTheToken() {
        os::interrupt();
        const std::stop_token token = os::interruptToken();
        QVERIFY(!token.stop_requested() && !os::wasInterrupted());
        os::interrupt();
        QVERIFY(token.stop_requested() && os::wasInterrupted());
    }
};

SOKOSMITH_TEST(SystemTest)

} // namespace sokosmith::test
