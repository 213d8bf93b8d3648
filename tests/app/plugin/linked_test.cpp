#include "tests/app/plugin/host.h"
#include "tests/support/huge_boards.h"
#include "tests/support/suite.h"

namespace sokosmith::test {

/// Only where the plug-in is linked in can a callback plant an exception that it knows.
class LinkedTest : public QObject {
    Q_OBJECT

private slots:
    void noExceptionReachesTheHost() {
        Host host(crowdedHall(60, 2));
        host.wantsStop = []() -> bool { throw 1; };
        QCOMPARE(host.solve(), yasc::Failed);
        host.wantsStop = []() -> bool { throw std::logic_error("a fault"); };
        QCOMPARE(host.solve(), yasc::Failed);
        QCOMPARE(host.text(), "a fault");
        host.wantsStop = []() -> bool { throw std::bad_alloc(); };
        QCOMPARE(host.solve(), yasc::Unsolved);
        QCOMPARE(Host(windingHall(20, 3)).solve(), yasc::Success);
    }
};

SOKOSMITH_TEST(LinkedTest)

} // namespace sokosmith::test

#include "linked_test.moc"
