// Runs the test that its argument names as FOLDER/STEM, with qt_stand_in.h in the place of Qt Test.
#include "core/base/check.h"
#include "tests/support/suite.h"

#include <algorithm>
#include <filesystem>

namespace sokosmith::test {
namespace {

std::map<std::string, Factory>& factories() {
    static std::map<std::string, Factory> byName;
    return byName;
}

int runSlots(QObject& test) {
    const QObject::Slots all = test.listSlots();
    const auto call = [&](const std::string& name) {
        for (const auto& [other, slot] : all)
            if (other == name)
                slot();
    };
    int passed = 0;
    int failed = 0;
    for (const auto& [name, slot] : all) {
        if (name == "init" || name.ends_with("_data"))
            continue;
        QTest::Run& run = QTest::run = {};
        call(name + "_data");
        do {
            run.failed = false;
            call("init");
            slot();
            ++(run.failed ? failed : passed);
            std::printf("%s %s(%s)\n", run.failed ? "FAIL" : "PASS", name.c_str(),
                        run.rows.empty() ? "" : run.rows[run.row].name.c_str());
            std::fflush(stdout);
        } while (++run.row < run.rows.size());
    }
    std::printf("%d passed, %d failed\n", passed, failed);
    return failed == 0 && passed > 0 ? 0 : 1;
}

} // namespace

bool addToSuite(const char* file, Factory factory) {
    const std::filesystem::path path(file);
    const std::string name = (path.parent_path().filename() / path.stem()).generic_string();
    return factories().emplace(name, std::move(factory)).second;
}

} // namespace sokosmith::test

int main(int argc, char** argv) try {
    sokosmith::checksAreOn = true;
    return sokosmith::test::runSlots(*sokosmith::test::factories().at(argc > 1 ? argv[1] : "")());
} catch (const std::exception& error) {
    std::printf("FAIL %s\n", error.what());
    return 1;
}
