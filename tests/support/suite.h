#pragma once

#include <QTest>

#include <functional>
#include <memory>

namespace sokosmith::test {

using Factory = std::function<std::unique_ptr<QObject>()>;

bool addToSuite(const char* file, Factory factory);

/// Runs the test that the first argument names, or all of them.
int runSuite(const QStringList& arguments);

/// Makes the program exit with the status by which CTest reports a skipped test.
void markSkipped();

} // namespace sokosmith::test

/// As QSKIP, which alone would leave the test a pass in CTest.
#define SOKOSMITH_SKIP(reason)                                                                     \
    do {                                                                                           \
        ::sokosmith::test::markSkipped();                                                          \
        QSKIP(reason);                                                                             \
    } while (false)

/// Registers a Qt Test class under its file's stem.
#define SOKOSMITH_TEST(Class)                                                                      \
    static const bool registered##Class =                                                          \
        ::sokosmith::test::addToSuite(__FILE__, [] { return std::make_unique<Class>(); });
