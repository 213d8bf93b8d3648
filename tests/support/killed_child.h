#pragma once

#include <QCoreApplication>
#include <QProcess>

#include <cstdio>

namespace sokosmith::test {

inline void signOfLife() {
    std::putchar('+');
    std::fflush(stdout);
}

/// Runs a test of this program with `path` as SOKOSMITH_TEST_CHILD, and kills it after so many
/// calls of signOfLife(). Returns how many it had made by then.
inline qsizetype killChildAfter(int signs, const QStringList& test, const QString& path) {
    QProcess child;
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("SOKOSMITH_TEST_CHILD", path);
    child.setProcessEnvironment(environment);
    child.start(QCoreApplication::applicationFilePath(), test);
    QByteArray marks;
    while (marks.count('+') < signs && child.waitForReadyRead())
        marks += child.readAll();
    child.kill();
    child.waitForFinished();
    return (marks + child.readAll()).count('+');
}

} // namespace sokosmith::test
