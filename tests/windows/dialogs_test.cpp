// Uses the plug-in's two windows as a person does, by what they show.
#include "tests/support/huge_boards.h"
#include "tests/support/suite.h"
#include "tests/windows/loaded_plugin.h"
#include "tests/windows/thread_count.h"

#include <array>

namespace sokosmith::test {
namespace {

constexpr const char* pluginKey = R"(Software\sokosmith\plugin\v1)";

std::string textOf(HWND window) {
    std::string text(400, '\0');
    text.resize(GetWindowTextA(window, text.data(), static_cast<int>(text.size())));
    return text;
}

/// A window that the plug-in has opened.
struct Dialog {
    HWND window;

    /// The first control whose text has these words.
    HWND saying(std::string_view words) const {
        HWND control = GetWindow(window, GW_CHILD);
        while (control != nullptr && textOf(control).find(words) == std::string::npos)
            control = GetWindow(control, GW_HWNDNEXT);
        return control;
    }
    HWND field(std::string_view label) const { return GetWindow(saying(label), GW_HWNDNEXT); }

    void type(std::string_view label, std::string_view text) const {
        SetWindowTextA(field(label), "");
        for (const char key : text)
            SendMessageA(field(label), WM_CHAR, key, 0);
    }
    void press(std::string_view button) const { SendMessageA(saying(button), BM_CLICK, 0, 0); }
};

/// Gives this process an empty registry for its user, so that no other test sees the settings.
class ScratchRegistry {
public:
    ScratchRegistry() {
        RegCreateKeyExA(HKEY_CURRENT_USER, name_.c_str(), 0, nullptr, 0, KEY_ALL_ACCESS, nullptr,
                        &key_, nullptr);
        RegOverridePredefKey(HKEY_CURRENT_USER, key_);
    }
    ~ScratchRegistry() {
        RegOverridePredefKey(HKEY_CURRENT_USER, nullptr);
        RegCloseKey(key_);
        RegDeleteTreeA(HKEY_CURRENT_USER, name_.c_str());
    }

    /// Makes every write fail.
    void breakDown() const { RegDeleteKeyA(key_, ""); }

private:
    std::string name_ = R"(Software\sokosmith-test-)" + std::to_string(GetCurrentProcessId());
    HKEY key_ = nullptr;
};

HWND dialogOver(HWND owner) {
    HWND dialog = nullptr;
    do
        dialog = FindWindowExA(nullptr, dialog, "#32770", nullptr); // The class of all dialogs.
    while (dialog != nullptr && (GetWindow(dialog, GW_OWNER) != owner || !IsWindowVisible(dialog)));
    return dialog;
}

/// Opens a window over one of the host's, and acts on it from within its message loop. True where
/// the actions closed it.
bool visit(yasc::ShowWindow* open, const std::function<void(Dialog)>& act) {
    static const std::function<void(Dialog)>* actions = nullptr;
    static bool wasClosed = false;
    actions = &act;
    wasClosed = false;
    HWND owner = CreateWindowA("STATIC", "Host", WS_OVERLAPPEDWINDOW | WS_VISIBLE, 0, 0, 400, 300,
                               nullptr, nullptr, nullptr, nullptr);
    const TIMERPROC onTimer = [](HWND host, UINT, UINT_PTR timer, DWORD) YASC_CALL {
        HWND dialog = dialogOver(host);
        if (dialog == nullptr || IsWindowEnabled(host))
            return;
        KillTimer(host, timer);
        (*actions)({dialog});
        wasClosed = !IsWindowVisible(dialog);
        if (!wasClosed)
            SendMessageA(dialog, WM_CLOSE, 0, 0);
    };
    SetTimer(owner, 1, USER_TIMER_MINIMUM, onTimer);
    open(owner);
    DestroyWindow(owner);
    return wasClosed;
}

bool configure(const char* seconds, const char* threads, const char* button = "OK") {
    return visit(loadedPlugin().configure, [&](Dialog dialog) {
        dialog.type("limit in seconds", seconds);
        dialog.type("Threads", threads);
        dialog.press(button);
    });
}

std::string shownSettings() {
    std::string shown;
    visit(loadedPlugin().configure, [&](Dialog dialog) {
        shown = textOf(dialog.field("limit in seconds")) + " " + textOf(dialog.field("Threads"));
    });
    return shown;
}

} // namespace

class DialogsTest : public QObject {
    Q_OBJECT

private slots:
    void init() { qunsetenv("SOKOSMITH_TIME_LIMIT"); }

    void aboutGivesNameVersionAndLicence() {
        std::string text;
        QVERIFY(visit(loadedPlugin().showAbout, [&](Dialog dialog) {
            text = textOf(dialog.saying("Sokosmith"));
            dialog.press("OK");
        }));
        QVERIFY(text.starts_with("Sokosmith " SOKOSMITH_VERSION));
        QVERIFY(text.find("GNU General Public License, version 3") != std::string::npos);
    }

    void settingsOutlastTheDllUnlessCancelled() {
        const ScratchRegistry registry;
        QCOMPARE(shownSettings(), "600 0");
        QVERIFY(configure("45", "3"));
        QVERIFY(configure("7", "1", "Cancel"));
        QVERIFY(unloadPlugin());
        QCOMPARE(shownSettings(), "45 3");
    }

    void aBadNumberIsNamedAndNothingIsSaved() {
        const ScratchRegistry registry;
        // What is typed, the field at fault, and what is said of it.
        for (const auto& row : {std::array{"", "2", "limit in seconds", "The time limit must"},
                                {"99999999999", "2", "limit in seconds", "The time limit must"},
                                {"5", "1025", "Threads", "from 0 to 1024"}}) {
            bool isNamed = false;
            QVERIFY(!visit(loadedPlugin().configure, [&](Dialog dialog) {
                dialog.type("limit in seconds", row[0]);
                dialog.type("Threads", row[1]);
                dialog.press("OK");
                isNamed = dialog.saying(row[3]) != nullptr && GetFocus() == dialog.field(row[2]);
            }));
            QVERIFY2(isNamed, row[3]);
        }
        QCOMPARE(shownSettings(), "600 0");
    }

    void aFailureToSaveIsShown() {
        const ScratchRegistry registry;
        registry.breakDown();
        bool isShown = false;
        QVERIFY(!visit(loadedPlugin().configure, [&](Dialog dialog) {
            dialog.press("OK");
            isShown = dialog.saying("could not be saved") != nullptr;
        }));
        QVERIFY(isShown);
    }

    void storedValuesAreReadUnlessDamaged() {
        const ScratchRegistry registry;
        const auto store = [](const char* name, DWORD value, DWORD type = REG_DWORD) {
            RegSetKeyValueA(HKEY_CURRENT_USER, pluginKey, name, type, &value, sizeof value);
        };
        store("TimeLimitSeconds", 30);
        store("Threads", 5000);
        QCOMPARE(shownSettings(), "30 0");
        store("TimeLimitSeconds", '9', REG_SZ);
        store("Threads", 2);
        QCOMPARE(shownSettings(), "600 2");
    }

    void theTimeLimitEndsASearch() {
        const ScratchRegistry registry;
        QVERIFY(configure("1", "1"));
        QCOMPARE(Host(crowdedHall(60, 2)).solve(), yasc::TimedOut);
        QVERIFY(configure("0", "1"));
        QCOMPARE(Host(windingHall(20, 3)).solve(), yasc::Success);
    }

    void theEnvironmentOverridesTheTimeLimit() {
        const ScratchRegistry registry;
        QVERIFY(configure("0", "1"));
        qputenv("SOKOSMITH_TIME_LIMIT", "1");
        QCOMPARE(Host(crowdedHall(60, 2)).solve(), yasc::TimedOut);
        bool isSaid = false;
        visit(loadedPlugin().configure,
              [&](Dialog dialog) { isSaid = dialog.saying("SOKOSMITH_TIME_LIMIT") != nullptr; });
        QVERIFY(isSaid);
    }

    void aSearchHasSoManyThreads() {
        const ScratchRegistry registry;
        Host host(windingHall(24, 6));
        QCOMPARE(host.solve(), yasc::Success);
        const std::string solution = host.moves();
        for (const int threads : {1, 5}) {
            QVERIFY(configure("0", std::to_string(threads).c_str()));
            const int idle = threadCount();
            int most = 0;
            host.wantsStop = [&] {
                most = std::max(most, threadCount() - idle);
                return host.status.generatedStates > 100'000 && most >= threads;
            };
            host.optimize(solution, yasc::movesThenPushes);
            QCOMPARE(most, threads);
        }
    }
};

SOKOSMITH_TEST(DialogsTest)

} // namespace sokosmith::test
